"""The story of a -1: each planet that can be reached, by its earliest train, and why no more.

The same story tells why no journey takes a given train: it is missed, or it is a dead end.
"""

from collections.abc import Iterator
from typing import Any

import numpy as np

from solvers.speed.arrays import Bools, Ints, bytes_in, ints, sort_with_order
from solvers.story import IMPOSSIBLE, Story
from solvers.train.instance import Instance
from solvers.train.story import COLUMNS, NOT_YET, route
from solvers.words import count


class Stranded(Story):
    """Step i, from 1, reaches a new planet by `trains[i - 1]`. The last step gives up."""

    def __init__(
        self,
        instance: Instance,
        boardable: Bools,
        *,
        without: int | None = None,
        ridden: Ints | None = None,
    ) -> None:
        """The search starts where the `ridden` trains end. `trains` begins with those."""
        ridden = ints([]) if ridden is None else ridden
        self.instance, self.boardable = instance, boardable
        self.without, self.ridden = without, len(ridden)
        self.subjects = {"planet": range(instance.planets), "train": range(instance.trains)}
        home = instance.target[ridden[-1]] if self.ridden else 0
        useful = np.flatnonzero(boardable & (instance.target != home))
        useful = useful[sort_with_order(instance.arrival[useful])[1]]
        firsts = useful[np.sort(np.unique(instance.target[useful], return_index=True)[1])]
        self.trains = np.append(ridden, firsts)
        self.earliest = np.full(instance.planets, NOT_YET)
        self.earliest[home] = instance.arrival[ridden[-1]] if self.ridden else 0
        self.earliest[instance.target[firsts]] = instance.arrival[firsts]
        to_goal = np.flatnonzero(instance.target == instance.goal)
        self.to_goal = to_goal[(to_goal != without) & ~np.isin(to_goal, ridden)]
        self.totals = np.append(np.zeros(len(self.trains) + 1, np.int64), IMPOSSIBLE)

    @property
    def nbytes(self) -> int:
        return bytes_in(self.boardable, self.trains, self.earliest, self.to_goal, self.totals)

    def summary(self) -> str:
        reached = f"{len(self.trains) + 1:,} of the {self.instance.planets:,} planets"
        goal = f"planet {self.instance.goal}"
        return f"The family can reach {reached}, but not {goal}. {self._obstacle()}"

    def sentence(self, step: int) -> str:
        if step == 0:
            return "Start on planet 0 at time 0, and see how early each planet can be reached."
        if step > len(self.trains):
            return f"No other planet can be reached, so the answer is -1. {self._obstacle()}"
        train = self.trains[step - 1]
        planet, way = self.instance.target[train], route(self.instance, train)
        return f"Train {train} is the earliest to reach planet {planet}. It goes {way}."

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
        if train == self.without:
            return "is not allowed here"
        if self.earliest[planet] == NOT_YET:
            return f"leaves from planet {planet}, which the family never reaches"
        return (
            f"leaves planet {planet} at time {self.instance.departure[train]:,}, "
            f"but the family cannot be there before time {self.earliest[planet]:,}"
        )

    def _aim(self) -> str:
        return "lead to the goal"

    def _obstacle(self) -> str:
        all_to_goal = np.count_nonzero(self.instance.target == self.instance.goal)
        train_noun = "train" if len(self.to_goal) == all_to_goal else "other train"
        if not len(self.to_goal):
            return f"No {train_noun} goes to planet {self.instance.goal}."
        origins = self.instance.origin[self.to_goal]
        lateness = self.earliest[origins] - self.instance.departure[self.to_goal]
        train = self.to_goal[lateness.argmin()]
        if len(self.to_goal) == 1:
            return f"The only {train_noun} to it is train {train}. It {self.why_missed(train)}."
        trains = count(len(self.to_goal), train_noun)
        example = f"For example, train {train} {self.why_missed(train)}."
        return f"The family misses all {trains} to it. {example}"

    def _locate(self, subject: str, number: int) -> tuple[int, str]:
        last = len(self) - 1
        if subject == "train":
            for ride in np.flatnonzero(self.trains[: self.ridden] == number).tolist():
                return ride + 1, self.sentence(ride + 1)
            if self.boardable[number]:
                return last, f"The family can take train {number}, but it does not {self._aim()}."
            return last, f"Train {number} {self.why_missed(number)}."
        if self.earliest[number] == NOT_YET:
            return last, f"Planet {number} is never reached."
        planets = np.append(0, self.instance.target[self.trains])
        step = self.ridden + int(np.argmax(planets[self.ridden :] == number))
        return step, f"Planet {number} is first reached at time {self.earliest[number]:,}."


class Missed(Stranded):
    """Why no journey takes a train that cannot be boarded. That train stands in for the goal."""

    def __init__(self, instance: Instance, boardable: Bools, train: int) -> None:
        super().__init__(instance, boardable)
        self.train, self.to_goal = train, ints([train])

    def summary(self) -> str:
        return f"No journey can take train {self.train}. It {self.why_missed(self.train)}."

    def sentence(self, step: int) -> str:
        return self.summary() if step > len(self.trains) else super().sentence(step)

    def _aim(self) -> str:
        return f"lead to train {self.train}"


class StrandedAfterTrain(Stranded):
    """Why no journey takes a train that can be boarded: the way to it, and all that lies beyond."""

    def __init__(self, instance: Instance, boardable_after: Bools, ridden: Ints) -> None:
        super().__init__(instance, boardable_after, ridden=ridden)
        self.train = int(ridden[-1])

    def summary(self) -> str:
        planet, time = self.instance.target[self.train], self.instance.arrival[self.train]
        return (
            f"After train {self.train}, the family is on planet {planet} at time {time:,}. "
            f"From there they cannot reach planet {self.instance.goal}. {self._obstacle()}"
        )

    def sentence(self, step: int) -> str:
        if step == 0:
            return f"Start on planet 0 at time 0, and go to train {self.train}."
        if step > self.ridden:
            return self.summary() if step > len(self.trains) else super().sentence(step)
        train = self.trains[step - 1]
        onward = " Now see how early each planet can be reached." * (step == self.ridden)
        return f"Take train {train} {route(self.instance, train)}.{onward}"

    def why_missed(self, train: int) -> str:
        planet = self.instance.origin[train]
        if self.earliest[planet] == NOT_YET:
            return f"leaves from planet {planet}, which is not reached after train {self.train}"
        return super().why_missed(train)
