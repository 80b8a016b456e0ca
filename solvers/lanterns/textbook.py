"""Lanterns (EGOI 2021): one state for each pair of lanterns.

A purchase can wait until it touches the light that John has, so his light
is one interval of heights. Lantern u gives its bottom and lantern v its
top, and their shops tell which stretch of the ridge he is on. f[u, v] is
the least that he still has to pay. Start j costs its price plus f[j, j].

Buying lantern t leads to (t, v) if it lowers the bottom, to (u, t) if it
raises the top, and to (t, t) if it covers all the light. So wide states
are finished first, and each leaves offers for the narrower ones that can
turn into it. As the light narrows an offer may lapse, and never returns.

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
    n = len(heights)
    above, below = {}, {}  # how far from its shop each end lets John walk
    for j, (shop, _, bottom, top) in lanterns.items():
        above[j] = walk(heights, shop, bottom, n)
        below[j] = walk(heights, shop, 1, top)
    columns = sorted(lanterns, key=lambda j: -lanterns[j].top)
    rows = sorted(columns, key=lambda j: lanterns[j].bottom)
    f: dict[tuple[int, int], int] = {}
    column_offers: dict[int, Offers] = {v: [] for v in columns}

    def cheapest(offers: Offers, light: range, stretch: range) -> int:
        while offers:
            cost, t = offers[0]
            shop, _, bottom, top = lanterns[t]
            if shop in stretch and bottom <= light[-1] and top >= light[0]:
                return cost
            heappop(offers)  # lapsed for good
        return NEVER

    for u in rows:
        row_offers: Offers = []
        for v in columns:
            low, high = lanterns[u], lanterns[v]
            if u != v and (high.bottom <= low.bottom or high.top <= low.top):
                continue  # one of the two gives both ends
            light = range(low.bottom, high.top + 1)
            stretch = overlap(above[u], below[v])
            if low.shop not in stretch or high.shop not in stretch:
                continue  # John is never in this state
            if len(light) == n:
                f[u, v] = 0
            else:
                down = cheapest(column_offers[v], light, stretch)
                up = cheapest(row_offers, light, stretch)
                f[u, v] = min(down, up)
            if f[u, v] == NEVER:
                continue
            if u != v:
                heappush(column_offers[v], (low.price + f[u, v], u))
                heappush(row_offers, (high.price + f[u, v], v))
            else:  # buying u widens both ends of any light inside its own
                offer = (low.price + f[u, u], u)
                for inner in columns:
                    if lanterns[inner].top <= low.top:
                        heappush(column_offers[inner], offer)

    costs = [lanterns[j].price + f.get((j, j), NEVER) for j in lanterns]
    return [cost if cost < NEVER else -1 for cost in costs]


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
