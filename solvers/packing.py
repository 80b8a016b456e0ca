"""A zip of tests, grouped by subtask and laid out as a Kattis problem package."""

import json
import zipfile
from collections.abc import Iterator
from typing import IO, Any

from solvers.errors import InputError
from solvers.generating import SIZES, Recipe, generate
from solvers.reading import read
from solvers.task import Task
from solvers.words import excerpt

_PROBLEM_YAML = "name: {title}\nsource: {contest}\n"


def write_pack(task: Task[Any], target: IO[bytes], largest: str = "max") -> int:
    """Every shape in every subtask, at each size up to `largest`. Returns the number of tests."""
    if largest not in SIZES:
        raise InputError(f'there is no size "{excerpt(largest)}"; choose from {", ".join(SIZES)}')
    manifest = []
    with zipfile.ZipFile(target, "w") as archive:
        for name, origin, instance in _tests(task, SIZES[: SIZES.index(largest) + 1]):
            solution = task.solve(instance)
            _add(archive, f"{task.name}/{name}.in", task.format.write(instance))
            # online-judge-tools knows only .out, and passes every test that has none.
            for extension in ("ans", "out"):
                _add(archive, f"{task.name}/{name}.{extension}", solution.output)
            manifest.append({"name": name, "made_by": origin, "subtasks": solution.subtasks})
        listing = json.dumps({"task": task.name, "tests": manifest}, indent=1)
        _add(archive, f"{task.name}/manifest.json", listing + "\n")
        about = _PROBLEM_YAML.format(title=task.title, contest=task.contest)
        _add(archive, f"{task.name}/problem.yaml", about)
        for path in sorted(task.grader.iterdir()) if task.grader else ():
            _add(archive, f"{task.name}/attachments/{path.name}", path.read_text())
    return len(manifest)


def _tests(task: Task[Any], sizes: tuple[str, ...]) -> Iterator[tuple[str, str, Any]]:
    for number, example in enumerate(task.examples, 1):
        yield f"data/sample/{number}", example.title, read(task.format, example.text)[0]
    for subtask in task.subtasks:
        recipes = [(size, shape.name) for size in sizes for shape in task.shapes]
        for number, (size, shape) in enumerate(recipes, 1):
            recipe = Recipe(shape, size, subtask.number, seed=100 * subtask.number + number)
            name = f"data/secret/subtask{subtask.number}/{number:02}-{size}-{shape}"
            yield name, recipe.command(task), generate(task, recipe)


def _add(archive: zipfile.ZipFile, name: str, text: str) -> None:
    entry = zipfile.ZipInfo(name)  # with its fixed default date, so that packs are reproducible
    entry.external_attr = 0o644 << 16
    archive.writestr(entry, text, zipfile.ZIP_DEFLATED, compresslevel=1)
