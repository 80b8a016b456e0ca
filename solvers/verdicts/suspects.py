"""Which of a task's usual mistakes would print a given output, on one instance."""

from collections.abc import Sequence
from typing import Any

from solvers.task import Mistake, Solution, Task

MAX_NUMBERS = 500  # of an instance that every wrong solver is quick on


def is_small(task: Task[Any], instance: Any) -> bool:
    return len(task.format.numbers(instance)) <= MAX_NUMBERS


def suspects(solution: Solution, printed: Sequence[int]) -> list[Mistake]:
    """Needs a wrong output. A large instance is tried only with the mistakes that need one."""
    small = is_small(solution.task, solution.instance)
    return [
        mistake
        for mistake in solution.task.mistakes
        if small == (mistake.large_instances is None)
        and explains(mistake, mistake.answers(solution.instance), printed)
    ]


def explains(mistake: Mistake, mistaken: Sequence[int], printed: Sequence[int]) -> bool:
    return len(printed) == len(mistaken) and all(map(mistake.alike, printed, mistaken))


def numbers_in(output: str) -> list[int]:
    """None at all, if it holds anything else."""
    try:
        return [int(token) for token in output.split()]
    except ValueError:
        return []
