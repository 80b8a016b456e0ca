"""A hike told step by step: each walk, and each purchase with the light that it adds."""

from collections.abc import Iterable, Iterator
from typing import Any

import numpy as np

from solvers.lanterns.instance import Instance
from solvers.lanterns.replay import BUY, WALK, Hiker, HikeState
from solvers.speed.arrays import ints
from solvers.story import IMPOSSIBLE, Story
from solvers.words import capital, count, listing, span

_SCENE_BYTES = 400  # a tuple of eight, its numbers, and its entries in `bought` and `totals`


class Hike(Story):
    """Step i shows scene i. A whole hike ends with one more step, on its last scene."""

    def __init__(self, hiker: Hiker, *, finished: bool = True, without: int | None = None) -> None:
        self.instance, self.start, self.finished = hiker.instance, hiker.start, finished
        self.without = without  # a lantern that is not for sale
        self.subjects = {"lantern": range(1, self.instance.lanterns + 1)}
        self.scenes = hiker.scenes
        self.failed = finished and not hiker.done
        self.dark = self.failed and not hiker.owned
        self.bought = {s.subject: step for step, s in enumerate(self.scenes) if s.action == BUY}
        ending = [IMPOSSIBLE if self.failed else hiker.spent] if finished else []
        self.totals = ints([scene.spent for scene in self.scenes] + ending)
        blocked = ((-1, hiker.left > 1), (1, hiker.right < self.instance.peaks))
        self._obstacles = [hiker.obstacle(direction) for direction, stops in blocked if stops]

    def scene(self, step: int) -> HikeState:
        return self.scenes[min(step, len(self.scenes) - 1)]

    @property
    def nbytes(self) -> int:
        return _SCENE_BYTES * len(self.scenes)

    def summary(self) -> str:
        if self.failed:
            return self._why()
        if len(self.bought) == 1:
            return f"Lantern {self.start} lights the whole ridge, so John buys no other."
        if len(self.bought) > 6:
            bought = count(len(self.bought), "lantern")
            return f"John starts with lantern {self.start}, and buys {bought} in total."
        prices = " + ".join(f"{self.instance.price[lantern - 1]:,}" for lantern in self.bought)
        lanterns = listing(map(str, self.bought))
        return f"John buys lanterns {lanterns}. They cost {prices}."

    def sentence(self, step: int) -> str:
        scene = self.scene(step)
        if step == 0:
            return f"John stands at peak {scene.peak}, where lantern {self.start} is sold."
        if step == len(self.scenes):
            done = f"John has visited every peak, and has paid {scene.spent:,}."
            return self._why() if self.failed else done
        if scene.action == WALK:
            return f"Walk from peak {self.scenes[step - 1].peak} to peak {scene.peak}."
        lit = capital(span("height", scene.low, scene.high))
        return (
            f"Buy lantern {scene.subject} and pay {self.instance.price[scene.subject - 1]:,}. "
            f"{lit} {'is' if scene.low == scene.high else 'are'} lit, "
            f"so John can reach {span('peak', scene.left, scene.right)}."
        )

    def explanation(self) -> dict[str, Any]:
        if self.failed:
            return {"start": self.start, "steps": [], "failure": "dark" if self.dark else "stuck"}
        return {"start": self.start, "steps": [{s.action: s.subject} for s in self.scenes[1:]]}

    def records(self) -> Iterator[tuple[object, ...]]:
        yield "action", "number", "peak", "spent", "lit_from", "lit_to", "reach_from", "reach_to"
        yield from self.scenes[1:]

    def _locate(self, subject: str, number: int) -> tuple[int, str]:
        if number not in self.bought:
            return len(self) - 1, f"Lantern {number} is not bought in this plan."
        before = list(self.bought).index(number)
        when = f"after {count(before, 'other lantern')}" if before else "first"
        return self.bought[number], f"John buys lantern {number} {when}."

    def _why(self) -> str:
        scene = self.scenes[-1]
        if self.dark:
            bottom, top = self.instance.bottom[self.start - 1], self.instance.top[self.start - 1]
            return (
                f"Lantern {self.start} is dark at its own shop. It lights "
                f"{span('height', bottom, top)}, but peak {scene.peak} has height {scene.low}."
            )
        stuck = f"John is stuck on {span('peak', scene.left, scene.right)}"
        every = "every lantern" if self.without is None else "all the other lanterns"
        return f"{stuck}, even if he buys {every} there. {capital(listing(self._obstacles))}."


def best_hike(instance: Instance, lanterns: list[int], without: int | None = None) -> Hike:
    """Buy these lanterns in order, then see the ends of the ridge, the nearer first."""
    hiker = Hiker(instance, lanterns[0])
    _fetch(hiker, lanterns)
    for end in ends_to_visit(hiker):
        hiker.act(WALK, end)
    return Hike(hiker, without=without)


def ends_to_visit(hiker: Hiker) -> list[int]:
    """The ends of the ridge that John has not seen, the nearer first."""
    ends = sorted({1, hiker.instance.peaks}, key=lambda peak: abs(peak - hiker.peak))
    return [end for end in ends if not hiker.leftmost_visited <= end <= hiker.rightmost_visited]


def doomed_hike(instance: Instance, start: int, without: int | None = None) -> Hike:
    """From a start without an answer, buy everything within reach that widens the light."""
    hiker = Hiker(instance, start)
    if instance.dark_at_shop()[start - 1]:
        return Hike(hiker, without=without)
    _fetch(hiker, [start])
    for_sale = np.arange(1, instance.lanterns + 1) != without
    while True:
        useful = for_sale & (instance.shop >= hiker.left) & (instance.shop <= hiker.right)
        useful &= (instance.bottom <= hiker.high) & (instance.top >= hiker.low)
        width = np.maximum(instance.top, hiker.high) - np.minimum(instance.bottom, hiker.low)
        gain = useful * (width - (hiker.high - hiker.low))
        if not gain.any():
            return Hike(hiker, without=without)
        _fetch(hiker, [int(gain.argmax()) + 1])


def _fetch(hiker: Hiker, lanterns: Iterable[int]) -> None:
    for lantern in lanterns:
        shop = hiker.instance.shop.item(lantern - 1)
        if shop != hiker.peak:
            hiker.act(WALK, shop)
        hiker.act(BUY, lantern)
