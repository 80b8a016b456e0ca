"""The story of a -1: each planet that can be reached, by its earliest train, and why no more."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from solvers.speed.arrays import Bools, bytes_in, sort_with_order
from solvers.story import IMPOSSIBLE, Story
from solvers.train.instance import Instance
from solvers.train.story import COLUMNS, NOT_YET, route
from solvers.words import count


class Stranded(Story):
    """Step i, from 1, reaches a new planet by `trains[i - 1]`. The last step gives up."""

    def __init__(self, instance: Instance, boardable: Bools) -> None:
        self.instance, self.boardable = instance, boardable
        self.subjects = {"planet": range(instance.planets), "train": range(instance.trains)}
        useful = np.flatnonzero(boardable & (instance.target != 0))
        useful = useful[sort_with_order(instance.arrival[useful])[1]]
        self.trains = useful[np.sort(np.unique(instance.target[useful], return_index=True)[1])]
        self.earliest = np.full(instance.planets, NOT_YET)
        self.earliest[0] = 0
        self.earliest[instance.target[self.trains]] = instance.arrival[self.trains]
        self.to_goal = np.flatnonzero(instance.target == instance.goal)
        self.totals = np.append(np.zeros(len(self.trains) + 1, np.int64), IMPOSSIBLE)

    @property
    def nbytes(self) -> int:
        return bytes_in(self.boardable, self.trains, self.earliest, self.to_goal, self.totals)

    def summary(self) -> str:
        reached = f"only {len(self.trains) + 1:,} of the {self.instance.planets:,} planets can"
        return f"Planet {self.instance.goal:,} cannot be reached; {reached}. {self._obstacle()}"

    def sentence(self, step: int) -> str:
        if step == 0:
            return "Start on planet 0 at time 0, and see how early each planet can be reached."
        if step > len(self.trains):
            return f"No other planet can be reached, so the answer is -1. {self._obstacle()}"
        train = self.trains[step - 1]
        planet = self.instance.target[train]
        return f"Reach planet {planet:,} by train {train:,}, {route(self.instance, train)}."

    def explanation(self) -> dict[str, Any]:
        return {"trains": [], "meals": []}

    def records(self) -> Iterator[tuple[object, ...]]:
        yield COLUMNS
        for train in self.trains:
            planet, time = self.instance.target[train], self.instance.arrival[train]
            yield "reached", planet, time, time, train, planet, None

    def why_missed(self, train: int) -> str:
        """Needs a train that cannot be boarded."""
        planet = self.instance.origin[train]
        if self.earliest[planet] == NOT_YET:
            return f"leaves from planet {planet:,}, which is never reached"
        return (
            f"leaves planet {planet:,} at {self.instance.departure[train]:,}, "
            f"but the family cannot be there before {self.earliest[planet]:,}"
        )

    def _obstacle(self) -> str:
        if not len(self.to_goal):
            return f"No train goes to planet {self.instance.goal:,}."
        origins = self.instance.origin[self.to_goal]
        lateness = self.earliest[origins] - self.instance.departure[self.to_goal]
        train = self.to_goal[lateness.argmin()]
        if len(self.to_goal) == 1:
            return f"The only train to it, train {train:,}, {self.why_missed(train)}."
        trains = count(len(self.to_goal), "train")
        return f"All {trains} to it are missed: train {train:,}, say, {self.why_missed(train)}."

    def _locate(self, subject: str, number: int) -> tuple[int, str]:
        last = len(self) - 1
        if subject == "train":
            if self.boardable[number]:
                return last, f"Train {number:,} can be boarded, but does not lead to the goal."
            return last, f"Train {number:,} {self.why_missed(number)}."
        if self.earliest[number] == NOT_YET:
            return last, f"Planet {number:,} is never reached."
        step = int(np.argmax(np.append(0, self.instance.target[self.trains]) == number))
        return step, f"Planet {number:,} is first reached at time {self.earliest[number]:,}."
