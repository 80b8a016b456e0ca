"""The party told run by run: who joins, how happily, and through which group."""

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from solvers.invitation.instance import Instance
from solvers.invitation.pieces import GuestRuns
from solvers.speed.arrays import Bools, Ints, bytes_in, compress, ints
from solvers.story import IMPOSSIBLE, Story
from solvers.words import capital, count, listing, span

COLUMNS = ("species", "first", "last", "happiness", "group")
_MOST_TERMS = 6  # of the sum that a summary writes out
_ROWS_AT_ONCE = 20_000


class LeftOut(NamedTuple):
    """Stretches of animals that are never invited."""

    place: Ints
    size: Ints
    grouped: Bools  # in some group, though none that was reached


class Party(Story):
    """Step i, from 1, tells run i - 1. Dog C has turn 0."""

    def __init__(
        self,
        instance: Instance,
        runs: GuestRuns,
        *,
        finished: bool = True,
        without: int | None = None,
    ) -> None:
        self.instance, self.runs, self.finished = instance, runs, finished
        self.without = without  # a group, counted from 1, that takes no part
        self.subjects = {"dog": range(1, instance.dogs + 1), "cat": range(1, instance.cats + 1)}
        self.turns = np.append(0, np.cumsum(runs.size))  # the last turn of each step
        self.failed = finished and self.turns[-1] < instance.animals - 1
        self.totals = np.append(0, np.cumsum(runs.size * runs.happiness))
        if finished:
            self.totals = np.append(self.totals, IMPOSSIBLE if self.failed else self.totals[-1])
        nobody = LeftOut(ints([]), ints([]), np.zeros(0, np.bool_))
        taking_part = instance if without is None else other_groups(instance, without)
        self.left_out = _left_out(taking_part, runs) if self.failed else nobody

    @property
    def nbytes(self) -> int:
        return bytes_in(*self.runs, *self.left_out, self.turns, self.totals)

    def summary(self) -> str:
        if self.failed:
            return f"In the end, {self.never_invited()}: {self._why()}."
        size, happiness = self.runs.size, self.runs.happiness
        levels = [happiness.max()]
        while len(levels) <= _MOST_TERMS and (lower := happiness < levels[-1]).any():
            levels.append(happiness[lower].max())
        parts = f"Their happiness is between {happiness.min():,} and {levels[0]:,}"
        if len(levels) <= _MOST_TERMS:
            terms = (f"({size[happiness == x].sum():,} × {x:,})" for x in levels)
            parts = f"Add up (animals × happiness): {' + '.join(terms)}"
        return f"After the start, {_are(int(self.turns[-1]))} invited. {parts}."

    def never_invited(self) -> str:
        return f"{_are(int(self.left_out.size.sum()))} not invited"

    def sentence(self, step: int) -> str:
        if step == 0:
            return (
                f"Dog {self.instance.host} is invited at the start, and adds nothing to the total."
            )
        if step <= len(self.runs.size):
            return self._run(step - 1)
        if self.failed:
            return f"All who still wait have happiness 0, so the answer is -1: {self._why()}."
        return f"All {self.instance.animals:,} animals are invited. The total is {self.answer:,}."

    def explanation(self) -> dict[str, Any]:
        return {"runs": list(self.lazy_explanation()["runs"])}

    def lazy_explanation(self) -> dict[str, Any]:
        return {"runs": (dict(zip(COLUMNS, row, strict=True)) for row in self._rows())}

    def records(self) -> Iterator[tuple[object, ...]]:
        yield COLUMNS
        yield from self._rows()

    def run_holding(self, place: int) -> int | None:
        holds = (self.runs.place <= place) & (place < self.runs.place + self.runs.size)
        return int(holds.argmax()) if holds.any() else None

    def _locate(self, subject: str, number: int) -> tuple[int, str]:
        place = self.instance.place(subject, number)
        if place == self.instance.host - 1:
            return 0, self.sentence(0)
        name, run = capital(self.instance.name(place)), self.run_holding(place)
        if run is None:
            grouped = self.left_out.grouped[self.left_out.place.searchsorted(place, "right") - 1]
            why = "none of its groups ever opens" if grouped else f"it is {self._ungrouped()}"
            return len(self) - 1, f"{name} is never invited: {why}."
        turn = self.turns[run] + 1 + place - self.runs.place[run]
        how = f"with happiness {self.runs.happiness[run]:,} from group {self.runs.group[run] + 1}"
        return run + 1, f"{name} is invited at turn {turn}, {how}."

    def _rows(self) -> Iterator[tuple[object, ...]]:
        place, size, happiness, group, _ = self.runs
        is_cat = place >= self.instance.dogs
        first = place + 1 - is_cat * self.instance.dogs
        columns = (is_cat, first, first + size - 1, happiness, group + 1)
        for begin in range(0, len(place), _ROWS_AT_ONCE):
            cats, *numbers = (column[begin : begin + _ROWS_AT_ONCE].tolist() for column in columns)
            yield from zip([("dog", "cat")[flag] for flag in cats], *numbers, strict=True)

    def _run(self, run: int) -> str:
        place, size, happiness, group = self.runs.at(run)
        turns = span("Turn", self.turns[run] + 1, self.turns[run + 1])
        invited = f"is invited with happiness {happiness:,}"
        if size > 1:
            invited = f"are invited, each with happiness {happiness:,}"
        opener = self.instance.name(self.runs.opener[group])
        source = f"That is the level of group {group + 1}, which is open because of {opener}"
        return f"{turns}: {self.instance.name(place, size)} {invited}. {source}."

    def _ungrouped(self) -> str:
        return "in no group" if self.without is None else "in no other group"

    def _why(self) -> str:
        reasons = []
        for grouped, where in (
            (False, self._ungrouped()),
            (True, "only in groups that never open"),
        ):
            chosen = self.left_out.grouped == grouped
            places, sizes = self.left_out.place[chosen], self.left_out.size[chosen]
            if len(places):
                others = [f"another {count(int(sizes[2:].sum()), 'animal')}"] * (len(places) > 2)
                names = listing([*map(self.instance.name, places[:2], sizes[:2]), *others])
                reasons.append(f"{names} {'is' if sizes.sum() == 1 else 'are'} {where}")
        return "; ".join(reasons)


def other_groups(instance: Instance, group: int) -> Instance:
    """The instance without this group, which counts from 1."""
    columns = ("first_dog", "last_dog", "first_cat", "last_cat", "level")
    kept: dict[str, Any] = {name: np.delete(getattr(instance, name), group - 1) for name in columns}
    return instance._replace(**kept)


def _are(animals: int) -> str:
    return f"{count(animals, 'animal')} {'is' if animals == 1 else 'are'}"


def _left_out(instance: Instance, runs: GuestRuns) -> LeftOut:
    first, last = instance.ranges()
    grouped = _union(first, last + 1)
    place = np.append(runs.place, instance.host - 1)
    invited = _union(place, place + np.append(runs.size, 1))
    cuts = compress(np.concatenate([grouped, invited, [0, instance.dogs, instance.animals]]))[0]
    out = invited.searchsorted(cuts[:-1], "right") % 2 == 0
    place = cuts[:-1][out]
    return LeftOut(place, np.diff(cuts)[out], grouped.searchsorted(place, "right") % 2 == 1)


def _union(begin: Ints, end: Ints) -> Ints:
    """The places at which the union of these half-open ranges begins and ends, in turn."""
    begin, end = np.sort(begin), np.sort(end)
    gap = np.flatnonzero(end[:-1] < begin[1:])
    return np.concatenate(
        [begin[:1], np.column_stack([end[gap], begin[gap + 1]]).ravel(), end[-1:]]
    )
