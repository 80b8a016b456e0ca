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

_MAX_NUMBERS = 500  # of an instance that the wrong solvers are quick on
_INPUTS = 12  # of either sort
_SEEDS = 60
_LEAST_SHOWN = 6
_MOST_UNEXPLAINED = 2


class Match(NamedTuple):
    mistake: Mistake
    shown: int  # inputs on which the program goes wrong as the mistake does
    tried: int  # inputs on which the mistake goes wrong


class _Probe(NamedTuple):
    instance: Any
    right: list[int]
    mistaken: list[int]


def recognise(failed: Solution, output: str, output_on: Callable[[Any], str]) -> Match | None:
    """The mistake that explains this wrong output, and the program's outputs on other inputs."""
    task, instance = failed.task, failed.instance
    if len(task.format.numbers(instance)) > _MAX_NUMBERS:
        return None
    matches = (
        _examine(task, mistake, output_on)
        for mistake in task.mistakes
        if _explains(mistake, _probe(task, mistake, instance), _numbers(output))
    )
    return max(filter(None, matches), key=lambda match: match.shown, default=None)


def _examine(task: Task[Any], mistake: Mistake, output_on: Callable[[Any], str]) -> Match | None:
    telling, quiet = _probes(task, mistake)
    shown = unexplained = 0
    for probe in telling + quiet:
        printed = _numbers(output_on(probe.instance))
        if not _explains(mistake, probe, printed):
            unexplained += 1
        elif probe.right not in (printed, probe.mistaken):
            shown += 1
        if unexplained > _MOST_UNEXPLAINED:
            return None
    return Match(mistake, shown, len(telling)) if shown >= _LEAST_SHOWN else None


def _probes(task: Task[Any], mistake: Mistake) -> tuple[list[_Probe], list[_Probe]]:
    """Different instances on which the mistake shows, and some with an answer where it does not."""
    telling: dict[str, _Probe] = {}
    quiet: dict[str, _Probe] = {}
    for seed, shape, size in product(range(_SEEDS), task.shapes, ("tiny", "small")):
        probe = _probe(task, mistake, generate(task, Recipe(shape.name, size, seed=seed)))
        if probe.mistaken != probe.right:
            telling[task.format.write(probe.instance)] = probe
        elif max(probe.right) != IMPOSSIBLE:
            quiet[task.format.write(probe.instance)] = probe
        if min(len(telling), len(quiet)) >= _INPUTS:
            break
    return list(telling.values())[:_INPUTS], list(quiet.values())[:_INPUTS]


def _probe(task: Task[Any], mistake: Mistake, instance: Any) -> _Probe:
    return _Probe(instance, list(task.solve(instance).answers), mistake.answers(instance))


def _explains(mistake: Mistake, probe: _Probe, printed: list[int]) -> bool:
    return len(printed) == len(probe.mistaken) and all(map(mistake.alike, printed, probe.mistaken))


def _numbers(output: str) -> list[int]:
    try:
        return [int(token) for token in output.split()]
    except ValueError:
        return []
