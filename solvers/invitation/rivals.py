"""The groups that can invite someone at each step of a party.

A group is open from the step after its first member joins, until its last member has joined. It
offers its level to the first of its members that still waits.
"""

from typing import NamedTuple

import numpy as np

from solvers.invitation.pieces import CLOSED
from solvers.invitation.story import Party
from solvers.questions.base import Rivals, Suggestion
from solvers.questions.what_if import QuestionKind
from solvers.speed.arrays import Ints, bytes_in, ints, least, sort_with_order
from solvers.words import capital, count, listing


class GroupOffers(NamedTuple):
    """The best standing offers just before a step, in the order in which the rules rank them."""

    group: Ints  # counted from 1
    level: Ints
    place: Ints  # of the animal that it would invite
    open: int  # how many groups are open
    tied_with: int | None  # the first animal outside the step's run that was just as happy


class OpenGroups(Rivals):
    """Group g + 1 is open at the steps from `first_step[g]` to `last_step[g]`, if any."""

    suggestions_title = "The groups that invite the most"

    def __init__(self, story: Party) -> None:
        instance, runs = story.instance, story.runs
        self._story = story
        # The runs, and dog C at step 0, cut the invited animals into stretches.
        self._place, self._step = sort_with_order(np.append(instance.host - 1, runs.place))
        first, last = instance.ranges()
        by_place = sort_with_order(first)[1]
        ranges = by_place[sort_with_order(-np.tile(instance.level, 2)[by_place])[1]]
        ranges = ranges[runs.opener[ranges % instance.groups] != CLOSED]
        # These have an entry for each range of a group that opens, by level and then from the left.
        self._group, self._first = ranges % instance.groups, first[ranges]
        self._level = instance.level[self._group]
        self._begin, self._end = self._stretch(self._first), self._stretch(last[ranges]) + 1
        until = _range_maxima(self._step, self._begin, self._end)

        self.first_step = self._step[self._stretch(runs.opener)] + 1
        self.last_step = np.zeros(instance.groups, np.int64)
        np.maximum.at(self.last_step, self._group, until)
        # A page searches these two arrays at every step, so they have only 32 bits.
        self._since = self.first_step[self._group].astype(np.int32)
        self._until = until.astype(np.int32)
        ever_open, beyond = self.first_step <= self.last_step, len(runs.size) + 2
        opening = np.bincount(self.first_step[ever_open], minlength=beyond)
        self._open = np.cumsum(
            opening - np.bincount(self.last_step[ever_open] + 1, minlength=beyond)
        )
        self.nbytes = story.nbytes + 3 * bytes_in(self._step) + 8 * bytes_in(first)

    def at(self, step: int, most: int = 12) -> GroupOffers | None:
        runs = self._story.runs
        if not 0 < step <= len(runs.size):
            return None
        open_ranges = np.flatnonzero((self._since <= step) & (step <= self._until))
        waiting = {int(runs.group[step - 1]): int(runs.place[step - 1])}
        for entry in open_ranges[: 2 * most]:
            if len(waiting) < most and self._group[entry] not in waiting:
                waiting[int(self._group[entry])] = self._first_waiting(entry, step)
        as_happy = open_ranges[self._level[open_ranges] == runs.happiness[step - 1]]
        tied = as_happy[self._until[as_happy] > step]
        group = ints(list(waiting))
        return GroupOffers(
            group + 1,
            self._story.instance.level[group],
            ints(list(waiting.values())),
            int(self._open[step]),
            self._first_waiting(tied[0], step + 1) if len(tied) else None,
        )

    def suggestions(self, most: int) -> list[Suggestion]:
        runs = self._story.runs
        animals = np.bincount(runs.group, runs.size).astype(np.int64)
        groups = (group for group in least(-animals, most).tolist() if animals[group])
        return [Suggestion(g + 1, f"invites {count(int(animals[g]), 'animal')}") for g in groups]

    def summary(self) -> str:
        groups, runs = self._story.instance.groups, self._story.runs
        winners = np.count_nonzero(np.bincount(runs.group))
        closed = np.count_nonzero(runs.opener == CLOSED)
        fates = {
            "invite{s} someone": winners,
            "open{s} but invite{s} nobody": groups - winners - closed,
            "never open{s}": closed,
        }
        parts = (
            f"{count(int(number), 'group')} {fate.format(s='s' * int(number == 1))}"
            for fate, number in fates.items()
            if number
        )
        return f"Here, {listing(parts)}."

    def sentence(self, step: int) -> str:
        offers, name = self.at(step, most=2), self._story.instance.name
        if offers is None:
            return ""
        winner = f"group {offers.group[0]}"
        if offers.open == 1:
            contest = f"Only {winner} is open and has an animal that waits."
        else:
            contest = (
                f"Animals wait in {offers.open:,} open groups, and {winner} goes first. "
                f"The next best is group {offers.group[1]}, which would give "
                f"happiness {offers.level[1]:,} to {name(offers.place[1])}."
            )
        if offers.tied_with is None:
            return contest
        dogs = self._story.instance.dogs
        rule = "dogs go" if offers.place[0] < dogs <= offers.tied_with else "the lower number goes"
        return f"{contest} {capital(name(offers.tied_with))} is just as happy, but {rule} first."

    def question(self, row: int) -> QuestionKind:
        return "without"

    def _stretch(self, places: Ints) -> Ints:
        ordered, order = sort_with_order(places)  # searching in order is several times faster
        stretch = np.empty_like(order)
        stretch[order] = self._place.searchsorted(ordered, "right") - 1
        return stretch

    def _first_waiting(self, entry: int, step: int) -> int:
        """Needs a range with a member that joins at this step or later."""
        begin, end = self._begin[entry], self._end[entry]
        stretch = begin + np.argmax(self._step[begin:end] >= step)
        return int(max(self._place[stretch], self._first[entry]))


def _range_maxima(values: Ints, begin: Ints, end: Ints) -> Ints:
    """The greatest of each values[begin:end], from two windows whose width is a power of two."""
    maxima, length, width = np.empty_like(begin), end - begin, 1
    while len(values):
        fitting = np.flatnonzero((width <= length) & (length < 2 * width))
        maxima[fitting] = np.maximum(values[begin[fitting]], values[end[fitting] - width])
        values, width = np.maximum(values[:-width], values[width:]), 2 * width
    return maxima
