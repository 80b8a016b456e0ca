"""Where templates and static files are, and plotly.js straight from the installed wheel."""

import gzip
from collections.abc import Callable
from functools import cache
from pathlib import Path

from flask import Blueprint, Response, request
from plotly.offline import get_plotlyjs, get_plotlyjs_version

from webapp.charts import plotly_bundle

blueprint = Blueprint("assets", __name__)

_PACKAGE = Path(__file__).parent.parent
ROOT = _PACKAGE if (_PACKAGE / "templates").is_dir() else _PACKAGE.parent
"""The wheel carries templates/ and static/ inside webapp; a checkout has them beside it."""


@cache
def plotly_script(*, zipped: bool) -> bytes:
    return _packed(get_plotlyjs(), zipped)


@cache
def lean_script(*, zipped: bool) -> bytes:
    return _packed(plotly_bundle.lean(get_plotlyjs()), zipped)


def _packed(script: str, zipped: bool) -> bytes:
    return gzip.compress(script.encode(), compresslevel=6, mtime=0) if zipped else script.encode()


@blueprint.get(f"/vendor/plotly-{get_plotlyjs_version()}.min.js")
def plotly() -> Response:
    return _send(plotly_script)


@blueprint.get(f"/vendor/plotly-{get_plotlyjs_version()}.lean.js")
def lean_plotly() -> Response:
    return _send(lean_script)


def _send(script: Callable[..., bytes]) -> Response:
    zipped = request.accept_encodings["gzip"] > 0
    response = Response(script(zipped=zipped), mimetype="text/javascript")
    response.headers["Cache-Control"] = "public, max-age=31536000, immutable"
    response.vary.add("Accept-Encoding")
    if zipped:
        response.content_encoding = "gzip"
    return response
