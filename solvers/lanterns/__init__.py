"""Lanterns, from EGOI 2021: the cheapest light for a walk along a ridge, from every start."""

from solvers.lanterns import (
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
from solvers.lanterns.instance import EXAMPLES, FORMAT, SUBTASKS, Instance
from solvers.lanterns.large import large_tests
from solvers.lanterns.narrator import TEXTBOOK
from solvers.lanterns.questions import LanternsQuestions
from solvers.lanterns.rivals import PurchaseOptions
from solvers.lanterns.story import Hike, best_hike, doomed_hike
from solvers.story import IMPOSSIBLE
from solvers.task import Solved, Task


def _solve(instance: Instance) -> Solved[Hike, PurchaseOptions]:
    answers, table = solver.cheapest_hikes(instance)

    def tell(start: int) -> Hike:
        if answers[start - 1] == IMPOSSIBLE:
            return doomed_hike(instance, start)
        return best_hike(instance, solver.purchases(instance, table, start))

    return Solved(answers, tell, kept=table, questions=LanternsQuestions(instance, table))


TASK = Task(
    name="lanterns",
    title="Lanterns",
    contest="EGOI 2021",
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
    start_noun="lantern",
    time_limit=3.0,
    memory_limit=1024,
    mistakes=mistakes.MISTAKES,
    large_mistakes=mistakes.LARGE_MISTAKES,
    large_tests=large_tests,
    challenges=challenges.CHALLENGES,
)
