"""The best journey with a given train or without it, and how it differs from the best of all."""

import numpy as np

from solvers.questions.rows import margin, named
from solvers.speed.arrays import Bools, Ints
from solvers.story import IMPOSSIBLE
from solvers.train import solver
from solvers.train.instance import Instance
from solvers.train.story import Journey
from solvers.train.stranded import Stranded, StrandedAfterTrain


def without(instance: Instance, train: int) -> Journey | Stranded:
    kept = np.delete(np.arange(instance.trains), train)
    answer, best, last = solver.cheapest_journey(_with_trains(instance, kept))
    if answer == IMPOSSIBLE:
        return Stranded(instance, np.insert(solver.boardable(best), train, False), without=train)
    return Journey(instance, kept[solver.trace_back(best, last)])


def dead_end(instance: Instance, ridden: Ints) -> StrandedAfterTrain:
    """Needs trains after the last of which the goal cannot be reached."""
    return StrandedAfterTrain(instance, _boardable_after(instance, int(ridden[-1])), ridden)


def difference(other: Journey, best: Ints, optimum: int) -> str:
    """Needs a journey that is not the best one, whose trains these are."""
    instance, extra = other.instance, other.answer - optimum
    fares = int(instance.fare[other.trains].sum() - instance.fare[best].sum())
    added = other.trains[~np.isin(other.trains, best, kind="table")].tolist()
    dropped = best[~np.isin(best, other.trains, kind="table")].tolist()
    if added and dropped:
        change = f"takes {named('train', added)} instead of {named('train', dropped)}"
    else:
        change = f"{'also takes' if added else 'skips'} {named('train', added or dropped)}"
    if fares and fares != extra:
        split = f": the fares cost {margin(fares)}, and the meals cost {margin(extra - fares)}"
    else:
        split = f", only because of the {'fares' if fares else 'meals'}" if extra else ""
    return f"This journey {change}. It costs {margin(extra)}{split}."


def _boardable_after(instance: Instance, train: int) -> Bools:
    """Solves from where that train ends, by swapping its target with planet 0."""
    later = np.flatnonzero(instance.departure >= instance.arrival[train])
    swap, planet = np.arange(instance.planets), instance.target[train]
    swap[[0, planet]] = planet, 0
    rest = _with_trains(instance, later)
    rest = rest._replace(
        origin=swap[rest.origin],
        target=swap[rest.target],
        opens=rest.opens[:0],
        closes=rest.closes[:0],
    )
    boardable = np.zeros(instance.trains, np.bool_)
    boardable[later] = solver.boardable(solver.cheapest_journey(rest)[1])
    return boardable


def _with_trains(instance: Instance, trains: Ints) -> Instance:
    return instance._replace(
        origin=instance.origin[trains],
        target=instance.target[trains],
        departure=instance.departure[trains],
        arrival=instance.arrival[trains],
        fare=instance.fare[trains],
    )
