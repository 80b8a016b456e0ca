"""A what-if question at the limits, beside solving with the story."""

from collections.abc import Iterator
from statistics import median
from typing import Any

import solvers
from benchmarks.common import Row, full_size, ms, print_table, seconds
from solvers import Solution
from solvers.story import IMPOSSIBLE
from solvers.task import Task

_ROUNDS = 5
_ROWS_TRIED = 12


def what_if() -> None:
    solvers.warm_up()
    header = (
        "shape",
        "solving and the story, ms",
        "slowest question",
        "solving and that question, ms",
        "ratio",
        "rivals, ms",
    )
    for task in solvers.TASKS.values():
        print_table(f"{task.title}: what if", header, _rows(task))


def _rows(task: Task[Any]) -> Iterator[Row]:
    """Each time is from a checked instance, so that nothing is kept from an earlier round."""
    for shape in task.shapes:
        instance, _ = solvers.read(task.name, full_size(task, shape.name))
        questions = _questions(task.solve(instance))
        rounds = [  # in turns, so that a slow spell of the machine hits both sides
            [seconds(_tell, task, instance), _rivals_seconds(task.solve(instance))]
            + [seconds(_ask, task, instance, question) for question in questions.values()]
            for _ in range(_ROUNDS)
        ]
        told, rivals, *asked = map(median, zip(*rounds, strict=True))
        slowest, name = max(zip(asked, questions, strict=True))
        yield shape.name, ms(told), name, ms(slowest), f"{slowest / told:.1f}", ms(rivals)


def _questions(solution: Solution) -> dict[str, dict[str, int]]:
    """One of each kind, with and without a plan, among rows of the best plan and of the rest."""
    rivals, rows = solution.rivals(solution.story()), solution.questions.rows
    found: dict[str, dict[str, int]] = {}
    for kind in solution.questions.kinds:
        fitting = [row for row in rows if rivals.question(row) == kind]
        for row in fitting[:: len(fitting) // _ROWS_TRIED + 1]:
            has_plan = solution.what_if(**{kind: row}).cost != IMPOSSIBLE
            found[kind if has_plan else f"{kind}, no plan"] = {kind: row}
    return found


def _tell(task: Task[Any], instance: Any) -> None:
    task.solve(instance).story()


def _ask(task: Task[Any], instance: Any, question: dict[str, int]) -> None:
    task.solve(instance).what_if(**question)


def _rivals_seconds(solution: Solution) -> float:
    story = solution.story()
    return seconds(lambda: solution.rivals(story).summary())
