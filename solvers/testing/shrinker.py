"""Makes a failing instance small: fewer rows first, then smaller values, and always legal.

Greedy: any legal, smaller relative that still fails replaces the instance, until none does.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import Any

import numpy as np

from solvers.errors import InputError
from solvers.inputs.formats import Section, Value
from solvers.inputs.limits import Bare, checked_instance
from solvers.task import Task

_MAX_VALUES_TO_LOWER = 300  # one by one; above this, only whole columns are lowered


def shrink(task: Task[Any], instance: Any, fails: Callable[[Any], bool]) -> Iterator[Any]:
    """Yields each smaller failing instance as it is found, so that the caller can stop any time."""
    search = _Search(task, instance, fails)
    before = None
    while before != search.size:
        before = search.size
        for section in task.format.sections:
            if not section.is_list:  # a list's length bounds other values: see Task.simpler
                yield from search.drop_rows(section)
        while any(map(search.accept, task.simpler(search.best))):
            yield search.best
        for section in task.format.sections:
            for value in section.values:
                yield from search.lower_column(value)
                if search.size[0] <= _MAX_VALUES_TO_LOWER:
                    yield from search.lower_values(value)


class _Search:
    def __init__(self, task: Task[Any], instance: Any, fails: Callable[[Any], bool]) -> None:
        self._format, self._fails = task.format, fails
        numbers = task.format.numbers(instance)
        self.best, self.size = instance, (len(numbers), int(numbers.sum()))
        self._tried: set[int] = set()

    def accept(self, candidate: Any) -> bool:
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

    def drop_rows(self, section: Section) -> Iterator[Any]:
        """Drop blocks of rows: all of them, then halves, and so on down to single rows."""
        names = [value.name for value in section.values]
        length = len(getattr(self.best, names[0]))
        while length:
            begin = 0
            while begin < len(getattr(self.best, names[0])):
                block = slice(begin, begin + length)
                kept = {name: np.delete(getattr(self.best, name), block) for name in names}
                if self.accept(self.best._replace(**kept)):
                    yield self.best
                else:
                    begin += length
            length //= 2

    def lower_column(self, value: Value) -> Iterator[Any]:
        for divisor in (10**9, 1000, 10, 2):
            while self._accept_column(value, (self._column(value) - value.low) // divisor):
                yield self.best

    def lower_values(self, value: Value) -> Iterator[Any]:
        """Lower each value by all of its excess, then by half as much, and so on for a few bits."""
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
        return self.accept(self.best._replace(**{value.name: value.low + excess}))
