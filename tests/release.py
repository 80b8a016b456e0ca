"""What a release promises, as plain data. `python -m tests.release COMMIT` records this tree's."""

import ast
import hashlib
import inspect
import json
import sys
from importlib import import_module
from pathlib import Path

import solvers
from solvers.testing.generator import Recipe, generate
from tests.instances import tiny

RELEASED = Path(__file__).with_name("released")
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


def _public_names(path, module):
    """What a module defines or lists in __all__, with its classes' members."""
    names = list(getattr(module, "__all__", ()))
    for node in ast.parse(path.read_text()).body:
        if isinstance(node, ast.FunctionDef | ast.ClassDef):
            names.append(node.name)
        elif isinstance(node, ast.Assign | ast.AnnAssign):
            names += [
                each.id
                for each in ast.walk(node)
                if isinstance(each, ast.Name) and isinstance(each.ctx, ast.Store)
            ]
    found = {}
    for name in sorted(set(names)):
        if name.startswith("_") or not hasattr(module, name):
            continue
        thing = getattr(module, name)
        found[name] = parameters(thing) if inspect.isroutine(thing) else None
        if inspect.isclass(thing) and thing.__module__ == module.__name__:
            found[name] = parameters(thing)
            for member in [member for member in vars(thing) if not member.startswith("_")]:
                value = getattr(thing, member)
                found[f"{name}.{member}"] = parameters(value) if inspect.isroutine(value) else None
    return found


def _modules():
    root, modules = Path(solvers.__file__).parent.parent, {}
    for path in sorted([*root.glob("solvers/**/*.py"), *root.glob("webapp/**/*.py")]):
        name = ".".join(path.relative_to(root).with_suffix("").parts).removesuffix(".__init__")
        if name == "webapp.wsgi":  # importing it starts the site; the server tests load it
            continue
        if not name.endswith("__main__"):
            modules[name] = _public_names(path, import_module(name))
    return modules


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
    _write(RELEASED / f"names-{commit}.json", _modules())
    _write(RELEASED / f"generators-{commit}.json", _generators())
    explanations = {name: explanation_digests(name) for name in solvers.TASKS}
    _write(RELEASED / f"explanations-{commit}.json", explanations)
