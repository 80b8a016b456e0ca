"""A small Train instance that looks like a large one: its planets merged, its rows sampled."""

import numpy as np

from solvers.speed.arrays import Ints, compress, ints
from solvers.story import IMPOSSIBLE
from solvers.tracing.sampling import evenly, modest, onto
from solvers.train import solver
from solvers.train.instance import Instance
from solvers.train.story import Journey
from solvers.train.stranded import Stranded

PLANETS, TRAINS, MEALS = 6, 14, 6


def miniature(instance: Instance, story: Journey | Stranded) -> Instance:
    """The miniature has a journey if and only if the instance has one."""
    merged = _with_few_planets(instance)
    moving = np.flatnonzero(merged.origin != merged.target)
    kept = _without_loops(merged, story.trains) if isinstance(story, Journey) else ints([])
    others = np.setdiff1d(moving, kept)
    others = evenly(others[np.argsort(merged.departure[others], kind="stable")], TRAINS - len(kept))
    small = _with_few_meals(_with_trains(merged, np.union1d(kept, others)))
    while isinstance(story, Stranded):  # merging planets may have opened a way
        answer, best, last = solver.cheapest_journey(small)
        if answer == IMPOSSIBLE:
            break
        small = _with_trains(small, np.delete(np.arange(small.trains), best.number[last]))
    return _with_early_times(small)


def _with_few_planets(instance: Instance) -> Instance:
    """Neighbours by number become one. The first planet and the goal stay on their own."""
    used, rank = compress(np.concatenate([instance.origin, instance.target, [0, instance.goal]]))
    between = len(used) - 2
    inner = onto(np.arange(1, between + 1), between, PLANETS - 2)
    merged = np.concatenate([[0], inner, [inner.max(initial=0) + 1]])
    origin, target = np.split(merged[rank[:-2]], 2)
    price = instance.meal_price[used[np.unique(merged, return_index=True)[1]]]
    return instance._replace(meal_price=price, origin=origin, target=target)


def _without_loops(instance: Instance, journey: Ints) -> Ints:
    """Leave each planet by the last train that the journey takes from it."""
    last_from = dict(zip(instance.origin[journey].tolist(), journey.tolist(), strict=True))
    kept, planet = [], 0
    while planet != instance.goal:
        kept.append(last_from[planet])
        planet = int(instance.target[kept[-1]])
    return ints(kept)


def _with_trains(instance: Instance, trains: Ints) -> Instance:
    names = ("origin", "target", "departure", "arrival", "fare")
    return instance._replace(**{name: getattr(instance, name)[trains] for name in names})


def _with_few_meals(instance: Instance) -> Instance:
    """Keep a few meals, and raise their price to match, but not above a quarter of the top fare."""
    meals = evenly(np.argsort(instance.opens, kind="stable"), MEALS)
    worth = instance.meal_price * (instance.meals // MEALS)
    price = np.maximum(instance.meal_price, np.minimum(worth, instance.fare.max(initial=0) // 4))
    price, fare = np.split(modest(np.append(price, instance.fare)), [instance.planets])
    opens, closes = instance.opens[meals], instance.closes[meals]
    return instance._replace(meal_price=price, fare=fare, opens=opens, closes=closes)


def _with_early_times(instance: Instance) -> Instance:
    """The same order of events, at times 1, 2, 3 and so on."""
    times = (instance.departure, instance.arrival, instance.opens, instance.closes)
    order = np.unique(np.concatenate(times))
    departure, arrival, opens, closes = (np.searchsorted(order, column) + 1 for column in times)
    return instance._replace(departure=departure, arrival=arrival, opens=opens, closes=closes)
