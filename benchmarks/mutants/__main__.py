"""`python -m benchmarks.mutants`. It prints a Markdown table, and fails if a mutant survives."""

import sys
import tempfile
import tomllib
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import click

from benchmarks.common import Row, Sources, path_option, print_table
from benchmarks.mutants import CACHE, REASONS
from benchmarks.mutants.hunting import EXPLAINED, KILLED, SAME_CODE, SURVIVED, Hunt, Subject, Tests
from benchmarks.mutants.mutating import mutants_of
from benchmarks.mutants.programs import built_from, imported_from
from solvers import TASKS
from solvers.testing.generator import SIZES
from tests.harness.site import ROOT
from webapp.presenting.programs import program_path

_OUTCOMES = (KILLED, SAME_CODE, EXPLAINED, SURVIVED)
_MOST_COMPILED = 20  # mutants of each C++ program, since each needs a build
_FILE = click.Path(exists=True, dir_okay=False, path_type=Path)


def own_subjects() -> Iterator[Subject]:
    for name, task in TASKS.items():
        for subtask in task.subtasks:
            source = program_path(task, subtask.number)
            yield Subject(task, source, built_from, subtask.number, _MOST_COMPILED)
        yield Subject(task, ROOT / f"solvers/{name}/textbook.py", imported_from)


@click.command(context_settings={"show_default": True})
@path_option(
    "--program", "given", "SOURCE", "A right program to mutate in place of ours.", dir_okay=False
)
@click.option("--reasons", type=_FILE, default=REASONS, help="Why survivors are equivalent.")
@click.option(
    "--most",
    type=click.IntRange(1),
    show_default=f"100, but {_MOST_COMPILED} of our C++ programs",
    help="Mutants of each program.",
)
@click.option("--size", type=click.Choice(SIZES), default="max", help="The largest size to use.")
@click.option(
    "--cache",
    type=click.Path(file_okay=False, path_type=Path),
    default=CACHE,
    help="Builds and results, so that a second run tries only the survivors.",
)
def main(given: Sources, reasons: Path, **options: Any) -> None:
    """Change one token at a time in right programs, and see whether the tests notice."""
    subjects = [Subject(TASKS[task], source, built_from) for task, source in given]
    complaints: list[str] = []
    explained = tomllib.loads(reasons.read_text())
    rows = _rows(subjects or list(own_subjects()), explained, complaints, **options)
    print_table("One-token mutants", ["program", "mutants", *_OUTCOMES], rows)
    if complaints:
        sys.exit("\n".join(["", *complaints]))


def _rows(
    subjects: list[Subject],
    explained: dict[str, dict[str, str]],
    complaints: list[str],
    most: int | None,
    size: str,
    cache: Path,
) -> Iterator[Row]:
    """Mutants that do not compile are left out of every count."""
    totals: Counter[str] = Counter()
    with tempfile.TemporaryDirectory() as folder:
        for subject in subjects:
            tests = Tests(subject.task, size, subject.subtask, Path(folder))
            hunt = Hunt(subject, tests, cache.absolute() / subject.task.name)
            reasons = explained.get(subject.name, {})
            mutants = mutants_of(subject.source)
            for gone in reasons.keys() - {mutant.name for mutant in mutants}:
                complaints.append(f"{subject.name} has a reason but no mutant for:\n    {gone}")
            outcomes: Counter[str] = Counter()
            for mutant, fate in hunt.fates(mutants[: most or subject.most], reasons):
                outcomes[fate.outcome] += 1
                where = f"{subject.name}:{mutant.line}, {mutant.change},"
                if fate.outcome == SURVIVED:
                    complaints.append(f"{where} survived:\n    {mutant.name}")
                elif fate.outcome == KILLED and mutant.name in reasons:
                    complaints.append(f"{where} is not equivalent: {fate.evidence}")
            totals += outcomes
            yield _row(subject.name, outcomes)
    yield _row("in all", totals)


def _row(name: str, outcomes: Counter[str]) -> Row:
    counts = [outcomes[outcome] for outcome in _OUTCOMES]
    return [name, sum(counts), *counts]


if __name__ == "__main__":
    main()
