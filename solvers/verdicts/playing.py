"""A learner's attempt: which moves count, where they lead, and how it ends."""

from collections.abc import Sequence
from typing import NamedTuple

from solvers.errors import InputError, RuleBroken
from solvers.story import IMPOSSIBLE
from solvers.task import Position, Solution
from solvers.verdicts.plans import appraise

GIVE_UP = "none"  # the closing move that claims that the answer is -1


class Attempt(NamedTuple):
    played: list[str]  # the codes of the moves that count, without GIVE_UP
    position: Position
    objection: str | None  # the rule that a last move broke; that move does not count
    gave_up: bool
    optimum: int

    @property
    def codes(self) -> list[str]:
        return [*self.played, GIVE_UP] if self.gave_up else self.played

    @property
    def cost(self) -> int:
        return IMPOSSIBLE if self.gave_up else self.position.story.answer

    @property
    def verdict(self) -> str | None:
        """None until the attempt is over."""
        is_over = self.gave_up or self.position.finished
        return appraise(self.cost, self.optimum) if is_over else None


def follow_moves(solution: Solution, start: int, codes: Sequence[str]) -> Attempt:
    """Raises InputError if a move before the last breaks a rule."""
    gives_up = bool(codes) and codes[-1] == GIVE_UP
    played, objection = list(codes[:-1] if gives_up else codes), None
    try:
        position = solution.task.play(solution.instance, start, played)
    except RuleBroken as broken:
        played, objection = played[:-1], str(broken)
        try:
            position = solution.task.play(solution.instance, start, played)
        except RuleBroken:
            raise InputError(f"this attempt breaks a rule before its last move. {broken}") from None
    gave_up = gives_up and not objection and not position.finished
    return Attempt(played, position, objection, gave_up, solution.answers[start - 1])
