"""What can be asked about a solved timetable. Most answers come from its mirror."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from solvers.questions.base import BestContinuation, Questions
from solvers.questions.values import Listed, ValueColumn
from solvers.questions.what_if import QuestionKind
from solvers.speed.arrays import Ints, bytes_in
from solvers.story import IMPOSSIBLE
from solvers.train import mirror, play, solver, what_if
from solvers.train.instance import Instance
from solvers.train.rivals import Routes
from solvers.train.solver import Best
from solvers.train.story import Journey
from solvers.train.stranded import Missed, Stranded

_TRAIN = ValueColumn("train", "The train's number, from 0.")
_TO_BOARD = ValueColumn(
    "to_board",
    "The least that the family has paid when they are on this train. It counts the fares, this "
    "train's too, and the meals whose window closes before it leaves (R < A). It is -1 if they "
    "cannot get to the train in time.",
)
_TO_FINISH = ValueColumn(
    "to_finish",
    "The least that they must still pay after this train. It counts later fares, and the meals "
    "whose window opens after it arrives (L > B). It is -1 if they cannot reach the goal.",
)
_TOTAL = ValueColumn(
    "total", "The cost of the best journey with this train, or -1 if there is none."
)


class TrainQuestions(Questions[Journey | Stranded, Routes]):
    noun = "train"

    def __init__(self, instance: Instance, forwards: Best, last: int) -> None:
        self._instance, self._forwards, self._last = instance, forwards, last
        self.rows = range(instance.trains)
        self.nbytes = bytes_in(*forwards)  # the table of the mirrored instance has this size

    def rivals(self, story: Journey | Stranded) -> Routes:
        return Routes(story, *self._halves())

    def values(self) -> Listed:
        board, finish = self._halves()
        columns = {
            _TRAIN: np.arange(self._instance.trains),
            _TO_BOARD: board,
            _TO_FINISH: finish,
            _TOTAL: mirror.through(board, finish),
        }
        return Listed("Each train's costs", "Each row is a train, in the input's order.", columns)

    def best_continuation(self, start: int, codes: Sequence[str]) -> BestContinuation:
        position = play.play(self._instance, start, codes)
        taken = position.story.trains
        if position.finished:
            return BestContinuation(position.story.answer, None)
        options = []
        for code, _ in position.moves:
            way = taken[:0] if code == play.END else mirror.way_from(self._backwards, int(code[1:]))
            if way is not None:
                options.append(
                    BestContinuation(Journey(self._instance, np.append(taken, way)).answer, code)
                )
        return min(
            options, key=lambda option: option.total, default=BestContinuation(IMPOSSIBLE, None)
        )

    def _other_plan(
        self, kind: QuestionKind, row: int, start: int, optimum: int
    ) -> tuple[Journey | Stranded, str]:
        best = solver.trace_back(self._forwards, self._last)
        if optimum != IMPOSSIBLE and (row in best) == (kind == "using"):
            verb = "already takes" if kind == "using" else "does not take"
            return Journey(self._instance, best), f"The best journey {verb} train {row}."
        other = self._using(row) if kind == "using" else what_if.without(self._instance, row)
        if isinstance(other, Stranded):
            return other, other.summary()
        return other, what_if.difference(other, best, optimum)

    def _using(self, train: int) -> Journey | Stranded:
        before = mirror.way_to(self._forwards, train)
        if before is None:
            return Missed(self._instance, solver.boardable(self._forwards), train)
        after = mirror.way_from(self._backwards, train)
        if after is None:
            return what_if.dead_end(self._instance, before)
        return Journey(self._instance, np.append(before, after[1:]))

    def _halves(self) -> tuple[Ints, Ints]:
        return mirror.to_board(self._forwards), mirror.to_finish(self._instance, self._backwards)

    @cached_property
    def _backwards(self) -> Best:
        return mirror.solve_backwards(self._instance)
