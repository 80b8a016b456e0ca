"""The cheapest way on from every train at once, by solving the instance backwards.

In the mirror, time runs the other way, every train goes from its target to its origin, and the
planets are numbered from the goal. What it costs to board a train there is what it costs here to
take that train and finish. So the best journey through a train is its two halves, less the one
fare that both have paid.
"""

import numpy as np

from solvers.speed.arrays import Ints, inverse
from solvers.story import IMPOSSIBLE
from solvers.train import solver
from solvers.train.instance import MAX_VALUE, Instance
from solvers.train.solver import Best


def mirrored(instance: Instance, end: int = MAX_VALUE + 1) -> Instance:
    """Time t becomes `end` - t."""
    return Instance(
        meal_price=instance.meal_price[::-1].copy(),
        origin=instance.goal - instance.target,
        target=instance.goal - instance.origin,
        departure=end - instance.arrival,
        arrival=end - instance.departure,
        fare=instance.fare,
        opens=end - instance.closes,
        closes=end - instance.opens,
    )


def solve_backwards(instance: Instance) -> Best:
    return solver.cheapest_journey(mirrored(instance))[1]


def to_board(forwards: Best) -> Ints:
    """For each train, the least paid on boarding it, its fare included."""
    return np.where(forwards.cost < solver.INFINITE, forwards.cost, IMPOSSIBLE)[
        inverse(forwards.number)
    ]


def to_finish(instance: Instance, backwards: Best) -> Ints:
    """For each train, the least still to pay once it has arrived."""
    with_fare = to_board(backwards)
    return np.where(with_fare == IMPOSSIBLE, IMPOSSIBLE, with_fare - instance.fare)


def through(board: Ints, finish: Ints) -> Ints:
    """For each train, the cost of the best journey that takes it."""
    return np.where((board == IMPOSSIBLE) | (finish == IMPOSSIBLE), IMPOSSIBLE, board + finish)


def way_to(forwards: Best, train: int) -> Ints | None:
    """The cheapest trains from the start up to this one, if it can be boarded."""
    index = int(np.argmax(forwards.number == train))
    return solver.trace_back(forwards, index) if forwards.cost[index] < solver.INFINITE else None


def way_from(backwards: Best, train: int) -> Ints | None:
    """The cheapest trains from this one to the goal, unless it is a dead end."""
    way = way_to(backwards, train)
    return None if way is None else way[::-1]
