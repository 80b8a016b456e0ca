"""The tests that a program has to pass, in the order in which it meets them."""

from __future__ import annotations

import threading
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import product
from typing import Any, NamedTuple

import numpy as np

from solvers.inputs.reader import read
from solvers.story import IMPOSSIBLE
from solvers.task import Example, Solution, Solved, Subtask, Task
from solvers.testing.corner_cases import CornerCases
from solvers.testing.generator import MAX_SEED, SIZES, Recipe, generate, sizes_up_to, subtask_of

_ROUNDS = {"tiny": 4, "small": 3, "medium": 1, "max": 1}  # of every shape, in every subtask
_SHARE = 4  # at full size, a large subtask before the last gets only every fourth corner case
_SEEDS = MAX_SEED + 1
_SEEDS_PER_GROUP = 1000
_SEEDS_PER_SUITE = 100 * _SEEDS_PER_GROUP


class Trial(NamedTuple):
    kind: str  # "sample", "example", "corner" or "shape"
    title: str
    size: str
    subtask: int | None  # the one that it was made for; it may fit others too
    origin: str  # the command that makes it, or an example's title
    make: Callable[[], Any]
    is_heavy: bool = False  # it may have as many rows as the task allows


def suite_for(
    task: Task[Any], seed: int = Recipe.seed, largest: str = "max", subtask: int | None = None
) -> list[Trial]:
    """Samples and examples first, then small before large. Nothing is generated until asked for."""
    sizes = sizes_up_to(largest)
    subtasks = task.subtasks if subtask is None else (subtask_of(task, subtask),)
    trials = [_given(task, example) for example in task.examples]
    trials = [trial for trial in trials if subtasks[-1].fits(trial.make())]
    for size, each in product(sizes, subtasks):
        trials += _group(task, size, each, seed, is_last=each is subtasks[-1])
    return trials


def generated(task: Task[Any], kind: str, recipe: Recipe) -> Trial:
    """Needs a recipe that names its shape, its size and its subtask."""
    assert recipe.shape and recipe.size and recipe.subtask
    settings = (f"{name}={value}" for name, value in recipe.settings.items())
    title = " ".join([recipe.size, recipe.shape, *settings, *recipe.corners])
    make = partial(generate, task, recipe)
    is_heavy = _is_heavy(task, recipe.size, subtask_of(task, recipe.subtask))
    return Trial(kind, title, recipe.size, recipe.subtask, recipe.command(task), make, is_heavy)


def remembering(task: Task[Any]) -> Task[Any]:
    """The task, with a solver that remembers each thread's last instance.

    Most corners are solved once while they are made, to see that they have an answer.
    """
    last = threading.local()

    def solver(instance: Any) -> Solved[Any, Any]:
        if not (hasattr(last, "solved") and all(map(np.array_equal, instance, last.instance))):
            last.solved, last.instance = task.solver(instance), instance
        return last.solved

    return replace(task, solver=solver)


@dataclass
class Coverage:
    """What the tests so far have held, taken from the instances themselves."""

    task: Task[Any]
    kinds: Counter[str] = field(default_factory=Counter)
    sizes: Counter[str] = field(default_factory=Counter)
    subtasks: Counter[int] = field(default_factory=Counter)  # tests that fit each
    impossible: int = 0  # tests with no answer but -1
    counts: dict[str, tuple[int, int]] = field(default_factory=dict)  # the least and the most

    @property
    def tests(self) -> int:
        return self.kinds.total()

    def add(self, trial: Trial, solution: Solution) -> None:
        self.kinds[trial.kind] += 1
        self.sizes[trial.size] += 1
        self.subtasks.update(solution.subtasks)
        self.impossible += max(solution.answers) == IMPOSSIBLE
        header = self.task.format.header_of(solution.instance)
        for name in (each.name for each in self.task.parameters if each.name in header):
            seen = (*self.counts.get(name, ()), header[name])
            self.counts[name] = min(seen), max(seen)


def _given(task: Task[Any], example: Example) -> Trial:
    kind = "sample" if example.title.startswith("Sample") else "example"
    instance = read(task.format, example.text)[0]
    return Trial(kind, example.title, "tiny", None, example.title, lambda: instance)


def _group(
    task: Task[Any], size: str, subtask: Subtask, seed: int, *, is_last: bool
) -> list[Trial]:
    """It has seeds of its own, so its tests are the same whatever else is in the suite."""
    first = _SEEDS_PER_SUITE * seed + _SEEDS_PER_GROUP * (10 * SIZES.index(size) + subtask.number)
    shapes = [Recipe(shape.name, size, subtask.number) for shape in task.shapes * _ROUNDS[size]]
    corners = CornerCases(task, size, subtask, first % _SEEDS).recipes()
    recipes = [*product(["shape"], shapes), *product(["corner"], corners)]
    trials = [
        generated(task, kind, replace(recipe, seed=number % _SEEDS))
        for number, (kind, recipe) in enumerate(recipes, first)
    ]
    if is_last or not _is_heavy(task, size, subtask):
        return trials
    return trials[: len(shapes)] + trials[len(shapes) + subtask.number % _SHARE :: _SHARE]


def _is_heavy(task: Task[Any], size: str, subtask: Subtask) -> bool:
    lengths = {section.length for section in task.format.sections}
    return size == SIZES[-1] and not lengths <= subtask.caps.keys()
