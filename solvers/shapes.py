"""What a task's generators are made of: named shapes, their parameters and seeded dice."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

import numpy as np

from solvers.speed.arrays import Bools, Ints


class Parameter(NamedTuple):
    name: str
    meaning: str
    low: int
    by_size: tuple[int, int, int, int]  # the last is also the most that the task allows


class Shape(NamedTuple):
    name: str
    exposes: str  # one line on the mistake that it catches
    make: Callable[[Dice], Any]
    maxed: tuple[str, ...] = ()  # parameters that go to their limit at every size


class Dice:
    """What a shape works with: its parameters by name, its subtask and its random numbers."""

    def __init__(self, values: Mapping[str, int], subtask: int | None, seed: int) -> None:
        self.values = values
        self.subtask = subtask
        # Unlike `default_rng`, RandomState gives the same stream in every NumPy version.
        self._random = np.random.RandomState(seed)

    def __getitem__(self, name: str) -> int:
        return self.values[name]

    def between(self, low: int | Ints, high: int | Ints, count: int) -> Ints:
        """Values in [low, high], both included."""
        return self._random.randint(low, np.add(high, 1), count, dtype=np.int64)

    def one(self, low: int, high: int) -> int:
        return int(self.between(low, high, 1)[0])

    def chance(self, percent: int, count: int) -> Bools:
        return self.between(0, 99, count) < percent

    def shuffled(self, count: int) -> Ints:
        return self._random.permutation(count).astype(np.int64)

    def rising(self, low: int, high: int, count: int) -> Ints:
        """Distinct values in [low, high], sorted. Needs that many to exist."""
        return np.sort(self.between(low, max(low, high - count + 1), count)) + np.arange(count)
