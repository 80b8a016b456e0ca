"""Finds the one instance in a copied text, reads it, and says what else was there."""

import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import Any, Generic, NamedTuple

from solvers.errors import InputError
from solvers.inputs.columns import starts_with_header
from solvers.inputs.copied import above, paste_errors
from solvers.inputs.copied.below import agreement
from solvers.inputs.copied.ending import find_end, number_before_sign
from solvers.inputs.copied.markup import unwrap
from solvers.inputs.copied.skipped import Skipped
from solvers.inputs.formats import Format, InstanceT
from solvers.inputs.plain_text import CALL, line_at
from solvers.inputs.rows import read_lines

MAX_PAGE_BYTES = 100_000  # of text around a sample; the longest output has 22,000

_FILLED = re.compile(rb"[^\s,;]")

_Solve = Callable[[InstanceT], Sequence[int]] | None


class _Found(NamedTuple, Generic[InstanceT]):
    instance: InstanceT
    notes: list[str]
    begin: int
    end: int


def read_copy(
    layout: Format[InstanceT], data: bytes, solve: _Solve[InstanceT]
) -> tuple[InstanceT, list[str]]:
    """Needs decoded text. Without `solve`, a copied output is skipped like any other text."""
    inner, wrapper = unwrap(data)
    lines_moved = wrapper is not None and line_at(inner, len(inner)) > line_at(data, len(data))
    try:
        found = _find(layout, inner, solve)
        notes = found.notes + _notes_below(layout, inner, found, solve)
    except InputError as error:
        if not lines_moved or error.line is None:
            raise
        raise InputError(f"line {error.line} of the text in {wrapper}: {error.finding}") from None
    if wrapper:
        counted = "; line numbers are those of the text in it" * (lines_moved and bool(notes))
        notes.insert(0, f"the input was taken out of {wrapper}{counted}")
    return found.instance, notes


def _find(layout: Format[InstanceT], data: bytes, solve: _Solve[InstanceT]) -> _Found[InstanceT]:
    """Read from each place where the instance may begin. Exactly one must give an instance."""
    starts = above.starts(data, len(layout.header_lines[0]))
    starts.sort(key=lambda start: not starts_with_header(layout, data, start.offset))
    readings, refusals = [], []
    for start in starts:
        try:
            readings.append(_read(layout, data, start, find_end(layout, data, start.offset)))
        except InputError as error:
            skipped = "".join(f" ({note})" for note in start.notes)
            refusals.append((error.finding + skipped, error.line))
    if not readings:
        readings = [*filter(None, (_before_answer(layout, data, each, solve) for each in starts))]
    if len(readings) > 1:
        raise InputError(
            "the numbers in this heading may or may not be part of the input; delete the heading",
            line_at(data, min(reading.begin for reading in readings)),
        )
    if readings:
        return readings[0]
    if len(data) > MAX_PAGE_BYTES:
        raise InputError(*refusals[0])
    raise paste_errors.explained(InputError(*refusals[0]), layout, data, starts[0].offset, solve)


def _read(
    layout: Format[InstanceT], data: bytes, start: above.Start, end: int
) -> _Found[InstanceT]:
    begin, notes = start
    instance, doubts = read_lines(layout, data[:end], begin, above.heads_two_columns(data, begin))
    return _Found(instance, notes + doubts, begin, end)


def _before_answer(
    layout: Format[InstanceT], data: bytes, start: above.Start, solve: _Solve[InstanceT]
) -> _Found[InstanceT] | None:
    """In "16 19, 40." the row may have a number too many. So 40 must be the answer."""
    if solve and (last := number_before_sign(data, start.offset)):
        with suppress(InputError):
            found = _read(layout, data, start, last.start())
            if agreement([last[0].decode()], solve(found.instance)) is None:
                return found
    return None


def _notes_below(
    layout: Format[InstanceT], data: bytes, found: _Found[InstanceT], solve: _Solve[InstanceT]
) -> list[str]:
    limit = found.end + MAX_PAGE_BYTES
    if _FILLED.search(data, limit):
        finding = "more than 100 kB of other text follow the input; paste only the input"
        raise InputError(finding, line_at(data, found.end))
    text = re.sub("\r\n?", "\n", data[found.end : limit].decode(errors="ignore"))
    if not any(map(str.isalnum, text)):
        return []
    skipped = Skipped(
        layout,
        found.instance,
        text.rstrip(" \t\n\v\f,;"),
        line_at(data, found.end),
        above.text_above(data, found.begin),
        is_after_call=CALL.match(data, found.begin) is not None,
    )
    answers = solve(found.instance) if solve else ()
    return skipped.notes(answers, lambda rest: _holds_an_instance(layout, rest.encode()))


def _holds_an_instance(layout: Format[Any], data: bytes) -> bool:
    try:
        _find(layout, data, None)
    except InputError:
        return False
    return True
