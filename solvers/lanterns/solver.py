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
As the light narrows, it stops touching t or leading to t's shop, and the offer expires for good.
A queue calls that moment the offer's last *day*: for floors it is a bottom, and for roofs n minus
a top, so that days only rise. `View` tells in O(1) how wide the light must be to reach a shop.

The sieve. Many pairs are no state, since the light does not lead from shop to shop, and many floors
have nothing but dead ends. `Roofs` tells both for a row of 32 roofs at once.

The packing. An offer carries t in its low bits, so the least offer also names the purchase.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from solvers.lanterns.instance import Instance
from solvers.speed.arrays import Int32s, Ints, ints, inverse, sort_with_order
from solvers.speed.bits import highest_one, lowest_one
from solvers.speed.kernels import Kernel, inlined
from solvers.speed.structures import deadlines, offers
from solvers.speed.structures.offers import NO_OFFER, Offers
from solvers.speed.vectors import WIDTH, marks, padded, prefetch
from solvers.story import IMPOSSIBLE

NO_STATE = -2

_LANTERN_BITS = 11  # an offer's price carries the lantern to buy in its low bits
_LANTERN_MASK = (1 << _LANTERN_BITS) - 1
_FAR = 1 << 14  # beyond any peak or height
_WHOLE_ROW = (1 << WIDTH) - 1

Int16s = NDArray[np.int16]


class Lantern(NamedTuple):
    rank: int  # by falling top
    shop: int
    price: int
    bottom: int
    top: int


class Table(NamedTuple):
    """Lanterns are counted from 0 by falling top here; `number` gives their input order."""

    number: Ints
    floor_rank: Ints  # each lantern's turn as the floor
    next_purchase: Int16s  # [floor, roof]
    cost: Ints  # of starting with each lantern


class View(NamedTuple):
    """The lowest and highest height between the floor's shop and each peak of its stretch."""

    lowest: Int16s
    highest: Int16s


class Roofs(NamedTuple):
    """An entry for each lantern as a roof, padded to whole rows of 32."""

    shop: Int16s
    left: Int16s  # the stretch around its shop that lies under its top; empty once it was the floor
    right: Int16s
    last_day: Int16s  # of any offer in its queue of floors


class Floor(NamedTuple):
    """The lantern that is the floor of the states being worked out."""

    rank: int
    shop: int
    price: int
    bottom: int
    top: int
    left: int  # the stretch around its shop that lies above its bottom
    right: int


class Market(NamedTuple):
    peaks: int
    floors: Offers  # a queue for each roof; its day is the bottom of the light
    roofs: Ints  # deadlines for the current floor; its day is n minus the top of the light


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
    return rests[rank].take(rank, axis=1, out=rests, mode="clip")  # the default mode would copy


def _tabulate(instance: Instance, rests: Int32s) -> Table:
    """Fill the table. If `rests` is not empty, also write each state's f into it."""
    count, days = instance.lanterns, instance.peaks + 1
    number = sort_with_order(-instance.top)[1]
    ridge = instance.with_lanterns(number)._replace(height=ints(instance.height))
    floors = sort_with_order(ridge.bottom)[1]
    cost = np.full(count, IMPOSSIBLE, np.int64)
    table = Table(number, inverse(floors), np.empty((count, count), np.int16), cost)
    market = Market(instance.peaks, offers.empty(count, days), deadlines.empty(days))
    height = np.zeros(instance.peaks + 2 * WIDTH, np.int16)
    height[WIDTH:-WIDTH] = instance.height
    view = View(*np.zeros((2, days), np.int16))
    roofs = Roofs(*np.zeros((4, padded(count)), np.int16))
    roofs.shop[:count] = ridge.shop
    roofs.last_day[:count] = ridge.top == instance.peaks  # a bottom of 1 finishes these roofs
    fill = _fill.sized(count * (4 * count + days))
    fill(ridge, height, floors, market, view, roofs, table, rests)
    return table


def purchases(instance: Instance, table: Table, start: int) -> list[int]:
    """The lanterns to buy from a start that has an answer, in order. All count from 1."""
    number, turn = table.number.tolist(), table.floor_rank.tolist()
    bottom, top = instance.bottom.tolist(), instance.top.tolist()
    floor = roof = number.index(start - 1)
    bought, peaks = [start], instance.peaks
    while bottom[number[floor]] > 1 or top[number[roof]] < peaks:
        lantern = table.next_purchase.item(floor, roof)
        bought.append(number[lantern] + 1)
        if lantern < roof:
            roof = lantern
        if turn[lantern] < turn[floor]:
            floor = lantern
    return bought


@Kernel
def _fill(
    ridge: Instance,
    height: Int16s,
    floors: Ints,
    market: Market,
    view: View,
    roofs: Roofs,
    table: Table,
    rests: Int32s,
) -> None:
    for rank in range(len(floors)):
        roofs.left[rank], roofs.right[rank] = _stretch(height, ridge.shop[rank], 1, ridge.top[rank])
    for rank in floors:
        lantern = _lantern(ridge, rank)
        left, right = _stretch(height, lantern.shop, lantern.bottom, _FAR)
        floor = Floor(rank, lantern.shop, lantern.price, lantern.bottom, lantern.top, left, right)
        if left <= right and (len(rests) or _has_way_on(roofs, floor)):
            _look_around(height, floor, view)
            rest = _visit_roofs(ridge, market, view, roofs, floor, table.next_purchase, rests)
            if rest != NO_OFFER:
                table.cost[rank] = rest + floor.price
                _offer_to_inner_roofs(market, view, roofs, floor, rest)
        roofs.right[rank] = 0


@inlined
def _has_way_on(roofs: Roofs, floor: Floor) -> bool:
    """Whether some state of this floor has an offer to buy a lower floor.

    If none has, all its states are dead ends and can be skipped. Buying a roof cannot help, because
    that only leads to another state of the same floor.
    """
    for row in range(0, floor.rank + 1, WIDTH):
        if _states(roofs, row, floor) & marks(roofs.last_day, row, floor.bottom, _FAR):
            return True
    return False


@inlined
def _visit_roofs(
    ridge: Instance,
    market: Market,
    view: View,
    roofs: Roofs,
    floor: Floor,
    next_purchase: Int16s,
    rests: Int32s,
) -> int:
    """Work out f for each state of this floor. Returns f(floor, floor), which comes last."""
    deadlines.clear(market.roofs)
    alone = NO_OFFER
    for row in range(0, floor.rank + 1, WIDTH):
        prefetch(next_purchase, floor.rank * len(next_purchase) + row + 4 * WIDTH)
        states = _states(roofs, row, floor)
        while states:
            roof = _lantern(ridge, row + lowest_one(states))
            states &= states - 1
            best = _best_offer(market, floor, roof)
            if len(rests):
                rests[floor.rank, roof.rank] = (
                    IMPOSSIBLE if best == NO_OFFER else best >> _LANTERN_BITS
                )
            if best != NO_OFFER:
                next_purchase[floor.rank, roof.rank] = best & _LANTERN_MASK
                rest = best >> _LANTERN_BITS
                _offer_floor(market, view, roofs, floor, roof.rank, rest)
                _offer_roof(market, view, roof, rest)
                alone = rest if roof.rank == floor.rank else alone
    return alone


@inlined
def _offer_to_inner_roofs(
    market: Market, view: View, roofs: Roofs, floor: Floor, rest: int
) -> None:
    """Offer this lantern to the roofs below its top. Buying it there makes it floor and roof."""
    for row in range(floor.rank - floor.rank % WIDTH, len(roofs.shop), WIDTH):
        inner = _connected(roofs, row, floor) & ~_states(roofs, row, floor)
        while inner:
            _offer_floor(market, view, roofs, floor, row + lowest_one(inner), rest)
            inner &= inner - 1


@inlined
def _lantern(ridge: Instance, rank: int) -> Lantern:
    return Lantern(rank, ridge.shop[rank], ridge.price[rank], ridge.bottom[rank], ridge.top[rank])


@inlined
def _stretch(height: Int16s, peak: int, low: int, high: int) -> tuple[int, int]:
    """The ends of the run of peaks around this one with heights in [low, high], or (_FAR, 0).

    `height` has a row of zeros on either side, so a row from index i ends on peak i.
    """
    if not low <= height[peak + WIDTH - 1] <= high:
        return _FAR, 0
    left = right = peak
    while marks(height, left, low, high) == _WHOLE_ROW:
        left -= WIDTH
    while marks(height, right + WIDTH, low, high) == _WHOLE_ROW:
        right += WIDTH
    left -= WIDTH - 2 - highest_one(marks(height, left, low, high) ^ _WHOLE_ROW)
    return left, right + lowest_one(marks(height, right + WIDTH, low, high) ^ _WHOLE_ROW)


@inlined
def _look_around(height: Int16s, floor: Floor, view: View) -> None:
    for stop, step in ((floor.left - 1, -1), (floor.right + 1, 1)):
        lowest, highest = _FAR, 0
        for peak in range(floor.shop, stop, step):
            here = int(height[peak + WIDTH - 1])
            view.lowest[peak] = lowest = min(lowest, here)
            view.highest[peak] = highest = max(highest, here)


@inlined
def _connected(roofs: Roofs, row: int, floor: Floor) -> int:
    """A mask of the roofs in this row for which John can walk from the floor's shop to theirs."""
    is_under = marks(roofs.left, row, 0, floor.shop) & marks(roofs.right, row, floor.shop, _FAR)
    return is_under & marks(roofs.shop, row, floor.left, floor.right)


@inlined
def _states(roofs: Roofs, row: int, floor: Floor) -> int:
    """The connected roofs of a row that are at least as high as the floor."""
    return _connected(roofs, row, floor) & (1 << min(max(floor.rank + 1 - row, 0), WIDTH)) - 1


@inlined
def _best_offer(market: Market, floor: Floor, roof: Lantern) -> int:
    if floor.bottom == 1 and roof.top == market.peaks:
        return 0
    return min(
        offers.cheapest(market.floors, roof.rank, floor.bottom),
        deadlines.cheapest(market.roofs, market.peaks - roof.top),
    )


@inlined
def _offer_floor(
    market: Market, view: View, roofs: Roofs, floor: Floor, roof: int, rest: int
) -> None:
    needed_bottom = min(floor.top, int(view.lowest[roofs.shop[roof]]))
    offers.add(
        market.floors, roof, (rest + floor.price) << _LANTERN_BITS | floor.rank, needed_bottom
    )
    roofs.last_day[roof] = max(roofs.last_day[roof], needed_bottom)


@inlined
def _offer_roof(market: Market, view: View, roof: Lantern, rest: int) -> None:
    needed_top = max(roof.bottom, int(view.highest[roof.shop]))
    price = (rest + roof.price) << _LANTERN_BITS | roof.rank
    deadlines.add(market.roofs, price, market.peaks - needed_top)
