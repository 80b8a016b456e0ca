"""Invitation's instances: their fields, limits, subtasks and examples. Numbered from 1."""

from typing import NamedTuple

import numpy as np

from solvers.inputs.formats import Format, Relation, Section, Value
from solvers.speed.arrays import Ints
from solvers.task import Example, Subtask
from solvers.words import span

MAX_GROUPS = 100_000
MAX_VALUE = 10**9


class Instance(NamedTuple):
    """Where both species share one axis, a *place* counts from 0 through the dogs, then the cats.

    That is also the order in which the statement breaks ties.
    """

    dogs: int
    cats: int
    host: int  # the dog that is invited at the start
    first_dog: Ints  # for each group
    last_dog: Ints
    first_cat: Ints
    last_cat: Ints
    level: Ints

    @property
    def groups(self) -> int:
        return len(self.level)

    @property
    def animals(self) -> int:
        return self.dogs + self.cats

    def ranges(self) -> tuple[Ints, Ints]:
        """First and last places. Range g is group g's dogs, and range g + N is its cats."""
        first = np.concatenate([self.first_dog - 1, self.first_cat + (self.dogs - 1)])
        last = np.concatenate([self.last_dog - 1, self.last_cat + (self.dogs - 1)])
        return first, last

    def place(self, species: str, number: int) -> int:
        return number - 1 + (self.dogs if species == "cat" else 0)

    def animal(self, place: int) -> tuple[str, int]:
        return ("dog", int(place) + 1) if place < self.dogs else ("cat", int(place) - self.dogs + 1)

    def name(self, place: int, size: int = 1) -> str:
        """'dog 2', 'cats 2 to 4'."""
        species, number = self.animal(place)
        return span(species, number, number + size - 1)


FORMAT = Format(
    Instance,
    header_lines=(
        (
            Value("A", "dogs", 1, MAX_VALUE),
            Value("B", "cats", 1, MAX_VALUE),
            Value("C", "host", 1, "A"),
        ),
        (Value("N", "groups", 1, MAX_GROUPS),),
    ),
    sections=(
        Section(
            "group",
            "N",
            (
                Value("P", "first_dog", 1, "A"),
                Value("Q", "last_dog", 1, "A"),
                Value("R", "first_cat", 1, "B"),
                Value("S", "last_cat", 1, "B"),
                Value("T", "level", 1, MAX_VALUE),
            ),
            (
                Relation("P", "≤", "Q", "holds the dogs from P = {} to Q = {}"),
                Relation("R", "≤", "S", "holds the cats from R = {} to S = {}"),
            ),
        ),
    ),
    first=1,
    words={
        "C": "the dog that is invited at the start",
        "P": "from dog",
        "Q": "to dog",
        "R": "from cat",
        "S": "to cat",
    },
)

SUBTASKS = (
    Subtask(
        1,
        30,
        "A, B ≤ 1000; N ≤ 2000",
        lambda instance: max(instance.dogs, instance.cats) <= 1000 and instance.groups <= 2000,
        {"A": 1000, "B": 1000, "N": 2000},
    ),
    Subtask(2, 20, "N ≤ 2000", lambda instance: instance.groups <= 2000, {"N": 2000}),
    Subtask(3, 50, "no extra limits", lambda instance: True),
)

EXAMPLES = (
    Example("Sample 1", "5 6 3\n4\n2 4 1 3 20\n1 2 2 4 40\n4 5 2 3 30\n4 4 4 6 10\n"),
    Example("Sample 2", "10 10 1\n2\n1 5 1 5 3\n6 10 6 10 4\n"),
    Example(
        "Two billion animals",
        "1000000000 1000000000 500000000\n4\n300000000 700000000 1 400000000 20\n"
        "1 300000000 350000000 800000000 70\n650000000 1000000000 100000000 200000000 45\n"
        "900000000 900000000 700000000 1000000000 30\n",
    ),
)
