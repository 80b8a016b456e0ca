"""How every train compares with the best journey: a tie, a near miss, or of no use at all."""

import numpy as np

from solvers.questions.base import Rivals, Suggestion
from solvers.questions.rows import margin, named
from solvers.questions.what_if import Kind
from solvers.speed.arrays import Ints, bytes_in, least
from solvers.story import IMPOSSIBLE
from solvers.train import mirror
from solvers.train.story import Journey
from solvers.train.stranded import Stranded
from solvers.words import capital, count, listing


class Routes(Rivals):
    """Every array has an entry for each train."""

    suggestions_title = "The nearest rivals"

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
        return [Suggestion(train, _gap(extra)) for train, extra in extras]

    def candidates(self, total: int, most: int) -> list[int]:
        trains = np.append(np.flatnonzero(self.total == total), np.flatnonzero(self.taken))
        return trains[:most].tolist()

    def fate(self, train: int) -> str:
        if self.taken[train]:
            return "part of the best journey"
        if not self.boardable[train]:
            return "can never be boarded"
        if self.dead_end[train]:
            return "a dead end: the goal cannot be reached after it"
        total, extra = self.total[train], self.extra[train]
        return f"its best journey costs {total:,}, which is {_gap(extra)}"

    def summary(self) -> str:
        if not self.instance.trains:
            return ""
        never, dead = int((~self.boardable).sum()), int(self.dead_end.sum())
        useless = [f"{count(never, 'train')} can never be boarded"] * bool(never)
        useless += [f"{count(dead, 'train')} lead{'s' * (dead == 1)} to a dead end"] * bool(dead)
        sentences = [f"{listing(useless)}."] if useless else []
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
            return f"From planet {planet:,}, only the trains of this journey lead on to the goal."
        if len(here) == 1:
            fate = self.fate(here[0])
            return f"The other way on from planet {planet:,} is train {here[0]:,}: {fate}."
        ways = f"{len(here):,} other trains lead on from planet {planet:,}"
        return f"{ways}. {self._closest(here)}."

    def question(self, row: int) -> Kind:
        return "without" if self.taken[row] else "using"

    def _closest(self, trains: Ints) -> str:
        extra = int(self.extra[trains].min())
        closest = trains[self.extra[trains] == extra].tolist()
        names, verb = capital(named("train", closest)), "s" * (len(closest) == 1)
        if extra == 0:
            return f"{names} tie{verb} with the best journey"
        return f"{names} come{verb} closest, at {margin(extra)}"


def _gap(extra: int) -> str:
    return margin(extra) if extra else "a tie"
