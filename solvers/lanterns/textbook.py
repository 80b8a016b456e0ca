"""Lanterns (EGOI 2021): one state for each pair of lanterns.

Task: John must visit all peaks of a ridge, and can walk only at heights
that his lanterns light. Each lantern is sold at one peak. For each one,
print the least that he pays if he starts by buying it, or -1.

One interval: John need not buy a lantern before its light touches his
own. So his light is always one interval of heights.

State: in state (u, v), lantern u gives the bottom of the light and
lantern v its top. Their shops tell which stretch of peaks John is on.

Table: f[u, v] is the least that he still has to pay in that state.

Purchase: buying lantern t leads to (t, v) if it lowers the bottom, to
(u, t) if it raises the top, and to (t, t) if it covers all the light.

Offer: each state leaves offers for the narrower states that lead to it.
As the light gets narrower an offer may expire, and it never comes back.

O(k^2 log k + kn). Run: python textbook.py < input.txt
"""

import sys
from collections import namedtuple
from heapq import heappop, heappush
from itertools import islice

Lantern = namedtuple("Lantern", "shop price bottom top")
Offers = list[tuple[int, int]]  # a heap of (price + f afterwards, lantern)
NEVER = 10**18


def solve(heights: list[int], lanterns: dict[int, Lantern]) -> list[int]:
    table = Table(heights, lanterns)
    # Order: a state needs the f of wider lights, so those come first.
    columns = sorted(lanterns, key=lambda j: -lanterns[j].top)
    rows = sorted(columns, key=lambda j: lanterns[j].bottom)

    for u in rows:
        table.row_offers.clear()
        for v in columns:
            if u == v or is_lower(lanterns[u], lanterns[v]):
                table.fill(u, v)
    # Answer: a start costs its own price, and all that is still to pay.
    costs = [lanterns[j].price + table.f.get((j, j), NEVER) for j in lanterns]
    return [cost if cost < NEVER else -1 for cost in costs]


class Table:
    """f, and the offers that its states leave for later states."""

    def __init__(self, heights: list[int], lanterns: dict[int, Lantern]):
        self.peaks, self.lanterns = len(heights), lanterns
        # How far from its shop each end of a lantern lets John walk.
        self.above, self.below = {}, {}
        for j, (shop, _, bottom, top) in lanterns.items():
            self.above[j] = walk(heights, shop, bottom, self.peaks)
            self.below[j] = walk(heights, shop, 1, top)
        self.f: dict[tuple[int, int], int] = {}
        self.row_offers: Offers = []
        self.column_offers: dict[int, Offers] = {v: [] for v in lanterns}

    def fill(self, u: int, v: int) -> None:
        # Light: the heights that are lit, and the peaks that John can reach.
        light = range(self.lanterns[u].bottom, self.lanterns[v].top + 1)
        stretch = overlap(self.above[u], self.below[v])
        # No such state: he cannot have been to both shops.
        shop_of_u, shop_of_v = self.lanterns[u].shop, self.lanterns[v].shop
        if shop_of_u not in stretch or shop_of_v not in stretch:
            return

        if len(light) == self.peaks:
            # All lit: nothing is left to pay.
            self.f[u, v] = 0
        else:
            # Buy: the best offer lowers the bottom, or raises the top.
            down = self.cheapest(self.column_offers[v], light, stretch)
            up = self.cheapest(self.row_offers, light, stretch)
            self.f[u, v] = min(down, up)
        if self.f[u, v] != NEVER:
            self.leave_offers(u, v)

    def cheapest(self, offers: Offers, light: range, stretch: range) -> int:
        while offers:
            # Expired: drop an offer whose lantern John cannot buy or use.
            cost, t = offers[0]
            shop, _, bottom, top = self.lanterns[t]
            if shop in stretch and bottom <= light[-1] and top >= light[0]:
                return cost
            heappop(offers)
        return NEVER

    def leave_offers(self, u: int, v: int) -> None:
        lanterns, rest = self.lanterns, self.f[u, v]
        if u != v:
            # One end: buying u, or buying v, leads to this state.
            heappush(self.column_offers[v], (lanterns[u].price + rest, u))
            heappush(self.row_offers, (lanterns[v].price + rest, v))
        else:
            # Both ends: if u covers all of John's light, he gets to (u, u).
            offer, top = (lanterns[u].price + rest, u), lanterns[u].top

            for column, offers in self.column_offers.items():
                if lanterns[column].top <= top:
                    heappush(offers, offer)


def is_lower(one: Lantern, other: Lantern) -> bool:
    """Whether its bottom and its top are both lower than the other's."""
    return one.bottom < other.bottom and one.top < other.top


def walk(heights: list[int], start: int, bottom: int, top: int) -> range:
    """The peaks in reach of a start by this light. They count from 1."""
    if not bottom <= heights[start - 1] <= top:
        return range(0)
    left = right = start
    while left > 1 and bottom <= heights[left - 2] <= top:
        left -= 1
    while right < len(heights) and bottom <= heights[right] <= top:
        right += 1
    return range(left, right + 1)


def overlap(one: range, other: range) -> range:
    return range(max(one.start, other.start), min(one.stop, other.stop))


def main(text: str) -> str:
    numbers = map(int, text.split())
    n, k = islice(numbers, 2)
    heights = list(islice(numbers, n))
    lanterns = {j: Lantern(*islice(numbers, 4)) for j in range(1, k + 1)}
    return "\n".join(map(str, solve(heights, lanterns)))


if __name__ == "__main__":
    print(main(sys.stdin.read()))
