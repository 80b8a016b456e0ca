"""Lanterns in O(k^2 + kn): one state for each pair of lanterns.

Light that does not touch John's band of heights is of no use yet, and its shop stays within
reach, so it can be bought later. The useful light is therefore one interval. Let the *floor* be
the lantern that gives its bottom and the *roof* the one that gives its top. Their shops fix the
stretch that John can reach, so the cost still to pay depends on that pair alone.

States are visited from wide to narrow: floors by rising bottom and, for each, roofs by falling
top. A finished state becomes an offer to the narrower states that can turn into it with one
purchase: "buy my floor" to those with the same roof, and "buy my roof" to those with the same
floor. An offer lapses for good once the light no longer touches that lantern or no longer leads
to its shop, so a state only has to take the cheapest offer of two queues.

Lanterns with equal ends are ordered arbitrarily. A purchase may then widen the light by nothing,
which is legal and never the cheapest.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from solvers.arrays import Ints, inverse, sort_with_order, zeros
from solvers.kernels import Kernel, inlined
from solvers.lanterns.instance import Instance
from solvers.story import IMPOSSIBLE
from solvers.structures import offers
from solvers.structures.offers import NO_OFFER, Offers

_LANTERN_BITS = 11  # an offer's price carries the lantern to buy in its low bits
_LANTERN_MASK = (1 << _LANTERN_BITS) - 1


class Table(NamedTuple):
    """Lanterns are counted from 0 by falling top here; `number` gives their input order."""

    number: Ints
    floor_rank: Ints  # each lantern's turn as the floor
    next_purchase: NDArray[np.int16]  # [floor, roof]
    cost: Ints  # of starting with each lantern


class View(NamedTuple):
    """What lies between the floor's shop and each peak."""

    lowest: Ints
    highest: Ints  # above every light for a peak behind a dip that the floor leaves dark


class Market(NamedTuple):
    floors: Offers  # a queue for each roof; its day is the bottom of the light
    roofs: Offers  # one queue, for the current floor; its day is n minus the top of the light


def cheapest_hikes(instance: Instance) -> tuple[list[int], Table]:
    """The answer for each start, and what `purchases` needs to list the lanterns."""
    count, days = instance.lanterns, instance.peaks + 1
    number = sort_with_order(-instance.top)[1]
    ridge = Instance(instance.height, *(column[number] for column in instance[1:]))
    floors = sort_with_order(ridge.bottom)[1]
    table = Table(number, inverse(floors), np.empty((count, count), np.int16), zeros(count))
    market = Market(offers.empty(count, days), offers.empty(1, days))
    _fill.sized(count * (4 * count + days))(
        ridge, floors, market, View(zeros(days), zeros(days)), np.arange(count), table
    )
    return table.cost[inverse(number)].tolist(), table


def purchases(instance: Instance, table: Table, start: int) -> list[int]:
    """The lanterns to buy from a start that has an answer, in order. All count from 1."""
    bottom, top = instance.bottom[table.number], instance.top[table.number]
    floor = roof = int(np.argmax(table.number == start - 1))
    bought = [start]
    while bottom[floor] > 1 or top[roof] < instance.peaks:
        lantern = int(table.next_purchase[floor, roof])
        bought.append(int(table.number[lantern]) + 1)
        roof = min(roof, lantern)
        if table.floor_rank[lantern] < table.floor_rank[floor]:
            floor = lantern
    return bought


@Kernel
def _fill(
    ridge: Instance, floors: Ints, market: Market, view: View, unused: Ints, table: Table
) -> None:
    """`unused` lists, by falling top, the lanterns that have not been the floor yet."""
    for turn in range(len(floors)):
        floor, left = floors[turn], len(floors) - turn
        _look_around(ridge, floor, view)
        offers.clear(market.roofs, 0)
        position = 0
        while unused[position] != floor:
            if _connected(ridge, view, unused[position]):
                _visit_pair(ridge, market, view, table, floor, unused[position])
            position += 1
        rest = NO_OFFER
        if _connected(ridge, view, floor):
            rest = _cost_to_finish(ridge, market, table, floor, floor)
        table.cost[floor] = IMPOSSIBLE if rest == NO_OFFER else rest + ridge.price[floor]
        # The remaining lanterns lie inside this one: buying it makes it both floor and roof.
        for later in range(position + 1, left):
            roof = unused[later - 1] = unused[later]
            if rest != NO_OFFER and _connected(ridge, view, roof):
                _offer_floor(ridge, market, view, floor, roof, rest)


@inlined
def _look_around(ridge: Instance, floor: int, view: View) -> None:
    peaks, shop = len(ridge.height), ridge.shop[floor]
    view.highest[:] = peaks + 1
    for direction in (-1, 1):
        peak, lowest, highest = shop, peaks, 1
        while 1 <= peak <= peaks and ridge.height[peak - 1] >= ridge.bottom[floor]:
            lowest = view.lowest[peak] = min(lowest, ridge.height[peak - 1])
            highest = view.highest[peak] = max(highest, ridge.height[peak - 1])
            peak += direction


@inlined
def _connected(ridge: Instance, view: View, roof: int) -> bool:
    """Whether the light from the floor's bottom to this roof's top leads from shop to shop."""
    return view.highest[ridge.shop[roof]] <= ridge.top[roof]


@inlined
def _visit_pair(
    ridge: Instance, market: Market, view: View, table: Table, floor: int, roof: int
) -> None:
    rest = _cost_to_finish(ridge, market, table, floor, roof)
    if rest != NO_OFFER:
        _offer_floor(ridge, market, view, floor, roof, rest)
        needed_top = max(ridge.bottom[roof], view.highest[ridge.shop[roof]])
        offers.add(market.roofs, 0, _price(ridge, roof, rest), len(ridge.height) - needed_top)


@inlined
def _cost_to_finish(ridge: Instance, market: Market, table: Table, floor: int, roof: int) -> int:
    dark_above = len(ridge.height) - ridge.top[roof]
    if ridge.bottom[floor] == 1 and dark_above == 0:
        return 0
    best = min(
        offers.cheapest(market.floors, roof, ridge.bottom[floor]),
        offers.cheapest(market.roofs, 0, dark_above),
    )
    table.next_purchase[floor, roof] = best & _LANTERN_MASK
    return NO_OFFER if best == NO_OFFER else best >> _LANTERN_BITS


@inlined
def _offer_floor(
    ridge: Instance, market: Market, view: View, floor: int, roof: int, rest: int
) -> None:
    needed_bottom = min(ridge.top[floor], view.lowest[ridge.shop[roof]])
    offers.add(market.floors, roof, _price(ridge, floor, rest), needed_bottom)


@inlined
def _price(ridge: Instance, lantern: int, rest: int) -> int:
    return (rest + ridge.price[lantern]) << _LANTERN_BITS | lantern
