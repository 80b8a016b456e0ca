"""The group that every command joins, and what the commands share."""

import sys
from typing import Any

import click

from solvers import TASKS, InputError
from solvers.testing.generator import MAX_SEED, SIZES, Recipe
from solvers.words import listing
from webapp.cli.printing import replace_missing_signs

task_argument = click.argument(
    "task", type=click.Choice(list(TASKS)), callback=lambda context, option, name: TASKS[name]
)
seed_option = click.option("--seed", type=click.IntRange(0, MAX_SEED), default=Recipe.seed)
largest_option = click.option(
    "--size", "largest", type=click.Choice(SIZES), default="max", help="The largest size to use."
)


class _Commands(click.Group):
    def main(self, *arguments: Any, **options: Any) -> Any:
        replace_missing_signs()
        return super().main(*arguments, **options)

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


@click.group(
    cls=_Commands,
    context_settings={"show_default": True},
    help=f"Solve, explain and test the olympiad tasks {listing(t.title for t in TASKS.values())}.",
)
def main() -> None:
    pass


def print_exactly(text: str) -> None:
    click.echo(text.encode(), nl=False)  # as bytes, so that Windows keeps the line ends
