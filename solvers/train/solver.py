"""Train in O((M + W) log W) after sorting: a sweep over time, with a queue on every planet.

The cost of a train is the least that the family has paid on boarding it, fare included. Waiting
on planet p from time b to time a adds T[p] for each meal that opens after b and closes before a;
every other meal can be eaten aboard, or belongs to another wait.

Of two arrivals on one planet, the earlier pays for every meal that the later pays for, and also
for those that open between the two. So once the later arrival is the cheaper one, it stays so.
If it costs d more, it overtakes when ceil(d / T[p]) of those in-between meals have closed.

Invariant: each planet's queue holds the arrivals that are or will be the cheapest, in order of
arrival, and the moments at which they overtake rise along the queue. Moments are counted in
meals closed so far, since nothing else changes a waiting cost.
"""

from typing import NamedTuple

import numpy as np

from solvers.speed.arrays import (
    Bools,
    Int32s,
    Ints,
    ints,
    inverse,
)
from solvers.speed.bits import count_ones
from solvers.speed.kernels import Kernel, inlined
from solvers.speed.structures import rank_set, wavelet
from solvers.speed.vectors import WIDTH, marks
from solvers.story import IMPOSSIBLE
from solvers.train.instance import Instance
from solvers.train.sorting import Events, Meals, Timetable, index_meals, sort_trains

INFINITE = 1 << 62
HOME = -1  # stands for the train that brought the family to planet 0 at time 0

# The columns of an arrival, which are read together and so are stored together.
COST = 0
OPENED = 1  # how many meals had opened by the time of arrival
OVERTAKES = 2  # the moment from which it costs no more than the arrival before it
TRAIN = 3


class Queues(NamedTuple):
    """Planet p's queue is arrivals[head[p]:tail[p]]."""

    head: Int32s
    tail: Int32s
    arrivals: Ints


class Best(NamedTuple):
    """The cheapest way to be aboard each train. Trains are counted in order of departure."""

    number: Ints  # in the input
    cost: Ints
    previous: Ints


def cheapest_journey(instance: Instance) -> tuple[int, Best, int]:
    """The answer, and what `trace_back` needs to list the trains."""
    instance = Instance(*map(ints, instance))
    timetable, by_arrival, number = sort_trains(instance)
    meals, queues = index_meals(instance), _queues(instance)
    best = Best(number, *np.empty((2, instance.trains), np.int64))
    sweep = _sweep.sized(20 * (instance.trains + instance.meals))
    sweep(timetable, by_arrival, meals, queues, best)
    finishes = (timetable.target == instance.goal) & (best.cost < INFINITE)
    if not finishes.any():
        return IMPOSSIBLE, best, HOME
    is_finish = finishes.take(by_arrival.order)  # rising times are quick to look up
    finishing = by_arrival.order[is_finish]
    left = instance.meals - meals.opens.searchsorted(by_arrival.times[is_finish], "right")
    totals = best.cost[finishing] + left * instance.meal_price[instance.goal]
    return int(totals.min()), best, int(finishing[totals == totals.min()].min())


def trace_back(best: Best, last: int) -> Ints:
    """The trains of the cheapest journey that ends with this one."""
    trains = np.empty_like(best.number)
    return trains[_trace_back.sized(2 * len(trains))(best, last, trains) :].copy()


@Kernel
def _trace_back(best: Best, last: int, trains: Ints) -> int:
    """Fill `trains` from its end, and return where the journey begins."""
    first = len(trains)
    while last != HOME:
        first -= 1
        trains[first], last = best.number[last], best.previous[last]
    return first


def boardable(best: Best) -> Bools:
    """Which trains some journey can take, in input order."""
    return (best.cost < INFINITE)[inverse(best.number)]


def _queues(instance: Instance) -> Queues:
    head, tail = np.zeros((2, instance.planets), np.int32)
    queues = Queues(head, tail, np.empty((instance.trains + 1, 4), np.int64))
    _make_room.sized(2 * (instance.trains + instance.planets))(instance.target, queues)
    queues.arrivals[0] = (0, 0, 0, HOME)
    return queues


@Kernel
def _make_room(target: Ints, queues: Queues) -> None:
    """Give each planet a slot for every train to it, and planet 0 the first slot too, filled."""
    for planet in target:
        queues.tail[planet] += 1
    slot = 1
    for planet in range(len(queues.head)):
        room = int(queues.tail[planet])
        queues.head[planet] = queues.tail[planet] = slot
        slot += room
    queues.head[0] = 0


@Kernel
def _sweep(
    timetable: Timetable, by_arrival: Events, meals: Meals, queues: Queues, best: Best
) -> None:
    arrived = opened = closed = 0
    for leaving in range(len(timetable.departure)):
        now = timetable.departure[leaving]
        best.cost[leaving], best.previous[leaving] = INFINITE, 0
        while by_arrival.times[arrived] <= now:  # the leaving train arrives later, so this ends
            train = by_arrival.order[arrived]
            if best.cost[train] < INFINITE:
                opened = _count_until(meals.opens, opened, by_arrival.times[arrived])
                _arrive(timetable, meals, queues, train, best.cost[train], opened, closed)
            arrived += 1
        if queues.head[timetable.origin[leaving]] < queues.tail[timetable.origin[leaving]]:
            closed = _close_meals(meals, closed, now)
            _board(timetable, meals, queues, best, leaving, closed)


@inlined
def _count_until(times: Int32s, known: int, now: int) -> int:
    """How many of the rising times are no later than now, given that many at least."""
    while known + WIDTH <= len(times):
        more = count_ones(marks(times, known, 0, now))
        known += more
        if more < WIDTH:
            return known
    while known < len(times) and times[known] <= now:
        known += 1
    return known


@inlined
def _close_meals(meals: Meals, closed: int, now: int) -> int:
    """Add the meals that have closed by now, and return how many those are.

    It is called only before a boarding. An arrival may see an older count: it then removes fewer
    arrivals from its queue, which is still correct.
    """
    while closed < len(meals.closes) and meals.closes[closed] < now:
        rank_set.add(meals.closed, int(meals.opening_rank[closed]))
        closed += 1
    return closed


@inlined
def _arrive(
    timetable: Timetable,
    meals: Meals,
    queues: Queues,
    train: int,
    cost: int,
    opened: int,
    closed: int,
) -> None:
    """Join the planet's queue, pushing out the arrivals that can no longer be the cheapest."""
    planet, arrivals = timetable.target[train], queues.arrivals
    price, slot, moment = timetable.meal_price[planet], int(queues.tail[planet]), 0
    while slot > queues.head[planet]:
        extra = cost - arrivals[slot - 1, COST]
        moment = _overtaking_moment(meals, arrivals[slot - 1, OPENED], opened, extra, price)
        if moment > max(closed, arrivals[slot - 1, OVERTAKES]):
            break
        slot, moment = slot - 1, 0
    if moment < INFINITE:
        arrivals[slot, COST], arrivals[slot, OPENED] = cost, opened
        arrivals[slot, OVERTAKES], arrivals[slot, TRAIN] = moment, train
        slot += 1
    queues.tail[planet] = slot


@inlined
def _overtaking_moment(meals: Meals, earlier: int, later: int, extra: int, price: int) -> int:
    """How many meals must close before a later arrival, which paid `extra` more, is as cheap.

    Only the earlier arrival pays for the meals with opening ranks in [earlier, later).
    """
    if extra <= 0:
        return 0
    if extra > (later - earlier) * price:
        return INFINITE
    eaten = rank_set.count_below(meals.closed, later) - rank_set.count_below(meals.closed, earlier)
    if extra <= eaten * price:
        return 0
    return wavelet.kth_smallest(meals.closing_ranks, earlier, later, (extra - 1) // price) + 1


@inlined
def _board(
    timetable: Timetable, meals: Meals, queues: Queues, best: Best, train: int, closed: int
) -> None:
    planet, arrivals = timetable.origin[train], queues.arrivals
    head, tail = int(queues.head[planet]), queues.tail[planet]
    while head + 1 < tail and arrivals[head + 1, OVERTAKES] <= closed:
        head += 1
    queues.head[planet] = head
    paid_meals = closed - rank_set.count_below(meals.closed, arrivals[head, OPENED])
    waiting = paid_meals * timetable.meal_price[planet]
    best.cost[train] = arrivals[head, COST] + waiting + timetable.fare[train]
    best.previous[train] = arrivals[head, TRAIN]
