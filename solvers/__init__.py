"""Three olympiad tasks as a library: `solve("train", text).output`."""

from contextlib import suppress
from typing import Any

from solvers import compat, invitation, lanterns, train
from solvers.errors import InputError, RuleBroken
from solvers.inputs import reader
from solvers.speed import kernels
from solvers.task import Solution, Task
from solvers.words import excerpt

__all__ = ["TASKS", "InputError", "RuleBroken", "Solution", "read", "solve", "warm_up"]

compat.install()

TASKS: dict[str, Task[Any]] = {
    task.name: task for task in (train.TASK, invitation.TASK, lanterns.TASK)
}


def solve(task: str, text: str | bytes) -> Solution:
    """Read, check and solve an instance. Raises InputError for anything that is not one."""
    instance, notes = read(task, text)
    return TASKS[task].solve(instance, notes)


def read(task: str, text: str | bytes) -> tuple[Any, list[str]]:
    """A checked instance, and notes on anything that was skipped."""
    if task not in TASKS:
        raise InputError(f'there is no task "{excerpt(task)}"; choose from {", ".join(TASKS)}')
    try:
        return reader.read(TASKS[task].format, text, lambda read: TASKS[task].solver(read).answers)
    except InputError as error:
        finding, line = error.finding, error.line  # its traceback would keep the text in memory
    if other := _task_that_reads(text, besides=task):
        hint = f"This is a correct input for {other.title}, but you chose {TASKS[task].title}"
        raise InputError(f"{finding}. {hint}", line, other.name)
    raise InputError(finding, line)


def warm_up() -> None:
    """Compile every kernel now, or load it from the cache on disk, so that no request waits."""
    with kernels.forced(compiled=True):
        for task in TASKS.values():
            solution = solve(task.name, task.examples[0].text)
            task.replay(solution.instance, solution.explain())


def _task_that_reads(text: str | bytes, besides: str) -> Task[Any] | None:
    for task in TASKS.values():
        if task.name != besides:
            with suppress(InputError):
                reader.read(task.format, text)
                return task
    return None
