"""Takes in request bodies so that neither a huge one nor a slow one can hurt other users."""

from tempfile import SpooledTemporaryFile

from flask import g, request
from werkzeug.exceptions import BadRequest, RequestEntityTooLarge
from werkzeug.wsgi import get_input_stream

from solvers.inputs.plain_text import MAX_BYTES
from webapp.guards.throttle import current_throttle

LIGHT_BYTES = 16 * 1024
_CHUNK = 256 * 1024

# Each of these marks becomes an object in memory when a URL-encoded form is parsed.
_FORM_MARKS = {b"&": 1000, b"%": 3_000_000}


def receive() -> None:
    """Spool a large body to disk, and only then take a slot for heavy work."""
    if request.method != "POST" or request.routing_exception:
        return
    if (request.content_length or 0) > MAX_BYTES:
        raise RequestEntityTooLarge
    current_throttle().charge()
    source = get_input_stream(request.environ)
    g.spool = spool = SpooledTemporaryFile(_CHUNK)  # noqa: SIM115 (closed by `release`)
    is_form = request.mimetype == "application/x-www-form-urlencoded" and request.blueprint != "api"
    allowance = dict(_FORM_MARKS) if is_form else {}
    try:
        while chunk := source.read(_CHUNK):
            allowance = {mark: left - chunk.count(mark) for mark, left in allowance.items()}
            if spool.tell() + len(chunk) > MAX_BYTES or min(allowance.values(), default=0) < 0:
                raise RequestEntityTooLarge
            spool.write(chunk)
    except OSError:
        raise BadRequest("The upload broke off before its end.") from None
    if spool.tell() < (request.content_length or 0):
        raise BadRequest("The upload broke off before its end.")
    if spool.tell() > LIGHT_BYTES:
        current_throttle().enter_heavy()
    spool.seek(0)
    request.stream = spool


def release(error: BaseException | None = None) -> None:
    if "spool" in g:
        g.pop("spool").close()
