"""Lanterns' rules: where John can walk, what he can buy, and when he is done."""

from typing import Any, NamedTuple

from solvers.errors import InputError, RuleBroken
from solvers.inputs import plan_fields
from solvers.lanterns.instance import Instance
from solvers.words import span

BUY, WALK = "buy", "walk"


class HikeState(NamedTuple):
    """Where things stand after a step."""

    action: str
    subject: int  # the lantern bought, or the peak walked to
    peak: int
    spent: int
    low: int  # the unbroken band of lit heights around John
    high: int
    left: int  # the stretch of peaks that he can reach
    right: int


class Hiker:
    """John, about to buy his first lantern. Each action checks the rules and logs a scene."""

    def __init__(self, instance: Instance, start: int) -> None:
        self.instance, self.start = instance, start
        self.owned: set[int] = set()
        self._height = [0, *instance.height.tolist(), 0]  # no light reaches the zeros
        self._rows = list(zip(*(column.tolist() for column in instance[1:]), strict=True))
        self._lit_above = bytearray(instance.peaks + 1)  # for each h: everything from h to h + 1
        self._check_exists(start)
        self.peak = self.left = self.right = int(instance.shop[start - 1])
        self.leftmost_visited = self.rightmost_visited = self.peak
        self.low = self.high = self._height[self.peak]
        self.spent = 0
        self.scenes: list[HikeState] = []
        self._log(WALK, self.peak)

    @property
    def done(self) -> bool:
        everywhere = self.rightmost_visited - self.leftmost_visited + 1 == self.instance.peaks
        return everywhere and bool(self.owned)

    def act(self, action: str, subject: int) -> None:
        if not self.owned and (action, subject) != (BUY, self.start):
            raise RuleBroken(f"John must begin by buying lantern {self.start}.")
        if action == BUY:
            self._buy(subject)
        else:
            self._walk(subject)
        self._log(action, subject)

    def obstacle(self, direction: int) -> str:
        """What ends the reachable stretch on its left (-1) or right (1). Needs a peak there."""
        last = self.left if direction < 0 else self.right
        beyond = self._height[last + direction]
        dark = f"above height {self.high}" if beyond > self.high else f"below height {self.low}"
        return f"the slope from peak {last} to peak {last + direction} is dark just {dark}"

    def _buy(self, lantern: int) -> None:
        self._check_exists(lantern)
        shop, price, bottom, top = self._rows[lantern - 1]
        if shop != self.peak:
            raise RuleBroken(
                f"Lantern {lantern} is sold at peak {shop}, but John is at peak {self.peak}."
            )
        if lantern in self.owned:
            raise RuleBroken(f"John already owns lantern {lantern}.")
        if not self.owned and not bottom <= self._height[shop] <= top:
            raise RuleBroken(
                f"Lantern {lantern} is dark at its own shop. It lights "
                f"{span('height', bottom, top)}, but its shop is at height {self._height[shop]}."
            )
        self.owned.add(lantern)
        self.spent += price
        self._lit_above[bottom:top] = b"\1" * (top - bottom)
        self.low = low = self._lit_above.rfind(0, 0, self.low) + 1
        self.high = high = self._lit_above.find(0, self.high)
        while low <= self._height[self.left - 1] <= high:
            self.left -= 1
        while low <= self._height[self.right + 1] <= high:
            self.right += 1

    def _walk(self, peak: int) -> None:
        if not 1 <= peak < len(self._lit_above):
            raise RuleBroken(
                f"There is no peak {peak}. The peaks are numbered from 1 to {self.instance.peaks}."
            )
        if not self.left <= peak <= self.right:
            obstacle = self.obstacle(-1 if peak < self.left else 1)
            raise RuleBroken(f"John cannot walk to peak {peak}: {obstacle}.")
        self.peak = peak
        if peak < self.leftmost_visited:
            self.leftmost_visited = peak
        elif peak > self.rightmost_visited:
            self.rightmost_visited = peak

    def _check_exists(self, lantern: int) -> None:
        if not 1 <= lantern <= len(self._rows):
            known = f"The lanterns are numbered from 1 to {self.instance.lanterns}"
            raise RuleBroken(f"There is no lantern {lantern}. {known}.")

    def _log(self, action: str, subject: int) -> None:
        scene = (action, subject, self.peak, self.spent, self.low, self.high, self.left, self.right)
        self.scenes.append(HikeState._make(scene))


def replay(instance: Instance, plan: Any) -> int:
    """The cost of {"start": j, "steps": [{"buy": j}, {"walk": p}, ...]}."""
    steps = plan_fields.entries(plan, "steps")
    hiker = Hiker(instance, plan_fields.field(plan, "start"))
    for step in steps:
        if not isinstance(step, dict) or list(step) not in ([BUY], [WALK]):
            raise InputError('in the plan, a step must be {"buy": lantern} or {"walk": peak}')
        (action,) = step
        hiker.act(action, plan_fields.field(step, action))
    if not hiker.owned:
        raise RuleBroken(f"John must begin by buying lantern {hiker.start}.")
    if not hiker.done:
        missed = 1 if hiker.leftmost_visited > 1 else instance.peaks
        raise RuleBroken(f"The plan ends before John has visited peak {missed}.")
    return hiker.spent
