"""Judges a plan: is it legal, what does it cost, and is that the best?"""

from typing import NamedTuple

from solvers.errors import RuleBroken
from solvers.inputs.plan_fields import optional_field
from solvers.story import IMPOSSIBLE
from solvers.task import Solution


class Verdict(NamedTuple):
    valid: bool
    cost: int | None
    optimum: int | None  # None only if the plan names a start that does not exist
    message: str


def judge_plan(solution: Solution, plan: object) -> Verdict:
    """Raises InputError if the plan does not have the shape of an explanation."""
    start = optional_field(plan, "start") if isinstance(plan, dict) else None
    optimum = dict(enumerate(solution.answers, 1)).get(1 if start is None else start)
    try:
        cost = solution.task.replay(solution.instance, plan)
    except RuleBroken as broken:
        return Verdict(False, None, optimum, str(broken))
    optimum = solution.answers[solution.choose_start(start) - 1]
    return Verdict(True, cost, optimum, appraise(cost, optimum))


def appraise(cost: int, optimum: int) -> str:
    """A sentence on how a legal plan, or the claim that there is none, compares with the best."""
    if cost == optimum:
        if cost == IMPOSSIBLE:
            return "Right: it cannot be done, so the answer is -1."
        return f"Right: your total is {cost:,}, which is the answer."
    if cost == IMPOSSIBLE:
        return f"It can be done: the answer is {optimum:,}."
    return f"Your plan follows the rules, but costs {cost - optimum:,} more than the best one."
