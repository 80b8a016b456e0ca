"""`upsolve solve`."""

import json
from typing import IO, Any

import click

import solvers
from solvers.inputs.plain_text import MAX_BYTES
from solvers.task import Task
from webapp.cli.group import main, print_exactly, task_argument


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
    print_exactly(json.dumps(report) + "\n" if as_json else solution.output)
