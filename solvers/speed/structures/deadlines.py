"""One queue of offers, each with a price and a last day, that tells the cheapest still valid.

It keeps the least offer of each day, of each month of 32 days, and of all. Adding is three minima
and no branch. Only when the best offer expires are the days and months from today on searched, 32
at a time. That beats a Pareto front, as in `offers`, while the queue stays in the nearest cache.

Needs days in [0, 2016) that never run backwards, and prices in [0, 2^51).
"""

import numpy as np

from solvers.speed.arrays import Ints
from solvers.speed.kernels import inlined
from solvers.speed.structures.offers import NO_OFFER
from solvers.speed.vectors import WIDTH, min_from

_DAY_BITS = 11  # an offer is its price, then its last day
_DAY_MASK = (1 << _DAY_BITS) - 1
_NOTHING = NO_OFFER | _DAY_MASK  # never expires
# Where each part of the array begins.
_MONTHS, _BEST, _DAYS = 0, 2 * WIDTH, 3 * WIDTH


def empty(days: int) -> Ints:
    return np.full(_DAYS + (days // WIDTH + 1) * WIDTH, _NOTHING, np.int64)


@inlined
def clear(queue: Ints) -> None:
    for place in range(len(queue)):
        queue[place] = _NOTHING


@inlined
def add(queue: Ints, price: int, last_day: int) -> None:
    offer, day, month = price << _DAY_BITS | last_day, _DAYS + last_day, _MONTHS + (last_day >> 5)
    queue[day], queue[month] = min(queue[day], offer), min(queue[month], offer)
    queue[_BEST] = min(queue[_BEST], offer)


@inlined
def cheapest(queue: Ints, today: int) -> int:
    """The least price among the offers whose last day is today or later, or NO_OFFER."""
    if queue[_BEST] & _DAY_MASK < today:
        month = today >> 5
        this_month = min_from(queue, _DAYS + WIDTH * month, today & 31, _NOTHING)
        early = min_from(queue, _MONTHS, month + 1, _NOTHING)
        late = min_from(queue, _MONTHS + WIDTH, month + 1 - WIDTH, _NOTHING)
        queue[_BEST] = min(this_month, early, late)
    return NO_OFFER if queue[_BEST] == _NOTHING else queue[_BEST] >> _DAY_BITS
