"""Recognises a lesson's usual mistake from a program's outputs. One input never suffices.

A program has to go wrong as the mistake does where that shows, and be right where it does not.
Without the second half, a program that always prints -1 would fit several mistakes.
"""

from __future__ import annotations

from collections.abc import Callable
from itertools import product
from typing import Any, NamedTuple

from solvers.story import IMPOSSIBLE
from solvers.task import Mistake, Solution, Task
from solvers.testing.generator import Recipe, generate
from solvers.verdicts.causes import explains, matching_mistakes, numbers_in

_INPUTS = 12  # of either sort
_SEEDS = 60
_LEAST_SHOWN = 6
_MOST_UNEXPLAINED = 2


class Match(NamedTuple):
    mistake: Mistake
    shown: int  # inputs on which the program goes wrong as the mistake does
    tried: int  # inputs on which the mistake goes wrong


class Probe(NamedTuple):
    instance: Any
    right: list[int]
    mistaken: list[int]


class Evidence(NamedTuple):
    """The inputs that a program is given before a mistake is named, and how it has to do."""

    telling: list[Probe]  # the mistake shows on these
    quiet: list[Probe]  # these have an answer, and it does not show
    least_shown: int  # of the telling ones, on which the program goes wrong as the mistake does
    most_unexplained: int  # of all, on which it prints what the mistake would not


def recognise(failed: Solution, output: str, output_on: Callable[[Any], str]) -> Match | None:
    """The mistake that explains this wrong output, and the program's outputs on other inputs."""
    printed = numbers_in(output, len(failed.answers))
    if len(printed) < len(failed.answers):
        return None
    matches = (
        _examine(failed.task, mistake, output_on) for mistake in matching_mistakes(failed, printed)
    )
    return max(filter(None, matches), key=lambda match: match.shown, default=None)


def evidence_for(task: Task[Any], mistake: Mistake) -> Evidence:
    """A mistake that needs large inputs gets only a few, and the program must match on all."""
    if mistake not in task.large_mistakes:
        return Evidence(*_small_probes(task, mistake), _LEAST_SHOWN, _MOST_UNEXPLAINED)
    probes = [_probe(task, mistake, instance) for instance in task.large_mistakes[mistake]()]
    telling = [probe for probe in probes if probe.mistaken != probe.right]
    quiet = [probe for probe in probes if probe.mistaken == probe.right]
    return Evidence(telling, quiet, least_shown=len(telling), most_unexplained=0)


def _examine(task: Task[Any], mistake: Mistake, output_on: Callable[[Any], str]) -> Match | None:
    telling, quiet, least_shown, most_unexplained = evidence_for(task, mistake)
    shown = unexplained = 0
    for probe in telling + quiet:
        printed = numbers_in(output_on(probe.instance), len(probe.right))
        if not explains(mistake, probe.mistaken, printed):
            unexplained += 1
        elif probe.right not in (printed, probe.mistaken):
            shown += 1
        if unexplained > most_unexplained:
            return None
    return Match(mistake, shown, len(telling)) if shown >= least_shown else None


def _small_probes(task: Task[Any], mistake: Mistake) -> tuple[list[Probe], list[Probe]]:
    """Different instances on which the mistake shows, and some with an answer where it does not."""
    telling: dict[str, Probe] = {}
    quiet: dict[str, Probe] = {}
    for seed, shape, size in product(range(_SEEDS), task.shapes, ("tiny", "small")):
        probe = _probe(task, mistake, generate(task, Recipe(shape.name, size, seed=seed)))
        if probe.mistaken != probe.right:
            telling[task.format.write(probe.instance)] = probe
        elif max(probe.right) != IMPOSSIBLE:
            quiet[task.format.write(probe.instance)] = probe
        if min(len(telling), len(quiet)) >= _INPUTS:
            break
    return list(telling.values())[:_INPUTS], list(quiet.values())[:_INPUTS]


def _probe(task: Task[Any], mistake: Mistake, instance: Any) -> Probe:
    return Probe(instance, list(task.solve(instance).answers), mistake.answers(instance))
