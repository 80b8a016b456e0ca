"""Sends out replies so that neither a large one nor a slow reader can hurt other users."""

from contextlib import suppress
from tempfile import SpooledTemporaryFile

from flask import Flask, Response
from flask_compress import Compress
from werkzeug.wsgi import FileWrapper

from webapp.guards.errors import DiskFull
from webapp.guards.throttle import has_heavy_slot

_IN_MEMORY_BYTES = 256 * 1024


def install(app: Flask) -> None:
    app.config.update(
        COMPRESS_REGISTER=False,
        COMPRESS_LEVEL=4,
        COMPRESS_ALGORITHM_STREAMING=["zstd", "br", "gzip", "deflate"],  # by default, not gzip
    )
    compressor = Compress(app)

    @app.after_request
    def finish(response: Response) -> Response:
        if response.is_streamed and not (has_heavy_slot() or response.direct_passthrough):
            response.data = response.get_data()  # it is short; joined, it has a Content-Length
        # A range counts the bytes of the file itself, so it is never compressed.
        if response.status_code != 206 and not response.cache_control.no_transform:
            response = compressor.after_request(response)
        if has_heavy_slot():
            _spool(response)
        return response


def _spool(response: Response) -> None:
    """Make the whole body now, into a file: a slow reader then holds no slot and little memory."""
    if not response.is_streamed and (response.content_length or 0) <= _IN_MEMORY_BYTES:
        return
    spool = SpooledTemporaryFile(_IN_MEMORY_BYTES)  # noqa: SIM115 (closed with the response)
    try:
        for piece in response.iter_encoded():
            spool.write(piece)
        spool.flush()
    except OSError as error:
        with suppress(OSError):  # closing tries the failed write again
            spool.close()
        if response.is_streamed:
            response.close()
            raise DiskFull from error
        return  # the body is still whole in memory
    response.content_length = spool.tell()
    spool.seek(0)
    response.response = FileWrapper(spool, _IN_MEMORY_BYTES)
