"""The tests that a program has to pass, in the order in which it meets them."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any, NamedTuple

from solvers.inputs.reader import read
from solvers.story import IMPOSSIBLE
from solvers.task import Example, Solution, Subtask, Task
from solvers.testing.generator import MAX_SEED, Recipe, generate, sizes_up_to, subtask_of

_ROUNDS = {"tiny": 10, "small": 4, "medium": 1, "max": 1}  # of every shape, in every subtask
_SEEDS_A_PLAN = 10_000


class Trial(NamedTuple):
    kind: str  # "sample", "example", "corner" or "shape"
    title: str
    size: str
    subtask: int | None  # the one that it was made for; it may fit others too
    origin: str  # the command that makes it, or an example's title
    make: Callable[[], Any]


def plan(
    task: Task[Any], seed: int = Recipe.seed, largest: str = "max", subtask: int | None = None
) -> list[Trial]:
    """Samples and examples first, then small before large. Nothing is generated until asked for."""
    sizes = sizes_up_to(largest)
    subtasks = task.subtasks if subtask is None else (subtask_of(task, subtask),)
    trials = [_given(task, example) for example in task.examples]
    trials = [trial for trial in trials if subtasks[-1].fits(trial.make())]
    for size in sizes:
        for each in subtasks:
            for recipe in _shapes(task, size, each):
                number = (_SEEDS_A_PLAN * seed + len(trials)) % (MAX_SEED + 1)
                trials.append(_generated(task, size, replace(recipe, seed=number)))
    return trials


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


def _shapes(task: Task[Any], size: str, subtask: Subtask) -> Iterator[Recipe]:
    for shape in task.shapes * _ROUNDS[size]:
        yield Recipe(shape.name, size, subtask.number)


def _generated(task: Task[Any], size: str, recipe: Recipe) -> Trial:
    title, make = f"{size} {recipe.shape}", partial(generate, task, recipe)
    return Trial("shape", title, size, recipe.subtask, recipe.command(task), make)
