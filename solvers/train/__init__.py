"""Train, from APIO 2024: the cheapest journey between planets, meals included."""

from collections.abc import Iterable
from pathlib import Path

from solvers.inputs.calls import read_arguments
from solvers.story import IMPOSSIBLE
from solvers.task import Solved, Task
from solvers.train import (
    challenges,
    corners,
    edits,
    mistakes,
    naive,
    play,
    reductions,
    replay,
    shapes,
    solver,
)
from solvers.train.instance import EXAMPLES, FORMAT, SUBTASKS, Instance
from solvers.train.large import large_tests
from solvers.train.narrator import TEXTBOOK
from solvers.train.questions import TrainQuestions
from solvers.train.rivals import Routes
from solvers.train.story import Journey
from solvers.train.stranded import Stranded


def solve(
    N: int,
    M: int,
    W: int,
    T: Iterable[int],
    X: Iterable[int],
    Y: Iterable[int],
    A: Iterable[int],
    B: Iterable[int],
    C: Iterable[int],
    L: Iterable[int],
    R: Iterable[int],
) -> int:
    """The statement's own function. Raises InputError for arguments outside its limits."""
    return _solve(read_arguments(FORMAT, (N, M, W), (T, X, Y, A, B, C, L, R))).answers[0]


def _solve(instance: Instance) -> Solved[Journey | Stranded, Routes]:
    answer, best, last = solver.cheapest_journey(instance)

    def tell(start: int) -> Journey | Stranded:
        if answer == IMPOSSIBLE:
            return Stranded(instance, solver.boardable(best))
        return Journey(instance, solver.trace_back(best, last))

    return Solved([answer], tell, kept=best, questions=TrainQuestions(instance, best, last))


TASK = Task(
    name="train",
    title="Train",
    contest="APIO 2024",
    format=FORMAT,
    subtasks=SUBTASKS,
    examples=EXAMPLES,
    solver=_solve,
    naive=naive.answers,
    replay=replay.replay,
    play=play.play,
    playable=play.playable,
    parameters=shapes.PARAMETERS,
    shapes=shapes.SHAPES,
    corners=corners.CORNERS,
    simpler=reductions.simpler,
    axes=reductions.AXES,
    editor=edits.EDITOR,
    textbook=TEXTBOOK,
    grader=Path(__file__).parent / "grader",
    time_limit=1.0,
    memory_limit=1024,
    mistakes=mistakes.MISTAKES,
    large_tests=large_tests,
    challenges=challenges.CHALLENGES,
)
