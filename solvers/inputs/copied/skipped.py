"""The text after a copied instance. It is skipped with a note, unless it may hold a row."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from solvers.errors import InputError
from solvers.inputs.copied.below import (
    Output,
    agreement,
    find_output,
    has_its_heading,
    may_number_a_heading,
)
from solvers.inputs.copied.patterns import may_be_row, names_output
from solvers.inputs.formats import Format
from solvers.inputs.plain_text import CALL, quoted

_FILLED_LINE = re.compile(r"[^\s,;].*")
_LINE_WITH_NUMBERS = re.compile(r"^[^\d\n]*+\d++[^\d\n]++\d.*", re.MULTILINE)
_CALL = re.compile(CALL.pattern.decode())
_INPUT = re.compile(r"input|stdin|\.in\b", re.IGNORECASE)


@dataclass(frozen=True)
class Skipped:
    layout: Format[Any]
    instance: Any
    text: str  # its line ends are all "\n"
    line: int  # on which it begins
    above: str  # the headings over the instance
    is_after_call: bool

    def notes(self, answers: Sequence[int], is_sample: Callable[[str], bool]) -> list[str]:
        """What to tell the user. `is_sample` says whether a text holds a whole instance.

        A line that may be a row is never skipped in silence. It raises InputError, unless it is
        part of the output or of a second sample.
        """
        output = find_output(self.text, len(answers)) if answers else None
        is_output = output is not None and self._is_no_row(output, answers)
        begin, end = (output.begin, output.end) if output and is_output else (len(self.text),) * 2
        if (row := self._first_row(0, begin)) is not None:
            raise self._possible_row(row)
        if output and not is_output and len(output.numbers) > 1 and not output.is_named:
            raise self._possible_row(output.begin)
        notes = [self._note(output, answers)]
        if (row := self._first_row(end, len(self.text))) is not None:
            if not is_sample(self.text[end:]):
                raise self._possible_row(row)
            notes.append("another sample follows, and only the first was read")
        return notes

    def _possible_row(self, offset: int) -> InputError:
        line, start = self._first_line(offset)
        last = self.layout.sections[-1]
        rows = self.layout.header_of(self.instance)[last.length]
        return InputError(
            f"{start} comes after the last {last.noun} ({last.length} = {rows}) and may be part of "
            "the input; delete it, or paste one sample at a time",
            line,
        )

    def _is_no_row(self, output: Output, answers: Sequence[int]) -> bool:
        """Whether it equals the answer, or has the answer's length and no row has that length."""
        widths = {len(section.values) for section in self.layout.sections} - {1}
        has_its_length = len(output.numbers) == len(answers) and len(answers) not in widths
        return has_its_length or agreement(output.numbers, answers) is None

    def _first_row(self, begin: int, end: int) -> int | None:
        """The offset of the first line that may be input. After a call, only a call may be."""
        if self.is_after_call:
            call = _CALL.search(self.text, begin, end)
            return call.start() if call else None
        lines = _LINE_WITH_NUMBERS.finditer(self.text[begin:end])
        return next((begin + line.start() for line in lines if may_be_row(line[0])), None)

    def _note(self, output: Output | None, answers: Sequence[int]) -> str:
        (first, start), last = self._first_line(0), self.line + self.text.count("\n")
        lines = f"line {first}" if first == last else f"lines {first} to {last}"
        skipped = f"the text after the input, on {lines}, was skipped"
        if output and len(output.numbers) == len(answers):
            difference = agreement(output.numbers, answers)
            if difference is None and not may_number_a_heading(self.text, output):
                return f"{skipped}; the output in it agrees with the answer"
            if difference and self._is_surely_the_output(output):
                return f"{skipped}: {start}; the output in it does not agree: {difference}"
        return f"{skipped}: {start}"

    def _is_surely_the_output(self, output: Output) -> bool:
        """It has a heading of its own, or shares one with the input: "Input  Output"."""
        shares_heading = names_output(self.above) and _INPUT.search(self.above) is not None
        comes_first = not self.text[: output.begin].strip()
        return has_its_heading(self.text, output) or (shares_heading and comes_first)

    def _first_line(self, offset: int) -> tuple[int, str]:
        """The number of the first line that has text from this offset on, and that text."""
        found = next(_FILLED_LINE.finditer(self.text, offset))
        return self.line + self.text.count("\n", 0, found.start()), quoted(found[0].encode())
