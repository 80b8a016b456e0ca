"""`upsolve solve`."""

import atexit
import gc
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
@click.option(
    "--start", type=int, help="For Lanterns: the starting lantern to explain or ask about."
)
@click.option("--using", type=int, help="Print the answer if this train or lantern must be used.")
@click.option("--without", type=int, help="Print the answer without this train, lantern or group.")
def solve(
    task: Task[Any],
    file: IO[bytes],
    as_json: bool,
    start: int | None,
    using: int | None = None,
    without: int | None = None,
) -> None:
    """Print the judge's output for the input in FILE, or on standard input.

    For --using and --without, give the number of a train, a lantern or a group.
    """
    _switch_off_garbage_collection()
    solution = solvers.solve(task.name, file.read(MAX_BYTES + 1))
    report = solution.report(explain=as_json, start=start, using=using, without=without)
    for note in solution.notes:
        click.echo(f"Note: {note}", err=True)
    if as_json:
        print_exactly(json.dumps(report) + "\n")
    elif other := report.get("what_if"):
        click.echo(other["message"], err=True)
        print_exactly(f"{other['cost']}\n")
    else:
        print_exactly(solution.output)


def _switch_off_garbage_collection() -> None:
    """One solve needs none, and it takes a third of the time."""
    gc.disable()
    click.get_current_context().call_on_close(gc.enable)
    atexit.register(gc.freeze)  # Python collects once more as it exits
