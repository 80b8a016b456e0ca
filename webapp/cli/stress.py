"""`upsolve stress`: search for an input that a program gets wrong, shrink it and report it."""

import signal
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

import click
from tqdm import tqdm

from solvers import InputError, Solution
from solvers.task import Task
from solvers.testing.generator import MAX_SEED, Recipe, generate, sizes_up_to
from solvers.testing.shrinker import shrink
from solvers.verdicts.outputs import compare, is_right
from solvers.words import capital, count
from webapp.cli.running import Program, Run
from webapp.settings import Settings
from webapp.sharing.store import Store, StoreError

ROUNDS = {"tiny": 40, "small": 15, "medium": 3, "max": 1}  # of every shape
SHRINK_SECONDS = 60
WRONG, CRASH, SLOW, FLOOD = "wrong answer", "crash", "time-out", "too much output"
_SHOWN_LINES = 20


class Failure(NamedTuple):
    kind: str
    solution: Solution
    run: Run


class _OutOfTime(Exception):
    """Shrinking has had its share."""


@dataclass
class StressTest:
    task: Task[Any]
    command: Sequence[str]
    seed: int
    out: Path
    largest: str
    subtask: int | None
    time_limit: float
    site: str

    def run(self) -> bool:
        """Whether the program passed."""
        for name in ("SIGTERM", "SIGHUP"):  # clean up after these as after Ctrl-C
            number = getattr(signal, name, None)
            if number and signal.getsignal(number) != signal.SIG_IGN:  # as under nohup
                signal.signal(number, signal.default_int_handler)
        self.out.mkdir(parents=True, exist_ok=True)
        recipes = self._recipes()
        with Program(self.command, self.time_limit) as program:
            found = self._search(program, recipes)
            if found is None:
                click.echo(f"Passed all {len(recipes)} tests, up to size {self.largest}.")
                return True
            recipe, failure = found
            click.echo(f"{capital(failure.kind)} on: {recipe.command(self.task)}", err=True)
            self._save(failure)
            failure = self._shrink(program, failure)
        self._save(failure)
        self._report(failure)
        return False

    def _recipes(self) -> list[Recipe]:
        sizes = sizes_up_to(self.largest)
        plan = [(s.name, size) for size in sizes for s in self.task.shapes * ROUNDS[size]]
        return [
            Recipe(shape, size, self.subtask, (1000 * self.seed + number) % (MAX_SEED + 1))
            for number, (shape, size) in enumerate(plan)
        ]

    def _search(self, program: Program, recipes: list[Recipe]) -> tuple[Recipe, Failure] | None:
        with tqdm(recipes, unit="test", leave=False) as progress:
            for recipe in progress:
                progress.set_description(f"{recipe.size} {recipe.shape}", refresh=False)
                if failure := self._judge(program, self.task.solve(generate(self.task, recipe))):
                    return recipe, failure
        return None

    def _judge(self, program: Program, solution: Solution) -> Failure | None:
        run = program.run(self.task.format.write(solution.instance))
        if run.flooded or run.timed_out:
            return Failure(FLOOD if run.flooded else SLOW, solution, run)
        if run.exit_code:
            return Failure(CRASH, solution, run)
        return None if is_right(solution, run.output) else Failure(WRONG, solution, run)

    def _shrink(self, program: Program, failure: Failure) -> Failure:
        deadline = time.monotonic() + SHRINK_SECONDS

        def still_fails(instance: Any) -> bool:
            nonlocal failure
            if time.monotonic() > deadline:
                raise _OutOfTime
            solution = self.task.solve(instance)
            if self.subtask is not None and self.subtask not in solution.subtasks:
                return False
            progress.update()
            again = self._judge(program, solution)
            if again is None or again.kind != failure.kind:
                return False
            failure = again
            return True

        try:
            with tqdm(desc="shrinking", unit=" runs", leave=False) as progress:
                for smaller in shrink(self.task, failure.solution.instance, still_fails):
                    numbers = len(self.task.format.numbers(smaller))
                    progress.set_postfix(numbers=numbers, refresh=False)
        except (_OutOfTime, KeyboardInterrupt):
            click.echo("Stopped shrinking; this is the smallest input so far.", err=True)
        return failure

    def _save(self, failure: Failure) -> None:
        text = self.task.format.write(failure.solution.instance)
        (self.out / "failing.in").write_bytes(text.encode())
        (self.out / "failing.ans").write_bytes(failure.solution.output.encode())

    def _report(self, failure: Failure) -> None:
        kind, solution, run = failure
        text, query = self.task.format.write(solution.instance), ""
        if kind == WRONG:
            comparison = compare(solution, run.output)
            detail = comparison.message
            if self.task.start_noun and comparison.start:
                query = f"?start={comparison.start}"
        elif kind == CRASH:
            detail = f"Your program ended with {_ending(run.exit_code)}."
        elif kind == SLOW:
            detail = f"Your program was still running after {self.time_limit:g} s."
        else:
            detail = "Your program printed more than 1 MiB."
        click.echo(f"{capital(kind)}. {detail}")
        _show(f"Input ({count(len(text.split()), 'number')}, {self.out / 'failing.in'})", text)
        _show(f"Expected output ({self.out / 'failing.ans'})", solution.output)
        _show("Your output", run.output)
        if run.errors:
            _show("Your standard error (its end)", run.errors)
        click.echo(f"\n{self._link(solution, query)}")

    def _link(self, solution: Solution, query: str) -> str:
        """A large input goes into the store that `upsolve serve` uses on this machine."""
        try:
            numbers = self.task.format.numbers(solution.instance)
            key = Store(Settings.from_environment()).share(self.task.name, numbers)
        except (StoreError, InputError) as error:
            return f"No link could be made ({error}); upload failing.in to the playground."
        link = f"{self.site.rstrip('/')}/{self.task.name}/{key}{query}"
        return f"See why, with `upsolve serve` running:\n{link}"


def _ending(exit_code: int) -> str:
    if exit_code < 0:
        return f"signal {-exit_code} ({signal.strsignal(-exit_code)})"
    return f"exit code {exit_code}"


def _show(title: str, text: str) -> None:
    lines = text.splitlines() or ["(nothing)"]
    click.echo(f"\n{title}:")
    for line in lines[:_SHOWN_LINES]:
        printable = "".join(char if char.isprintable() else " " for char in line[:100])
        click.echo(f"    {printable}{' ...' if len(line) > 100 else ''}")
    if len(lines) > _SHOWN_LINES:
        click.echo(f"    ... and {count(len(lines) - _SHOWN_LINES, 'more line')}")
