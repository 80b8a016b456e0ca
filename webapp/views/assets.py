"""Static files, and plotly.js from the installed wheel, at addresses that a browser may keep."""

import gzip
import hashlib
from collections.abc import Callable
from functools import cache
from pathlib import Path

from flask import Blueprint, Response, request, send_from_directory, url_for
from plotly.offline import get_plotlyjs, get_plotlyjs_version

from webapp.charts import plotly_bundle

blueprint = Blueprint("assets", __name__)

_PACKAGE = Path(__file__).parent.parent
ROOT = _PACKAGE if (_PACKAGE / "templates").is_dir() else _PACKAGE.parent
"""The wheel carries templates/ and static/ inside webapp; a checkout has them beside it."""

_FOR_GOOD = "public, max-age=31536000, immutable"


@blueprint.app_template_global()
def asset(name: str) -> str:
    return url_for("assets.static_file", edition=_edition(), name=name)


@blueprint.get("/assets/<edition>/<path:name>")
def static_file(edition: str, name: str) -> Response:
    """A page from before an upgrade still gets its files, but they are not to be kept."""
    response = send_from_directory(ROOT / "static", name)
    if edition == _edition():
        response.headers["Cache-Control"] = _FOR_GOOD
    return response


@cache
def _edition() -> str:
    """One digest for all the files, since the modules import each other by relative addresses."""
    files = sorted(path for path in (ROOT / "static").rglob("*") if path.is_file())
    return hashlib.sha256(b"\0".join(map(Path.read_bytes, files))).hexdigest()[:12]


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
    response.headers["Cache-Control"] = _FOR_GOOD
    response.vary.add("Accept-Encoding")
    if zipped:
        response.content_encoding = "gzip"
    return response
