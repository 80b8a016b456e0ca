"""Takes a sample out of HTML, or out of a string as JSON and most languages write it."""

import html
import re
from typing import NamedTuple

from solvers.errors import InputError
from solvers.inputs.plain_text import decode

MAX_HTML_BYTES = 1024 * 1024  # a whole page is smaller, and tags are slow to remove
_SIGNS_WITHIN = 100_000  # bytes

_BLOCKS = "blockquote|br|button|div|h[1-6]|hr|li|ol|p|pre|section|table|td|textarea|th|tr|ul"
_INLINE = "a|b|code|em|font|i|kbd|samp|span|strong|sub|sup|tt|var"
_BLOCK_TAG = re.compile(rf"</?(?:{_BLOCKS})(?:[\s/][^<>]*+)?>", re.IGNORECASE)
_OTHER_TAG = re.compile(r"<[/!]?[a-z-][^<>]*+>", re.IGNORECASE)
_TAG_OVER_LINES = re.compile(r"<[/!]?[a-z-][^<>\n]*+\n[^<>]*+>", re.IGNORECASE)
_RAISED_OR_LOWERED = re.compile(r"<su([pb])(?:\s[^<>]*+)?>", re.IGNORECASE)
_BLOCK_MARK, _INLINE_MARK = "\0", "\1"  # stand for tags while the text is worked on
_BETWEEN_DIGITS = re.compile(rb"(?<=\d)\x01++(?=\d)")
_ENTITY = re.compile(r"&(?:[a-z]{2,8}|#\d{1,7}|#x[\da-f]{1,6});", re.IGNORECASE)
HTML = re.compile(rf"</?(?:{_BLOCKS}|{_INLINE})[\s/>]|{_ENTITY.pattern}", re.IGNORECASE)

_STRING = re.compile(r"[\d,;)] ?\\{1,2}[nrt](?![a-z])|\\u[\da-f]{4}", re.IGNORECASE)
_ESCAPES = {rb"\\": b"\\", rb"\n": b"\n", rb"\r": b"\r", rb"\t": b"\t", rb"\/": b"/", rb"\ ": b" "}
_CODE_POINT = re.compile(rb"\\u([\da-fA-F]{4})")


class Unwrapped(NamedTuple):
    data: bytes
    wrapper: str | None  # what it came out of


def unwrap(data: bytes) -> Unwrapped:
    """Needs decoded text. JSON may hold HTML, so escapes go first."""
    wrapper = None
    if _STRING.search(_beginning(data)):
        data, wrapper = decode(_unescape(data)), "a quoted string"
    if HTML.search(_beginning(data)):
        if len(data) > MAX_HTML_BYTES:
            raise InputError("HTML is read only up to 1 MB; save the numbers as plain text")
        data, wrapper = _strip_html(data.decode()), wrapper or "HTML"
    return Unwrapped(data, wrapper)


def _beginning(data: bytes) -> str:
    return data[:_SIGNS_WITHIN].decode(errors="ignore")


def _unescape(data: bytes) -> bytes:
    """Double quotes are spaces by now, and the text may have been escaped twice."""
    for escape, meaning in _ESCAPES.items():
        data = data.replace(escape, meaning)
    data = _CODE_POINT.sub(_character, data, count=_SIGNS_WITHIN)
    bare = data.strip().removeprefix(b"b")
    return bare[1:-1] if bare.startswith(b"'") and bare.endswith(b"'") else data


def _character(code: re.Match[bytes]) -> bytes:
    return chr(int(code[1], 16)).encode(errors="replace")


def _strip_html(text: str) -> bytes:
    """Removing a tag never joins two digits: 10<sup>9</sup> gives 10^9, and 1<b>0 keeps a tag.

    Tags that end a line add one only where the text has none, so lines keep their numbers.
    """
    text = _RAISED_OR_LOWERED.sub(lambda tag: "^" if tag[1] in "pP" else "_", text)
    text = _TAG_OVER_LINES.sub(lambda tag: tag[0] + "\n" * tag[0].count("\n"), text)
    text = _OTHER_TAG.sub(_INLINE_MARK, _BLOCK_TAG.sub(_BLOCK_MARK, text))
    lines = (
        "\n".join(part for part in line.split(_BLOCK_MARK) if part.strip(_INLINE_MARK + " \t\r"))
        for line in re.split("\r?\n", text)
    )
    data = decode(_ENTITY.sub(lambda entity: html.unescape(entity[0]), "\n".join(lines)))
    return _BETWEEN_DIGITS.sub(b"<tag>", data).replace(_INLINE_MARK.encode(), b"")
