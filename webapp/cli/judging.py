"""The commands that run a user's program."""

import sys
from pathlib import Path
from typing import Any

import click

from webapp.cli.group import largest_option, main, seed_option, task_argument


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
