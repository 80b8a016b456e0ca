"""Applies edits to a task's instances. No edit leaves one illegal, or too large for its chart."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Generic, NamedTuple

from solvers.editing.edits import Add, Delete, Drag, Edit, Reprice
from solvers.editing.kinds import Kind, with_value
from solvers.errors import InputError
from solvers.inputs.formats import InstanceT
from solvers.story import StoryT
from solvers.words import count, excerpt, listing, numbered

_MOST_NAMED = 8


class Edited(NamedTuple, Generic[InstanceT]):
    instance: InstanceT
    number: int | None  # of the row that was edited, unless it is gone
    deed: str  # "Deleted planet 1 and 3 trains"


@dataclass(frozen=True)
class Editor(Generic[InstanceT, StoryT]):
    kinds: tuple[Kind[InstanceT], ...]
    first: int  # the number of the first row
    blank: str  # the instance to draw on
    size: str  # the most that `fits`, in words
    plan: Callable[[StoryT], str]  # what a plan uses: "the journey takes trains 0 and 1"

    def fits(self, instance: InstanceT) -> bool:
        return bool(self.kinds) and all(kind.count(instance) <= kind.most for kind in self.kinds)

    def kind(self, noun: str) -> Kind[InstanceT]:
        for kind in self.kinds:
            if kind.noun == noun:
                return kind
        raise InputError(f'this task has no "{excerpt(noun)}"')

    def apply(self, instance: InstanceT, edit: Edit) -> Edited[InstanceT]:
        """A drag stops where the rules do. Any other edit that would break one is an InputError."""
        if not self.fits(instance):
            raise InputError(f"you can edit the chart only up to {self.size}")
        kind = self.kind(edit.noun)
        if isinstance(edit, Add):
            return self._add(instance, kind, edit)
        row = edit.number - self.first
        if not 0 <= row < kind.count(instance):
            raise InputError(f"there is no {kind.noun} {edit.number}")
        if isinstance(edit, Delete):
            return self._delete(instance, kind, row)
        if isinstance(edit, Reprice):
            return _reprice(instance, kind, row, edit)
        return _drag(instance, kind, row, edit)

    def _add(self, instance: InstanceT, kind: Kind[InstanceT], edit: Add) -> Edited[InstanceT]:
        instance, row = kind.add(instance, edit.stroke)
        if kind.count(instance) > kind.most:
            raise InputError(f"the chart can show at most {count(kind.most, kind.noun)}")
        return Edited(instance, row + self.first, f"Added {kind.name(row + self.first)}")

    def _delete(self, instance: InstanceT, kind: Kind[InstanceT], row: int) -> Edited[InstanceT]:
        if kind.count(instance) == kind.fewest:
            raise InputError(f"an input needs at least {count(kind.fewest, kind.noun)}")
        after = kind.delete(instance, row)
        gone = [kind.name(row + self.first)]
        for other in self.kinds:
            if other is not kind and (lost := other.count(instance) - other.count(after)):
                gone.append(f"its {count(lost, other.noun)}")
        return Edited(after, None, f"Deleted {listing(gone)}")


TEXT_ONLY = Editor[Any, Any](kinds=(), first=0, blank="", size="0 rows", plan=lambda story: "")
"""For a task that says nothing of editing."""


def named(noun: str, numbers: list[int]) -> str:
    """'train 2', 'trains 0 and 1'; of many, only how many."""
    return count(len(numbers), noun) if len(numbers) > _MOST_NAMED else numbered(noun, numbers)


def _reprice(
    instance: InstanceT, kind: Kind[InstanceT], row: int, edit: Reprice
) -> Edited[InstanceT]:
    if kind.price is None:
        raise InputError(f"a {kind.noun} has no price")
    word, field, most = kind.price
    if not 1 <= edit.price <= most:
        raise InputError(f"a {word} must be from 1 to {most:,}")
    description = f"Changed the {word} of {kind.name(edit.number)} to {edit.price:,}"
    return Edited(with_value(instance, field, row, edit.price), edit.number, description)


def _drag(instance: InstanceT, kind: Kind[InstanceT], row: int, edit: Drag) -> Edited[InstanceT]:
    handle = kind.handles(instance, row).get(edit.grip)
    if handle is None:
        raise InputError(f'{kind.name(edit.number)} has no "{excerpt(edit.grip)}" to move')
    before = instance
    for drag, wish in ((handle.x, edit.x), (handle.y, edit.y)):
        if drag:
            instance = kind.move(instance, row, drag, drag.nearest(wish))
    description = f"Moved {kind.name(edit.number)}"
    if others := len(kind.differing(before, instance) - {row}):
        description += f", which also moved {count(others, f'other {kind.noun}')}"
    return Edited(instance, edit.number, description)
