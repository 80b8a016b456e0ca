"""Where a wrong output may come from: a usual mistake, or a plan that is not the best."""

from collections.abc import Sequence
from typing import Any

from solvers.questions.base import Rivals
from solvers.questions.what_if import WhatIf
from solvers.story import IMPOSSIBLE
from solvers.task import Mistake, Solution, Task

MAX_NUMBERS = 500  # of an instance that every wrong solver is quick on
_PLANS_IF_SMALL, _PLANS_IF_LARGE = 20, 2  # each takes as long as solving the instance


def is_small(task: Task[Any], instance: Any) -> bool:
    return len(task.format.numbers(instance)) <= MAX_NUMBERS


def matching_mistakes(solution: Solution, printed: Sequence[int]) -> list[Mistake]:
    """The mistakes that would give a wrong output, of which these are the first lines."""
    found = []
    for mistake in solution.task.mistakes:
        mistaken = mistaken_answers(solution, mistake)
        if mistaken and explains(mistake, mistaken[: len(printed)], printed):
            found.append(mistake)
    return found


def mistaken_answers(solution: Solution, mistake: Mistake) -> list[int] | None:
    """What this mistake prints, or None if it is never named on this instance.

    A mistake that needs a large instance is named only on one that shows it. The other wrong
    solvers are too slow for a large instance.
    """
    needs_large = mistake in solution.task.large_mistakes
    if is_small(solution.task, solution.instance) == needs_large:
        return None
    answers = mistake.answers(solution.instance)
    return None if needs_large and answers == list(solution.answers) else answers


def rival_with_total(solution: Solution, rivals: Rivals, start: int, total: int) -> WhatIf | None:
    """The best plan with or without some row, if one is found that comes to this wrong total."""
    answer = solution.answers[start - 1]
    if IMPOSSIBLE in (answer, total) or (total > answer) == solution.task.maximises:
        return None
    most = _PLANS_IF_SMALL if is_small(solution.task, solution.instance) else _PLANS_IF_LARGE
    for row in rivals.candidates(total, most):
        if kind := rivals.question(row):
            other = solution.questions.what_if(kind, row, start, answer)
            if other.cost == total:
                return other
    return None


def explains(mistake: Mistake, mistaken: Sequence[int], printed: Sequence[int]) -> bool:
    return len(printed) == len(mistaken) and all(map(mistake.alike, printed, mistaken))


def numbers_in(output: str, lines: int) -> list[int]:
    """The output's numbers. Empty if it holds anything else, or more numbers than `lines`."""
    tokens = output.removeprefix("\ufeff").split(maxsplit=lines)
    try:
        return [int(token) for token in tokens] if len(tokens) <= lines else []
    except ValueError:
        return []
