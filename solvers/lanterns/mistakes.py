"""The lesson's usual mistakes, each as a solver that makes it.

All but "too small an infinity" are for small instances: O(n^2 k^2).
"""

from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

import numpy as np

from solvers.lanterns import solver
from solvers.lanterns.instance import MAX_PRICE, MAX_ROWS, Instance
from solvers.story import IMPOSSIBLE
from solvers.task import Mistake
from solvers.verdicts.wrapping import LARGEST_INT, infinity_alike, wrapped

_TOO_SMALL = 10**9

_State = tuple[int, int, int]  # a peak that John can reach, and the bottom and top of his light


class Purchase(NamedTuple):
    lantern: int
    low: int  # John's light just before it
    high: int


class Search:
    """Tries every lantern that widens the light. It is right with its defaults."""

    def __init__(
        self,
        instance: Instance,
        *,
        gap_allowed: int = 0,
        drops_dark: bool = False,
        choices_tried: int | None = None,
        adds_to_infinity: bool = False,
    ) -> None:
        self._instance, self._height = instance, [0, *instance.height.tolist(), 0]
        self._gap_allowed, self._choices_tried = gap_allowed, choices_tried
        self._adds_to_infinity, self._is_dark = adds_to_infinity, instance.dark_at_shop()
        by_price = instance.price.argsort(kind="stable").tolist()
        kept = (row + 1 for row in by_price if not (drops_dark and self._is_dark[row]))
        self._on_sale = [(lantern, *instance.lantern(lantern)) for lantern in kept]
        self._least: dict[_State, int] = {}
        self._next: dict[_State, tuple[int, _State]] = {}  # the best lantern, and where it leads

    def answer(self, start: int) -> int:
        if self._is_dark[start - 1]:
            return IMPOSSIBLE
        shop, price, bottom, top = self._instance.lantern(start)
        rest = self._still_to_pay((shop, bottom, top))
        return IMPOSSIBLE if rest == LARGEST_INT else price + rest

    def purchases(self, start: int) -> Iterator[Purchase]:
        """After the first lantern."""
        shop, _, bottom, top = self._instance.lantern(start)
        state = shop, bottom, top
        self._still_to_pay(state)
        while state in self._next:
            lantern, following = self._next[state]
            yield Purchase(lantern, *state[1:])
            state = following

    def _still_to_pay(self, state: _State) -> int:
        if state not in self._least:
            left, right = self._stretch(*state)
            least = 0 if (left, right) == (1, self._instance.peaks) else LARGEST_INT
            choices = self._helpful(left, right, *state[1:])
            for lantern, price, following in choices[: self._choices_tried]:
                rest = self._still_to_pay(following)
                is_added = rest != LARGEST_INT or self._adds_to_infinity
                if is_added and (total := wrapped(price + rest)) < least:
                    least, self._next[state] = total, (lantern, following)
            self._least[state] = least
        return self._least[state]

    def _stretch(self, peak: int, low: int, high: int) -> tuple[int, int]:
        left = right = peak
        while low <= self._height[left - 1] <= high:
            left -= 1
        while low <= self._height[right + 1] <= high:
            right += 1
        return left, right

    def _helpful(self, left: int, right: int, low: int, high: int) -> list[tuple[int, int, _State]]:
        """Each lantern, its price and where it leads, the cheapest first."""
        gap = self._gap_allowed
        return [
            (lantern, price, (left, min(low, bottom), max(high, top)))
            for lantern, shop, price, bottom, top in self._on_sale
            if left <= shop <= right
            and (bottom < low or high < top)
            and (bottom <= high + gap and low - gap <= top)
        ]


def _solver(**mistake: Any) -> Callable[[Instance], list[int]]:
    def answers(instance: Instance) -> list[int]:
        return list(map(Search(instance, **mistake).answer, range(1, instance.lanterns + 1)))

    return answers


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


WHOLE_HEIGHTS = Mistake("whole-heights", "Lighting only whole heights", _solver(gap_allowed=1))
DROPS_DARK = Mistake(
    "drops-dark", "Throwing away lanterns that are dark at their shop", _solver(drops_dark=True)
)
CHEAPEST_FIRST = Mistake(
    "cheapest-first", "Buying the cheapest lantern that helps", _solver(choices_tried=1)
)
INT_INFINITY = Mistake(
    "int-infinity", "Adding to infinity", _solver(adds_to_infinity=True), infinity_alike
)
SMALL_INFINITY = Mistake(
    "small-infinity", "Using an infinity that is too small", _small_infinity, infinity_alike
)
MISTAKES = (WHOLE_HEIGHTS, DROPS_DARK, CHEAPEST_FIRST, INT_INFINITY, SMALL_INFINITY)
LARGE_MISTAKES = {SMALL_INFINITY: _long_slopes}
