"""A kind of row, such as a train or a peak: where it can be held, and how far it may go."""

from typing import Any, Generic, NamedTuple

import numpy as np

from solvers.editing.edits import Stroke
from solvers.errors import InputError
from solvers.inputs.formats import InstanceT
from solvers.speed.arrays import Ints

USUAL_PRICE = 10


class DragRange(NamedTuple):
    """How far a handle goes in one direction. Its fields move together; the first says where to."""

    word: str  # what the number means, such as "planet"
    fields: tuple[str, ...]
    at: int
    low: int
    high: int
    barred: int | None = None  # a value on the way that it must pass over

    def nearest(self, wish: int) -> int:
        value = clamp(wish, self.low, self.high)
        return self.at if value == self.barred else value


class Handle(NamedTuple):
    x: DragRange | None = None
    y: DragRange | None = None


class Price(NamedTuple):
    """The one number of a row that has no place on a chart. Its least value is 1."""

    word: str
    field: str
    most: int


class Kind(Generic[InstanceT]):
    """A row is its index here, counted from 0 whatever the task's own numbering."""

    noun: str
    fields: tuple[str, ...] = ()  # the instance's columns that hold these rows
    fewest: int = 1  # that the statement allows
    most: int  # that a chart has room for
    price: Price | None = None

    def count(self, instance: InstanceT) -> int:
        return len(getattr(instance, self.fields[0]))

    def name(self, number: int) -> str:
        return f"{self.noun} {number}"

    def handles(self, instance: InstanceT, row: int) -> dict[str, Handle]:
        return {}

    def add(self, instance: InstanceT, stroke: Stroke | None) -> tuple[InstanceT, int]:
        """The instance with one more row, and that row. Any stroke gives a legal one."""
        raise InputError(f"a {self.noun} cannot be added")

    def delete(self, instance: InstanceT, row: int) -> InstanceT:
        return self.without(instance, row)

    def move(self, instance: InstanceT, row: int, reach: DragRange, to: int) -> InstanceT:
        for field in reach.fields:
            value = getattr(instance, field)[row] + to - reach.at
            instance = with_value(instance, field, row, value)
        return instance

    def differing(self, one: InstanceT, other: InstanceT) -> set[int]:
        """The rows that are not the same in two instances of one size."""
        unequal = (getattr(one, field) != getattr(other, field) for field in self.fields)
        return {int(row) for column in unequal for row in np.flatnonzero(column)}

    def with_row(self, instance: InstanceT, *values: int) -> tuple[InstanceT, int]:
        """A new last row, from a value for each of `fields`."""
        columns = {
            field: np.append(getattr(instance, field), value)
            for field, value in zip(self.fields, values, strict=True)
        }
        return _replace(instance, columns), self.count(instance)

    def without(self, instance: InstanceT, rows: int | Ints) -> InstanceT:
        columns = {field: np.delete(getattr(instance, field), rows) for field in self.fields}
        return _replace(instance, columns)


def with_value(instance: InstanceT, field: str, row: int, value: int) -> InstanceT:
    column = getattr(instance, field).copy()
    column[row] = value
    return _replace(instance, {field: column})


def drag_ranges(
    instance: Any, row: int, word: str, fields: tuple[str, str], high: int, shortest: int = 0
) -> tuple[DragRange, DragRange, DragRange]:
    """How far a range within 1 to `high` can move: as a whole, by its first end, by its last."""
    first, last = (int(getattr(instance, field)[row]) for field in fields)
    return (
        DragRange(word, fields, first, 1, high - (last - first)),
        DragRange(word, fields[:1], first, 1, last - shortest),
        DragRange(word, fields[1:], last, first + shortest, high),
    )


def close_up(first: Ints, last: Ints, gone: int, left: int) -> tuple[Ints, Ints]:
    """Renumber ranges after `gone` is removed. A range of only `gone` moves to its neighbour."""
    first = np.minimum(first - (first > gone), left)
    return first, np.maximum(last - (last >= gone), first)


def between(one: int, other: int, high: int) -> tuple[int, int]:
    """The range from the lesser to the greater, within 1 to `high`."""
    return clamp(min(one, other), 1, high), clamp(max(one, other), 1, high)


def clamp(value: int, low: int, high: int) -> int:
    return max(low, min(value, high))


def typical(prices: Ints) -> int:
    """A price for a new row."""
    return int(np.median(prices)) if len(prices) else USUAL_PRICE


def _replace(instance: Any, columns: dict[str, Ints]) -> Any:
    return instance._replace(**columns)
