"""The command behind `make bench`. It prints Markdown tables."""

import os
import platform
from collections.abc import Callable
from importlib.metadata import version
from inspect import signature
from pathlib import Path
from typing import Any

import click

import solvers
from benchmarks.check_header import check_header
from benchmarks.command import command
from benchmarks.common import Sources, path_option
from benchmarks.editing import editing
from benchmarks.feel import feel
from benchmarks.judging import judging
from benchmarks.memory import memory
from benchmarks.pages import browser, pages
from benchmarks.phases import phases
from benchmarks.programs import programs
from benchmarks.soak import soak
from benchmarks.solving import growth, speed
from benchmarks.traffic import traffic
from benchmarks.what_if import what_if

PARTS: dict[str, Callable[..., None]] = {
    part.__name__: part
    for part in (
        speed,
        phases,
        growth,
        what_if,
        command,
        programs,
        pages,
        browser,
        feel,
        editing,
        traffic,
        memory,
        soak,
        judging,
        check_header,
    )
}


@click.command()
@click.argument("parts", nargs=-1, type=click.Choice(list(PARTS)))
@path_option(
    "--peer",
    "peers",
    "PROGRAM",
    "For `speed` and `pages`: another solution to time, which reads the plain format.",
    executable=True,
)
@path_option(
    "--official",
    "official",
    "FOLDER",
    "For `speed`: a jury's tests to check and time, as NAME.in and NAME.ans.",
    file_okay=False,
)
@path_option(
    "--program",
    "sources",
    "SOURCE",
    "For `judging` and `check_header`: a right C++ program in place of the lessons' ones.",
    dir_okay=False,
)
@click.option(
    "--mutants",
    type=click.IntRange(0),
    default=20,
    show_default=True,
    help="For `check_header`: how many mutants of each program to try.",
)
def main(parts: tuple[str, ...], peers: Sources, official: Sources, **options: Any) -> None:
    """Run the named benchmarks, or all of them."""
    options |= {"peers": _paths(peers), "official": _paths(official)}
    libraries = f"NumPy {version('numpy')}, Numba {version('numba')}"
    print(f"{os.cpu_count()} cores, Python {platform.python_version()}, {libraries}")
    for part in map(PARTS.__getitem__, parts or PARTS):
        part(**{name: options[name] for name in signature(part).parameters})


def _paths(given: Sources) -> dict[str, list[Path]]:
    return {
        name: [path.absolute() for task, path in given if task == name] for name in solvers.TASKS
    }


if __name__ == "__main__":
    main()
