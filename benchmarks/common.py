"""Instances, clocks, peers and tables for every benchmark."""

import statistics
import subprocess
import tempfile
import time
from collections.abc import Callable, Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

import click

import solvers
from solvers.task import Task
from solvers.testing.generator import Recipe, generate

Peers = Mapping[str, Sequence[Path]]  # by task
Sources = Sequence[tuple[str, Path]]  # each with its task
Row = Sequence[object]
REPEATS = 7


def path_option(flag: str, name: str, metavar: str, text: str, **kind: Any) -> Callable[..., Any]:
    """An option that takes a task and a path, and can be repeated."""
    path = click.Path(exists=True, path_type=Path, **kind)
    return click.option(
        flag,
        name,
        multiple=True,
        type=(click.Choice(list(solvers.TASKS)), path),
        metavar=f"TASK {metavar}",
        help=f"{text} Repeat it for more.",
    )


def full_size(task: Task[Any], shape: str | None = None, seed: int = 1, **settings: int) -> bytes:
    return task.format.write(generate(task, Recipe(shape, "max", None, seed, settings))).encode()


def seconds(action: Callable[..., object], *arguments: object) -> float:
    began = time.perf_counter()
    action(*arguments)
    return time.perf_counter() - began


def median_seconds(action: Callable[..., object], *arguments: object) -> float:
    return statistics.median(seconds(action, *arguments) for _ in range(3 * REPEATS))


def output_of(task: Task[Any], data: bytes) -> str:
    return solvers.solve(task.name, data).output


def run_seconds(command: Sequence[str | Path], data: bytes, output: str, **options: Any) -> float:
    """One whole process, with a file as its standard input. It must print this output."""
    with tempfile.TemporaryFile() as given:
        given.write(data)
        given.seek(0)
        began = time.perf_counter()
        printed = subprocess.check_output(command, stdin=given, text=True, **options)
        elapsed = time.perf_counter() - began
    if printed.split() != output.split():
        raise SystemExit(f"{command[0]} disagrees: it prints {printed[:40]!r}, not {output[:40]!r}")
    return elapsed


def ms(duration: float) -> str:
    return f"{1000 * duration:,.0f}" if duration >= 0.01 else f"{1000 * duration:.1f}"


def print_table(title: str, header: Row, rows: Iterable[Row]) -> None:
    """In Markdown, row by row as they are measured."""
    print(f"\n### {title}\n")
    _print_row(header)
    print("|---" * len(header) + "|")
    for row in rows:
        _print_row(row)


def _print_row(row: Row) -> None:
    print("|", " | ".join(map(str, row)), "|", flush=True)
