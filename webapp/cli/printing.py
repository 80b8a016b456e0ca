"""Lets every command print to a pipe or a file on Windows, whose code page lacks most signs."""

import codecs
import io
import sys

from solvers.words import in_ascii

_HANDLER = "upsolve.ascii"


def replace_missing_signs() -> None:
    """From now on, a sign that the stream's encoding lacks is written in ASCII, or as "?"."""
    codecs.register_error(_HANDLER, _replace)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors=_HANDLER)


def _replace(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    return in_ascii(error.object[error.start : error.end]), error.end
