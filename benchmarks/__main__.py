"""The command behind `make bench`. It prints Markdown tables."""

import os
import platform
from collections.abc import Callable
from importlib.metadata import version
from pathlib import Path

import click

import solvers
from benchmarks.command import command
from benchmarks.editing import editing
from benchmarks.feel import feel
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
    )
}

ByTask = tuple[tuple[str, str], ...]  # a task, and a path


@click.command()
@click.argument("parts", nargs=-1, type=click.Choice(list(PARTS)))
@click.option(
    "--peer",
    "given",
    multiple=True,
    type=(click.Choice(list(solvers.TASKS)), click.Path(exists=True, executable=True)),
    metavar="TASK PROGRAM",
    help="Another solution to time, which reads the plain format. Repeat it for more.",
)
@click.option(
    "--official",
    "folders",
    multiple=True,
    type=(click.Choice(list(solvers.TASKS)), click.Path(exists=True, file_okay=False)),
    metavar="TASK FOLDER",
    help="A jury's tests, as NAME.in and NAME.ans, for `speed` to check and time.",
)
def main(parts: tuple[str, ...], given: ByTask, folders: ByTask) -> None:
    """Run the named benchmarks, or all of them."""
    peers, official = _paths(given), _paths(folders)
    libraries = f"NumPy {version('numpy')}, Numba {version('numba')}"
    print(f"{os.cpu_count()} cores, Python {platform.python_version()}, {libraries}")
    for part in parts or PARTS:
        if part == "speed":
            speed(peers, official)
        else:
            PARTS[part](peers)


def _paths(given: ByTask) -> dict[str, list[Path]]:
    return {
        name: [Path(path).absolute() for task, path in given if task == name]
        for name in solvers.TASKS
    }


if __name__ == "__main__":
    main()
