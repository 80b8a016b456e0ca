"""Finds the one instance in a copied text, and accounts for everything else."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Generic, NamedTuple

import numpy as np

from solvers.errors import InputError
from solvers.inputs.copied import above, below, mishaps
from solvers.inputs.copied.above import Start
from solvers.inputs.copied.markup import unwrap
from solvers.inputs.copied.signs import may_be_row
from solvers.inputs.formats import Format, InstanceT
from solvers.inputs.limits import check_header
from solvers.inputs.plain_text import CALL, filled_lines, line_at, quoted
from solvers.inputs.rows import read_rows
from solvers.inputs.tokens import UNREADABLE, scan

MAX_PAGE_BYTES = 100_000  # of text around a sample; the longest output has 22,000

_NUMBERS = re.compile(rb"(?:[\d\s,;]++|[-+._^](?=\d))*+")
_CLOSING_MARKS = b"`'|"
_SEPARATORS = b" \t\n\v\f\r,;"
_MORE_OF_A_CALL = re.compile(rb"[\s,;]*+(?:[\d{}\[\])]|-\d)")


def read_copy(
    layout: Format[InstanceT], data: bytes, solve: Callable[[InstanceT], Sequence[int]] | None
) -> tuple[InstanceT, list[str]]:
    """Needs decoded text. Without `solve`, a copied output is skipped like any other text."""
    inner, wrapper = unwrap(data)
    lines_moved = wrapper is not None and _last_line(inner) > _last_line(data)
    try:
        instance, notes = _Copy(layout, inner, solve).read()
    except InputError as error:
        if not lines_moved or error.line is None:
            raise
        where = f"in {wrapper}, on line {error.line} of the text that it holds"
        raise InputError(f"{where}: {error.finding}") from None
    if wrapper:
        counted = "; lines are counted in the text that it holds" * (lines_moved and bool(notes))
        notes.insert(0, f"the input was read as {wrapper}{counted}")
    return instance, notes


def _last_line(data: bytes) -> int:
    return line_at(data, len(data.rstrip()))


class _Found(NamedTuple, Generic[InstanceT]):
    instance: InstanceT
    start: Start
    end: int


@dataclass(frozen=True)
class _Copy(Generic[InstanceT]):
    layout: Format[InstanceT]
    data: bytes
    solve: Callable[[InstanceT], Sequence[int]] | None

    def read(self) -> tuple[InstanceT, list[str]]:
        found = self.find()
        return found.instance, found.start.notes + self._notes_below(found)

    def find(self) -> _Found[InstanceT]:
        readings, refusals = [], []
        for start in above.starts(self.data, len(self.layout.header_lines[0])):
            end = self._end(start.offset)
            try:
                instance = read_rows(self.layout, self.data[:end], start.offset)
                readings.append(_Found(instance, start, end))
            except InputError as refusal:
                refusals.append((start, refusal))
        if len(readings) > 1:
            raise InputError(
                "the numbers in this heading may or may not be part of the input; delete it",
                line_at(self.data, readings[0].start.offset),
            )
        if readings:
            return readings[0]
        start, error = refusals[0]
        finding = error.finding + "".join(f" ({note})" for note in start.notes)
        mishap = self._mishap(start.offset) if len(self.data) <= MAX_PAGE_BYTES else None
        raise InputError(f"{finding}. {mishap}" if mishap else finding, error.line)

    def _end(self, begin: int) -> int:
        """Where the instance ends. In doubt it is the text's end, so that the rest is blamed."""
        data = self.data
        if CALL.match(data, begin):
            end = data.find(b")", begin) + 1
            return end if end and not _MORE_OF_A_CALL.match(data, end) else len(data)
        end = self._end_of_numbers(begin)
        tokens = scan(data[:end], begin)
        with suppress(InputError):
            needed = self.layout.line_widths(check_header(self.layout, tokens))
            # Below the headings of two columns, the output follows the input without a word.
            rows, extra = np.split(tokens.line_widths(), [len(needed)])
            is_in_rows = np.array_equal(rows[:-1], needed[:-1]) and set(extra) == {1}
            if is_in_rows and above.heads_two_columns(data, begin):
                return int(tokens.line_offset[len(needed)])
            if needed.sum() == len(tokens.numbers):
                return end
        return len(data)

    def _end_of_numbers(self, begin: int) -> int:
        """The first word, even if it begins with digits."""
        tokens = scan(self.data, begin)
        unreadable = np.flatnonzero(tokens.numbers == UNREADABLE)
        if not len(unreadable):
            return len(self.data)
        line = tokens.line_first.searchsorted(unreadable[0], "right") - 1
        begin = int(tokens.line_offset[line])
        numbers = _NUMBERS.match(self.data, begin)
        assert numbers  # the pattern matches the empty string too
        end = numbers.end()
        if end == len(self.data) or self.data[end] in _CLOSING_MARKS:
            return end
        return max(begin, *(self.data.rfind(byte, begin, end) + 1 for byte in _SEPARATORS))

    def _mishap(self, begin: int) -> str | None:
        tokens = scan(self.data[: self._end_of_numbers(begin)], begin)
        if mishaps.has_lost_line_ends(self.layout, tokens):
            return mishaps.LINE_ENDS_LOST
        if beside := mishaps.beside_its_output(self.layout, tokens):
            instance, output = beside
            answers = self.solve(instance)[: len(output)] if self.solve else ()
            if above.heads_two_columns(self.data, begin) or not below.agreement(output, answers):
                return mishaps.SIDE_BY_SIDE
        is_one_line = len(tokens.line_first) == 1
        if is_one_line and above.heads_two_columns(self.data, begin):
            return mishaps.TWO_COLUMNS
        return None

    def _notes_below(self, found: _Found[InstanceT]) -> list[str]:
        rest = self.data[found.end :].rstrip(_SEPARATORS)
        if len(rest) > MAX_PAGE_BYTES:
            raise self._stray(found, found.end, "begins more text than any sample's page has")
        text = re.sub("\r(?!\n)", "\n", rest.decode())
        if not any(map(str.isalnum, text)):
            return []
        answers = self.solve(found.instance) if self.solve else ()
        output = below.find_output(text, len(answers)) if answers else None
        difference = below.agreement(output.numbers, answers) if output else None
        is_sure = output is not None and (not difference or self._is_no_row(found, output, answers))
        begin, end = (output.begin, output.end) if output and is_sure else (len(text), len(text))
        if stray := self._first_row(found, found.end, found.end + len(text[:begin].encode())):
            raise self._stray(found, stray)
        if output and not is_sure and len(output.numbers) > 1 and not output.is_named:
            raise self._stray(found, found.end + len(text[: output.begin].encode()))
        if output is None and self._shares_its_last_line(found):
            raise self._stray(found, found.end, "is not a number")
        after = found.end + len(text[:end].encode())
        has_more = self._first_row(found, after, len(self.data))
        if has_more and not self._begins_a_sample(after):
            raise self._stray(found, has_more)

        notes = [self._skipped(found, rest, output is not None, difference)]
        return notes + ["another sample follows, and only the first was read"] * bool(has_more)

    def _is_no_row(
        self, found: _Found[InstanceT], output: below.Output, answers: Sequence[int]
    ) -> bool:
        """Whether an output that disagrees is still too unlike a row to be one."""
        widths = {len(section.values) for section in self.layout.sections} - {1}
        return len(output.numbers) == len(answers) and len(answers) not in widths

    def _first_row(self, found: _Found[InstanceT], begin: int, end: int) -> int | None:
        """The offset of a line that may be data. A call is closed, so after one only a call is."""
        if CALL.match(self.data, found.start.offset):
            call = CALL.search(self.data, begin, end)
            return call.start() if call else None
        part = self.data[begin:end]
        rows = (at for at, until in filled_lines(part) if may_be_row(part[at:until].decode()))
        return next((begin + at for at in rows), None)

    def _shares_its_last_line(self, found: _Found[InstanceT]) -> bool:
        """Words after the last row's numbers may be a mistyped part of it."""
        numbers = self.data[found.start.offset : found.end]
        last_line = numbers[max(numbers.rfind(b"\n"), numbers.rfind(b"\r")) + 1 :]
        return bool(last_line.strip()) and not CALL.match(numbers)

    def _begins_a_sample(self, offset: int) -> bool:
        with suppress(InputError):
            return bool(_Copy(self.layout, self.data[offset:], None).find())
        return False

    def _stray(self, found: _Found[InstanceT], offset: int, why: str = "may be data") -> InputError:
        begin, end = next(filled_lines(self.data[offset:]))
        last = self.layout.sections[-1]
        rows = self.layout.header_of(found.instance)[last.length]
        return InputError(
            f"{quoted(self.data[offset + begin : offset + end])} comes after the last {last.noun} "
            f"({last.length} = {rows}) and {why}; delete it, or paste one sample at a time",
            line_at(self.data, offset + begin),
        )

    def _skipped(
        self, found: _Found[InstanceT], rest: bytes, has_output: bool, difference: str | None
    ) -> str:
        begin, end = next(filled_lines(rest))
        first, last = (line_at(self.data, found.end + place) for place in (begin, len(rest)))
        lines = f"line {first}" if first == last else f"lines {first} to {last}"
        skipped = f"what follows the input, on {lines}, was skipped"
        if not has_output:
            return f"{skipped}: {quoted(rest[begin:end])}"
        verdict = f"does not agree: {difference}" if difference else "agrees with the answer"
        return f"{skipped}; the sample's output in it {verdict}"
