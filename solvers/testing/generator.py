"""Seeded instances: a task's shapes and parameters, and the recipe that picks among them."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from solvers.errors import InputError
from solvers.inputs.formats import InstanceT
from solvers.inputs.limits import Bare, checked_instance
from solvers.shapes import Parameter, Rng, Shape
from solvers.task import Subtask, Task
from solvers.testing.transforms import transform_named
from solvers.words import excerpt

SIZES = ("tiny", "small", "medium", "max")
MAX_SEED = 2**32 - 1


@dataclass(frozen=True)
class Recipe:
    """The same recipe always gives the same instance."""

    shape: str | None = None
    size: str | None = None  # by default the smallest, from "small" up, that holds the settings
    subtask: int | None = None
    seed: int = 1
    settings: Mapping[str, int] = field(default_factory=dict)
    corners: tuple[str, ...] = ()  # transforms, in the order in which they are made

    def command(self, task: Task[Any]) -> str:
        """The command that makes this instance again."""
        options = {"shape": self.shape, "size": self.size, "subtask": self.subtask}
        words = [f"--{name} {value}" for name, value in options.items() if value is not None]
        words += [f"--set {name}={value}" for name, value in self.settings.items()]
        words += [f"--corner {name}" for name in self.corners]
        return " ".join(["upsolve generate", task.name, *words, f"--seed {self.seed}"])


def generate(task: Task[InstanceT], recipe: Recipe) -> InstanceT:
    """An instance that passes the reader and fits the subtask, or an InputError."""
    shapes = {shape.name: shape for shape in (*task.shapes, *task.corners.shapes())}
    shape = task.shapes[0]
    if recipe.shape is not None:
        shape = _choose("shape", recipe.shape, shapes)
    subtask = task.subtasks[-1] if recipe.subtask is None else subtask_of(task, recipe.subtask)
    if not 0 <= recipe.seed <= MAX_SEED:
        raise InputError(f"the seed must be from 0 to {MAX_SEED:,}")
    rng = Rng(_values(task.parameters, shape, subtask, recipe), recipe.subtask, recipe.seed)
    made = shape.make(rng)
    for name in recipe.corners:
        made = task.corners.confine(transform_named(task, name).apply(made, rng), recipe.subtask)
    return checked_instance(task.format, Bare(task.format.numbers(made)))


def subtask_of(task: Task[Any], number: int) -> Subtask:
    return _choose("subtask", number, {subtask.number: subtask for subtask in task.subtasks})


def most_of(parameter: Parameter, subtask: Subtask) -> int:
    return subtask.caps.get(parameter.name, parameter.by_size[-1])


def sizes_up_to(largest: str) -> tuple[str, ...]:
    return SIZES[: _rank_of(largest) + 1]


def _rank_of(size: str) -> int:
    return _choose("size", size, {name: place for place, name in enumerate(SIZES)})


def _values(
    parameters: tuple[Parameter, ...], shape: Shape, subtask: Subtask, recipe: Recipe
) -> dict[str, int]:
    known = {parameter.name: parameter for parameter in parameters}
    highest = {name: most_of(known[name], subtask) for name in known}
    size = SIZES.index("small")
    for name, value in recipe.settings.items():
        parameter = _choose("parameter", name, known)
        if not parameter.low <= value <= highest[name]:
            allowed = f"from {parameter.low:,} to {highest[name]:,}"
            where = f" in subtask {subtask.number}" if name in subtask.caps else ""
            raise InputError(f"{name} = {value} is impossible; it must be {allowed}{where}")
        size = max(size, sum(value > usual for usual in parameter.by_size))
    if recipe.size is not None:
        size = _rank_of(recipe.size)
    usual = {name: known[name].by_size[-1 if name in shape.maxed else size] for name in known}
    return {name: min(usual[name], highest[name]) for name in known} | dict(recipe.settings)


def _choose(kind: str, key: Any, choices: Mapping[Any, Any]) -> Any:
    if key not in choices:
        names = ", ".join(map(str, choices))
        raise InputError(f'there is no {kind} "{excerpt(str(key))}"; choose from {names}')
    return choices[key]
