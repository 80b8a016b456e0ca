"""Plain bytes -> integers, in one pass that also remembers where each line begins.

This loop takes any layout and any token, and keeps what a message needs to point at one. It goes
byte by byte: reading a number at once pays only where the format says how many a line holds, and
`columns` does that for the files that a judge would accept.
"""

import re
from itertools import islice
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from solvers.inputs.plain_text import line_at
from solvers.speed.arrays import Ints
from solvers.speed.kernels import Kernel, inlined
from solvers.words import excerpt

MAX_TOKENS = 1_000_000
"""More than any legal instance holds. Scanning stops here, which bounds memory."""

UNREADABLE = -1
"""Stands for a token that is no whole number in [0, 10^18). Every limit refuses it."""

_TOKEN = re.compile(rb"[^\s,;]+")
_LEAST_19_DIGITS = 10**18
_SEPARATORS = sum(1 << byte for byte in b" \t\n\v\f\r,;")
_ZERO, _FEED, _RETURN = b"0\n\r"

Bytes = NDArray[np.uint8]


class Tokens(NamedTuple):
    """The numbers of a text. Only lines that hold a token are listed."""

    data: bytes
    numbers: Ints
    line_first: Ints  # the index of each line's first number
    line_offset: Ints  # where that number begins in `data`

    def line_widths(self) -> Ints:
        return np.diff(self.line_first, append=len(self.numbers))

    def line_of(self, index: int) -> int:
        return line_at(self.data, int(self.line_offset[self._row(index)]))

    def text_of(self, index: int) -> str:
        """The token as it was typed."""
        row = self._row(index)
        tokens = _TOKEN.finditer(self.data, int(self.line_offset[row]))
        begin, end = next(islice(tokens, index - int(self.line_first[row]), None)).span()
        return excerpt(self.data[begin : min(end, begin + 200)].decode(errors="replace"))

    def _row(self, index: int) -> int:
        return int(np.searchsorted(self.line_first, index, "right")) - 1


def scan(data: bytes, begin: int = 0, end: int | None = None) -> Tokens:
    """Split at white space, commas and semicolons."""
    text = np.frombuffer(data, np.uint8)[:end]
    room = min((len(text) - begin + 1) // 2, MAX_TOKENS)
    numbers, line_first, line_offset = np.empty((3, room), np.int64)
    found, lines = _scan.sized(5 * len(text))(text, begin, numbers, line_first, line_offset)
    return Tokens(data, numbers[:found], line_first[:lines], line_offset[:lines])


@Kernel
def _scan(
    text: Bytes, place: int, numbers: Ints, line_first: Ints, line_offset: Ints
) -> tuple[int, int]:
    found = lines = 0
    on_new_line = True
    while place < len(text) and found < len(numbers):
        byte = _byte(text, place)
        if _separates(byte):
            on_new_line |= (byte == _FEED) | (byte == _RETURN)
            place += 1
            continue
        if on_new_line:
            line_first[lines], line_offset[lines] = found, place
            lines += 1
            on_new_line = False
        numbers[found], place = _read_token(text, place)
        found += 1
    return found, lines


@inlined
def _read_token(text: Bytes, place: int) -> tuple[int, int]:
    """The value of the token that begins here, and the place just after it."""
    value = 0
    while place < len(text):
        digit = _byte(text, place) - _ZERO
        if not (0 <= digit <= 9 and value < _LEAST_19_DIGITS // 10):
            break
        value = 10 * value + digit
        place += 1
    while place < len(text) and not _separates(_byte(text, place)):
        value = UNREADABLE
        place += 1
    return value, place


@inlined
def _byte(text: Bytes, place: int) -> int:
    return int(np.int64(text[place]))


@inlined
def _separates(byte: int) -> bool:
    return byte < 64 and bool(_SEPARATORS >> byte & 1)
