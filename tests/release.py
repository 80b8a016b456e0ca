"""What a release promises, as plain data. `python -m tests.release COMMIT` records this tree's."""

import hashlib
import inspect
import json
import re
import sys
from functools import reduce
from importlib import import_module
from pathlib import Path

import solvers
from solvers.testing.generator import Recipe, generate
from tests.instances import tiny

RELEASED = Path(__file__).with_name("released")
API_MANUAL = Path(__file__).parent.parent / "docs/api.md"
RECIPES = [("tiny", 1), ("tiny", 2), ("small", 1), ("small", 7), ("medium", 3), ("max", 1)]
TINY_INSTANCES = 300


def digest(text):
    return hashlib.sha256(text.encode()).hexdigest()[:16]


def generator_digest(name, shape, size, subtask, seed):
    task = solvers.TASKS[name]
    return digest(task.format.write(generate(task, Recipe(shape, size, subtask, seed))))


def explanation_digests(name):
    """Of tiny instances from every start, and last of a full-size one from a few."""
    task = solvers.TASKS[name]
    largest = task.format.write(generate(task, Recipe(size="max")))
    digests = []
    for text in [*tiny(name, TINY_INSTANCES), largest]:
        solution = solvers.solve(name, text)
        starts = range(1, len(solution.answers) + 1, 1 + len(solution.answers) // 20)
        digests.append(digest(json.dumps([solution.output, *map(solution.explain, starts)])))
    return digests


def parameters(thing):
    """The names of a function's or a class's parameters, with "=" after those that are optional."""
    try:
        found = inspect.signature(thing).parameters.values()
    except (TypeError, ValueError):
        return None
    return [each.name + ("" if _is_required(each) else "=") for each in found]


def _is_required(parameter):
    is_rest = parameter.kind in (parameter.VAR_POSITIONAL, parameter.VAR_KEYWORD)
    return parameter.default is parameter.empty and not is_rest


def promised_names(manual):
    """For each module, the parameters of the names in the manual's table of promised names."""
    table = manual.partition("## What is promised")[2].partition("\n## ")[0]
    modules = {}
    for module, names in re.findall(r"^\| `([\w.]+)` \|(.*)\|$", table, re.MULTILINE):
        for name in re.findall(r"`([\w.]+)`", names):
            thing = look_up(module, name)
            modules.setdefault(module, {})[name] = parameters(thing) if callable(thing) else None
    return modules


def tuple_fields(modules):
    """The fields of each named tuple among these names, by "module:name"."""
    named = ((f"{module}:{n}", look_up(module, n)) for module in modules for n in modules[module])
    return {
        name: list(thing._fields)
        for name, thing in named
        if isinstance(thing, type) and issubclass(thing, tuple)
    }


def look_up(module, name):
    return reduce(getattr, name.split("."), import_module(module))


def _generators():
    return [
        [*recipe, generator_digest(*recipe)]
        for task in solvers.TASKS.values()
        for shape in task.shapes
        for recipe in [
            *((task.name, shape.name, size, None, seed) for size, seed in RECIPES),
            *((task.name, shape.name, "small", subtask.number, 5) for subtask in task.subtasks),
        ]
    ]


def _write(path, data):
    """One entry a line."""
    if isinstance(data, dict):
        lines, ends = [f"{json.dumps(k)}: {json.dumps(v)}" for k, v in data.items()], "{}"
    else:
        lines, ends = map(json.dumps, data), "[]"
    path.write_text(f"{ends[0]}\n" + ",\n".join(lines) + f"\n{ends[1]}\n")


if __name__ == "__main__":
    commit = sys.argv[1]
    names = promised_names(API_MANUAL.read_text("utf-8"))
    _write(RELEASED / f"names-{commit}.json", names)
    _write(RELEASED / f"tuples-{commit}.json", tuple_fields(names))
    _write(RELEASED / f"generators-{commit}.json", _generators())
    explanations = {name: explanation_digests(name) for name in solvers.TASKS}
    _write(RELEASED / f"explanations-{commit}.json", explanations)
