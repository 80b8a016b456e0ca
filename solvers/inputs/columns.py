"""A legal instance in the judge's own layout -> its columns. All else is left to `tokens`.

In a loop over bytes, each number's end is a branch that the processor cannot foresee. But the
format says how many numbers a row holds. So one mask finds all their ends, and each number is
read at once, checked, and put straight into its column.
"""

import re
from collections.abc import Mapping
from typing import Any

import numpy as np

from solvers.errors import InputError
from solvers.inputs.formats import COMPARISONS, Format, InstanceT, Section
from solvers.inputs.limits import check_header
from solvers.inputs.plain_text import MAX_SAMPLE_BYTES
from solvers.inputs.tokens import Bytes, scan
from solvers.speed.arrays import Ints, keep_freed_memory
from solvers.speed.bits import lowest_one
from solvers.speed.kernels import Kernel, inlined
from solvers.speed.vectors import MOST_DIGITS, WIDTH, decimal, marks, prefetch

_HEADER_BYTES = 64
_ROW_BYTES = 60  # five numbers fit, and their mask fits a signed word
_MARGIN = b"\n" * 2 * _ROW_BYTES
_ZERO, _NINE, _SPACE, _FEED, _RETURN = b"09 \n\r"
_REFUSED = -1
_FILLED = re.compile(rb"\S")


def read_columns(layout: Format[InstanceT], data: bytes, begin: int = 0) -> InstanceT | None:
    """None unless every row has a line, single spaces part its numbers, and all limits hold."""
    header, place = _read_header(layout, data, begin)
    if place == _REFUSED or len(data) > MAX_SAMPLE_BYTES:  # too large to copy with margins
        return None
    keep_freed_memory(len(data))
    fill, tables = _fill.sized(5 * len(data)), []
    for section in layout.sections:
        limits = np.array([(each.low, each.highest(header)) for each in section.values], np.int64)
        row, columns = 0, np.empty((len(limits), header[section.length]), np.int64)
        while row < columns.shape[1]:
            if not _has_margins(place, len(data)):
                data, place = b"".join([_MARGIN, memoryview(data)[place:], _MARGIN]), len(_MARGIN)
            row, place = fill(np.frombuffer(data, np.uint8), place, limits, columns, row)
            if place == _REFUSED:
                return None
        if not _rules_hold(section, columns):
            return None
        tables.append(columns)
    return None if _FILLED.search(data, place) else layout.assemble(header, tables)


def starts_with_header(layout: Format[Any], data: bytes, begin: int) -> bool:
    """Whether a legal header stands here, on lines of its own."""
    return _read_header(layout, data, begin)[1] != _REFUSED


def _read_header(layout: Format[Any], data: bytes, begin: int) -> tuple[Mapping[str, int], int]:
    """Its values, and where the line after it begins."""
    tokens, lines = scan(data[begin : begin + _HEADER_BYTES]), len(layout.header_lines)
    widths = np.diff(tokens.line_first[: lines + 1]).tolist()
    if widths != [len(line) for line in layout.header_lines]:
        return {}, _REFUSED
    try:
        return check_header(layout, tokens), begin + int(tokens.line_offset[lines])
    except InputError:
        return {}, _REFUSED


def _rules_hold(section: Section, columns: Ints) -> bool:
    if section.distinct and not np.diff(np.sort(columns[0])).all():
        return False
    column = dict(zip((value.letter for value in section.values), columns, strict=True))
    rules = section.relations
    return all(COMPARISONS[sign][0](column[a], column[b]).all() for a, sign, b, _ in rules)


@Kernel
def _fill(text: Bytes, place: int, limits: Ints, columns: Ints, row: int) -> tuple[int, int]:
    """Read rows into [column, row] while the text has margins. Returns the next row and place."""
    width, rows = columns.shape
    while row < rows and _has_margins(place, len(text)):
        prefetch(text, place + 2048)
        ends, end = _non_digits(text, place), place - 1
        for column in range(width):
            begin, end = end + 1, place + lowest_one(ends)
            if not 0 < end - begin <= MOST_DIGITS or (column and text[begin - 1] != _SPACE):
                return row, _REFUSED
            columns[column, row] = value = decimal(text, begin, end)
            if not limits[column, 0] <= value <= limits[column, 1]:
                return row, _REFUSED
            prefetch(columns, column * rows + row + 64)
            ends &= ends - 1
        row += 1
        if width == 1 and row < rows:  # a list stands on one line
            place = end + 1 if text[end] == _SPACE else _REFUSED
        else:
            place = _next_line(text, end)
    return row, place


@inlined
def _has_margins(place: int, length: int) -> bool:
    """Whether a row that begins here can be read without looking outside the text."""
    return MOST_DIGITS <= place <= length - 2 * _ROW_BYTES


@inlined
def _non_digits(text: Bytes, place: int) -> int:
    """A mask of a row's bytes. Past those, every bit is set."""
    shift = _ROW_BYTES - WIDTH
    return ~(marks(text, place, _ZERO, _NINE) | marks(text, place + shift, _ZERO, _NINE) << shift)


@inlined
def _next_line(text: Bytes, place: int) -> int:
    while place < len(text) - 1 and (text[place] == _SPACE or text[place] == _RETURN):
        place += 1
    return place + 1 if text[place] == _FEED else _REFUSED
