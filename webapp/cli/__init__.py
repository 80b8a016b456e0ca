"""The `upsolve` command. A subcommand imports what only it needs, so `solve` starts quickly."""

import io
import json
import sys
from pathlib import Path
from typing import IO, Any

import click

import solvers
from solvers import TASKS, InputError
from solvers.inputs.plain_text import MAX_BYTES
from solvers.task import Task
from solvers.testing.generator import MAX_SEED, SIZES, Recipe, generate

task_argument = click.argument(
    "task", type=click.Choice(list(TASKS)), callback=lambda context, option, name: TASKS[name]
)
seed_option = click.option("--seed", type=click.IntRange(0, MAX_SEED), default=Recipe.seed)
largest_option = click.option(
    "--size", "largest", type=click.Choice(SIZES), default="max", help="The largest size to use."
)


class _Commands(click.Group):
    def invoke(self, context: click.Context) -> Any:
        try:
            return super().invoke(context)
        except BrokenPipeError:
            raise  # as after `| head`; Click ends quietly
        except (InputError, OSError) as error:
            click.echo(f"Error: {error}", err=True)
            sys.exit(2)
        except KeyboardInterrupt:
            click.echo("\nInterrupted.", err=True)
            sys.exit(130)  # Click's own code, 1, would claim a failing input


@click.group(cls=_Commands, context_settings={"show_default": True})
def main() -> None:
    """Solve, explain and test the olympiad tasks Train, Invitation and Lanterns."""


@main.command()
@click.option("--host", default="127.0.0.1", help="Use 0.0.0.0 to let others in.")
@click.option("--port", type=click.IntRange(0, 65535), default=8000)
def serve(host: str, port: int) -> None:
    """Run the site."""
    from webapp import serving

    serving.serve(host, port)


@main.command()
@task_argument
@click.argument("file", type=click.File("rb"), default="-")
@click.option("--json", "as_json", is_flag=True, help="Print the explanation too, as the API does.")
@click.option("--start", type=int, help="For Lanterns: the starting lantern to explain.")
def solve(task: Task[Any], file: IO[bytes], as_json: bool, start: int | None) -> None:
    """Print the judge's output for the instance in FILE, or on standard input."""
    solution = solvers.solve(task.name, file.read(MAX_BYTES + 1))
    report = solution.report(explain=as_json, start=start)
    for note in solution.notes:
        click.echo(f"Note: {note}", err=True)
    _print(json.dumps(report) + "\n" if as_json else solution.output)


@main.command("generate")
@task_argument
@click.option("--shape", help="One of those that --list prints; by default the first.")
@click.option("--size", type=click.Choice(SIZES), help="By default small, or as --set needs.")
@click.option("--subtask", type=int, help="Keep within this subtask's limits.")
@seed_option
@click.option("--set", "settings", multiple=True, metavar="NAME=VALUE", help="Fix a parameter.")
@click.option("--list", "list_shapes", is_flag=True, help="List the shapes and parameters.")
def generate_one(
    task: Task[Any], settings: tuple[str, ...], list_shapes: bool, **choices: Any
) -> None:
    """Print a generated instance. The same arguments give the same bytes."""
    if list_shapes:
        _print("".join(f"{shape.name:12} {shape.exposes}\n" for shape in task.shapes))
        parameters = ", ".join(f"{each.name} ({each.meaning})" for each in task.parameters)
        click.echo(f"Parameters for --set: {parameters}", err=True)
        return
    recipe = Recipe(settings=dict(map(_setting, settings)), **choices)
    _print(task.format.write(generate(task, recipe)))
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


@main.command()
@task_argument
@click.argument("command", nargs=-1, required=True, metavar="-- COMMAND...")
@seed_option
@click.option("--out", type=click.Path(file_okay=False, path_type=Path), default=".")
@largest_option
@click.option("--subtask", type=int, help="Keep within this subtask's limits.")
@click.option(
    "--time-limit", type=click.FloatRange(0.01, 3600), default=5.0, help="Seconds for each run."
)
@click.option("--site", default="http://127.0.0.1:8000", help="The playground to link to.")
def stress(**options: Any) -> None:
    """Run your program on generated inputs, and shrink the first one that it gets wrong.

    Writes failing.in and failing.ans into --out, and exits with 1 if it finds one.
    """
    from webapp.cli.stress import StressTest

    sys.exit(0 if StressTest(**options).run() else 1)


def _setting(text: str) -> tuple[str, int]:
    name, _, value = text.partition("=")
    if not (value.isascii() and value.removeprefix("-").isdigit() and len(value) < 19):
        raise InputError(f'--set takes NAME=VALUE with a whole number, not "{text}"')
    return name, int(value)


def _print(text: str) -> None:
    click.echo(text.encode(), nl=False)  # as bytes, so that Windows keeps the line ends
