"""The commands that write tests: `generate`, `pack` and `grader`."""

import io
from collections import defaultdict
from pathlib import Path
from typing import Any

import click

from solvers import InputError
from solvers.task import Task
from solvers.testing.generator import SIZES, Recipe, generate
from solvers.testing.transforms import all_transforms
from webapp.cli.group import largest_option, main, print_exactly, seed_option, task_argument


@main.command("generate")
@task_argument
@click.option(
    "--shape", help="The kind of input. --list prints them all; the first is the default."
)
@click.option("--size", type=click.Choice(SIZES), help="By default small, or as --set needs.")
@click.option("--subtask", type=int, help="Keep within this subtask's limits.")
@seed_option
@click.option(
    "--set", "settings", multiple=True, metavar="NAME=VALUE", help="Set one size, as in N=5."
)
@click.option(
    "--corner",
    "corners",
    multiple=True,
    metavar="NAME",
    help="Make it a special case, as in C=most.",
)
@click.option("--list", "list_shapes", is_flag=True, help="List the values for --shape and --set.")
@click.option(
    "--list-corners", is_flag=True, help="List the special cases, and the kinds with answer -1."
)
def generate_one(
    task: Task[Any],
    settings: tuple[str, ...],
    list_shapes: bool,
    list_corners: bool = False,
    **choices: Any,
) -> None:
    """Print a generated input. The same arguments always give the same input."""
    if list_shapes:
        print_exactly("".join(f"{shape.name:12} {shape.exposes}\n" for shape in task.shapes))
        parameters = ", ".join(f"{each.name} ({each.meaning})" for each in task.parameters)
        click.echo(f"Parameters for --set: {parameters}", err=True)
        return
    if list_corners:
        _list_corners(task)
        return
    recipe = Recipe(settings=dict(map(_setting, settings)), **choices)
    print_exactly(task.format.write(generate(task, recipe)))
    click.echo(f"Made by: {recipe.command(task)}", err=True)


@main.command()
@task_argument
@click.option("--out", type=click.Path(dir_okay=False, path_type=Path), required=True)
@largest_option
def pack(task: Task[Any], out: Path, largest: str) -> None:
    """Write a zip of tests with their answers, grouped by subtask."""
    from solvers.testing.packs import write_pack

    archive = io.BytesIO()  # so that an interruption leaves an older file whole
    tests = write_pack(task, archive, largest)
    out.write_bytes(archive.getvalue())
    click.echo(f"Wrote {tests} tests to {out}.", err=True)


@main.command()
@task_argument
@click.option("--out", type=click.Path(file_okay=False, path_type=Path), default="grader")
def grader(task: Task[Any], out: Path) -> None:
    """Write the C++ main and header that turn a contestant's function into a program."""
    if task.grader is None:
        raise InputError(f"a solution to {task.title} is a whole program, and needs no grader")
    out.mkdir(parents=True, exist_ok=True)
    for source in task.grader.iterdir():
        target = out / source.name
        if target.exists() and target.read_bytes() != source.read_bytes():
            raise InputError(f"{target} exists and differs; move it or choose another --out")
        target.write_bytes(source.read_bytes())
    click.echo(f"Build with: g++ -O2 -I {out} -o solution solution.cpp {out}/main.cpp", err=True)


def _list_corners(task: Task[Any]) -> None:
    by_meaning = defaultdict(list)
    for transform in all_transforms(task):
        by_meaning[transform.meaning].append(transform.name)
    click.echo("For --corner, which can be repeated:")
    for meaning, names in by_meaning.items():
        click.echo(f"  {meaning}\n      {' '.join(names)}")
    click.echo("\nFor --shape:")
    for shape in task.corners.shapes():
        click.echo(f"  {shape.name:20} {shape.exposes}")


def _setting(text: str) -> tuple[str, int]:
    name, _, value = text.partition("=")
    if not (value.isascii() and value.removeprefix("-").isdigit() and len(value) < 19):
        raise InputError(f'--set takes NAME=VALUE with a whole number, not "{text}"')
    return name, int(value)
