"""Checks a run of numbers against a format's limits. No kernel sees data that has not passed."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple, Protocol

import numpy as np

from solvers.errors import InputError
from solvers.inputs.formats import COMPARISONS, Format, InstanceT, Section, Value
from solvers.speed.arrays import Ints, sort_with_order
from solvers.words import count

_POWER = re.compile(r"[0-9][⁰¹²³⁴-⁹^]")


class Source(Protocol):
    """Numbers in the order of the plain format, able to say where each came from."""

    @property
    def numbers(self) -> Ints: ...
    def line_of(self, index: int) -> int | None: ...
    def text_of(self, index: int) -> str: ...


class Bare(NamedTuple):
    """Numbers that came from no text."""

    numbers: Ints

    def line_of(self, index: int) -> None:
        return None

    def text_of(self, index: int) -> str:
        return str(self.numbers[index])


def check_header(layout: Format[Any], source: Source) -> dict[str, int]:
    """The header's values by letter."""
    header: dict[str, int] = {}
    for index, value in enumerate(layout.header):
        if index == len(source.numbers):
            line = source.line_of(index - 1) if index else None
            raise InputError(f"the input ends before {value.letter}", line)
        header[value.letter] = int(source.numbers[index])
        if not value.low <= header[value.letter] <= value.highest(header):
            finding = _out_of_range(value, header, source.text_of(index))
            raise InputError(finding, source.line_of(index))
    return header


def checked_instance(layout: Format[InstanceT], source: Source) -> InstanceT:
    """The instance, or an InputError for the first number that is wrong."""
    header = check_header(layout, source)
    spans = list(layout.spans(header))
    needed = spans[-1][2]
    if len(source.numbers) != needed:
        raise InputError(f"found {count(len(source.numbers), 'number')} and needed {needed:,}")
    instance = layout.build(header, source.numbers)
    for section, begin, _ in spans:
        columns = {value.letter: getattr(instance, value.name) for value in section.values}
        block = _Block(section, columns, header, source, begin, layout.first)
        if faults := [*block.outside_limits(), *block.broken_relations(), *block.repeats()]:
            index, finding = min(faults, key=lambda fault: fault[0])
            raise InputError(finding, source.line_of(index))
    return instance


class _Block(NamedTuple):
    """One section's numbers. Each check yields the index and the description of its first fault."""

    section: Section
    columns: dict[str, Ints]
    header: Mapping[str, int]
    source: Source
    begin: int
    first: int

    def outside_limits(self) -> Iterator[tuple[int, str]]:
        for place, value in enumerate(self.section.values):
            column, highest = self.columns[value.letter], value.highest(self.header)
            if len(column) and (column.min() < value.low or column.max() > highest):
                row = int(np.argmax((column < value.low) | (column > highest)))
                index = self._index(row, place)
                finding = _out_of_range(value, self.header, self.source.text_of(index))
                yield index, f"for {self._name(row)}, {finding}"

    def broken_relations(self) -> Iterator[tuple[int, str]]:
        for left, sign, right, finding in self.section.relations:
            compare, demand = COMPARISONS[sign]
            holds = compare(self.columns[left], self.columns[right])
            if not holds.all():
                row = int(np.argmin(holds))
                found = finding.format(self.columns[left][row], self.columns[right][row])
                index = self._index(row, list(self.columns).index(right))
                yield index, f"{self._name(row)} {found}; {left} {demand} {right}"

    def repeats(self) -> Iterator[tuple[int, str]]:
        if not self.section.distinct:
            return
        (value,), (column,) = self.section.values, self.columns.values()
        ordered, order = sort_with_order(column.clip(-1, value.highest(self.header) + 1))
        again = order[1:][ordered[1:] == ordered[:-1]]
        if len(again):
            row = int(again.min())
            earlier = int(np.argmax(column == column[row]))
            where = f"at {self._name(earlier)} and {self._name(row)}"
            finding = f"{value.name} {column[row]} appears twice, {where}"
            yield self._index(row, 0), f"{finding}; every {value.letter} must be different"

    def _index(self, row: int, place: int) -> int:
        return self.begin + row * len(self.columns) + place

    def _name(self, row: int) -> str:
        return f"{self.section.noun} {row + self.first}"


def _out_of_range(value: Value, header: Mapping[str, int], text: str) -> str:
    highest = value.highest(header)
    allowed = f"from {value.low:,} to {highest:,}"
    if isinstance(value.high, str):
        allowed += f", because {value.high} = {header[value.high]}"
    digits = text.removeprefix("-").removesuffix("...")
    if _POWER.search(text):
        advice = f"write the whole number without a power or superscript, {allowed}"
        return f'{value.letter} is "{text}"; {advice}'
    if not (digits.isascii() and digits.isdigit()):
        return f'{value.letter} is "{text}"; it must be a whole number in plain digits, {allowed}'
    size = "small" if text.startswith("-") or int(digits) < value.low else "large"
    return f"{value.letter} = {text} is too {size}; it must be {allowed}"
