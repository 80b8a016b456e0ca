"""Advice on a learner's moves: which one first lost the best total, and what to do next."""

from bisect import bisect_left
from collections.abc import Sequence
from typing import NamedTuple

from solvers.story import IMPOSSIBLE
from solvers.task import Move, Solution
from solvers.words import count


class WrongMove(NamedTuple):
    move: int  # counted from 1
    code: str
    label: str
    cost: int | None  # what it added to the best total within reach; None if it left no plan
    sentence: str


class Hint(NamedTuple):
    """With neither a move nor moves to keep, the attempt is over or the answer is -1."""

    move: Move | None
    total: int  # the best that is still within reach
    keep: int | None  # at a dead end: how many of the moves still lead to a plan
    sentence: str


def first_wrong_move(solution: Solution, start: int, codes: Sequence[str]) -> WrongMove | None:
    """The first move after which the answer was out of reach. Needs legal moves."""
    optimum = solution.answers[start - 1]

    def total_after(moves: int) -> int:
        return solution.questions.best_continuation(start, codes[:moves]).total

    if total_after(len(codes)) == optimum:
        return None
    # A lost total never comes back, so a binary search finds the move that lost it.
    number = bisect_left(range(len(codes)), True, key=lambda moves: total_after(moves) != optimum)
    code, label = _move(solution, start, codes[: number - 1], codes[number - 1])
    total = total_after(number)
    if total == IMPOSSIBLE:
        cost, harm = None, "there was no way to finish"
    else:
        cost = total - optimum
        harm = f"the best possible total was {total:,} instead of {optimum:,}"
    sentence = f"Your first wrong move was move {number}, “{label}”. After it, {harm}."
    return WrongMove(number, code, label, cost, sentence)


def hint(solution: Solution, start: int, codes: Sequence[str]) -> Hint:
    """The best next move. Needs legal moves."""
    optimum, best_after = solution.answers[start - 1], solution.questions.best_continuation
    total, code = best_after(start, codes)
    if code is not None:
        move = _move(solution, start, codes, code)
        prospect = (
            f" The best total that you can still get is {total:,}." if total != optimum else ""
        )
        return Hint(move, total, None, f"Next: {move.label}.{prospect}")
    if total != IMPOSSIBLE:
        return Hint(None, total, None, "The plan is complete.")
    if optimum == IMPOSSIBLE:
        return Hint(None, total, None, "There is no way to finish, so the answer is -1.")
    lost = bisect_left(
        range(len(codes)), True, key=lambda n: best_after(start, codes[:n]).total == IMPOSSIBLE
    )
    undo = count(len(codes) - lost + 1, "move")
    return Hint(None, total, lost - 1, f"Since move {lost} there is no way to finish. Undo {undo}.")


def _move(solution: Solution, start: int, before: Sequence[str], code: str) -> Move:
    """The move with this code. One that was legal but not offered gets its code as its label."""
    offered = solution.task.play(solution.instance, start, before).moves
    return next((move for move in offered if move.code == code), Move(code, code))
