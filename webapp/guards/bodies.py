"""Takes in request bodies so that neither a huge one nor a slow one can hurt other users."""

import socket
import threading
from collections.abc import Iterator
from contextlib import suppress
from functools import partial
from tempfile import SpooledTemporaryFile
from typing import IO

from flask import Response, g, request
from werkzeug.exceptions import BadRequest, RequestEntityTooLarge, RequestTimeout
from werkzeug.wsgi import get_input_stream

from solvers.inputs.plain_text import MAX_BYTES
from webapp.guards.errors import DiskFull
from webapp.guards.throttle import current_throttle, is_frequent

LIGHT_BYTES = 16 * 1024  # of an edit, which has slots of its own
_UNQUEUED_BYTES = 4 * 1024  # of any other body, since a full-size Lanterns input fits in 16 KiB
SILENCE_SECONDS = 60  # after which an upload's sender is taken to be gone
DISCARD_BYTES, DISCARD_SECONDS, DISCARD_SILENCE_SECONDS = 4 * MAX_BYTES, 20, 5
_CHUNK = 256 * 1024

# Each of these characters becomes an object in memory when a URL-encoded form is parsed.
_FORM_MARKS = {b"&": 1000, b"%": 3_000_000}


def receive() -> None:
    """Spool a large body to disk, and only then take a slot for heavy work."""
    if request.method != "POST" or request.routing_exception:
        return
    if (request.content_length or 0) > MAX_BYTES:
        raise RequestEntityTooLarge
    current_throttle().admit()
    g.spool = spool = SpooledTemporaryFile(_CHUNK)  # noqa: SIM115 (closed by `release`)
    is_form = request.mimetype == "application/x-www-form-urlencoded" and request.blueprint != "api"
    allowance = dict(_FORM_MARKS) if is_form else {}
    for chunk in _chunks():
        allowance = {mark: left - chunk.count(mark) for mark, left in allowance.items()}
        if spool.tell() + len(chunk) > MAX_BYTES or min(allowance.values(), default=0) < 0:
            raise RequestEntityTooLarge
        try:
            spool.write(chunk)
            spool.flush()
        except OSError as error:  # with no room at all, tempfile says that it finds no folder
            raise DiskFull from error
    g.is_received = True
    if spool.tell() < (request.content_length or 0):
        raise BadRequest("The upload was cut off before its end.")
    if spool.tell() > (LIGHT_BYTES if is_frequent() else _UNQUEUED_BYTES):
        current_throttle().enter_heavy()
    spool.seek(0)
    request.stream = spool


def release(error: BaseException | None = None) -> None:
    if "spool" in g:
        with suppress(OSError):  # on a full disk, closing tries the failed write again
            g.pop("spool").close()


def drain_body(response: Response) -> Response:
    """Once a refusal is sent, read and drop the rest of the body, within bounds.

    Most clients read nothing until they have sent everything. If gunicorn hung up on them, they
    would see a broken pipe and never the message. waitress takes in each body before the app runs.
    """
    has_body = request.content_length or "Transfer-Encoding" in request.headers
    if has_body and not g.get("is_received") and (connection := _connection()):
        response.call_on_close(partial(_discard, request.environ["wsgi.input"], connection))
    return response


def _connection() -> socket.socket | None:
    return request.environ.get("gunicorn.socket")


def _chunks() -> Iterator[bytes]:
    source, connection = get_input_stream(request.environ), _connection()
    if connection:
        connection.settimeout(SILENCE_SECONDS)
    try:
        yield from iter(partial(source.read, _CHUNK), b"")
    except TimeoutError:
        raise RequestTimeout("The upload stopped for too long before its end.") from None
    except OSError:
        raise BadRequest("The upload was cut off before its end.") from None


def _discard(body: IO[bytes], connection: socket.socket) -> None:
    def hang_up() -> None:
        with suppress(OSError):
            connection.shutdown(socket.SHUT_RDWR)

    timer = threading.Timer(DISCARD_SECONDS, hang_up)
    timer.start()
    try:
        with suppress(Exception):  # such as gunicorn's own, for a malformed chunk
            connection.settimeout(DISCARD_SILENCE_SECONDS)
            if not all(body.read(_CHUNK) for _ in range(DISCARD_BYTES // _CHUNK + 1)):
                return
        hang_up()
    finally:
        timer.cancel()
