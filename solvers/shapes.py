"""What a task's tests are made of: shapes, corners, axes to shrink along, and random numbers."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from solvers.errors import InputError
from solvers.speed.arrays import Bools, Ints


class Parameter(NamedTuple):
    name: str
    meaning: str
    low: int
    by_size: tuple[int, int, int, int]  # the last is also the most that the task allows


class Shape(NamedTuple):
    name: str
    exposes: str  # one line on the mistake that it catches
    make: Callable[[Rng], Any]
    maxed: tuple[str, ...] = ()  # parameters that go to their limit at every size
    has_answer: bool = True


class Transform(NamedTuple):
    """A change that takes any instance into a corner, and leaves it legal."""

    name: str
    meaning: str
    apply: Callable[[Any, Rng], Any]


class DeadEnd(NamedTuple):
    """One reason for the answer -1, from the first start."""

    name: str
    reason: str
    make: Callable[[Rng, bool], Any]  # with True the answer is -1; False changes one row

    def shapes(self) -> tuple[Shape, Shape]:
        def make(blocked: bool, rng: Rng) -> Any:
            return self.make(rng, blocked)

        return (
            Shape(
                self.name,
                f"The answer is -1: {self.reason}.",
                partial(make, True),
                has_answer=False,
            ),
            Shape(
                f"almost-{self.name}",
                "The same, but one changed line gives it an answer.",
                partial(make, False),
            ),
        )


class Corners(NamedTuple):
    """What a task knows of its corners. The rest follows from its format."""

    dead_ends: tuple[DeadEnd, ...]
    symmetries: tuple[Transform, ...]  # such as mirroring, which no shape does by itself
    mend: Callable[[Any], Any]  # changes one row, so that there is an answer
    # Brings an instance back into its subtask after a transform.
    confine: Callable[[Any, int | None], Any] = lambda instance, subtask: instance

    def shapes(self) -> list[Shape]:
        return [shape for dead_end in self.dead_ends for shape in dead_end.shapes()]


NO_CORNERS = Corners(dead_ends=(), symmetries=(), mend=lambda instance: instance)


class Axis(NamedTuple):
    """A list of items, such as planets, from which the shrinker may remove some."""

    length: Callable[[Any], int]
    keeping: Callable[[Any, Bools], Any]  # keeps these items; moves or removes what used the rest


class Rng:
    """What a shape works with: its parameters by name, its subtask and its random numbers.

    The tasks' shapes and corners take it as `dice`, because that keyword was released.
    """

    def __init__(self, values: Mapping[str, int], subtask: int | None, seed: int) -> None:
        self.values = values
        self.subtask = subtask
        # Unlike `default_rng`, RandomState gives the same stream in every NumPy version.
        self._random = np.random.RandomState(seed)

    def __getitem__(self, name: str) -> int:
        return self.values[name]

    def require(self, **least: int) -> None:
        """For a shape that cannot exist below these values."""
        for name, value in least.items():
            if self[name] < value:
                raise InputError(f"this shape needs {name} ≥ {value}")

    def between(self, low: int | Ints, high: int | Ints, count: int) -> Ints:
        """Values in [low, high], both included."""
        return self._random.randint(low, np.add(high, 1), count, dtype=np.int64)

    def one(self, low: int, high: int) -> int:
        return int(self._random.randint(low, high + 1, dtype=np.int64))

    def chance(self, percent: int, count: int) -> Bools:
        return self.between(0, 99, count) < percent

    def shuffled(self, count: int) -> Ints:
        return self._random.permutation(count).astype(np.int64)

    def rising(self, low: int, high: int, count: int) -> Ints:
        """Distinct values in [low, high], sorted. Needs that many to exist."""
        return np.sort(self.between(low, max(low, high - count + 1), count)) + np.arange(count)
