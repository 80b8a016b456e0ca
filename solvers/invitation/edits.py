"""Editing Invitation: a group's two ranges move along the animals, and so does the host."""

import numpy as np

from solvers.editing.editor import Editor, named
from solvers.editing.edits import Stroke
from solvers.editing.kinds import (
    DragRange,
    Handle,
    Kind,
    Price,
    between,
    close_up,
    drag_ranges,
    typical,
)
from solvers.invitation.instance import FORMAT, MAX_VALUE, Instance
from solvers.invitation.story import Party

AMONG_DOGS, AMONG_CATS = 0, 1  # the y of a stroke that draws a group


class _Groups(Kind[Instance]):
    noun = "group"
    fields = ("first_dog", "last_dog", "first_cat", "last_cat", "level")
    most = 20
    price = Price("level", "level", MAX_VALUE)

    def handles(self, instance: Instance, row: int) -> dict[str, Handle]:
        handles: dict[str, Handle] = {}
        for noun, animals in (("dog", instance.dogs), ("cat", instance.cats)):
            ends = (f"first_{noun}", f"last_{noun}")
            whole, first, last = drag_ranges(instance, row, noun, ends, animals)
            handles |= {f"{noun}s": Handle(whole), ends[0]: Handle(first), ends[1]: Handle(last)}
        return handles

    def add(self, instance: Instance, stroke: Stroke | None) -> tuple[Instance, int]:
        """The drawn line gives one range. The other is the same fraction of its species."""
        stroke = stroke or Stroke(instance.host, AMONG_DOGS, instance.host + 1, AMONG_DOGS)
        drawn = instance.cats if stroke.y0 == AMONG_CATS else instance.dogs
        first, last = between(stroke.x0, stroke.x1, drawn)
        dogs, cats = (
            between((first - 1) * animals // drawn + 1, last * animals // drawn, animals)
            for animals in (instance.dogs, instance.cats)
        )
        return self.with_row(instance, *dogs, *cats, typical(instance.level))


class _Host(Kind[Instance]):
    noun = "host"
    most = 1

    def count(self, instance: Instance) -> int:
        return 1

    def name(self, number: int) -> str:
        return "the star of dog C"

    def handles(self, instance: Instance, row: int) -> dict[str, Handle]:
        return {"star": Handle(DragRange("dog", ("host",), instance.host, 1, instance.dogs))}

    def move(self, instance: Instance, row: int, reach: DragRange, to: int) -> Instance:
        return instance._replace(host=to)


class _Dogs(Kind[Instance]):
    noun = "dog"
    most = MAX_VALUE

    def count(self, instance: Instance) -> int:
        return instance.dogs

    def add(self, instance: Instance, stroke: Stroke | None) -> tuple[Instance, int]:
        return instance._replace(dogs=instance.dogs + 1), instance.dogs

    def delete(self, instance: Instance, row: int) -> Instance:
        dogs = instance.dogs - 1
        first, last = close_up(instance.first_dog, instance.last_dog, row + 1, dogs)
        host = min(instance.host - (instance.host > row + 1), dogs)
        return instance._replace(dogs=dogs, host=host, first_dog=first, last_dog=last)


class _Cats(Kind[Instance]):
    noun = "cat"
    most = MAX_VALUE

    def count(self, instance: Instance) -> int:
        return instance.cats

    def add(self, instance: Instance, stroke: Stroke | None) -> tuple[Instance, int]:
        return instance._replace(cats=instance.cats + 1), instance.cats

    def delete(self, instance: Instance, row: int) -> Instance:
        cats = instance.cats - 1
        first, last = close_up(instance.first_cat, instance.last_cat, row + 1, cats)
        return instance._replace(cats=cats, first_cat=first, last_cat=last)


def _plan(story: Party) -> str:
    if story.failed:
        return story.never_invited()
    groups = (np.flatnonzero(np.bincount(story.runs.group)) + 1).tolist()
    return f"the happiness comes from {named('group', groups)}"


GROUPS, HOST, DOGS, CATS = _Groups(), _Host(), _Dogs(), _Cats()
EDITOR = Editor(
    kinds=(GROUPS, HOST, DOGS, CATS),
    first=FORMAT.first,
    blank="5 5 1\n1\n1 1 1 1 10\n",
    size=f"{GROUPS.most} groups, with any number of animals",
    plan=_plan,
)
