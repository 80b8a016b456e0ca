"""Smaller relatives of a Train instance, for the shrinker to try."""

from collections.abc import Iterator

import numpy as np

from solvers.shapes import Axis
from solvers.speed.arrays import Bools, Ints, compress, ints, inverse, sort_with_order
from solvers.train.instance import MAX_VALUE, Instance
from solvers.train.shapes import Trains
from solvers.train.solver import cheapest_journey, trace_back

_FEW_TRAINS = 40


def simpler(instance: Instance) -> Iterator[Instance]:
    answer, best, last = cheapest_journey(instance)
    if answer > MAX_VALUE:
        yield _costing(answer)
    yield _with_trains(instance, np.sort(trace_back(best, last)))
    yield _with_trains(_straight(instance), np.arange(instance.trains)[:1])
    yield _without_idle_planets(_straight(instance))
    yield _without_idle_planets(instance)
    yield _with_ranked_times(instance)
    if min(instance.planets, instance.trains) <= _FEW_TRAINS:
        routes = np.unique(np.sort([instance.origin, instance.target], axis=0), axis=1)
        for one, other in routes.T[:_FEW_TRAINS]:
            yield _contracted(instance, one, other)


def _costing(total: int) -> Instance:
    """The shortest instance with this answer. It uses meals, since a train takes more numbers."""
    meals, rest = divmod(total - 1, MAX_VALUE)
    instants = np.arange(1, meals + 1)
    train = Trains(*ints([0, 1, meals + 1, meals + 2, rest + 1])[:, None])
    return Instance(ints([MAX_VALUE, 1]), *train, instants, instants)


def _straight(instance: Instance) -> Instance:
    """Every train runs from planet 0 to the goal, so that none needs another."""
    nowhere = np.zeros_like(instance.origin)
    return instance._replace(origin=nowhere, target=nowhere + instance.goal)


def _without_idle_planets(instance: Instance) -> Instance:
    used, rank = compress(np.concatenate([instance.origin, instance.target, [0, instance.goal]]))
    origin, target = np.split(rank[:-2], 2)
    return instance._replace(meal_price=instance.meal_price[used], origin=origin, target=target)


def _with_ranked_times(instance: Instance) -> Instance:
    times = (instance.departure, instance.arrival, instance.opens, instance.closes)
    ranks = compress(np.concatenate(times))[1] + 1
    departure, arrival, opens, closes = np.split(ranks, np.cumsum([len(t) for t in times[:-1]]))
    return instance._replace(departure=departure, arrival=arrival, opens=opens, closes=closes)


def _contracted(instance: Instance, lower: int, higher: int) -> Instance:
    """Make a train's two planets one, which shortens a journey without breaking it."""
    kept, gone = (higher, lower) if higher == instance.goal else (lower, higher)
    becomes = np.arange(instance.planets)
    becomes[gone] = kept
    return _merged(instance, becomes)


def _keeping_planets(instance: Instance, kept: Bools) -> Instance:
    """Order the planets by their first arrival, and merge each removed one into the one before."""
    first_arrival = np.full(instance.planets, MAX_VALUE + 1)
    np.minimum.at(first_arrival, instance.target, instance.arrival)
    first_arrival[[0, instance.goal]] = 0, MAX_VALUE + 2
    order = sort_with_order(first_arrival)[1]
    stays = kept | (order == 0) | (order == instance.goal)
    becomes = order[stays][np.cumsum(stays) - 1][inverse(order)]
    left, number = compress(becomes)
    return _merged(instance, number)._replace(meal_price=instance.meal_price[left])


def _merged(instance: Instance, becomes: Ints) -> Instance:
    moved = instance._replace(origin=becomes[instance.origin], target=becomes[instance.target])
    return _with_trains(moved, np.flatnonzero(moved.origin != moved.target))


def _with_trains(instance: Instance, rows: Ints) -> Instance:
    return instance._replace(**{name: getattr(instance, name)[rows] for name in Trains._fields})


AXES = (Axis(lambda instance: instance.planets, _keeping_planets),)
