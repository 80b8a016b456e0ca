"""Train's rules: which trains can be boarded, and what the meals of a journey cost.

A journey of k trains has 2k + 1 legs. Leg 2i is the wait before train i, leg 2i + 1 is the ride
on it, and leg 2k is the stay that never ends. A ride owns both of its end instants.
"""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from solvers.errors import RuleBroken
from solvers.inputs import plan_fields
from solvers.speed.arrays import Ints, ints
from solvers.speed.kernels import Kernel, inlined
from solvers.train.instance import Instance
from solvers.words import count

_NEVER = 1 << 62


class Eaten(NamedTuple):
    """For each meal: when, on which leg and at what price."""

    time: Ints
    leg: Ints
    price: Ints


def replay(instance: Instance, plan: Any) -> int:
    """The cost of {"trains": [...]}. Without "meals", each meal is eaten at its cheapest."""
    trains = board(
        instance, [plan_fields.whole(t, "a train") for t in plan_fields.entries(plan, "trains")]
    )
    check_finished(instance, trains)
    if plan.get("meals") is None:
        eaten = cheapest_meals(instance, trains)
    else:
        eaten = _listed_meals(instance, trains, plan_fields.entries(plan, "meals"))
    return int(instance.fare[trains].sum() + eaten.price.sum())


def board(instance: Instance, numbers: Sequence[int]) -> Ints:
    """Check that the trains can be taken one after another."""
    planet = time = 0
    for train in numbers:
        if not 0 <= train < instance.trains:
            known = count(instance.trains, "train")
            raise RuleBroken(f"There is no train {train}. The input has {known}, numbered from 0.")
        if instance.origin[train] != planet:
            raise RuleBroken(
                f"Train {train} leaves from planet {instance.origin[train]}, "
                f"but the family is on planet {planet}."
            )
        if instance.departure[train] < time:
            raise RuleBroken(
                f"Train {train} leaves at time {instance.departure[train]:,}, "
                f"but the family reaches planet {planet} only at time {time:,}."
            )
        planet, time = instance.target[train], instance.arrival[train]
    return ints(numbers)


def check_finished(instance: Instance, trains: Ints) -> None:
    planet = stops(instance, trains)[-1]
    if planet != instance.goal:
        raise RuleBroken(f"The journey ends on planet {planet}, not on planet {instance.goal}.")


def stops(instance: Instance, trains: Ints) -> Ints:
    """The planet of each wait."""
    return np.append(0, instance.target[trains])


def cheapest_meals(instance: Instance, trains: Ints) -> Eaten:
    """Eat aboard at the first chance. A window that touches no ride lies within a single wait."""
    return _eat_within(instance, trains, instance.opens, instance.closes)


def _eat_within(instance: Instance, trains: Ints, earliest: Ints, latest: Ints) -> Eaten:
    earliest, latest = ints(earliest), ints(latest)
    eaten = Eaten(*np.empty((3, len(earliest)), np.int64))
    departure = np.append(instance.departure[trains], _NEVER)
    price = instance.meal_price[stops(instance, trains)]
    _eat.sized(10 * len(earliest))(
        departure, instance.arrival[trains], price, earliest, latest, eaten
    )
    return eaten


@Kernel
def _eat(
    departure: Ints, arrival: Ints, price: Ints, earliest: Ints, latest: Ints, eaten: Eaten
) -> None:
    """Needs a departure and a price for each wait, the one that never ends included."""
    _count_below(arrival, earliest, eaten.leg)
    for meal in range(len(earliest)):
        wait = eaten.leg[meal]
        aboard = int(departure[wait] <= latest[meal])
        eaten.time[meal] = max(earliest[meal], aboard * departure[wait])
        eaten.leg[meal], eaten.price[meal] = 2 * wait + aboard, (1 - aboard) * price[wait]


@inlined
def _count_below(rising: Ints, bounds: Ints, counts: Ints) -> None:
    """How many of `rising` are below each bound.

    All binary searches take each step together, so the processor can overlap their reads.
    """
    counts[:] = 0
    left = len(rising)  # each true count is at most this much above `counts`
    while left:
        half = (left + 1) // 2
        for search in range(len(bounds)):
            counts[search] += half * int(rising[counts[search] + half - 1] < bounds[search])
        left -= half


def _listed_meals(instance: Instance, trains: Ints, meals: list[Any]) -> Eaten:
    if len(meals) != instance.meals:
        listed = count(len(meals), "meal")
        raise RuleBroken(f"The plan lists {listed}, but the family eats {instance.meals:,}.")
    times = ints([plan_fields.field(meal, "time") for meal in meals])
    eaten = _eat_within(instance, trains, times, times)
    planets, taken = stops(instance, trains).tolist(), trains.tolist()
    in_time = ((instance.opens <= times) & (times <= instance.closes)).tolist()
    rows = zip(meals, times.tolist(), eaten.leg.tolist(), strict=True)
    for meal, (entry, time, leg) in enumerate(rows):
        if not in_time[meal]:
            window = f"{instance.opens[meal]:,} to {instance.closes[meal]:,}"
            raise RuleBroken(f"Meal {meal} is eaten at time {time:,}, but its window is {window}.")
        train = plan_fields.optional_field(entry, "train")
        planet = plan_fields.optional_field(entry, "planet")
        if leg % 2:
            true = planet is None and (train is None or _aboard(instance, taken, leg, train, time))
        else:
            true = train is None and planet in (None, planets[leg // 2])
        if not true:
            where, numbers = ("on train", taken) if leg % 2 else ("on planet", planets)
            place = f"at time {time:,} the family is {where} {numbers[leg // 2]}"
            raise RuleBroken(f"Meal {meal} is in the wrong place: {place}.")
    return eaten


def _aboard(instance: Instance, trains: list[int], leg: int, train: int, time: int) -> bool:
    """At the instant of a change, the family is aboard the next train too."""
    return train in trains[leg // 2 : leg // 2 + 2] and instance.departure[train] <= time
