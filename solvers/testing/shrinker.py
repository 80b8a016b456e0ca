"""Makes a failing instance small: fewer rows first, then smaller values, and always legal.

Greedy: any legal, smaller relative that still fails replaces the instance, until none does. A run
on a large instance is slow, so every large block is tried before any small one.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import numpy as np

from solvers.errors import InputError
from solvers.inputs.formats import Format, Section, Value
from solvers.inputs.limits import Bare, checked_instance
from solvers.shapes import Axis
from solvers.speed.arrays import Bools, sort_with_order
from solvers.task import Task
from solvers.testing.transforms import free_values, with_rows

_COARSE_PARTS = 8  # the first pass stops at blocks of an eighth
_SMALL = 300  # numbers; up to here, values are lowered one by one
_PATIENCE = 100_000  # after tries with this many numbers in all fail, try smaller blocks


def shrink(task: Task[Any], instance: Any, fails: Callable[[Any], bool]) -> Iterator[Any]:
    """Yields each smaller failing instance as it is found, so that the caller can stop any time."""
    search = _Search(task, instance, fails)
    yield from search.repeat(
        search.simplify, partial(search.shorten, _COARSE_PARTS), search.concentrate
    )
    yield from search.repeat(search.simplify, search.shorten, search.lower)


class _Search:
    def __init__(self, task: Task[Any], instance: Any, fails: Callable[[Any], bool]) -> None:
        self._task, self._format, self._fails = task, task.format, fails
        numbers = task.format.numbers(instance)
        self.best, self.size = instance, (len(numbers), int(numbers.sum()))
        self._tried: set[int] = set()
        tables = _tables(task.format)
        self._plain_axes = [*map(_rows, tables), *task.axes]
        self._sorted_axes = [_rows(table, value) for table in tables for value in table.values]

    def repeat(self, *steps: Callable[[], Iterator[Any]]) -> Iterator[Any]:
        before = None
        while before != self.size:
            before = self.size
            for step in steps:
                yield from step()

    def simplify(self) -> Iterator[Any]:
        while any(map(self._accept, self._task.simpler(self.best))):
            yield self.best

    def shorten(self, most_parts: int | None = None) -> Iterator[Any]:
        """Along every axis, drop all, then halves, and so on down to single items."""
        parts = 1
        while parts < 2 * max((axis.length(self.best) for axis in self._plain_axes), default=0):
            for axis in self._plain_axes + self._sorted_axes:
                yield from self._drop_blocks(axis, parts)
            if parts == most_parts:
                return
            parts *= 2

    def concentrate(self) -> Iterator[Any]:
        """Drop a few rows and raise all prices, which keeps a sum large. `lower` comes later."""
        for axis in self._plain_axes:
            length = axis.length(self.best)
            if self.size[0] > _SMALL and length > 1:
                shorter = axis.keeping(self.best, np.arange(length) < length * 15 // 16)
                highest = {
                    value.name: np.full_like(getattr(shorter, value.name), value.high)
                    for value in free_values(self._format)
                }
                if self._accept(shorter._replace(**highest)):
                    yield self.best

    def lower(self) -> Iterator[Any]:
        for section in self._format.sections:
            for value in section.values:
                yield from self._lower_column(value)
                if self.size[0] <= _SMALL:
                    yield from self._lower_values(value)

    def _accept(self, candidate: Any) -> bool:
        numbers = self._format.numbers(candidate)
        size, fingerprint = (len(numbers), int(numbers.sum())), hash(numbers.tobytes())
        if size >= self.size or fingerprint in self._tried:
            return False
        self._tried.add(fingerprint)
        try:
            legal = checked_instance(self._format, Bare(numbers))
        except InputError:
            return False
        if not self._fails(legal):
            return False
        self.best, self.size = legal, size
        return True

    def _drop_blocks(self, axis: Axis, parts: int) -> Iterator[Any]:
        """Try to remove each block in turn. A block is 1 / `parts` of the items that are left."""
        begin = misses = 0
        while begin < (length := axis.length(self.best)):
            end = begin + -(-length // parts)
            kept = np.ones(length, np.bool_)
            kept[begin:end] = False
            if self._accept(axis.keeping(self.best, kept)):
                misses = 0
                yield self.best
            else:
                begin, misses = end, misses + 1
            if misses >= max(_COARSE_PARTS, _PATIENCE // self.size[0]):
                return

    def _lower_column(self, value: Value) -> Iterator[Any]:
        for divisor in (10**9, 1000, 10, 2):
            while self._accept_column(value, (self._column(value) - value.low) // divisor):
                yield self.best

    def _lower_values(self, value: Value) -> Iterator[Any]:
        """Lower each value to its least, or else a half, a quarter or an eighth of the way."""
        for row in range(len(self._column(value))):
            cut = int(self._column(value)[row]) - value.low
            least = max(1, cut // 8)
            while cut >= least:
                excess = self._column(value) - value.low
                excess[row] -= cut
                if self._accept_column(value, excess):
                    yield self.best
                cut //= 2

    def _column(self, value: Value) -> Any:
        return getattr(self.best, value.name)

    def _accept_column(self, value: Value, excess: Any) -> bool:
        return self._accept(self.best._replace(**{value.name: value.low + excess}))


def _tables(layout: Format[Any]) -> list[Section]:
    """The rows that can be dropped. Sections that one value counts are joined into one table.

    A list whose length is the limit of other values needs a task's own axis.
    """
    values = [*layout.header, *(value for each in layout.sections for value in each.values)]
    limits, tables = {value.high for value in values}, dict[str, Section]()
    for section in layout.sections:
        if not (section.is_list and section.length in limits):
            joined = tables[section.length].values if section.length in tables else ()
            tables[section.length] = section._replace(values=joined + section.values)
    return list(tables.values())


def _rows(section: Section, by: Value | None = None) -> Axis:
    """Rows as they stand, or as if sorted by a value, which brings alike ones into one block."""

    def keeping(instance: Any, kept: Bools) -> Any:
        rows = np.flatnonzero(kept)
        if by is not None:
            rows = np.sort(sort_with_order(getattr(instance, by.name))[1][rows])
        return with_rows(instance, section, rows)

    return Axis(lambda instance: len(getattr(instance, section.values[0].name)), keeping)
