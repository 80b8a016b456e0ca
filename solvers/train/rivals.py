"""How every train compares with the best journey: a tie, a near miss, or of no use at all."""

import numpy as np

from solvers.questions.base import Rivals, Suggestion
from solvers.questions.rows import margin, one_of
from solvers.questions.what_if import QuestionKind
from solvers.speed.arrays import Ints, bytes_in, least
from solvers.story import IMPOSSIBLE
from solvers.train import mirror
from solvers.train.story import Journey
from solvers.train.stranded import Stranded
from solvers.words import count, listing


class Routes(Rivals):
    """Every array has an entry for each train."""

    suggestions_title = "The whole journey with…"

    def __init__(self, story: Journey | Stranded, to_board: Ints, to_finish: Ints) -> None:
        self.instance, self.to_board, self.to_finish = story.instance, to_board, to_finish
        self.total = mirror.through(to_board, to_finish)
        self.extra = np.where(self.total == IMPOSSIBLE, IMPOSSIBLE, self.total - story.answer)
        self.boardable = to_board != IMPOSSIBLE
        self.dead_end = self.boardable & (to_finish == IMPOSSIBLE)
        self.taken = np.zeros(self.instance.trains, np.bool_)
        self._journey = story if isinstance(story, Journey) else None
        if self._journey is not None:
            self.taken[story.trains] = True
        self._others = np.flatnonzero((self.total != IMPOSSIBLE) & ~self.taken)
        self._origins = self.instance.origin[self._others]
        self.nbytes = story.nbytes + bytes_in(
            to_board, to_finish, self.total, self.extra, self._others, self._origins
        )

    def nearest(self, most: int) -> Ints:
        """The trains of other journeys, the cheapest first."""
        return self._others[least(self.extra[self._others], most)]

    def suggestions(self, most: int) -> list[Suggestion]:
        trains = self.nearest(most)
        extras = zip(trains.tolist(), self.extra[trains].tolist(), strict=True)
        return [Suggestion(train, f"costs {margin(extra)}") for train, extra in extras]

    def candidates(self, total: int, most: int) -> list[int]:
        trains = np.append(np.flatnonzero(self.total == total), np.flatnonzero(self.taken))
        return trains[:most].tolist()

    def fate(self, train: int) -> str:
        if self.taken[train]:
            return "The best journey takes it."
        if not self.boardable[train]:
            return "The family cannot get to it in time."
        if self.dead_end[train]:
            return "After it, the family cannot reach the goal."
        total, extra = self.total[train], self.extra[train]
        return f"With it, the journey costs at least {total:,}, which is {margin(extra)}."

    def summary(self) -> str:
        if not self.instance.trains:
            return ""
        never, dead = int((~self.boardable).sum()), int(self.dead_end.sum())
        kinds = (never, "that the family cannot get to in time"), (dead, "with no way to the goal")
        useless = [f"{count(trains, 'train')} {why}" for trains, why in kinds if trains]
        sentences = [f"The timetable has {listing(useless)}."] if useless else []
        if len(self._others):
            sentences.insert(0, f"{self._closest(self._others)}.")
        elif self._journey is not None:
            sentences.insert(0, "No other train is part of any journey to the goal.")
        return " ".join(sentences)

    def sentence(self, step: int) -> str:
        journey = self._journey
        if journey is None or step == 0 or journey.legs[step - 1] == 2 * len(journey.trains):
            return ""
        ride = journey.legs[step - 1] // 2
        planet, since = journey.stops[ride], journey.leg_begins[2 * ride]
        here = self._others[self._origins == planet]
        here = here[self.instance.departure[here] >= since]
        if not len(here):
            return f"From planet {planet}, no other train leads to the goal."
        if len(here) == 1:
            other = f"From planet {planet}, the family could also take train {here[0]}."
            return f"{other} {self.fate(here[0])}"
        ways = f"From planet {planet}, the family could take {len(here):,} other trains"
        return f"{ways}. {self._closest(here)}."

    def question(self, row: int) -> QuestionKind:
        return "without" if self.taken[row] else "using"

    def _closest(self, trains: Ints) -> str:
        extra = int(self.extra[trains].min())
        closest = trains[self.extra[trains] == extra].tolist()
        return f"The next best journey costs {margin(extra)}. It takes {one_of('train', closest)}"
