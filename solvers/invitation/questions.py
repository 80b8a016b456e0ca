"""What can be asked about a solved party. Nobody chooses a group, so the question is "without"."""

from collections.abc import Sequence

import numpy as np

from solvers.invitation import order, play, solver, what_if
from solvers.invitation.instance import Instance
from solvers.invitation.rivals import OpenGroups
from solvers.invitation.story import Party
from solvers.questions.base import BestContinuation, Questions
from solvers.questions.values import Listed, ValueColumn
from solvers.questions.what_if import QuestionKind
from solvers.speed.arrays import sort_with_order
from solvers.story import IMPOSSIBLE

_GROUP = ValueColumn("group", "The group's number, from 1.")
_LEVEL = ValueColumn("level", "Its level, T.")
_EDGES = ValueColumn(
    "edges", "How many edges it adds to the tree. Each edge joins two components of animals."
)
_SUM = ValueColumn("sum", "What those edges add to the answer: edges × level.")
_EDGES_SO_FAR = ValueColumn(
    "edges_so_far",
    "The edges up to this row. If the last one is less than A + B - 1, the answer is -1.",
)
_SUM_SO_FAR = ValueColumn(
    "sum_so_far", "The sum up to this row. The last one is the answer, unless that is -1."
)
_ORDER = (
    "Each row is a group, in the order of Kruskal's algorithm: the highest level first, and for "
    "equal levels the lower number first. If your program takes equal levels in another order, "
    "compare only the totals after the last of them."
)


class InvitationQuestions(Questions[Party, OpenGroups]):
    noun = "group"
    kinds = ("without",)

    def __init__(self, instance: Instance) -> None:
        self._instance, self.rows = instance, range(1, instance.groups + 1)

    def rivals(self, story: Party) -> OpenGroups:
        return OpenGroups(story)

    def values(self) -> Listed:
        group = sort_with_order(-self._instance.level)[1]
        level, edges = self._instance.level[group], solver.edges_added(self._instance)[group]
        columns = {
            _GROUP: group + 1,
            _LEVEL: level,
            _EDGES: edges,
            _SUM: edges * level,
            _EDGES_SO_FAR: np.cumsum(edges),
            _SUM_SO_FAR: np.cumsum(edges * level),
        }
        return Listed("What each group adds", _ORDER, columns)

    def best_continuation(self, start: int, codes: Sequence[str]) -> BestContinuation:
        """The rules leave no choice, so any legal moves still lead to the answer."""
        party = Party(self._instance, order.invitation_order(self._instance))
        run = int(party.turns.searchsorted(len(codes), "right")) - 1
        if run == len(party.runs.size):
            return BestContinuation(party.answer, None)
        place = party.runs.place[run] + len(codes) - party.turns[run]
        return BestContinuation(party.answer, play.move_for(self._instance, place).code)

    def _other_plan(
        self, kind: QuestionKind, row: int, start: int, optimum: int
    ) -> tuple[Party, str]:
        party = what_if.without(self._instance, row)
        if optimum == IMPOSSIBLE:
            return party, f"The answer is -1 with this group too. {party.summary()}"
        if party.failed:
            return party, party.summary()
        return party, what_if.difference(party, row, optimum)
