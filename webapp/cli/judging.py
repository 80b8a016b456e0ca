"""The commands that run a user's program."""

import atexit
import gc
import math
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

import click

from webapp.cli.group import largest_option, main, seed_option, task_argument


class _TakesProgram(click.Command):
    """Tells a source file from a command. Click drops the `--` that makes the difference."""

    def parse_args(self, context: click.Context, args: list[str]) -> list[str]:
        from webapp.cli.judge.submissions import source_among

        atexit.register(gc.freeze)  # skips a slow garbage collection at exit
        after_dashes = "--" in args
        rest, given = super().parse_args(context, args), context.params
        if not context.resilient_parsing:
            invoked_as = f"upsolve {self.name} {given['task'].name}"
            given["source"] = source_among(given["command"], after_dashes, invoked_as)
        return rest


class _Amount(click.FloatRange):
    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> Any:
        if math.isnan(amount := super().convert(value, param, ctx)):
            self.fail(f"{value} is not a number.", param, ctx)
        return amount


def _checked_site(context: click.Context, option: click.Parameter, site: str) -> str:
    try:
        urlsplit(site).port  # noqa: B018 - reading it checks it
    except ValueError as error:
        raise click.BadParameter(f"{error}.") from None
    return site.rstrip("/")


def _takes_program(function: Callable[..., None]) -> click.Command:
    """A command, with the arguments and options that `judge` and `stress` share."""
    scale: dict[str, Any] = {"type": _Amount(0.1, 100), "default": 1.0, "metavar": "FACTOR"}
    shared = [
        task_argument,
        click.argument("command", nargs=-1, required=True, metavar="SOURCE | -- COMMAND..."),
        seed_option,
        largest_option,
        click.option("--time-scale", **scale, help="Multiplies the limits on time."),
        click.option("--memory-scale", **scale, help="Multiplies the limit on memory."),
        click.option(
            "--jobs",
            type=click.IntRange(1, 64),
            metavar="N",
            help="How many tests run at once. By default, one for each core.",
        ),
        click.option(
            "--site",
            default="http://127.0.0.1:8000",
            callback=_checked_site,
            help="The address that links lead to.",
        ),
    ]
    for decorate in reversed(shared):
        function = decorate(function)
    return main.command(cls=_TakesProgram)(function)


@_takes_program
@click.option("--json", "as_json", is_flag=True, help="Print the results as JSON.")
def judge(**options: Any) -> None:
    """Score your program as the contest would, subtask by subtask.

    SOURCE is a file in C++, C, Python, Java or Rust. The exit code is 1 below 100 points, and 2 if
    the file does not compile.
    """
    from webapp.cli.judge.contest import Contest

    sys.exit(0 if Contest(**options).run() else 1)


@_takes_program
@click.option("--subtask", type=int, help="Keep within this subtask's limits.")
@click.option("--time-limit", type=_Amount(0.01, 3600), default=5.0, help="Seconds for each run.")
@click.option("--out", type=click.Path(file_okay=False, path_type=Path), default=".")
@click.option("--open", "opens_link", is_flag=True, help="Show the failing input in the browser.")
def stress(**options: Any) -> None:
    """Find an input that your program gets wrong, and make it small.

    SOURCE is a file in C++, C, Python, Java or Rust. Writes failing.in and failing.ans into --out,
    and exits with 1 if it finds one.
    """
    from webapp.cli.stress import StressTest

    sys.exit(0 if StressTest(**options).run() else 1)
