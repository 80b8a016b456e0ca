"""Where templates and static files are, and plotly.js straight from the installed wheel."""

import gzip
import re
from functools import cache
from pathlib import Path

from flask import Blueprint, Response, request
from plotly.offline import get_plotlyjs, get_plotlyjs_version

blueprint = Blueprint("assets", __name__)

_PACKAGE = Path(__file__).parent.parent
ROOT = _PACKAGE if (_PACKAGE / "templates").is_dir() else _PACKAGE.parent
"""The wheel carries templates/ and static/ inside webapp; a checkout has them beside it."""


# The bundle ends by starting some fifty kinds of chart, which is most of what loading it costs.
# Ours need only scatter, which is built in, and the first and third of that list: bar and heatmap.
_EVERY_KIND = re.compile(
    r"(?<=\.register\(\[)([\w$]+\(\)),[\w$]+\(\),([\w$]+\(\))(?:,[\w$]+\(\)){30,}"
)


@cache
def plotly_script(*, zipped: bool, lean: bool = True) -> bytes:
    text = get_plotlyjs()
    script = (_EVERY_KIND.sub(r"\1,\2", text) if lean else text).encode()
    return gzip.compress(script, compresslevel=6, mtime=0) if zipped else script


@blueprint.get(f"/vendor/plotly-{get_plotlyjs_version()}.min.js")
def plotly() -> Response:
    return _send(lean=False)


@blueprint.get(f"/vendor/plotly-{get_plotlyjs_version()}.lean.js")
def lean_plotly() -> Response:
    return _send()


def _send(**kind: bool) -> Response:
    zipped = request.accept_encodings["gzip"] > 0
    response = Response(plotly_script(zipped=zipped, **kind), mimetype="text/javascript")
    response.headers["Cache-Control"] = "public, max-age=31536000, immutable"
    response.vary.add("Accept-Encoding")
    if zipped:
        response.content_encoding = "gzip"
    return response
