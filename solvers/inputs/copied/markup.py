"""Takes a sample out of HTML, or out of a string as JSON and most languages write it."""

import html
import re
from typing import NamedTuple

from solvers.errors import InputError
from solvers.inputs.plain_text import decode

MAX_HTML_BYTES = 1024 * 1024  # a whole page is smaller, and tags are slow to remove
_SIGNS_WITHIN = 100_000  # bytes

_BLOCKS = "blockquote|br|button|div|h[1-6]|hr|li|ol|p|pre|section|table|td|textarea|th|tr|ul"
_INLINE = "a|b|code|em|font|i|kbd|samp|span|strong|tt|var"
_BLOCK_TAG = re.compile(rf"</?(?:{_BLOCKS})(?:[\s/][^<>]*+)?>", re.IGNORECASE)
_OTHER_TAG = re.compile(r"<[/!]?[a-z-][^<>]*+>", re.IGNORECASE)
_ENTITY = re.compile(r"&(?:[a-z]{2,8}|#\d{1,7}|#x[\da-f]{1,6});", re.IGNORECASE)
HTML = re.compile(rf"</?(?:{_BLOCKS}|{_INLINE})[\s/>]|{_ENTITY.pattern}", re.IGNORECASE)

_STRING = re.compile(r"[\d,;)] ?\\{1,2}[nrt](?![a-z])|\\u[\da-f]{4}", re.IGNORECASE)
_ESCAPES = {"\\\\": "\\", "\\n": "\n", "\\r": "\r", "\\t": "\t", "\\/": "/", "\\ ": " "}
_CODE_POINT = re.compile(r"\\u([\da-fA-F]{4})")


class Unwrapped(NamedTuple):
    data: bytes
    wrapper: str | None  # what it came out of


def unwrap(data: bytes) -> Unwrapped:
    """Needs decoded text. JSON may hold HTML, so escapes go first."""
    wrapper = None
    if _STRING.search(_beginning(data)):
        data, wrapper = decode(_unescape(data.decode())), "a string with escapes"
    if HTML.search(_beginning(data)):
        if len(data) > MAX_HTML_BYTES:
            raise InputError("HTML is read only up to 1 MiB; save the numbers as plain text")
        data, wrapper = decode(_strip_html(data.decode())), wrapper or "HTML"
    return Unwrapped(data, wrapper)


def _beginning(data: bytes) -> str:
    return data[:_SIGNS_WITHIN].decode(errors="ignore")


def _unescape(text: str) -> str:
    """Double quotes are spaces by now, and the text may have been escaped twice."""
    for escape, meaning in _ESCAPES.items():
        text = text.replace(escape, meaning)
    text = _CODE_POINT.sub(lambda code: chr(int(code[1], 16)), text, count=_SIGNS_WITHIN)
    bare = text.strip().removeprefix("b")
    return bare[1:-1] if bare.startswith("'") and bare.endswith("'") else text


def _strip_html(text: str) -> str:
    """Tags that end a line add one only where the text has none, so lines keep their numbers."""
    marked = _OTHER_TAG.sub("", _BLOCK_TAG.sub("\0", text))
    lines = ("\n".join(filter(str.strip, line.split("\0"))) for line in re.split("\r?\n", marked))
    return _ENTITY.sub(lambda entity: html.unescape(entity[0]), "\n".join(lines))
