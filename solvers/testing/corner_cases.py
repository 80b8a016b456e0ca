"""Which corners are tried: a format's counts, columns and orders, crossed with a task's shapes."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations, cycle, product
from typing import Any, TypeVar

from solvers.shapes import Parameter, Rng
from solvers.task import Subtask, Task
from solvers.testing.generator import SIZES, Recipe, most_of
from solvers.testing.transforms import EXTREMES, MENDED, edits, free_values, orders, widenings

T = TypeVar("T")

_PRICE_TESTS = {"tiny": 8, "small": 24, "medium": 16, "max": 8}
_MIXTURES = {"tiny": 20, "small": 40, "medium": 20, "max": 0}


class CornerCases:
    """The corner cases of one size in one subtask. Large tests are slow, so each holds several."""

    def __init__(self, task: Task[Any], size: str, subtask: Subtask, seed: int) -> None:
        self._task, self._size, self._subtask = task, size, subtask
        self._rng = Rng({}, subtask.number, seed)
        self._shapes = cycle(
            self._shuffled([shape.name for shape in task.shapes if shape.has_answer])
        )
        letters = {value.letter for value in task.format.header}
        self._counts = [each for each in task.parameters if each.name in letters]
        self._lengths = {section.length for section in task.format.sections}
        self._symmetries = [transform.name for transform in task.corners.symmetries]
        self._edits = [transform.name for transform in edits(task.format)]
        self._orders = cycle(self._shuffled([transform.name for transform in orders(task.format)]))

    def recipes(self) -> list[Recipe]:
        """The caller gives each recipe its seed."""
        families = self._by_counts, self._by_transforms, self._by_prices, self._by_dead_ends
        return [
            recipe for family in (*families, self._mixtures, self._by_widths) for recipe in family()
        ]

    def _by_counts(self) -> Iterator[Recipe]:
        """Each count at its least and its most, against each other count at either."""
        if self._size == "tiny":
            choices = [self._few(count) for count in self._counts]
        elif self._size == "max":
            choices = [{count.low, self._most(count)} for count in self._counts]
        else:
            return
        names = [count.name for count in self._counts]
        usual = {count.name: self._usual(count, self._size) for count in self._counts}
        crossed = [dict(zip(names, row, strict=True)) for row in product(*map(sorted, choices))]
        if self._size == "max":
            crossed = [row for row in crossed if any(row[n] > 2 for n in self._lengths)]
            crossed += [usual | {each.name: self._usual(each, "small")} for each in self._counts]
        for row in crossed:
            if settings := {name: value for name, value in row.items() if value != usual[name]}:
                yield self._recipe([], settings)

    def _by_transforms(self) -> Iterator[Recipe]:
        """Every change of a column: alone in a tiny test, and otherwise two in one test."""
        step = len(self._edits) if self._size == "tiny" else (len(self._edits) + 1) // 2
        for first in range(step):
            yield self._recipe(self._edits[first::step])

    def _by_prices(self) -> Iterator[Recipe]:
        """Each price at its least or its most, in every combination. The shape stays as it is."""
        free = [value.letter for value in free_values(self._task.format)]
        mixes = list(product(EXTREMES, repeat=len(free)))
        for ends, _ in product(mixes, range(_PRICE_TESTS[self._size] // len(mixes))):
            yield self._recipe([*map("{}={}".format, free, ends)])

    def _by_dead_ends(self) -> Iterator[Recipe]:
        """Each reason for -1, and the same with one row changed; when tiny, under each symmetry."""
        sides = [
            side
            for length in range(len(self._symmetries) + 1)
            for side in combinations(self._symmetries, length)
        ]
        for shape in self._task.corners.shapes():
            for side in self._shuffled(sides)[: 4 if self._size == "tiny" else 1]:
                yield Recipe(shape.name, self._size, self._subtask.number, corners=side)

    def _mixtures(self) -> Iterator[Recipe]:
        """Random counts, and a few random changes."""
        for _ in range(_MIXTURES[self._size]):
            settings = {}
            for count in self._counts:
                usual = self._usual(count, self._size)
                settings[count.name] = self._rng.one(max(count.low, usual // 3), usual)
            transforms = self._shuffled(self._symmetries)[: self._rng.one(0, 2)]
            transforms += self._shuffled(self._edits)[: self._rng.one(0, 2)]
            yield self._recipe(transforms, settings, mended=self._rng.one(0, 3) > 0)

    def _by_widths(self) -> Iterator[Recipe]:
        """Each range at its widest. When small, all at once too, in the largest counts."""
        names = [transform.name for transform in widenings(self._task.format)]
        for name in names:
            yield self._recipe([name])
        if self._size == "small":
            free = (count for count in self._counts if count.name not in self._lengths)
            yield self._recipe(names, {count.name: self._most(count) for count in free})

    def _recipe(
        self, transforms: Sequence[str], settings: Mapping[str, int] = {}, *, mended: bool = True
    ) -> Recipe:
        """The shapes take turns, and so do the orders of the rows."""
        corners = (*transforms, next(self._orders), *[MENDED] * mended)
        where = self._size, self._subtask.number
        return Recipe(next(self._shapes), *where, settings=settings, corners=corners)

    def _few(self, count: Parameter) -> set[int]:
        """Values for a tiny test. Only a count that adds no rows also takes its largest value."""
        third = count.low + 1 if count.name in self._lengths else self._most(count)
        return {count.low, self._usual(count, "tiny"), min(third, self._most(count))}

    def _usual(self, count: Parameter, size: str) -> int:
        return min(count.by_size[SIZES.index(size)], self._most(count))

    def _most(self, count: Parameter) -> int:
        return most_of(count, self._subtask)

    def _shuffled(self, items: Sequence[T]) -> list[T]:
        return [items[place] for place in self._rng.shuffled(len(items))]
