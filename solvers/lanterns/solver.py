"""Lanterns in O(k^2 + kn): one state for each pair of lanterns.

The state. Light that does not touch John's band of heights is of no use yet, and its shop stays
within reach, so it can be bought later. The useful light is therefore one interval. Call the
lantern that gives its bottom the *floor*, and the one that gives its top the *roof*. Their shops
fix the stretch that John can reach, so the cost still to pay, f(floor, roof), depends on that
pair alone. Start j costs price[j] + f(j, j).

The recurrence. f is 0 once the light spans 1 to n. Otherwise John buys a lantern t whose shop he
can reach and whose light touches his, and f(floor, roof) is the least price[t] plus
    f(t, roof)     if t widens the light downwards,
    f(floor, t)    if it widens it upwards,
    f(t, t)        if it widens both ends.

The order. `_fill` goes from wide to narrow: floors by rising bottom and, for each, roofs by
falling top. So whatever a state needs is finished before it. Lanterns with equal ends are ordered
arbitrarily; a purchase may then widen the light by nothing, which is legal and never cheapest.

The speed. No state looks at every t. A finished state leaves an *offer*, price[t] + f, for the
narrower states that turn into it by buying t, and a state takes the cheaper of two queues' best.
    Market.floors   a queue for each roof, of offers to buy a new floor (the first and third case)
    Market.roofs    one queue for the current floor, of offers to buy a new roof (the second)
As the light narrows, it stops touching t or leading to t's shop, and the offer lapses for good.
A queue calls that moment the offer's last *day*: for floors it is a bottom, and for roofs n minus
a top, so that days only rise. `View` tells in O(1) how wide the light must be to reach a shop.

The packing. An offer carries t in its low bits, so the least offer also names the purchase.
Indices are cast to unsigned only because that compiles to less.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from solvers.lanterns.instance import Instance
from solvers.speed.arrays import Int32s, Ints, inverse, sort_with_order, zeros
from solvers.speed.kernels import Kernel, inlined
from solvers.speed.structures import offers
from solvers.speed.structures.offers import NO_OFFER, Offers
from solvers.story import IMPOSSIBLE

NO_STATE = -2

_LANTERN_BITS = 11  # an offer's price carries the lantern to buy in its low bits
_LANTERN_MASK = (1 << _LANTERN_BITS) - 1
_BEHIND_A_DIP = 1 << 14  # higher than any light

# An unsigned index spares the compiled code a test for counting from the end of the array.
Indices = NDArray[np.uint32]


class Lantern(NamedTuple):
    rank: int  # by falling top
    shop: np.uint64
    price: int
    bottom: int
    top: int


class Table(NamedTuple):
    """Lanterns are counted from 0 by falling top here; `number` gives their input order."""

    number: Ints
    floor_rank: Ints  # each lantern's turn as the floor
    next_purchase: NDArray[np.int16]  # [floor, roof]
    cost: Ints  # of starting with each lantern


class View(NamedTuple):
    """What lies between the floor's shop and each peak."""

    lowest: NDArray[np.int16]
    highest: NDArray[np.int16]  # or _BEHIND_A_DIP, if the way leads below the floor's bottom


class Market(NamedTuple):
    peaks: int
    floors: Offers  # a queue for each roof; its day is the bottom of the light
    roofs: Offers  # one queue, for the current floor; its day is n minus the top of the light


def cheapest_hikes(instance: Instance) -> tuple[list[int], Table]:
    """The answer for each start, and what `purchases` needs to list the lanterns."""
    table = _tabulate(instance, np.empty((0, 0), np.int32))
    return table.cost[inverse(table.number)].tolist(), table


def costs_to_finish(instance: Instance) -> Int32s:
    """f by [floor, roof] in input order: IMPOSSIBLE at a dead end, NO_STATE if John is never there.

    Two lanterns with an equal bottom or top may be a state in either order, or in neither.
    """
    rests = np.full((instance.lanterns, instance.lanterns), NO_STATE, np.int32)
    rank = inverse(_tabulate(instance, rests).number)
    return rests[rank][:, rank]


def _tabulate(instance: Instance, rests: Int32s) -> Table:
    """Also notes each state's f in `rests`, unless that is empty."""
    count, days = instance.lanterns, instance.peaks + 1
    number = sort_with_order(-instance.top)[1]
    ridge = instance.with_lanterns(number)
    floors = sort_with_order(ridge.bottom)[1]
    table = Table(number, inverse(floors), np.empty((count, count), np.int16), zeros(count))
    market = Market(instance.peaks, offers.empty(count, days), offers.empty(1, days))
    view, unused = View(*np.zeros((2, days), np.int16)), np.arange(count, dtype=np.uint32)
    _fill.sized(count * (4 * count + days))(
        ridge, floors.astype(np.uint32), market, view, unused, table, rests
    )
    return table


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
    ridge: Instance,
    floors: Indices,
    market: Market,
    view: View,
    unused: Indices,
    table: Table,
    rests: Int32s,
) -> None:
    """`unused[turn:]` lists, by falling top, the lanterns that have not been the floor yet."""
    for turn in range(len(floors)):
        floor = _lantern(ridge, floors[turn])
        _look_around(ridge, floor, view)
        offers.clear(market.roofs, 0)
        higher = np.searchsorted(unused[turn:], floor.rank)
        for roof in unused[turn : turn + higher]:
            if _connected(view, _lantern(ridge, roof)):
                rest = _visit_pair(market, view, table, floor, _lantern(ridge, roof))
                _note(rests, floor.rank, roof, rest)
        rest = NO_OFFER
        if _connected(view, floor):
            rest = _cost_to_finish(market, table, floor, floor)
            _note(rests, floor.rank, floor.rank, rest)
        table.cost[floor.rank] = IMPOSSIBLE if rest == NO_OFFER else rest + floor.price
        if rest != NO_OFFER:
            # The other lanterns lie inside this one: buying it makes it both floor and roof.
            for roof in unused[turn + higher + 1 :]:
                if _connected(view, _lantern(ridge, roof)):
                    _offer_floor(market, view, floor, _lantern(ridge, roof), rest)
        _shift_right(unused[turn : turn + higher + 1])


@inlined
def _lantern(ridge: Instance, rank: int) -> Lantern:
    shop = np.uint64(ridge.shop[rank])
    return Lantern(rank, shop, ridge.price[rank], ridge.bottom[rank], ridge.top[rank])


@inlined
def _shift_right(values: Indices) -> None:
    for place in range(len(values) - 1, 0, -1):
        values[np.uint64(place)] = values[np.uint64(place - 1)]


@inlined
def _look_around(ridge: Instance, floor: Lantern, view: View) -> None:
    view.highest[:] = _BEHIND_A_DIP
    for direction in (-1, 1):
        peak, lowest, highest = int(np.int64(floor.shop)), len(ridge.height), 1
        while 1 <= peak <= len(ridge.height):
            height = ridge.height[np.uint64(peak - 1)]
            if height < floor.bottom:
                break
            lowest = view.lowest[np.uint64(peak)] = min(lowest, height)
            highest = view.highest[np.uint64(peak)] = max(highest, height)
            peak += direction


@inlined
def _connected(view: View, roof: Lantern) -> bool:
    """Whether the light from the floor's bottom to this roof's top leads from shop to shop."""
    return view.highest[roof.shop] <= roof.top


@inlined
def _visit_pair(market: Market, view: View, table: Table, floor: Lantern, roof: Lantern) -> int:
    rest = _cost_to_finish(market, table, floor, roof)
    if rest != NO_OFFER:
        _offer_floor(market, view, floor, roof, rest)
        needed_top = max(roof.bottom, int(view.highest[roof.shop]))
        offers.add(market.roofs, 0, _price(roof, rest), market.peaks - needed_top)
    return rest


@inlined
def _note(rests: Int32s, floor: int, roof: int, rest: int) -> None:
    if len(rests):
        rests[floor, roof] = IMPOSSIBLE if rest == NO_OFFER else rest


@inlined
def _cost_to_finish(market: Market, table: Table, floor: Lantern, roof: Lantern) -> int:
    if floor.bottom == 1 and roof.top == market.peaks:
        return 0
    best = min(
        offers.cheapest(market.floors, roof.rank, floor.bottom),
        offers.cheapest(market.roofs, 0, market.peaks - roof.top),
    )
    table.next_purchase[floor.rank, roof.rank] = best & _LANTERN_MASK
    return NO_OFFER if best == NO_OFFER else best >> _LANTERN_BITS


@inlined
def _offer_floor(market: Market, view: View, floor: Lantern, roof: Lantern, rest: int) -> None:
    needed_bottom = min(floor.top, int(view.lowest[roof.shop]))
    offers.add(market.floors, roof.rank, _price(floor, rest), needed_bottom)


@inlined
def _price(lantern: Lantern, rest: int) -> int:
    return (rest + lantern.price) << _LANTERN_BITS | lantern.rank
