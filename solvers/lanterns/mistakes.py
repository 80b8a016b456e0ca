"""The lesson's usual mistakes, each as a solver that makes it. For small instances: O(n^2 k^2)."""

from functools import cache, partial

from solvers.lanterns.instance import Instance, Row
from solvers.story import IMPOSSIBLE
from solvers.task import Mistake
from solvers.verdicts.wrapping import wrapped

_INFINITE = 2**31 - 1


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


def _same_or_wrapped(printed: int, expected: int) -> bool:
    """Which prices are added to infinity depends on the order of a program's search."""
    return printed == expected or printed < -_INFINITE // 2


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
        _same_or_wrapped,
    ),
)
