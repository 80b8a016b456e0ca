"""Static files, and plotly.js from the installed wheel, at addresses that a browser may keep."""

import gzip
import hashlib
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any

from flask import Blueprint, Response, request, send_from_directory, url_for
from plotly.offline import get_plotlyjs, get_plotlyjs_version

from webapp.charts import plotly_bundle
from webapp.services import services

blueprint = Blueprint("assets", __name__)

_PACKAGE = Path(__file__).parent.parent
ROOT = _PACKAGE if (_PACKAGE / "templates").is_dir() else _PACKAGE.parent
"""The wheel carries templates/ and static/ inside webapp; a checkout has them beside it."""

_CACHE_FOREVER = "public, max-age=31536000, immutable"
_PLOTLY = f"plotly-{get_plotlyjs_version()}"
# Python's own table takes these from Windows' registry, where a script can be "text/plain".
_TYPES = {
    ".css": "text/css",
    ".js": "text/javascript",
    ".json": "application/json",
    ".svg": "image/svg+xml",
}


@blueprint.app_template_global()
def asset(name: str) -> str:
    return url_for("assets.static_file", edition=_edition(), name=name)


@blueprint.get("/assets/<edition>/<path:name>")
def static_file(edition: str, name: str) -> Response:
    """A page from before an upgrade gets today's files, which must not be cached as its own."""
    response = send_static(name)
    if edition == _edition():
        response.headers["Cache-Control"] = _CACHE_FOREVER
    return response


def send_static(name: str) -> Response:
    kind = _TYPES.get(Path(name).suffix, "text/plain")
    response = send_from_directory(ROOT / "static", name, mimetype=kind, etag=False)
    # Compression leaves a weak ETag unchanged, so the browser sends back this very tag.
    response.set_etag(_edition(), weak=True)
    response.make_conditional(request)
    return response


@cache
def _edition() -> str:
    """One digest for all the files, since the modules import each other by relative addresses."""
    files = sorted(path for path in (ROOT / "static").rglob("*") if path.is_file())
    return _digest(b"\0".join(map(Path.read_bytes, files)))


@cache
def _lean_edition() -> str:
    return _digest(lean_script(zipped=False))


def _digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()[:12]


@cache
def plotly_script(*, zipped: bool) -> bytes:
    return _zip(get_plotlyjs().encode()) if zipped else get_plotlyjs().encode()


@cache
def lean_script(*, zipped: bool) -> bytes:
    if zipped:
        return _zip(lean_script(zipped=False))
    return plotly_bundle.lean(get_plotlyjs()).encode()


def _zip(script: bytes) -> bytes:
    return gzip.compress(script, compresslevel=6, mtime=0)


@blueprint.get(f"/vendor/{_PLOTLY}.min.js")
def plotly() -> Response:
    """The whole of plotly.js. No page uses it, so it is loaded only on request."""
    services().throttle.enter_heavy()
    return _send(plotly_script, _CACHE_FOREVER)


@blueprint.get(f"/vendor/{_PLOTLY}.lean.js")
@blueprint.get(f"/vendor/<edition>/{_PLOTLY}.lean.js")
def lean_plotly(edition: str = "") -> Response:
    return _send(lean_script, _CACHE_FOREVER if edition == _lean_edition() else "no-cache")


@blueprint.url_defaults
def _add_lean_edition(endpoint: str, values: dict[str, Any]) -> None:
    if endpoint == "assets.lean_plotly":
        values["edition"] = _lean_edition()


def _send(script: Callable[..., bytes], cache_control: str) -> Response:
    """As it is, or with gzip: any other compression would have to be made for each client."""
    zipped = request.accept_encodings["gzip"] > 0
    response = Response(script(zipped=zipped), mimetype="text/javascript")
    response.headers["Cache-Control"] = f"{cache_control}, no-transform"
    response.vary.add("Accept-Encoding")
    if zipped:
        response.content_encoding = "gzip"
    return response
