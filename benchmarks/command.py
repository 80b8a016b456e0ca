"""`upsolve solve` as a whole process, which is what a shell loop waits for."""

import os
import sys
import tempfile
from collections.abc import Iterator
from statistics import median
from typing import Any

import solvers
from benchmarks.common import (
    REPEATS,
    Row,
    full_size,
    ms,
    output_of,
    print_table,
    run_seconds,
)
from solvers.task import Task
from tests.harness.site import BIN


def command() -> None:
    header = (
        "task",
        "sample, ms",
        "`import numpy`, ms",
        "ratio",
        "full size, ms",
        "first time, ms",
    )
    print_table("The cold command", header, _rows())


def _rows() -> Iterator[Row]:
    for task in solvers.TASKS.values():
        sample, large = task.examples[0].text.encode(), full_size(task)
        rounds = [
            (_first_run(task, sample), run_seconds([sys.executable, "-c", "import numpy"], b"", ""))
            for _ in range(3 * REPEATS)
        ]
        ours, numpy = map(median, zip(*rounds, strict=True))
        later = median(_run(task, large) for _ in range(3))
        first = _first_run(task, large)
        yield task.title, ms(ours), ms(numpy), f"{ours / numpy:.2f}", ms(later), ms(first)


def _run(task: Task[Any], data: bytes, **variables: str) -> float:
    words = [str(BIN / "upsolve"), "solve", task.name]
    return run_seconds(words, data, output_of(task, data), env=os.environ | variables)


def _first_run(task: Task[Any], data: bytes) -> float:
    """With no compiled kernel on the disk."""
    with tempfile.TemporaryDirectory() as empty:
        return _run(task, data, NUMBA_CACHE_DIR=empty)
