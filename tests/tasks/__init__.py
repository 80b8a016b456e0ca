"""What the tests that run on every task must be told. Each task has a module here, with `FACTS`."""

from collections.abc import Callable, Iterable, Sequence
from importlib import import_module
from random import Random
from typing import Any, NamedTuple

from solvers import TASKS

Rows = Iterable[Sequence[Any]]


class Facts(NamedTuple):
    judges: list[str]  # the addresses in judges.html
    sample_outputs: list[str]  # the statement's, for the first of the task's examples
    smallest: str  # the input with the fewest and lowest numbers
    smallest_output: str
    smallest_with_answer: str  # where the shrinker must end, if only -1 passes
    # The lines of a random input that `naive` can solve. Ties are usual, and some answers are -1.
    tiny_lines: Callable[[Random], Rows]
    longest_shape: str  # whose story has the most steps
    textbook_shape: str  # on which textbook.py is run at full size
    rows_used: Callable[[Any], set[int]]  # by an explanation
    # From an instance, a start and the codes of some moves to the best total, by brute force.
    best_after: Callable[[Any, int, list[str]], int]
    # A column of the table of values; and from an event's kind and scene, a row's key and its
    # value in that column, if the event gives one.
    watched_values: tuple[str, Callable[[str, Any], Any]]
    # For each `watch` link of the lesson, by the event's kind: words of its sentence, and of its
    # lit lines.
    lesson_links: dict[str, tuple[str, str]]
    chapter_tables: list[Callable[[Any], Rows]]  # each example's, worked out from its instance
    # For each chapter with `too_slow`: no more than its program's steps, on that instance.
    chapter_steps: dict[int, Callable[[Any], int]]


def random_range(rng: Random, high: int, longest: int) -> tuple[int, int]:
    first = rng.randint(1, high)
    return first, min(high, first + rng.randint(0, longest))


def debug_values(name: str, instance: Any) -> list[list[int]]:
    values = TASKS[name].solve(instance).values()
    return values.rows(0, len(values)).tolist()


def span(numbers: Sequence[int]) -> str:
    return f"{numbers[0]}\N{EN DASH}{numbers[-1]}"


FACTS: dict[str, Facts] = {name: import_module(f"{__name__}.{name}").FACTS for name in TASKS}
