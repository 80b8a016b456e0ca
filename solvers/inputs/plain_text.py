"""Whatever people paste or save -> UTF-8 in which digits and separators are plain ASCII.

No step adds or removes a line, so line numbers in messages are the ones the user sees.
"""

import codecs
import io
import re
from collections.abc import Iterable, Iterator

from solvers.errors import InputError
from solvers.words import excerpt

MAX_BYTES = 32 * 1024 * 1024
TOO_LARGE = "the input is larger than 32 MB; the task's largest input is about 8 MB"
MAX_SAMPLE_BYTES = 12 * 1024 * 1024  # the largest instance, with room for markup and its output
MAX_TITLES = 100
NO_NUMBERS_ABOVE = f"none of the first {MAX_TITLES} lines starts with a number"
FENCES = (b"```", b"~~~")
RICH_TEXT = "{\\rtf"

_PIECE = 256 * 1024  # decoded at a time, since a character can take four bytes
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_FILE_KINDS = {
    b"PK\x03\x04": "a zip archive or an office document; unpack it or save it as text",
    b"PK\x05\x06": "a zip archive; unpack it first",
    b"\x1f\x8b": "a gzip archive; unpack it first",
    b"%PDF-": "a PDF; copy the numbers out of it",
}
_SPACES = "\xa0\u1680\u202f\u205f\u3000" + "".join(map(chr, range(0x2000, 0x200B)))
_PLAIN = {
    **dict.fromkeys(_SPACES, " "),
    **dict.fromkeys("\u200b\u200c\u200d\u200e\u200f\u202a\u202c\u2060\ufeff\xad", ""),
    **dict.fromkeys("\x85\u2028\u2029", "\n"),
    **{chr(ord(char) + 0xFEE0): char for char in "0123456789,;(){}[]"},  # full-width forms
}
_FIRST_OF_LINE = re.compile(rb"[\s,;]*+(.)")
# copied/markup.py leaves "<tag>" where HTML splits a number.
STARTS_WITH_NUMBER = re.compile(rb"[-+]?+\d(?:[\d._^]++|<tag>)*+(?:[eE][-+]?+\d++)?+(?:[\s,;]|$)")
CALL = re.compile(rb"(?:long long )?solve\s*+\(\s*+\d")


def decode(data: str | bytes) -> bytes:
    """Clean ASCII comes back as it is, without a copy."""
    if len(data) > MAX_BYTES:
        raise InputError(TOO_LARGE)
    if isinstance(data, str):
        data = _simplify(data[at : at + _PIECE] for at in range(0, len(data), _PIECE))
    elif not data.isascii() or b"\0" in data or data.startswith(tuple(_FILE_KINDS)):
        data = _from_bytes(data)
    if b"\0" in data:
        raise InputError("this is a binary file, not text")
    if data.startswith(RICH_TEXT.encode()):
        raise InputError("this is rich text (RTF); save it as plain text")
    if b'"' in data:  # cells that a spreadsheet quoted
        data = data.replace(b'"', b" ")
    return _without_closers(data)


def skip_titles(data: bytes) -> tuple[int, list[str]]:
    """The offset of the first line that holds data, and a note on the titles before it."""
    titles: list[tuple[int, int]] = []
    for lines, (begin, end) in enumerate(filled_lines(data)):
        if STARTS_WITH_NUMBER.match(data, begin) or CALL.match(data, begin):
            return begin, title_notes(data, titles)
        if lines == MAX_TITLES:
            raise InputError(NO_NUMBERS_ABOVE, line=1)
        if not data.startswith(FENCES, begin):
            titles.append((begin, end))
    return len(data), title_notes(data, titles)


def filled_lines(data: bytes) -> Iterator[tuple[int, int]]:
    """Where each line that is not blank begins and ends, without the separators before it."""
    end = 0
    while first := _FIRST_OF_LINE.match(data, end):
        begin, end = first.start(1), len(data)
        for ending in b"\n\r":  # on one very long line, many times faster than a pattern
            if (found := data.find(ending, begin, end)) >= 0:
                end = found
        yield begin, end


def line_at(data: bytes, offset: int) -> int:
    """The number of the line that holds this byte."""
    breaks = data.count(b"\n", 0, offset) + data.count(b"\r", 0, offset)
    return 1 + breaks - data.count(b"\r\n", 0, offset)


def title_notes(data: bytes, titles: list[tuple[int, int]]) -> list[str]:
    """One note on these skipped lines, if there are any."""
    if not titles:
        return []
    begin, end = titles[0]
    first = line_at(data, begin)
    if len(titles) > 1:
        return [f"lines {first} to {line_at(data, titles[-1][0])} were skipped as titles"]
    return [f"line {first} was skipped as a title: {quoted(data[begin : min(end, begin + 200)])}"]


def quoted(data: bytes) -> str:
    """The beginning of a user's line, for a message."""
    words = data[:200].decode(errors="ignore").split()
    return f'"{excerpt(" ".join(words).strip(" ,;"))}"'


def _from_bytes(data: bytes) -> bytes:
    for magic, kind in _FILE_KINDS.items():
        if data.startswith(magic):
            raise InputError(f"this file is {kind}")
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return _decode_wide(data, encoding)
    if b"\0" in data:
        # In UTF-16 every digit and space has a zero byte, and always on the same side.
        even, odd = data[0:4096:2].count(0), data[1:4096:2].count(0)
        if 8 * max(even, odd) < min(len(data), 4096):
            raise InputError("this is a binary file, not text")
        return _decode_wide(data, "utf-16-le" if odd > even else "utf-16-be")
    try:
        return _simplify(_pieces(data, "utf-8"))
    except UnicodeDecodeError:
        # Some legacy code page. Only titles and no-break spaces can depend on which.
        return _simplify(_pieces(data, "cp1252", errors="replace"))


def _decode_wide(data: bytes, encoding: str) -> bytes:
    try:
        return _simplify(_pieces(data.removesuffix(b"\x1a" if len(data) % 2 else b""), encoding))
    except UnicodeDecodeError:
        raise InputError("this is a binary file, or a UTF-16 text whose end is missing") from None


def _pieces(data: bytes, encoding: str, errors: str = "strict") -> Iterator[str]:
    parts = (data[at : at + _PIECE] for at in range(0, len(data), _PIECE))
    return codecs.iterdecode(parts, encoding, errors)


def _simplify(pieces: Iterable[str]) -> bytes:
    simple = io.BytesIO()
    for text in pieces:
        if not text.isascii():
            for fancy, plain in _PLAIN.items():  # many times faster than str.translate
                text = text.replace(fancy, plain)
        simple.write(text.encode(errors="replace"))
        if simple.tell() > MAX_BYTES:
            raise InputError(TOO_LARGE)
    return simple.getvalue()


def _without_closers(data: bytes) -> bytes:
    """Drop a closing Ctrl-Z and a closing Markdown fence."""
    tail = data[-256:]
    kept = tail.rstrip(b"\x1a \t\r\n")
    if kept.endswith(FENCES):
        kept = kept.rstrip(b"`~")
    return data[: len(data) - len(tail) + len(kept)] if tail[len(kept) :].strip() else data
