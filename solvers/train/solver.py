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
    INDEX_BITS,
    INDEX_MASK,
    Bools,
    Int32s,
    Ints,
    ints,
    inverse,
    sort_with_order,
    sorted_keys,
)
from solvers.speed.bits import count_ones
from solvers.speed.kernels import Kernel, inlined
from solvers.speed.lanes import LANES, marks, prefetch
from solvers.speed.structures import rank_set, wavelet
from solvers.speed.threads import both
from solvers.story import IMPOSSIBLE
from solvers.train.instance import Instance

INFINITE = 1 << 62
HOME = -1  # stands for the train that brought the family to planet 0 at time 0

# The columns of an arrival, which are read together and so are stored together.
COST = 0
OPENED = 1  # how many meals had opened by the time of arrival
OVERTAKES = 2  # the moment from which it is no dearer than the arrival before it
TRAIN = 3

_AHEAD = 24  # trains


class Timetable(NamedTuple):
    """The instance with its trains sorted by departure, in half the memory."""

    meal_price: Ints
    origin: Int32s
    target: Int32s
    departure: Int32s
    arrival: Int32s
    fare: Int32s


class Events(NamedTuple):
    times: Ints  # rising
    order: Ints  # the train that each time belongs to


class Meals(NamedTuple):
    opens: Ints  # rising
    closes: Ints  # rising
    opening_rank: Ints  # of each meal, in order of closing
    closing_ranks: wavelet.Wavelet  # of each meal, in order of opening
    closed: rank_set.RankSet  # the opening ranks of the meals that have closed


class Queues(NamedTuple):
    """Planet p's queue is arrivals[head[p]:tail[p]]."""

    head: Ints
    tail: Ints
    arrivals: Ints


class Best(NamedTuple):
    """The cheapest way to be aboard each train. Trains are counted in order of departure."""

    number: Ints  # in the input
    cost: Ints
    previous: Ints


def cheapest_journey(instance: Instance) -> tuple[int, Best, int]:
    """The answer, and what `trace_back` needs to list the trains."""
    rows = min(instance.trains, instance.meals)
    trains, meals = both(lambda: _sort_trains(instance), lambda: _index_meals(instance), rows)
    timetable, by_arrival, number = trains
    best = Best(number, *np.empty((2, instance.trains), np.int64))
    sweep = _sweep.sized(20 * (instance.trains + instance.meals))
    sweep(timetable, by_arrival, meals, _queues(instance), best)
    finishes = (timetable.target == instance.goal) & (best.cost < INFINITE)
    if not finishes.any():
        return IMPOSSIBLE, best, HOME
    finishing = by_arrival.order[finishes[by_arrival.order]]  # rising times are quick to look up
    left = instance.meals - np.searchsorted(meals.opens, timetable.arrival[finishing], "right")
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


def _sort_trains(instance: Instance) -> tuple[Timetable, Events, Ints]:
    """The trains by departure, their arrivals, and each one's number in the input."""
    columns = np.empty((5, instance.trains), np.int32)
    timetable, number = Timetable(instance.meal_price, *columns), sorted_keys(instance.departure)
    _reorder.sized(5 * instance.trains)(instance, number, timetable)
    return timetable, Events(*sort_with_order(ints(timetable.arrival))), number


@Kernel
def _reorder(instance: Instance, keys: Ints, timetable: Timetable) -> None:
    """Fill the timetable in the order of the sorted departures, and leave only their numbers."""
    for train in range(len(keys)):
        soon = keys[min(train + _AHEAD, len(keys) - 1)] & INDEX_MASK
        for column in (instance.origin, instance.target, instance.arrival, instance.fare):
            prefetch(column, soon)
        timetable.departure[train] = keys[train] >> INDEX_BITS
        keys[train] = number = keys[train] & INDEX_MASK
        timetable.origin[train] = instance.origin[number]
        timetable.target[train] = instance.target[number]
        timetable.arrival[train] = instance.arrival[number]
        timetable.fare[train] = instance.fare[number]


def _index_meals(instance: Instance) -> Meals:
    opens, by_opening = sort_with_order(instance.opens)
    closes, opening_rank = sort_with_order(instance.closes[by_opening])
    closing_ranks = wavelet.build(inverse(opening_rank))
    return Meals(opens, closes, opening_rank, closing_ranks, rank_set.empty(instance.meals))


def _queues(instance: Instance) -> Queues:
    room = np.bincount(instance.target, minlength=instance.planets)
    room[0] += 1
    head = ints(np.cumsum(room) - room)
    queues = Queues(head, head.copy(), np.empty((instance.trains + 1, 4), np.int64))
    queues.arrivals[0] = (0, 0, 0, HOME)
    queues.tail[0] = 1
    return queues


@Kernel
def _sweep(
    timetable: Timetable, by_arrival: Events, meals: Meals, queues: Queues, best: Best
) -> None:
    arrived = opened = closed = 0
    for leaving in range(len(timetable.departure)):
        now = timetable.departure[leaving]
        best.cost[leaving], best.previous[leaving] = INFINITE, 0
        while by_arrival.times[arrived] <= now:  # the departing train itself stops this loop
            train = by_arrival.order[arrived]
            if best.cost[train] < INFINITE:
                opened = _count_until(meals.opens, opened, by_arrival.times[arrived])
                _arrive(timetable, meals, queues, train, best.cost[train], opened, closed)
            arrived += 1
        if queues.head[timetable.origin[leaving]] < queues.tail[timetable.origin[leaving]]:
            closed = _close_meals(meals, closed, now)
            _board(timetable, meals, queues, best, leaving, closed)


@inlined
def _count_until(times: Ints, known: int, now: int) -> int:
    """How many of the rising times are no later than now, given that many at least."""
    while known + LANES <= len(times):
        more = count_ones(marks(times, known, 0, now))
        known += more
        if more < LANES:
            return known
    while known < len(times) and times[known] <= now:
        known += 1
    return known


@inlined
def _close_meals(meals: Meals, closed: int, now: int) -> int:
    """Only a boarding needs this. An arrival that sees fewer closed meals just drops less."""
    while closed < len(meals.closes) and meals.closes[closed] < now:
        rank_set.add(meals.closed, meals.opening_rank[closed])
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
    price, slot, moment = timetable.meal_price[planet], queues.tail[planet], 0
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
    """When the meals with opening ranks in [earlier, later) have made up for an extra cost."""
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
    head, tail = queues.head[planet], queues.tail[planet]
    while head + 1 < tail and arrivals[head + 1, OVERTAKES] <= closed:
        head += 1
    queues.head[planet] = head
    paid_meals = closed - rank_set.count_below(meals.closed, arrivals[head, OPENED])
    waiting = paid_meals * timetable.meal_price[planet]
    best.cost[train] = arrivals[head, COST] + waiting + timetable.fare[train]
    best.previous[train] = arrivals[head, TRAIN]
