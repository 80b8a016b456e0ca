"""Break it: the Edit view, with a wrong idea's answer beside the right one.

An address of the Edit view is an attempt at a challenge if it has ?break=<mistake>.
"""

from typing import Any, NamedTuple

from flask import request
from werkzeug.exceptions import NotFound

from solvers.task import Challenge, Task
from solvers.verdicts.breaking import Result, try_to_break
from solvers.words import excerpt
from webapp.presenting.cases import Case

ARGUMENT = "break"


class BreakAttempt(NamedTuple):
    """A student's instance for a challenge."""

    challenge: Challenge
    result: Result | None  # None if the instance is too large
    numbers: int  # in its input

    @property
    def fewest_numbers(self) -> int:
        return len(self.challenge.smallest.split())


def asked_mistake() -> str | None:
    return (request.view_args or {}).get("mistake") or request.args.get(ARGUMENT)


def challenge_named(task: Task[Any], name: str) -> Challenge:
    for challenge in task.challenges:
        if challenge.mistake.name == name:
            return challenge
    raise NotFound(f'{task.title} has no challenge "{excerpt(name)}". Its lesson lists them all.')


def asked_attempt(case: Case, start: int) -> BreakAttempt | None:
    if not (name := asked_mistake()):
        return None
    challenge, solution = challenge_named(case.task, name), case.solution
    numbers = len(case.task.format.numbers(solution.instance))
    return BreakAttempt(challenge, try_to_break(challenge, solution, start), numbers)
