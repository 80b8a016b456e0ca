"""The numbers of a text, or its call -> a checked instance.

Like a judge, the reader takes the numbers in order and does not mind where lines break. When
the numbers do not add up to an instance, it uses the lines to find the row that is to blame. When
they add up but the lines are not the rows, a note says so: an output may have filled a gap.
"""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np

from solvers.errors import InputError
from solvers.inputs.calls import read_call
from solvers.inputs.columns import read_columns
from solvers.inputs.formats import Format, InstanceT
from solvers.inputs.limits import check_header, checked_instance
from solvers.inputs.plain_text import CALL, line_at
from solvers.inputs.tokens import UNREADABLE, Tokens, scan
from solvers.speed.arrays import Ints
from solvers.words import count


def read_lines(
    layout: Format[InstanceT], data: bytes, begin: int, may_hold_output: bool = False
) -> tuple[InstanceT, list[str]]:
    """Everything from `begin` on must belong to the instance. Returns it, and notes on doubts."""
    if CALL.match(data, begin):
        if not layout.has_call:
            raise InputError(
                "this task is not written as a call to solve(...)", line_at(data, begin)
            )
        return read_call(layout, data, begin), []
    if (instance := read_columns(layout, data, begin)) is not None:
        return instance, []
    tokens = scan(data, begin)
    if not len(tokens.numbers):
        letters = " ".join(value.letter for value in layout.header_lines[0])
        raise InputError(
            f"no line of numbers was found; the input should start with {letters}", line=1
        )
    _check_lines(layout, tokens)
    instance = checked_instance(layout, tokens)
    doubt = _doubt(layout, layout.header_of(instance), tokens, may_hold_output)
    return instance, [doubt] if doubt else []


def _doubt(
    layout: Format[Any], header: Mapping[str, int], tokens: Tokens, may_hold_output: bool
) -> str | None:
    """A note if a pasted output may have been read in place of missing numbers."""
    found, needed, total = tokens.line_widths(), layout.line_widths(header), len(tokens.numbers)
    rows = sum(header[section.length] for section in layout.sections if not section.is_list)
    rows = rows or len(needed)  # if there are only lists, each line counts
    is_in_rows = np.array_equal(found[len(found) - rows :], needed[len(needed) - rows :])
    has_one_style = len(found) in (1, total)  # all on one line, or one number on each line
    last_line = tokens.line_of(total - 1)
    if not is_in_rows and (may_hold_output or not has_one_style):
        row = int(np.argmax(found[: len(needed)] != needed[: len(found)]))
        return (
            f"{_wrong_width(layout, header, tokens, row)}. All numbers were read in order; if "
            f"line {last_line} holds the output, then numbers are missing from the input"
        )
    empty_lines = last_line - tokens.line_of(0) + 1 - len(found)
    # An output is one number, or one for each row.
    for length in (1, header[layout.sections[-1].length] or 1) if empty_lines else ():
        line = tokens.line_of(total - length)
        if line - tokens.line_of(total - length - 1) > empty_lines:
            return (
                f"line {line} comes after an empty line, and was read as input; if the output "
                "begins there, then numbers are missing from the input"
            )
    return None


def _check_lines(layout: Format[Any], tokens: Tokens) -> None:
    found = tokens.line_widths()
    try:
        header = check_header(layout, tokens)
    except InputError:
        for row, (values, width) in enumerate(zip(layout.header_lines, found, strict=False)):
            if width != len(values) and width < len(tokens.numbers) / 2:
                raise _wrong_width(layout, {}, tokens, row) from None
        raise
    needed = layout.line_widths(header)
    shared = min(len(found), len(needed))
    differs = found[:shared] != needed[:shared]
    if len(tokens.numbers) == needed.sum():
        # Two mistakes can cancel out, such as a short row and the output pasted below the input.
        mostly_in_rows = 2 * differs.sum() <= shared and abs(len(found) - len(needed)) <= 1
        if not (differs.any() and mostly_in_rows and _rows_straddle_lines(tokens, needed)):
            return
    wrong = int(np.argmax(differs)) if differs.any() else shared
    _check_no_words(layout, header, tokens, min(wrong + 1, shared))
    if differs.any():
        raise _wrong_width(layout, header, tokens, wrong)
    if len(found) > shared:
        last = layout.sections[-1]
        index = int(tokens.line_first[shared])
        finding = f'"{tokens.text_of(index)}" comes after the last {last.noun}'
        advice = f"{last.length} = {header[last.length]}, so the input should end before this line"
        if (found[shared:] == 1).all():
            advice += '. If that is the sample\'s output, delete it or write "Output" above it'
        raise InputError(f"{finding}; {advice}", tokens.line_of(index))
    missing = _describe_line(layout, header, shared)
    raise InputError(f"the input ends here, but {missing}", tokens.line_of(len(tokens.numbers) - 1))


def _check_no_words(
    layout: Format[Any], header: Mapping[str, int], tokens: Tokens, lines: int
) -> None:
    """Refuse a line that begins with a word, such as a page's footer, even if its width fits."""
    for row in np.flatnonzero(tokens.numbers[tokens.line_first[:lines]] == UNREADABLE)[:1].tolist():
        first = int(tokens.line_first[row])
        if tokens.text_of(first)[0] not in "0123456789+-./:":  # else it is a damaged number
            finding = f'this line begins with "{tokens.text_of(first)}"'
            needs = _describe_line(layout, header, row)
            raise InputError(f"{finding}, but {needs}", tokens.line_of(first))


def _rows_straddle_lines(tokens: Tokens, needed: Ints) -> bool:
    """Whether some line holds part of one row together with numbers of another."""
    row_ends = np.cumsum(needed)
    begin = tokens.line_first
    end = begin + tokens.line_widths()
    within_one_row = end <= row_ends[np.searchsorted(row_ends, begin, "right")]
    whole_rows = np.isin(begin, row_ends - needed) & np.isin(end, row_ends)
    return not (within_one_row | whole_rows).all()


def _wrong_width(
    layout: Format[Any], header: Mapping[str, int], tokens: Tokens, row: int
) -> InputError:
    first, width = int(tokens.line_first[row]), int(tokens.line_widths()[row])
    finding = f"this line has {count(width, 'number')}"
    unreadable = np.flatnonzero(tokens.numbers[first : first + width] == UNREADABLE)
    if len(unreadable):
        example = tokens.text_of(first + int(unreadable[0]))
        finding = f'this line has {count(width, "item")} (one is "{example}")'
    needs = _describe_line(layout, header, row)
    return InputError(f"{finding}, but {needs}", tokens.line_of(first))


def _describe_line(layout: Format[Any], header: Mapping[str, int], row: int) -> str:
    """What the plain format expects on its row-th line."""
    if row < len(layout.header_lines):
        letters = [value.letter for value in layout.header_lines[row]]
        return f"it needs {count(len(letters), 'number')}: {' '.join(letters)}"
    row -= len(layout.header_lines)
    for section in layout.sections:
        rows = header[section.length]
        declared = f"{section.length} = {rows}"
        if section.is_list and row == 0:
            values = count(rows, section.values[0].name.replace("_", " "))
            return f"{declared} needs {values}, one for each {section.noun}"
        if not section.is_list and row < rows:
            name = f"{section.noun} {row + layout.first}"
            columns = " ".join(value.letter for value in section.values)
            return f"{name} needs {len(section.values)} numbers: {columns} ({declared})"
        row -= 1 if section.is_list else rows
    raise IndexError(row)
