"""Queues of offers, each with a price and a last day, that tell the cheapest offer still valid.

An offer that costs more than another and ends no later can never win, so a queue keeps only its
Pareto front, along which price and last day rise together. The cheapest offer of every queue
sits in two short arrays. The reserves behind it are filed by day, and a two-level bitset finds
a day's neighbours on the front. Every operation is O(1) amortised, however long the front.

Needs days in [0, 2016) that never run backwards within a queue.
"""

from typing import NamedTuple

import numpy as np

from solvers.speed.arrays import Ints, zeros
from solvers.speed.bits import highest_one, lowest_one
from solvers.speed.kernels import inlined

NO_OFFER = 1 << 62
_NO_DAY = -1


class Offers(NamedTuple):
    best_price: Ints  # [queue]
    best_day: Ints  # [queue]
    reserve: Ints  # [day, queue]: a price, meaningful where the day's bit is set
    day_bits: Ints  # [word, queue]: 32 days a word
    word_bits: Ints  # [queue]: which words are not zero


def empty(queues: int, days: int) -> Offers:
    return Offers(
        best_price=np.full(queues, NO_OFFER, np.int64),
        best_day=np.full(queues, _NO_DAY, np.int64),
        reserve=np.empty((days, queues), np.int64),
        day_bits=np.zeros((days // 32 + 1, queues), np.int64),
        word_bits=zeros(queues),
    )


@inlined
def cheapest(offers: Offers, queue: int, today: int) -> int:
    """The least price among the offers whose last day is today or later, or NO_OFFER."""
    while offers.best_day[queue] < today and offers.best_price[queue] != NO_OFFER:
        _promote(offers, queue)
    return offers.best_price[queue]


@inlined
def add(offers: Offers, queue: int, price: int, last_day: int) -> None:
    best_price, best_day = offers.best_price[queue], offers.best_day[queue]
    if price >= best_price:
        if last_day > best_day:
            _add_reserve(offers, queue, price, last_day)
        return
    offers.best_price[queue], offers.best_day[queue] = price, last_day
    if last_day < best_day:
        _file(offers, queue, best_price, best_day)
    elif offers.word_bits[queue]:
        _drop_worse(offers, queue, price, last_day)


@inlined
def _add_reserve(offers: Offers, queue: int, price: int, last_day: int) -> None:
    rival = _first_from(offers, queue, last_day)
    if rival == _NO_DAY or offers.reserve[rival, queue] > price:
        _drop_worse(offers, queue, price, last_day)
        _file(offers, queue, price, last_day)


@inlined
def _drop_worse(offers: Offers, queue: int, price: int, last_day: int) -> None:
    """Drop the reserves that cost no less than this offer and end no later."""
    while True:
        day = _last_until(offers, queue, last_day)
        if day == _NO_DAY or offers.reserve[day, queue] < price:
            return
        _unfile(offers, queue, day)


@inlined
def _promote(offers: Offers, queue: int) -> None:
    """Replace the best offer with the first reserve."""
    if offers.word_bits[queue] == 0:
        offers.best_price[queue], offers.best_day[queue] = NO_OFFER, _NO_DAY
        return
    word = lowest_one(offers.word_bits[queue])
    day = 32 * word + lowest_one(offers.day_bits[word, queue])
    offers.best_price[queue], offers.best_day[queue] = offers.reserve[day, queue], day
    _unfile(offers, queue, day)


@inlined
def _file(offers: Offers, queue: int, price: int, day: int) -> None:
    offers.reserve[day, queue] = price
    offers.day_bits[day >> 5, queue] |= 1 << (day & 31)
    offers.word_bits[queue] |= 1 << (day >> 5)


@inlined
def _unfile(offers: Offers, queue: int, day: int) -> None:
    offers.day_bits[day >> 5, queue] &= ~(1 << (day & 31))
    if offers.day_bits[day >> 5, queue] == 0:
        offers.word_bits[queue] &= ~(1 << (day >> 5))


@inlined
def _first_from(offers: Offers, queue: int, day: int) -> int:
    word = day >> 5
    later_days = offers.day_bits[word, queue] >> (day & 31)
    if later_days:
        return day + lowest_one(later_days)
    later_words = offers.word_bits[queue] >> (word + 1)
    if later_words == 0:
        return _NO_DAY
    word += 1 + lowest_one(later_words)
    return 32 * word + lowest_one(offers.day_bits[word, queue])


@inlined
def _last_until(offers: Offers, queue: int, day: int) -> int:
    word = day >> 5
    earlier_days = offers.day_bits[word, queue] & ((2 << (day & 31)) - 1)
    if earlier_days:
        return 32 * word + highest_one(earlier_days)
    earlier_words = offers.word_bits[queue] & ((1 << word) - 1)
    if earlier_words == 0:
        return _NO_DAY
    word = highest_one(earlier_words)
    return 32 * word + highest_one(offers.day_bits[word, queue])
