"""The corners that follow from a format: changes to one column, or to the rows of one section."""

from __future__ import annotations

from collections.abc import Callable
from functools import cache, partial
from typing import Any, NamedTuple

import numpy as np

from solvers.errors import InputError
from solvers.inputs.formats import Format, Section, Value
from solvers.shapes import Rng, Transform
from solvers.speed.arrays import Ints, sort_with_order
from solvers.story import IMPOSSIBLE
from solvers.task import Task
from solvers.words import excerpt

MENDED = "mended"
EXTREMES = ("least", "most")
_GAPS = {"<": 1, "≤": 0}  # the least by which the right side of a relation exceeds the left


class _Column(NamedTuple):
    values: Ints
    low: int
    high: int
    rng: Rng

    def filled(self, value: int) -> Ints:
        return np.full_like(self.values, value)

    def equal(self) -> Ints:
        return self.filled(self.values[self.rng.one(0, len(self.values) - 1)])

    def ends(self) -> Ints:
        return np.where(self.rng.chance(50, len(self.values)), self.low, self.high)

    def random(self) -> Ints:
        return self.rng.between(self.values.min(), self.values.max(), len(self.values))


_FILLS: dict[str, tuple[str, Callable[[_Column], Ints]]] = {
    "least": ("Every value is the least allowed.", lambda column: column.filled(column.low)),
    "most": ("Every value is the most allowed.", lambda column: column.filled(column.high)),
    "equal": ("All values are the same.", _Column.equal),
    "ends": ("Each value is the least or the most allowed.", _Column.ends),
    "random": ("The values are random, from their old least to their old most.", _Column.random),
}
_ORDERS: dict[str, tuple[str, Callable[[Ints], Ints]]] = {  # from the rows in rising order
    "rising": ("The lines are sorted by this value.", lambda rows: rows),
    "falling": ("The lines are sorted by this value, the largest first.", lambda rows: rows[::-1]),
    "peaked": (
        "This value rises to the middle line, then falls.",
        lambda rows: np.append(rows[::2], rows[1::2][::-1]),
    ),
    "zigzag": (
        "This value is small, large, small, large, and so on.",
        lambda rows: np.column_stack([rows, rows[::-1]]).ravel()[: len(rows)],
    ),
}


def all_transforms(task: Task[Any]) -> list[Transform]:
    meaning = "If the answer is -1, one line changes so that it is not."
    mended = Transform(MENDED, meaning, partial(_mend, task))
    return [*_transforms_of(task.format), *task.corners.symmetries, mended]


@cache
def _transforms_of(layout: Format[Any]) -> tuple[Transform, ...]:
    return (*edits(layout), *widenings(layout), *orders(layout))


def transform_named(task: Task[Any], name: str) -> Transform:
    for transform in all_transforms(task):
        if transform.name == name:
            return transform
    where = f"`upsolve generate {task.name} --list-corners` names them"
    raise InputError(f'there is no special case "{excerpt(name)}"; {where}')


def edits(layout: Format[Any]) -> list[Transform]:
    """The transforms that change values, column after column."""
    transforms = [
        Transform(f"{value.letter}={how}", _FILLS[how][0], partial(_choose, layout, value, how))
        for value in layout.header
        if isinstance(value.high, str)  # such as dog C, whose limit is another value
        for how in EXTREMES
    ]
    for section in (section for section in layout.sections if not section.distinct):
        for value in section.values:
            transforms += [
                Transform(
                    f"{value.letter}={how}", meaning, partial(_fill, layout, section, value, new)
                )
                for how, (meaning, new) in _FILLS.items()
            ]
        transforms += [
            Transform(
                f"{right}=tight",
                "Every range is as short as allowed.",
                partial(_tighten, _field(section, left), _field(section, right), _GAPS[sign]),
            )
            for left, sign, right, _ in section.relations
            if sign in _GAPS
        ]
        if not section.is_list:
            transforms += [
                Transform(f"{section.noun}s={how}", meaning, partial(_repeat, section, kinds))
                for how, meaning, kinds in (
                    ("repeated", "Each line appears twice.", lambda rows: (rows + 1) // 2),
                    ("identical", "All lines are the same.", lambda rows: 1),
                )
            ]
    return transforms


def widenings(layout: Format[Any]) -> list[Transform]:
    """The opposites of `tight`. In `edits` they would change which other tests a suite has."""
    return [
        Transform(
            f"{right}=wide",
            "Every range is as wide as allowed.",
            partial(_widen, layout, section, left, right),
        )
        for section in layout.sections
        for left, sign, right, _ in section.relations
        if sign in _GAPS
    ]


def orders(layout: Format[Any]) -> list[Transform]:
    """The transforms that put a section's rows into another order."""
    return [
        Transform(f"{value.letter}={how}", meaning, partial(_sort, section, value, arrange))
        for section in layout.sections
        for value in section.values
        for how, (meaning, arrange) in _ORDERS.items()
    ]


def _choose(layout: Format[Any], value: Value, how: str, instance: Any, rng: Rng) -> Any:
    chosen = value.low if how == "least" else value.highest(layout.header_of(instance))
    return instance._replace(**{value.name: chosen})


def _fill(
    layout: Format[Any],
    section: Section,
    value: Value,
    new: Callable[[_Column], Ints],
    instance: Any,
    rng: Rng,
) -> Any:
    """Replace a column. A column that a rule ties to it changes as little as the rule allows."""
    old = getattr(instance, value.name)
    if not len(old):
        return instance
    low, high = value.low, value.highest(layout.header_of(instance))
    ties = [each for each in section.relations if value.letter in (each.left, each.right)]
    low += sum(_GAPS.get(tie.sign, 0) for tie in ties if tie.right == value.letter)
    high -= sum(_GAPS.get(tie.sign, 0) for tie in ties if tie.left == value.letter)
    column = new(_Column(old, low, high, rng))
    changed = {value.name: column}
    for left, sign, right, _ in ties:
        name = _field(section, right if left == value.letter else left)
        other = getattr(instance, name)
        if sign not in _GAPS:
            changed[name] = np.where(other == column, old, other)
        elif left == value.letter:
            changed[name] = np.maximum(other, column + _GAPS[sign])
        else:
            changed[name] = np.minimum(other, column - _GAPS[sign])
    return instance._replace(**changed)


def _tighten(left: str, right: str, gap: int, instance: Any, rng: Rng) -> Any:
    return instance._replace(**{right: getattr(instance, left) + gap})


def _widen(
    layout: Format[Any], section: Section, left: str, right: str, instance: Any, rng: Rng
) -> Any:
    first, last = (_value(section, letter) for letter in (left, right))
    column, highest = getattr(instance, first.name), last.highest(layout.header_of(instance))
    return instance._replace(
        **{first.name: np.full_like(column, first.low), last.name: np.full_like(column, highest)}
    )


def _repeat(section: Section, kinds: Callable[[int], int], instance: Any, rng: Rng) -> Any:
    rows = len(getattr(instance, section.values[0].name))
    return with_rows(instance, section, rng.shuffled(rows) % max(1, kinds(rows)))


def _sort(
    section: Section, value: Value, arrange: Callable[[Ints], Ints], instance: Any, rng: Rng
) -> Any:
    return with_rows(instance, section, arrange(sort_with_order(getattr(instance, value.name))[1]))


def _mend(task: Task[Any], instance: Any, rng: Rng) -> Any:
    has_answer = max(task.solve(instance).answers) != IMPOSSIBLE
    return instance if has_answer else task.corners.mend(instance)


def free_values(layout: Format[Any]) -> list[Value]:
    """The columns that no count and no relation ties down, such as prices."""
    return [
        value
        for section in layout.sections
        for value in section.values
        if isinstance(value.high, int)
        and not any(value.letter in (tie.left, tie.right) for tie in section.relations)
    ]


def with_rows(instance: Any, section: Section, rows: Ints) -> Any:
    """The instance with only these rows of the section, in this order."""
    names = (value.name for value in section.values)
    return instance._replace(**{name: getattr(instance, name)[rows] for name in names})


def _field(section: Section, letter: str) -> str:
    return _value(section, letter).name


def _value(section: Section, letter: str) -> Value:
    return next(value for value in section.values if value.letter == letter)
