"""Train's instances: their fields, limits, subtasks and examples. Numbered from 0."""

from typing import NamedTuple

import numpy as np

from solvers.inputs.formats import Format, Relation, Section, Value
from solvers.speed.arrays import Ints
from solvers.task import Example, Subtask

MAX_ROWS = 100_000
MAX_VALUE = 10**9


class Instance(NamedTuple):
    meal_price: Ints  # for each planet
    origin: Ints  # for each train
    target: Ints
    departure: Ints
    arrival: Ints
    fare: Ints
    opens: Ints  # for each meal: the first and the last instant of its window
    closes: Ints

    @property
    def planets(self) -> int:
        return len(self.meal_price)

    @property
    def trains(self) -> int:
        return len(self.fare)

    @property
    def meals(self) -> int:
        return len(self.opens)

    @property
    def goal(self) -> int:
        return self.planets - 1


FORMAT = Format(
    Instance,
    header_lines=(
        (
            Value("N", "planets", 2, MAX_ROWS),
            Value("M", "trains", 0, MAX_ROWS),
            Value("W", "meals", 0, MAX_ROWS),
        ),
    ),
    sections=(
        Section("planet", "N", (Value("T", "meal_price", 1, MAX_VALUE),)),
        Section(
            "train",
            "M",
            (
                Value("X", "origin", 0, "N"),
                Value("Y", "target", 0, "N"),
                Value("A", "departure", 1, MAX_VALUE),
                Value("B", "arrival", 1, MAX_VALUE),
                Value("C", "fare", 1, MAX_VALUE),
            ),
            (
                Relation("X", "≠", "Y", "leaves planet X = {} and arrives at planet Y = {}"),
                Relation("A", "<", "B", "leaves at A = {} but arrives at B = {}"),
            ),
        ),
        Section(
            "meal",
            "W",
            (Value("L", "opens", 1, MAX_VALUE), Value("R", "closes", 1, MAX_VALUE)),
            (Relation("L", "≤", "R", "starts at L = {} but ends at R = {}"),),
        ),
    ),
    first=0,
    has_call=True,
    words={
        "X": "from planet",
        "Y": "to planet",
        "A": "leaves at",
        "B": "arrives at",
        "L": "earliest time",
        "R": "latest time",
    },
)


def _is_small(instance: Instance) -> bool:
    latest = max(instance.arrival.max(initial=0), instance.closes.max(initial=0))
    return max(instance.planets, instance.trains, latest) <= 1000 and instance.meals <= 10


def _has_disjoint_meals(instance: Instance) -> bool:
    return bool((np.sort(instance.closes)[:-1] < np.sort(instance.opens)[1:]).all())


DISJOINT_MEALS = 3
SUBTASKS = (
    Subtask(
        1,
        5,
        "N, M and all times ≤ 1000; W ≤ 10",
        _is_small,
        {"N": 1000, "M": 1000, "W": 10, "time": 1000},
    ),
    Subtask(2, 5, "W = 0", lambda instance: instance.meals == 0, {"W": 0}),
    Subtask(DISJOINT_MEALS, 30, "no two meal windows share an instant", _has_disjoint_meals),
    Subtask(4, 60, "no extra limits", lambda instance: True),
)

EXAMPLES = (
    Example("Sample 1", "3 3 1\n20 30 40\n0 1 1 15 10\n1 2 20 30 5\n0 2 18 40 40\n16 19\n"),
    Example(
        "Sample 2",
        "3 5 6\n30 38 33\n0 2 12 16 38\n1 0 48 50 6\n0 1 26 28 23\n0 2 6 7 94\n1 2 49 54 50\n"
        "32 36\n14 14\n42 45\n37 40\n2 5\n4 5\n",
    ),
    Example(
        "A missed train",
        "4 4 1\n5 5 5 5\n0 1 2 9 3\n0 2 4 7 6\n2 1 8 12 2\n1 3 8 14 4\n3 6\n",
    ),
)
