"""The lanterns on offer at each purchase of a hike, and the best total after each of them.

A lantern is on offer if John can reach its shop and it widens his light. Any other can wait.
"""

from bisect import bisect_left
from typing import NamedTuple

import numpy as np

from solvers.lanterns.story import Hike
from solvers.questions.base import Rivals
from solvers.questions.rows import one_of
from solvers.questions.what_if import QuestionKind
from solvers.speed.arrays import Int32s, Ints, ints
from solvers.story import IMPOSSIBLE
from solvers.words import count


class LanternChoice(NamedTuple):
    """The chosen lantern first, then the others by rising total.

    More light never does harm, so the totals are -1 only from a start that has no answer.
    """

    step: int  # of the purchase
    lantern: Ints  # counted from 1
    total: Ints

    @property
    def chosen(self) -> int:
        return int(self.lantern[0])


class PurchaseOptions(Rivals):
    def __init__(self, story: Hike, cost_to_finish: Int32s) -> None:
        self._story, self._cost_to_finish = story, cost_to_finish
        self._steps = list(story.bought.values())
        self._bought = ints(list(story.bought)) - 1
        self.nbytes = story.nbytes

    def at(self, step: int) -> LanternChoice | None:
        """Of the purchase that this step makes or walks to. The first lantern is not a choice."""
        purchase = bisect_left(self._steps, step)
        if not 0 < purchase < len(self._steps):
            return None
        lanterns, totals = self._on_offer(purchase)
        order = np.lexsort((totals, lanterns != self._bought[purchase]))
        return LanternChoice(self._steps[purchase], lanterns[order] + 1, totals[order])

    def candidates(self, total: int, most: int) -> list[int]:
        """A lantern that is never on offer is left out: no program would buy it."""
        offers = map(self._on_offer, range(1, len(self._steps)))
        exact = [lanterns[totals == total] for lanterns, totals in offers]
        lanterns = np.concatenate([*exact, self._bought[1:]]) + 1
        return list(dict.fromkeys(lanterns.tolist()))[:most]

    def summary(self) -> str:
        if self._story.failed or len(self._steps) < 2:
            return ""
        extra, step, lanterns = self._closest_call()
        if not lanterns:
            return "Each time, John can reach only one lantern that adds to his light."
        return f"The best other choice is at step {step:,}. {self._instead(lanterns, step, extra)}."

    def sentence(self, step: int) -> str:
        offers = self.at(step)
        if offers is None:
            return ""
        if len(offers.lantern) == 1:
            return (
                f"Lantern {offers.chosen} is the only one that John can reach and that adds light."
            )
        choice = f"Here John chooses from {count(len(offers.lantern), 'lantern')} that add light"
        if self._story.failed:
            return f"{choice}, but he gets stuck after any of them."
        others, totals = offers.lantern[1:], offers.total[1:]
        extra = int(totals[0]) - self._story.answer
        closest = self._instead(others[totals == totals[0]].tolist(), offers.step, extra)
        return f"{choice}. {closest}."

    def question(self, row: int) -> QuestionKind | None:
        if row == self._story.start:
            return None
        return "without" if row in self._story.bought and not self._story.failed else "using"

    def _on_offer(self, purchase: int) -> tuple[Ints, Ints]:
        """The lanterns, counted from 0, and the best total after each."""
        instance, owned = self._story.instance, self._bought[:purchase]
        bottom, top = instance.bottom, instance.top
        scene = self._story.scenes[self._steps[purchase] - 1]
        in_reach = (instance.shop >= scene.left) & (instance.shop <= scene.right)
        touches = (bottom <= scene.high) & (top >= scene.low)
        lanterns = np.flatnonzero(in_reach & touches & ((bottom < scene.low) | (top > scene.high)))
        floor = np.where(bottom[lanterns] <= scene.low, lanterns, owned[bottom[owned].argmin()])
        roof = np.where(top[lanterns] >= scene.high, lanterns, owned[top[owned].argmax()])
        rest = self._cost_to_finish[floor, roof]
        totals = scene.spent + instance.price[lanterns] + rest
        return lanterns, np.where(rest == IMPOSSIBLE, IMPOSSIBLE, totals)

    def _closest_call(self) -> tuple[int, int, list[int]]:
        """The hike's second-best choice: its extra cost, its step, and the lanterns that tie."""
        calls = []
        for purchase in range(1, len(self._steps)):
            lanterns, totals = self._on_offer(purchase)
            others = lanterns != self._bought[purchase]
            if others.any():
                least = int(totals[others].min())
                closest = (lanterns[others & (totals == least)] + 1).tolist()
                calls.append((least - self._story.answer, self._steps[purchase], closest))
        return min(calls, default=(0, 0, []))

    def _instead(self, lanterns: list[int], step: int, extra: int) -> str:
        """He may still buy the usual lantern at a later step."""
        other, usual = one_of("lantern", lanterns), self._bought[self._steps.index(step)] + 1
        total = f"{'' if extra else 'still '}{self._story.answer + extra:,}"
        return f"If he chooses {other} at that step, not lantern {usual}, the total is {total}"
