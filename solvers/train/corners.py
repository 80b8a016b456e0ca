"""Train's own corners: the ways to be stranded, and the symmetries of a timetable."""

from collections.abc import Callable
from functools import partial

import numpy as np

from solvers.shapes import Corners, DeadEnd, Rng, Transform
from solvers.train.instance import DISJOINT_MEALS, MAX_VALUE, SUBTASKS, Instance
from solvers.train.mirror import mirrored
from solvers.train.shapes import Trains, assemble, disjoint, railway, short_meals


def _cut(
    choose: Callable[[Rng, int], int],
    block: Callable[[Trains, int], None],
    dice: Rng,
    blocked: bool,
) -> Instance:
    """A railway with one train that every journey needs, and that leaves as the family arrives."""
    dice.require(N=3, M=2, time=3)
    trains = railway(dice)
    origin, target, departure, arrival, _ = trains
    needed = choose(dice, int(np.argmax(target == dice["N"] - 1)))
    planet = origin[needed]
    rivals = (origin <= planet) & (target > planet)
    rivals[needed] = False
    origin[rivals], target[rivals] = target[rivals], origin[rivals]
    if needed:
        departure[needed] = arrival[needed - 1]
        arrival[target == planet] = np.maximum(arrival[target == planet], departure[needed])
    if blocked:
        block(trains, needed)
    return assemble(dice, trains, *short_meals(dice))


def _later_train(dice: Rng, last: int) -> int:
    return dice.one(1, last)


def _leave_elsewhere(trains: Trains, row: int) -> None:
    trains.origin[row] = trains.target[row + 1]


def _arrive_elsewhere(trains: Trains, row: int) -> None:
    trains.target[row] = trains.origin[row - 1]


def _turn_round(trains: Trains, row: int) -> None:
    trains.origin[row], trains.target[row] = trains.target[row], trains.origin[row]


def _leave_early(trains: Trains, row: int) -> None:
    trains.departure[row] -= 1


def _backwards(instance: Instance, dice: Rng) -> Instance:
    return mirrored(instance, 1 + _last_instant(instance))


def _late(instance: Instance, dice: Rng) -> Instance:
    delay = _latest_allowed(dice.subtask) - _last_instant(instance)
    return instance._replace(
        departure=instance.departure + delay,
        arrival=instance.arrival + delay,
        opens=instance.opens + delay,
        closes=instance.closes + delay,
    )


def _renumbered(instance: Instance, dice: Rng) -> Instance:
    number = np.concatenate([[0], 1 + dice.shuffled(instance.planets - 2), [instance.goal]])
    return instance._replace(
        meal_price=instance.meal_price[np.argsort(number, kind="stable")],
        origin=number[instance.origin],
        target=number[instance.target],
    )


def _mend(instance: Instance) -> Instance:
    """Make the first train run straight to the goal."""
    origin, target = instance.origin.copy(), instance.target.copy()
    origin[:1], target[:1] = 0, instance.goal
    return instance._replace(origin=origin, target=target)


def _confine(instance: Instance, subtask: int | None) -> Instance:
    latest = _latest_allowed(subtask)
    opens, closes = instance.opens.clip(max=latest), instance.closes.clip(max=latest)
    if subtask == DISJOINT_MEALS:
        order = np.argsort(opens, kind="stable")
        opens[order], closes[order] = disjoint(opens, closes, latest)
    return instance._replace(
        departure=instance.departure.clip(max=latest - 1),
        arrival=instance.arrival.clip(max=latest),
        opens=opens,
        closes=closes,
    )


def _last_instant(instance: Instance) -> int:
    return int(max(instance.arrival.max(initial=1), instance.closes.max(initial=1)))


def _latest_allowed(subtask: int | None) -> int:
    return SUBTASKS[subtask - 1].caps.get("time", MAX_VALUE) if subtask else MAX_VALUE


CORNERS = Corners(
    dead_ends=(
        DeadEnd(
            "no-way-out",
            "no train leaves planet 0",
            partial(_cut, lambda dice, last: 0, _leave_elsewhere),
        ),
        DeadEnd(
            "no-way-in",
            "no train goes to the goal",
            partial(_cut, lambda dice, last: last, _arrive_elsewhere),
        ),
        DeadEnd(
            "wrong-way",
            "every train between two sets of planets goes the wrong way",
            partial(_cut, _later_train, _turn_round),
        ),
        DeadEnd(
            "missed",
            "the only next train leaves too early by 1",
            partial(_cut, _later_train, _leave_early),
        ),
    ),
    symmetries=(
        Transform("backwards", "Time goes backwards, and so does every train.", _backwards),
        Transform("late", "Everything happens as late as allowed.", _late),
        Transform(
            "renumbered", "The planets between the first and the last get new numbers.", _renumbered
        ),
    ),
    mend=_mend,
    confine=_confine,
)
