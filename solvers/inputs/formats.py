"""A task's input format as data: its lines, its values and their limits, each stated once.

The reader, the writer, links, the shrinker and the table of limits on the site all work from it.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Generic, NamedTuple

import numpy as np
from typing_extensions import TypeVar

from solvers.inputs.writing import lines_of
from solvers.speed.arrays import Ints, ints

InstanceT = TypeVar("InstanceT", default=Any)


class Value(NamedTuple):
    letter: str  # its name in the statement
    name: str  # its field in the instance
    low: int
    high: int | str  # a number, or the letter of the header value that counts the choices

    def highest(self, header: Mapping[str, int]) -> int:
        return self.high if isinstance(self.high, int) else self.low + header[self.high] - 1


class Relation(NamedTuple):
    """A rule between two values of one row."""

    left: str
    sign: str  # a key of COMPARISONS
    right: str
    finding: str  # what a row that breaks the rule says, with {} for each of the two values


COMPARISONS: dict[str, tuple[np.ufunc, str]] = {
    "<": (np.less, "must be less than"),
    "≤": (np.less_equal, "must not be greater than"),
    "≠": (np.not_equal, "must be different from"),
}


class Section(NamedTuple):
    """A block of rows, one a line; or, if rows hold a single value, a list on one line."""

    noun: str  # what one row describes
    length: str  # the letter of the header value that counts the rows
    values: tuple[Value, ...]
    relations: tuple[Relation, ...] = ()
    distinct: bool = False  # of a list: no value may repeat

    @property
    def is_list(self) -> bool:
        return len(self.values) == 1


@dataclass(frozen=True)
class Format(Generic[InstanceT]):
    """An instance is a named tuple: an array for each section's value, an int for each header
    value, and a property in place of a header value that only counts rows."""

    instance_type: Callable[..., InstanceT]
    header_lines: tuple[tuple[Value, ...], ...]
    sections: tuple[Section, ...]
    first: int  # the number of the first row in the task's own numbering
    has_call: bool = False  # whether the statement writes instances as a call to solve(...)
    # What pages call a value, by its letter, where its name is not clear enough.
    words: Mapping[str, str] = field(default_factory=dict, compare=False)

    @property
    def header(self) -> list[Value]:
        return [value for line in self.header_lines for value in line]

    def meanings(self, values: Sequence[Value]) -> list[str]:
        return [self.words.get(value.letter, value.name.replace("_", " ")) for value in values]

    def header_of(self, instance: InstanceT) -> dict[str, int]:
        return {value.letter: int(getattr(instance, value.name)) for value in self.header}

    def columns(self, instance: InstanceT) -> list[Ints]:
        values = (value for section in self.sections for value in section.values)
        return [getattr(instance, value.name) for value in values]

    def spans(self, header: Mapping[str, int]) -> Iterator[tuple[Section, int, int]]:
        """Each section, with where its numbers begin and end."""
        end = len(self.header)
        for section in self.sections:
            begin, end = end, end + header[section.length] * len(section.values)
            yield section, begin, end

    def line_widths(self, header: Mapping[str, int]) -> Ints:
        """How many numbers each line of the plain format holds."""
        parts = [ints([len(line) for line in self.header_lines])]
        for section in self.sections:
            rows = header[section.length]
            parts.append(ints([rows]) if section.is_list else np.full(rows, len(section.values)))
        return np.concatenate(parts)

    def build(self, header: Mapping[str, int], numbers: Ints) -> InstanceT:
        """The instance that these numbers spell. Checks nothing."""
        tables = [
            numbers[begin:end].reshape(-1, len(section.values)).T.copy()
            for section, begin, end in self.spans(header)
        ]
        return self.assemble(header, tables)

    def assemble(self, header: Mapping[str, int], tables: Sequence[Ints]) -> InstanceT:
        """The instance with a table of [column, row] for each section. Checks nothing."""
        lengths = {section.length for section in self.sections}
        fields: dict[str, Any] = {
            value.name: header[value.letter] for value in self.header if value.letter not in lengths
        }
        for section, columns in zip(self.sections, tables, strict=True):
            fields.update(zip((value.name for value in section.values), columns, strict=True))
        return self.instance_type(**fields)

    def numbers(self, instance: InstanceT) -> Ints:
        """Every number of the instance, in the order of the plain format."""
        parts = [ints(list(self.header_of(instance).values()))]
        for section in self.sections:
            columns = [getattr(instance, value.name) for value in section.values]
            parts.append(np.column_stack(columns).ravel())
        return ints(np.concatenate(parts))

    def write(self, instance: InstanceT) -> str:
        """The judge's plain format."""
        return lines_of(self.numbers(instance), self.line_widths(self.header_of(instance)))
