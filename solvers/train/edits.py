"""Editing Train: trains move in time and between planets, and meals in time."""

import numpy as np

from solvers.editing.editor import Editor, named
from solvers.editing.edits import Stroke
from solvers.editing.kinds import (
    DragRange,
    Handle,
    Kind,
    Price,
    between,
    clamp,
    drag_ranges,
    typical,
)
from solvers.train.instance import FORMAT, MAX_VALUE, Instance
from solvers.train.story import Journey
from solvers.train.stranded import Stranded

_SHORTEST_DAY = 16


def latest(instance: Instance) -> int:
    """The last time of any train or meal, but late enough to leave room on an empty chart."""
    return int(max(instance.arrival.max(initial=_SHORTEST_DAY), instance.closes.max(initial=0)))


def _free_stretch(instance: Instance, rows: int) -> tuple[int, int]:
    """The times for a new row: a quarter of the chart, at another place than the row before."""
    day = latest(instance)
    begin = 1 + (rows * 3 % 7) * day // 10
    return begin, begin + day // 4


class _Trains(Kind[Instance]):
    noun = "train"
    fields = ("origin", "target", "departure", "arrival", "fare")
    fewest, most = 0, 50
    price = Price("fare", "fare", MAX_VALUE)

    def handles(self, instance: Instance, row: int) -> dict[str, Handle]:
        times = ("departure", "arrival")
        ride, departs, arrives = drag_ranges(instance, row, "time", times, MAX_VALUE, shortest=1)
        origin, target, goal = int(instance.origin[row]), int(instance.target[row]), instance.goal
        top, bottom = origin - min(origin, target), origin + goal - max(origin, target)
        return {
            "ride": Handle(ride, DragRange("planet", ("origin", "target"), origin, top, bottom)),
            "departure": Handle(departs, DragRange("planet", ("origin",), origin, 0, goal, target)),
            "arrival": Handle(arrives, DragRange("planet", ("target",), target, 0, goal, origin)),
        }

    def add(self, instance: Instance, stroke: Stroke | None) -> tuple[Instance, int]:
        if stroke is None:
            begin, end = _free_stretch(instance, instance.trains)
            planet = instance.trains % instance.goal
            stroke = Stroke(begin, planet, end, planet + 1)
        if stroke.x0 > stroke.x1:  # drawn backwards in time
            stroke = Stroke(stroke.x1, stroke.y1, stroke.x0, stroke.y0)
        departure = clamp(stroke.x0, 1, MAX_VALUE - 1)
        arrival = clamp(stroke.x1, departure + 1, MAX_VALUE)
        origin, target = (clamp(y, 0, instance.goal) for y in (stroke.y0, stroke.y1))
        if origin == target:
            target += -1 if origin == instance.goal else 1
        return self.with_row(instance, origin, target, departure, arrival, typical(instance.fare))


class _Meals(Kind[Instance]):
    noun = "meal"
    fields = ("opens", "closes")
    fewest, most = 0, 12

    def handles(self, instance: Instance, row: int) -> dict[str, Handle]:
        window, opens, closes = drag_ranges(instance, row, "time", ("opens", "closes"), MAX_VALUE)
        return {"window": Handle(window), "start": Handle(opens), "end": Handle(closes)}

    def add(self, instance: Instance, stroke: Stroke | None) -> tuple[Instance, int]:
        ends = (stroke.x0, stroke.x1) if stroke else _free_stretch(instance, instance.meals + 1)
        return self.with_row(instance, *between(*ends, MAX_VALUE))


class _Planets(Kind[Instance]):
    noun = "planet"
    fields = ("meal_price",)
    fewest, most = 2, 12
    price = Price("meal price", "meal_price", MAX_VALUE)

    def add(self, instance: Instance, stroke: Stroke | None) -> tuple[Instance, int]:
        """The new planet is numbered just before the goal, so the goal stays the last planet."""
        goal = instance.goal
        grown = instance._replace(
            meal_price=np.insert(instance.meal_price, goal, typical(instance.meal_price)),
            origin=instance.origin + (instance.origin == goal),
            target=instance.target + (instance.target == goal),
        )
        return grown, goal

    def delete(self, instance: Instance, row: int) -> Instance:
        """The trains that stop there go with it."""
        stopping = np.flatnonzero((instance.origin == row) | (instance.target == row))
        rest = TRAINS.without(self.without(instance, row), stopping)
        return rest._replace(
            origin=rest.origin - (rest.origin > row), target=rest.target - (rest.target > row)
        )


def _plan(story: Journey | Stranded) -> str:
    if isinstance(story, Journey):
        return f"the journey takes {named('train', story.trains.tolist())}"
    return "no journey reaches the goal"


TRAINS, MEALS, PLANETS = _Trains(), _Meals(), _Planets()
EDITOR = Editor(
    kinds=(TRAINS, MEALS, PLANETS),
    first=FORMAT.first,
    blank="3 0 0\n10 10 10\n",
    size=f"{PLANETS.most} planets, {TRAINS.most} trains and {MEALS.most} meals",
    plan=_plan,
)
