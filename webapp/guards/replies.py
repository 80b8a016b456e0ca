"""Sends out replies so that neither a large one nor a slow reader costs more than it must."""

from flask import Flask, Response
from flask_compress import Compress


def install(app: Flask) -> None:
    app.config.update(
        COMPRESS_REGISTER=False,
        COMPRESS_LEVEL=4,
        COMPRESS_ALGORITHM_STREAMING=["zstd", "br", "gzip", "deflate"],  # by default, not gzip
    )
    compressor = Compress(app)

    @app.after_request
    def compress(response: Response) -> Response:
        """A range counts the bytes of the file itself, so it is never compressed."""
        if response.status_code == 206 or response.cache_control.no_transform:
            return response
        return compressor.after_request(response)
