"""Finds where a copied instance ends, without ever cutting a number or a row short.

The search goes to the first word: the first character that belongs to no number. Then

- if the lines above that word hold all the numbers that the header asks for, it ends with them;
- if the word closes the instance, as a quote, a bracket or "Output" does, it ends there;
- otherwise the word is a mistake among the numbers. It is kept, so that the reader reports it.
"""

import re
from typing import Any

import numpy as np

from solvers.errors import InputError
from solvers.inputs.copied.above import heads_two_columns
from solvers.inputs.copied.patterns import POINTERS, names_output
from solvers.inputs.formats import Format
from solvers.inputs.limits import check_header
from solvers.inputs.plain_text import CALL
from solvers.inputs.tokens import Tokens, scan
from solvers.speed.arrays import Ints

_LABEL_BYTES = 60
_SEPARATORS = b" \t\n\v\f\r,;"

# Neither a digit, nor a separator, nor a sign that a digit follows, as in -1 and 1.5.
_NOT_OF_A_NUMBER = re.compile(rb"[^0-9 \t-\r,;](?:(?<![-+._^])|(?!\d))")
_WORDS_BEGIN_A_LINE = re.compile(rb"[\r\n][ \t\v\f,;]*+(?![-+]?\d|\s)")
_DIGIT = re.compile(rb"[0-9]")
_CLOSING_QUOTE = re.compile(rb"[`']++(?!\w)")
_CLOSING_SIGN = re.compile(r"[])}|]|\.\s|\W*+\Z")  # a bracket, a border, a full stop, the end
_BEFORE_A_SIGN = re.compile(rb"(?<=[ \t,;])-?\d++(?=[^\w\s]\Z)")
_LABEL = re.compile(r"([^\d\r\n]*+)(\d?)")  # words, and the digit after them
_MORE_OF_A_CALL = re.compile(rb"[\s,;]*+(?:[\d{}\[\])]|-\d)")  # after a ")" that came too early


def find_end(layout: Format[Any], data: bytes, begin: int) -> int:
    """The offset just after the instance that begins here."""
    if CALL.match(data, begin):
        end = data.find(b")", begin) + 1
        return end if end and not _MORE_OF_A_CALL.match(data, end) else len(data)
    word = end_of_numbers(data, begin)
    line = word if word == len(data) else _start_of_line(data, begin, word)
    above = scan(data, begin, line)
    needed = _line_widths(layout, above)
    if needed is not None and len(above.numbers) >= needed.sum():
        if heads_two_columns(data, begin) and _ends_in_a_column(above, needed):
            return int(above.line_offset[len(needed)])
        return line
    if _closes(data, begin, word, follows_numbers=_DIGIT.search(data, line, word) is not None):
        return word
    next_text = _WORDS_BEGIN_A_LINE.search(data, word)
    return next_text.start() if next_text else len(data)


def number_before_sign(data: bytes, begin: int) -> re.Match[bytes] | None:
    """The last number, if a sign touches it and it follows others on its line: "16 19, 40."."""
    word = end_of_numbers(data, begin)
    return _BEFORE_A_SIGN.search(data, max(begin, word - _LABEL_BYTES), word + 1)


def end_of_numbers(data: bytes, begin: int) -> int:
    """The offset of the first character that is neither a separator nor part of a number."""
    other = _NOT_OF_A_NUMBER.search(data, begin)
    return other.start() if other else len(data)


def _start_of_line(data: bytes, begin: int, offset: int) -> int:
    return max(begin, data.rfind(b"\n", begin, offset) + 1, data.rfind(b"\r", begin, offset) + 1)


def _line_widths(layout: Format[Any], tokens: Tokens) -> Ints | None:
    """How many numbers each line should hold, if the header is legal."""
    try:
        return layout.line_widths(check_header(layout, tokens))
    except InputError:
        return None


def _ends_in_a_column(tokens: Tokens, needed: Ints) -> bool:
    """Whether the rows have a line each, and single numbers follow them, as an output's do."""
    rows, extra = np.split(tokens.line_widths(), [len(needed)])
    return np.array_equal(rows[:-1], needed[:-1]) and len(extra) > 0 and bool((extra == 1).all())


def _closes(data: bytes, begin: int, word: int, follows_numbers: bool) -> bool:
    """Whether a closing quote or sign, the border of a cell, or the output's label is here."""
    if word == len(data) or _CLOSING_QUOTE.match(data, word):
        return True
    if data[word - 1] not in _SEPARATORS:  # it touches a digit
        return data.startswith(b"|", word) and data.endswith(b"|", 0, begin)
    text = data[word : word + _LABEL_BYTES].decode(errors="ignore")
    label, digit = _LABEL.findall(text)[0]
    is_pointer = label.rstrip(" \t-'").endswith(POINTERS) or label.strip(" \t-") == "="
    points_at_a_number = follows_numbers and is_pointer and digit
    return bool(_CLOSING_SIGN.match(text) or names_output(label) or points_at_a_number)
