"""One program on one input: the sandbox that suits it, and what kind of failure a run is."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, NamedTuple

from solvers import Solution
from solvers.task import Task
from solvers.verdicts.outputs import is_right
from webapp.cli.judge.building import Executable
from webapp.cli.judge.named_files import find_named_files, mentioned_names
from webapp.cli.judge.sandbox import MEBIBYTE, Limits, Run, Sandbox

WRONG, CRASH, SLOW, FLOOD = "wrong answer", "crash", "time-out", "too much output"
MEMORY = "out of memory"
ACCEPTED = "accepted"
# Those values are the verdicts of `judge --json`. People read the same words as check.h prints.
_IN_WORDS = {SLOW: "too slow", MEMORY: "too much memory", ACCEPTED: "passed"}
_MAX_SEARCHED_BYTES = 16 * MEBIBYTE


class Failure(NamedTuple):
    kind: str
    solution: Solution
    run: Run


def in_words(verdict: str) -> str:
    return _IN_WORDS.get(verdict, verdict)


def failure_of(solution: Solution, run: Run) -> Failure | None:
    if run.flooded:
        kind = FLOOD
    elif run.out_of_memory or (run.exit_code and "java.lang.OutOfMemoryError" in run.errors):
        kind = MEMORY
    elif run.timed_out:
        kind = SLOW
    elif run.exit_code:
        kind = CRASH
    elif not is_right(solution, run.output):
        kind = WRONG
    else:
        return None
    return Failure(kind, solution, run)


@contextmanager
def sandbox_for(task: Task[Any], program: Executable, limits: Limits) -> Iterator[Sandbox]:
    """A source runs in a temporary folder. So does a command, but only if it uses freopen."""
    sample = task.examples[0].text
    if program.source:
        built = [Path(program.command[0])] if len(program.command) == 1 else []
        with Sandbox(program.command, limits) as sandbox:
            if names := mentioned_names([program.source, *built]):
                sandbox.files = find_named_files(sandbox, names, sample)
            yield sandbox
        return
    paths = {word: Path(word).absolute() for word in program.command if _is_searchable(word)}
    if names := mentioned_names(path for path in paths.values() if b"freopen" in path.read_bytes()):
        with Sandbox([str(paths.get(word, word)) for word in program.command], limits) as sandbox:
            sandbox.files = find_named_files(sandbox, names, sample)
            if sandbox.files.inputs or sandbox.files.output:
                yield sandbox
                return
    with Sandbox(program.command, limits, Path.cwd()) as sandbox:
        yield sandbox


def _is_searchable(word: str) -> bool:
    path = Path(word)
    return (
        os.access(path, os.R_OK) and path.is_file() and path.stat().st_size <= _MAX_SEARCHED_BYTES
    )
