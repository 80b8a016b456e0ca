"""The lesson's usual mistakes, each as a solver that makes it. For small instances: O(n^2 k^2)."""

from functools import cache, partial

import numpy as np

from solvers.lanterns import solver
from solvers.lanterns.instance import MAX_PRICE, MAX_ROWS, Instance, Row
from solvers.story import IMPOSSIBLE
from solvers.task import Mistake
from solvers.verdicts.wrapping import infinity_alike, wrapped

_INFINITE = 2**31 - 1
_TOO_SMALL = 10**9


def _answers(
    instance: Instance,
    *,
    gap_allowed: int = 0,
    drops_dark: bool = False,
    choices_tried: int | None = None,
    adds_to_infinity: bool = False,
) -> list[int]:
    """A search over the lit interval, which is right with its defaults."""
    height = [0, *instance.height.tolist(), 0]
    starts = [instance.lantern(number + 1) for number in range(instance.lanterns)]

    def shines_at_shop(lantern: Row) -> bool:
        return lantern.bottom <= height[lantern.shop] <= lantern.top

    on_sale = [lantern for lantern in starts if shines_at_shop(lantern) or not drops_dark]
    on_sale.sort(key=lambda lantern: lantern.price)

    @cache
    def still_to_pay(peak: int, low: int, high: int) -> int:
        left = right = peak
        while low <= height[left - 1] <= high:
            left -= 1
        while low <= height[right + 1] <= high:
            right += 1
        if (left, right) == (1, instance.peaks):
            return 0
        helpful = [
            (price, min(low, bottom), max(high, top))
            for shop, price, bottom, top in on_sale
            if left <= shop <= right
            and (bottom < low or high < top)
            and (bottom <= high + gap_allowed and low - gap_allowed <= top)
        ]
        least = _INFINITE
        for price, bottom, top in helpful[:choices_tried]:
            rest = still_to_pay(left, bottom, top)
            if rest != _INFINITE or adds_to_infinity:
                least = min(least, wrapped(price + rest))
        return least

    def cheapest(start: Row) -> int:
        if not shines_at_shop(start):
            return IMPOSSIBLE
        rest = still_to_pay(start.shop, start.bottom, start.top)
        return IMPOSSIBLE if rest == _INFINITE else start.price + rest

    return [cheapest(start) for start in starts]


def _small_infinity(instance: Instance) -> list[int]:
    answers, _ = solver.cheapest_hikes(instance)
    return [IMPOSSIBLE if answer >= _TOO_SMALL else answer for answer in answers]


def _long_slopes() -> list[Instance]:
    """From lantern 1, John needs every lantern. They cost 2 * 10^9 in all, or less than 10^9."""
    rising, ones = np.arange(1, MAX_ROWS + 1), np.ones(MAX_ROWS, np.int64)
    bottom = np.maximum(rising - 1, 1)
    return [
        Instance(height, shop * ones, price * ones, bottom, rising)
        for price in (MAX_PRICE, MAX_PRICE * 2 // 5)
        for height, shop in ((rising, 1), (rising[::-1].copy(), MAX_ROWS))
    ]


MISTAKES = (
    Mistake("whole-heights", "Lighting only whole heights", partial(_answers, gap_allowed=1)),
    Mistake(
        "drops-dark",
        "Throwing away lanterns that are dark at their shop",
        partial(_answers, drops_dark=True),
    ),
    Mistake(
        "cheapest-first",
        "Buying the cheapest lantern that helps",
        partial(_answers, choices_tried=1),
    ),
    Mistake(
        "int-infinity",
        "Adding to infinity",
        partial(_answers, adds_to_infinity=True),
        infinity_alike,
    ),
    Mistake(
        "small-infinity", "Too small an infinity", _small_infinity, infinity_alike, _long_slopes
    ),
)
