"""Where a solve's time goes on one core, each phase beside the least that such work can take."""

from collections.abc import Callable, Iterator
from statistics import mean, median
from typing import Any, NamedTuple
from unittest.mock import patch

import numpy as np
from numpy.typing import NDArray

import solvers
from benchmarks.common import REPEATS, Row, full_size, ms, print_table, seconds
from solvers.invitation import solver as invitation
from solvers.lanterns import solver as lanterns
from solvers.speed.kernels import Kernel
from solvers.task import Task
from solvers.train import solver as train


class Work(NamedTuple):
    """What a task's algorithm has to do for an instance."""

    sweep: Kernel[Any, Any]
    sorts: Callable[[Any], list[int]]  # their lengths
    steps: Callable[[Any], int]  # of the sweep


_WORK = {
    "train": Work(
        train._sweep, lambda x: 2 * [x.trains, x.meals], lambda x: 2 * x.trains + x.meals
    ),
    "invitation": Work(
        invitation._kruskal, lambda x: [x.groups, *2 * [2 * x.groups]], lambda x: 5 * x.groups
    ),
    "lanterns": Work(
        lanterns._fill,
        lambda x: 2 * [x.lanterns],
        lambda x: int((lanterns.costs_to_finish(x) >= 0).sum()),
    ),
}
_PHASES = {
    "reading and checking": "copying the bytes and the columns once",
    "sorting and indexing": "NumPy's sorts of as many keys",
    "the sweep": "a running sum with a term for each event, edge or state",
    "the story": "copying what it holds once",
}


def phases() -> None:
    solvers.warm_up()
    header = ("task", "phase", "mean of the shapes, ms", "slowest, ms", "limit, ms", "the limit is")
    rows = (row for name in _WORK for row in _rows(solvers.TASKS[name]))
    print_table("Where the time goes", header, rows)


def _rows(task: Task[Any]) -> Iterator[Row]:
    inputs = [full_size(task, shape.name) for shape in task.shapes]
    times = zip(*(_typical(_phases, task, data) for data in inputs), strict=True)
    limits = zip(*(_limits(task, data) for data in inputs), strict=True)
    for (phase, meaning), spent, least in zip(_PHASES.items(), times, limits, strict=True):
        slowest = f"{ms(max(spent))} ({task.shapes[spent.index(max(spent))].name})"
        yield task.title, phase, ms(mean(spent)), slowest, f"{1000 * mean(least):.2f}", meaning


def _phases(task: Task[Any], data: bytes) -> list[float]:
    kernel, swept = _WORK[task.name].sweep, []
    compiled = kernel.sized(0)
    reading = seconds(solvers.read, task.name, data)
    instance = solvers.read(task.name, data)[0]
    with patch.object(kernel, "compiled", lambda *given: swept.append(seconds(compiled, *given))):
        solution = task.solve(instance)
    return [reading, solution.seconds - swept[0], swept[0], seconds(solution.story)]


def _limits(task: Task[Any], data: bytes) -> list[float]:
    solution, work = solvers.solve(task.name, data), _WORK[task.name]
    rng, instance = np.random.default_rng(1), solution.instance
    keys = [rng.integers(1 << 54, size=length) for length in work.sorts(instance)]
    terms = np.arange(work.steps(instance))
    read: list[NDArray[Any]] = [np.frombuffer(data, np.uint8), *task.format.columns(instance)]
    told = np.ones(solution.story().nbytes, np.uint8)
    actions = (
        lambda: [array.copy() for array in read],
        lambda: [np.sort(array) for array in keys],
        lambda: terms.cumsum(out=terms),
        told.copy,
    )
    return _typical(lambda: [seconds(action) for action in actions])


def _typical(measure: Callable[..., list[float]], *arguments: object) -> list[float]:
    rounds = [measure(*arguments) for _ in range(REPEATS)]
    return [median(column) for column in zip(*rounds, strict=True)]
