"""Judges an attempt at a "Break it" challenge: is the wrong idea wrong on this instance?"""

from typing import NamedTuple

from solvers.task import Challenge, Solution


class Break(NamedTuple):
    start: int  # from which the two answers differ
    right: int
    wrong: int
    why: str


class Result(NamedTuple):
    wrong: int  # the wrong idea's answer, from the start that was asked about
    found: Break | None  # at that start if it breaks there, or else at the first that does


def try_to_break(challenge: Challenge, solution: Solution, start: int) -> Result | None:
    """None for an instance too large to edit on the chart, since the wrong solvers are slow."""
    if not solution.task.editor.fits(solution.instance):
        return None
    right, wrong = solution.answers, challenge.mistake.answers(solution.instance)
    for each in (start, *range(1, len(right) + 1)):
        if right[each - 1] != wrong[each - 1]:
            why = challenge.why(solution.story(each))
            return Result(wrong[start - 1], Break(each, right[each - 1], wrong[each - 1], why))
    return Result(wrong[start - 1], None)
