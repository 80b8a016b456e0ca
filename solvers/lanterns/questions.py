"""What can be asked about a solved ridge."""

from collections.abc import Sequence
from functools import cached_property

from solvers.errors import InputError
from solvers.lanterns import play, solver, what_if
from solvers.lanterns.instance import Instance
from solvers.lanterns.rivals import PurchaseOptions
from solvers.lanterns.solver import Table
from solvers.lanterns.states import States
from solvers.lanterns.story import Hike, best_hike, doomed_hike, ends_to_visit
from solvers.questions.base import BestContinuation, Questions
from solvers.questions.what_if import QuestionKind
from solvers.speed.arrays import Int32s
from solvers.story import IMPOSSIBLE


class LanternsQuestions(Questions[Hike, PurchaseOptions]):
    noun = "lantern"

    def __init__(self, instance: Instance, table: Table) -> None:
        self._instance, self._table = instance, table
        self.rows = range(1, instance.lanterns + 1)
        self.nbytes = 4 * instance.lanterns**2

    def rivals(self, story: Hike) -> PurchaseOptions:
        return PurchaseOptions(story, self._cost_to_finish)

    def values(self) -> States:
        return States(self._instance, self._cost_to_finish)

    def best_continuation(self, start: int, codes: Sequence[str]) -> BestContinuation:
        instance, hiker = self._instance, play.hiker_after(self._instance, start, codes)
        purchases = what_if.purchases_given(instance, start, hiker.owned)
        if purchases is None:
            return BestContinuation(IMPOSSIBLE, None)
        needed = [lantern for lantern in purchases if lantern not in hiker.owned]
        total = hiker.spent + what_if.price_of(instance, needed)
        if needed:
            shop = instance.lantern(needed[0]).shop
            return BestContinuation(total, f"b{needed[0]}" if shop == hiker.peak else f"w{shop}")
        return BestContinuation(total, next((f"w{end}" for end in ends_to_visit(hiker)), None))

    def _other_plan(
        self, kind: QuestionKind, row: int, start: int, optimum: int
    ) -> tuple[Hike, str]:
        instance, without = self._instance, row if kind == "without" else None
        if without == start:
            raise InputError(
                f"John starts by buying lantern {start}, so he always has it; "
                "ask about another lantern, or start with another one"
            )
        if optimum == IMPOSSIBLE:
            doomed = doomed_hike(instance, start, without)
            return doomed, f"The answer for this start is -1 in any case. {doomed.summary()}"
        best = solver.purchases(instance, self._table, start)
        if (row in best) == (kind == "using"):
            verb = "already buys" if kind == "using" else "does not buy"
            sentence = f"The best plan {verb} lantern {row}."
            return best_hike(instance, best, without), sentence
        if kind == "using":
            other: list[int] | None = what_if.purchases_using(instance, best, row)
        else:
            other = what_if.purchases_without(instance, start, row)
        if other is None:
            doomed = doomed_hike(instance, start, without)
            return doomed, doomed.summary()
        return best_hike(instance, other, without), what_if.difference(instance, other, best)

    @cached_property
    def _cost_to_finish(self) -> Int32s:
        return solver.costs_to_finish(self._instance)
