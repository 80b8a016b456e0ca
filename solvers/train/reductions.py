"""Smaller relatives of a Train instance, for the shrinker to try."""

from collections.abc import Iterator

import numpy as np

from solvers.speed.arrays import compress
from solvers.train.instance import Instance


def simpler(instance: Instance) -> Iterator[Instance]:
    yield _without_idle_planets(instance)
    yield _with_ranked_times(instance)
    for train in range(min(instance.trains, 40)):
        yield _contracted(instance, train)


def _without_idle_planets(instance: Instance) -> Instance:
    used, rank = compress(np.concatenate([instance.origin, instance.target, [0, instance.goal]]))
    origin, target = np.split(rank[:-2], 2)
    return instance._replace(meal_price=instance.meal_price[used], origin=origin, target=target)


def _with_ranked_times(instance: Instance) -> Instance:
    times = (instance.departure, instance.arrival, instance.opens, instance.closes)
    ranks = compress(np.concatenate(times))[1] + 1
    departure, arrival, opens, closes = np.split(ranks, np.cumsum([len(t) for t in times[:-1]]))
    return instance._replace(departure=departure, arrival=arrival, opens=opens, closes=closes)


def _contracted(instance: Instance, train: int) -> Instance:
    """Make a train's two planets one, which shortens a journey without breaking it."""
    kept, gone = sorted((instance.origin[train], instance.target[train]))
    if gone == instance.goal:
        kept, gone = gone, kept
    origin = np.where(instance.origin == gone, kept, instance.origin)
    target = np.where(instance.target == gone, kept, instance.target)
    moving = origin != target
    return instance._replace(
        origin=origin[moving],
        target=target[moving],
        departure=instance.departure[moving],
        arrival=instance.arrival[moving],
        fare=instance.fare[moving],
    )
