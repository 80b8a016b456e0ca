"""Lanterns' instances: their fields, limits, subtasks and examples. Numbered from 1."""

from typing import NamedTuple

import numpy as np

from solvers.inputs.formats import Format, Relation, Section, Value
from solvers.speed.arrays import Bools, Ints
from solvers.task import Example, Subtask

MAX_ROWS = 2000
MAX_PRICE = 10**6


class LanternRow(NamedTuple):
    shop: int
    price: int
    bottom: int
    top: int


class Instance(NamedTuple):
    height: Ints  # for each peak
    shop: Ints  # for each lantern: the peak that sells it
    price: Ints
    bottom: Ints  # the lowest and the highest height at which it shines
    top: Ints

    @property
    def peaks(self) -> int:
        return len(self.height)

    @property
    def lanterns(self) -> int:
        return len(self.price)

    def lantern(self, number: int) -> LanternRow:
        """The row with this number, which counts from 1."""
        columns = (self.shop, self.price, self.bottom, self.top)
        return LanternRow(*(int(column[number - 1]) for column in columns))

    def with_lanterns(self, rows: Ints) -> "Instance":
        """The same ridge with these lanterns, which count from 0, in this order."""
        return self._replace(
            shop=self.shop[rows],
            price=self.price[rows],
            bottom=self.bottom[rows],
            top=self.top[rows],
        )

    def dark_at_shop(self) -> Bools:
        height = self.height[self.shop - 1]
        return (height < self.bottom) | (height > self.top)


FORMAT = Format(
    Instance,
    header_lines=((Value("n", "peaks", 1, MAX_ROWS), Value("k", "lanterns", 1, MAX_ROWS)),),
    sections=(
        Section("peak", "n", (Value("h", "height", 1, "n"),), distinct=True),
        Section(
            "lantern",
            "k",
            (
                Value("p", "shop", 1, "n"),
                Value("c", "price", 1, MAX_PRICE),
                Value("a", "bottom", 1, "n"),
                Value("b", "top", 1, "n"),
            ),
            (Relation("a", "≤", "b", "shines from a = {} to b = {}"),),
        ),
    ),
    first=1,
    words={"a": "bottom of its light", "b": "top of its light"},
)


def _up_to(number: int, points: int, peaks: int, lanterns: int) -> Subtask:
    return Subtask(
        number,
        points,
        f"n ≤ {peaks}; k ≤ {lanterns}",
        lambda instance: instance.peaks <= peaks and instance.lanterns <= lanterns,
        {"n": peaks, "k": lanterns},
    )


def _is_small_slope(instance: Instance) -> bool:
    rises = bool((np.diff(instance.height) > 0).all())
    return rises and max(instance.peaks, instance.lanterns) <= 300


ONE_SLOPE = 3
SUBTASKS = (
    _up_to(1, 9, 20, 6),
    _up_to(2, 12, 70, 70),
    Subtask(ONE_SLOPE, 23, "n ≤ 300; k ≤ 300; h[i] = i", _is_small_slope, {"n": 300, "k": 300}),
    _up_to(4, 16, 300, 300),
    Subtask(5, 40, "no extra limits", lambda instance: True),
)

EXAMPLES = (
    Example(
        "Sample",
        "7 8\n4 2 3 1 5 6 7\n3 1 2 4\n1 2 1 3\n4 4 1 7\n6 10 1 7\n"
        "6 20 6 6\n6 30 5 5\n7 40 1 6\n7 50 7 7\n",
    ),
    Example(
        "A valley",
        "9 7\n9 7 5 3 1 2 4 6 8\n5 2 1 3\n4 3 3 4\n7 2 4 6\n6 20 1 9\n8 4 5 7\n2 3 7 9\n3 9 6 9\n",
    ),
    Example("A dark gap", "5 2\n1 2 3 4 5\n1 3 1 2\n2 4 3 5\n"),
)
