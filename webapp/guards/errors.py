"""Every failure as a page in the site's style, or as JSON for programs. Never a stack trace."""

import errno

from flask import Flask, Response, jsonify, make_response, render_template, request
from werkzeug.exceptions import HTTPException
from werkzeug.http import HTTP_STATUS_CODES

from solvers import InputError
from solvers.inputs.plain_text import TOO_LARGE
from solvers.words import capital
from webapp.guards import logs
from webapp.sharing.store import StoreError

_PLAINER = {
    413: TOO_LARGE,
    500: "Something went wrong on the server. It is logged; please try again.",
}
_NO_ROOM = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)


class DiskFull(Exception):
    """A temporary file cannot be written. Raise it from the OSError."""


def install(app: Flask) -> None:
    app.register_error_handler(InputError, _refused)
    app.register_error_handler(StoreError, _store_failed)
    app.register_error_handler(DiskFull, _disk_failed)
    app.register_error_handler(HTTPException, _http_failed)


def wants_json() -> bool:
    return request.path.startswith("/api/") or request.accept_mimetypes.best == "application/json"


def _refused(error: InputError) -> Response:
    return _respond(400, error.message, error.line)


def _store_failed(error: StoreError) -> Response:
    response = _respond(503, f"This link cannot be opened just now: {error}. Try again later.")
    response.headers["Retry-After"] = "30"
    return response


def _disk_failed(error: Exception) -> Response:
    logs.log.error("No room on the disk for %s: %s", logs.route(), error.__cause__ or error)
    return _respond(
        507, "The server's disk is full. Nothing is wrong with your input. Try again later."
    )


def _http_failed(error: HTTPException) -> Response:
    cause = getattr(error, "original_exception", None)  # of a 500, as from a library's own file
    if isinstance(cause, DiskFull) or (isinstance(cause, OSError) and cause.errno in _NO_ROOM):
        return _disk_failed(cause)
    status = error.code or 500
    response = _respond(status, _PLAINER.get(status) or str(error.description))
    response.headers.update([pair for pair in error.get_headers() if pair[0] != "Content-Type"])
    return response


def _respond(status: int, message: str, line: int | None = None) -> Response:
    if wants_json():
        return make_response(jsonify(error={"message": message, "line": line}), status)
    title = "That cannot be opened" if status == 400 else HTTP_STATUS_CODES[status].capitalize()
    page = render_template("error.html", status=status, title=title, message=capital(message))
    return make_response(page, status)
