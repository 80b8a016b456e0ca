"""Train's "Break it" challenges, and why each wrong idea fails on a given instance."""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from solvers.task import Challenge
from solvers.train import mistakes
from solvers.train.mistakes import END_OF_TIME, Search
from solvers.train.story import Journey
from solvers.verdicts.wrapping import LARGEST_INT


def _waits(best: Journey) -> Iterator[tuple[int, int]]:
    """Each train of the journey, and when the wait after it ends."""
    ends = [*best.instance.departure[best.trains[1:]].tolist(), END_OF_TIME]
    return zip(best.trains.tolist(), ends, strict=True)


def _instant_change(best: Journey) -> str:
    arrival, departure = best.instance.arrival, best.instance.departure
    first, second = next((a, b) for a, b in pairwise(best.trains) if arrival[a] == departure[b])
    return (
        f"Train {first} arrives at time {arrival[first]:,}, and train {second} leaves at that "
        "same instant. The best journey takes both, but the wrong program cannot."
    )


def _meal_at_arrival(best: Journey) -> str:
    instance = best.instance
    train, meal = next(
        (train, meal)
        for train, end in _waits(best)
        for meal in np.flatnonzero(instance.opens == instance.arrival[train])
        if instance.closes[meal] < end
    )
    return (
        f"Meal {meal} opens at time {instance.opens[meal]:,}, just as train {train} arrives. The "
        "family is still on the train, so the meal is free. The wrong program pays for it."
    )


def _dropped_arrival(best: Journey) -> str:
    instance = best.instance
    right, wrong = Search(instance), Search(instance, arrivals_kept=1)
    stops = ((train, int(instance.target[train]), end) for train, end in _waits(best))
    train, planet, end = next(
        stop for stop in stops if wrong.least_paid(*stop[1:]) != right.least_paid(*stop[1:])
    )
    kept = wrong.kept(planet, end)[0]
    name = "the start" if kept.train is None else f"train {kept.train}"
    return (
        f"On planet {planet} the wrong program keeps {name}, with {kept.paid:,} paid. The best "
        f"journey comes by train {train}, with {right.cost[train]:,} paid. It arrives later, so "
        "it has fewer meals to pay for."
    )


def _overflow(best: Journey) -> str:
    too_large = f"more than {LARGEST_INT:,}, the largest int"
    if best.answer > LARGEST_INT:
        return f"The best journey costs {too_large}. So its sum overflows."
    return f"Another journey costs {too_large}. Its sum overflows, and then looks the cheapest."


CHALLENGES = (
    Challenge(
        mistakes.NO_INSTANT_CHANGE,
        idea="The family cannot take a train that leaves at the same time as they arrive.",
        first="3 3 0\n1 1 1\n0 1 2 6 4\n1 2 9 13 3\n0 2 3 15 20\n",
        smallest="3 2 0\n1 1 1\n0 1 1 2 1\n1 2 2 3 1\n",
        why=_instant_change,
    ),
    Challenge(
        mistakes.PAYS_AT_ARRIVAL,
        idea="A ride lasts from its departure until just before its arrival.",
        first="3 2 2\n5 7 6\n0 1 2 6 10\n1 2 12 15 10\n3 5\n8 10\n",
        smallest="2 1 1\n1 1\n0 1 1 2 1\n2 2\n",
        why=_meal_at_arrival,
    ),
    Challenge(
        mistakes.ONE_ARRIVAL,
        idea="On each planet, remember only the arrival that has paid the least so far.",
        first="3 3 1\n1 10 1\n0 1 1 4 5\n0 1 2 10 12\n1 2 13 16 1\n2 4\n",
        smallest="2 2 1\n1 2\n0 1 1 2 1\n0 1 1 3 2\n3 3\n",
        why=_dropped_arrival,
    ),
    Challenge(
        mistakes.INT_TOTAL,
        idea="Every fare and price fits in an int, so keep the costs in int too.",
        first="3 2 2\n900000000 900000000 900000000\n0 1 2 6 700000000\n1 2 11 15 700000000\n"
        "3 5\n12 14\n",
        smallest="2 1 2\n1 1000000000\n0 1 1 2 1000000000\n3 3\n3 3\n",
        why=_overflow,
    ),
)
