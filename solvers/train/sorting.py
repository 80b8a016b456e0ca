"""Train's rows in the orders that the sweep meets them.

Preparing them takes longer than the sweep, and most of that is waiting for memory. So each step
is one pass, and whatever fits is kept in 32 bits.
"""

from typing import NamedTuple

import numpy as np

from solvers.speed.arrays import INDEX_BITS, INDEX_MASK, Int32s, Ints, ints, inverse
from solvers.speed.kernels import Kernel
from solvers.speed.structures import rank_set, wavelet
from solvers.speed.vectors import prefetch
from solvers.train.instance import Instance

_AHEAD = 24  # how many rows ahead memory is fetched


class Timetable(NamedTuple):
    """The instance, with its trains sorted by departure."""

    meal_price: Ints
    departure: Int32s
    origin: Int32s
    target: Int32s
    fare: Int32s


class Events(NamedTuple):
    times: Int32s  # rising
    order: Int32s  # the row that each time belongs to


class Meals(NamedTuple):
    opens: Int32s  # rising
    closes: Int32s  # rising
    opening_rank: Int32s  # of each meal, in order of closing
    closing_ranks: wavelet.Wavelet  # of each meal, in order of opening
    closed: rank_set.RankSet  # the opening ranks of the meals that have closed


def sort_trains(instance: Instance) -> tuple[Timetable, Events, Ints]:
    """The trains by departure, their arrivals, and each one's number in the input."""
    departure, number = _events(instance.departure, np.arange(instance.trains, dtype=np.int32))
    timetable = Timetable(instance.meal_price, departure, *np.empty((3, len(number)), np.int32))
    _reorder.sized(5 * len(number))(instance, number, timetable)
    return timetable, _events(instance.arrival, number), ints(number)


def index_meals(instance: Instance) -> Meals:
    opens, by_opening = _events(instance.opens, np.arange(instance.meals, dtype=np.int32))
    closes, opening_rank = _events(instance.closes, by_opening)
    closing_ranks = wavelet.build(inverse(opening_rank))
    return Meals(opens, closes, opening_rank, closing_ranks, rank_set.empty(instance.meals))


def _events(times: Ints, rows: Int32s) -> Events:
    """Sort times[rows]. Equal times keep their order, and `order` counts along `rows`."""
    keys, steps = np.empty(len(rows), np.int64), 4 * len(rows)
    if not _pack.sized(steps)(times, rows, keys):
        keys.sort()
    events = Events(*np.empty((2, len(rows)), np.int32))
    _unpack.sized(steps)(keys, events)
    return events


@Kernel
def _pack(times: Ints, rows: Int32s, keys: Ints) -> bool:
    """Each time with its place in the low bits. Tells whether they are in order already."""
    is_sorted, previous = True, 0
    for place in range(len(rows)):
        prefetch(times, rows[min(place + 4 * _AHEAD, len(rows) - 1)])
        keys[place] = key = times[rows[place]] << INDEX_BITS | place
        is_sorted, previous = is_sorted & (previous < key), key
    return is_sorted


@Kernel
def _unpack(keys: Ints, events: Events) -> None:
    for place in range(len(keys)):
        events.times[place] = keys[place] >> INDEX_BITS
        events.order[place] = keys[place] & INDEX_MASK


@Kernel
def _reorder(instance: Instance, number: Int32s, timetable: Timetable) -> None:
    for train in range(len(number)):
        soon = number[min(train + _AHEAD, len(number) - 1)]
        prefetch(instance.origin, soon)
        prefetch(instance.target, soon)
        prefetch(instance.fare, soon)
        timetable.origin[train] = instance.origin[number[train]]
        timetable.target[train] = instance.target[number[train]]
        timetable.fare[train] = instance.fare[number[train]]
