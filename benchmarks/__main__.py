"""The command behind `make bench`. It prints Markdown tables."""

import os
import platform
from importlib.metadata import version
from pathlib import Path

import click

import solvers
from benchmarks.command import command
from benchmarks.feel import feel
from benchmarks.pages import browser, pages
from benchmarks.soak import soak
from benchmarks.solving import growth, speed
from benchmarks.traffic import traffic
from benchmarks.what_if import what_if

PARTS = {
    part.__name__: part
    for part in (speed, growth, what_if, command, pages, browser, feel, traffic, soak)
}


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
def main(parts: tuple[str, ...], given: tuple[tuple[str, str], ...]) -> None:
    """Run the named benchmarks, or all of them."""
    peers = {
        name: [Path(program).absolute() for task, program in given if task == name]
        for name in solvers.TASKS
    }
    libraries = f"NumPy {version('numpy')}, Numba {version('numba')}"
    print(f"{os.cpu_count()} cores, Python {platform.python_version()}, {libraries}")
    for part in parts or PARTS:
        PARTS[part](peers)


if __name__ == "__main__":
    main()
