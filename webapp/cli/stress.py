"""`upsolve stress`: search for an input that a program gets wrong, shrink it and report it."""

import math
import time
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, closing
from dataclasses import dataclass
from itertools import chain
from pathlib import Path
from typing import Any

import click
from tqdm import tqdm

from solvers import InputError
from solvers.task import Task
from solvers.testing.plan import plan, remembering
from solvers.testing.shrinker import shrink
from solvers.words import capital, count
from webapp.cli.judge import links, reports
from webapp.cli.judge.entries import Entry, entered, stoppable
from webapp.cli.judge.parallel import TestRunner
from webapp.cli.judge.sandbox import Limits
from webapp.cli.judge.scores import Scorecard
from webapp.cli.judge.trials import Failure, failure_of
from webapp.sharing.store import StoreError

SHRINK_SECONDS = 60
_LEAST_CEILING = 2048  # MiB. Below this, too much memory is a warning and no failure.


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
    source: Path | None = None  # to build and run in place of the command
    time_scale: float = 1.0
    memory_scale: float = 1.0
    opens_link: bool = False
    jobs: int | None = None  # by default, one for each core

    def run(self) -> bool:
        """Whether the program passed."""
        self.site = self.site.rstrip("/")
        task = remembering(self.task)
        trials = plan(task, self.seed, self.largest, self.subtask)
        self.out.mkdir(parents=True, exist_ok=True)
        megabytes = self.task.memory_limit * self.memory_scale
        card = Scorecard(self.task, Limits(self.task.time_limit * self.time_scale, megabytes))
        runner, limits = TestRunner(task, trials, card, self.jobs), self._limits(megabytes)
        with stoppable():
            with ExitStack() as stack:
                with runner.preparing():
                    entry = stack.enter_context(entered(task, self.command, self.source, limits))
                failure = self._search(entry, runner, card)
                if failure:
                    self._save(failure)
                    failure = self._shrink(entry, failure)
                    self._save(failure)
                paragraphs = self._failed(entry, failure) if failure else self._passed(card)
                click.echo(next(paragraphs))
                for paragraph in chain(paragraphs, reports.named_files(entry.sandbox.files)):
                    click.echo(f"\n{paragraph}")
            if failure:
                self._link(failure)
        return failure is None

    def _limits(self, megabytes: float) -> Limits:
        """A command is timed by the clock, since its work may be done where no CPU time shows."""
        seconds, ceiling = self.time_limit * self.time_scale, max(_LEAST_CEILING, 2 * megabytes)
        if self.source:
            return Limits(seconds, megabytes, ceiling=ceiling)
        return Limits(math.inf, megabytes, clock=seconds, ceiling=ceiling)

    def _search(self, entry: Entry, runner: TestRunner, card: Scorecard) -> Failure | None:
        with closing(runner.results(entry.sandbox)) as results:
            failure = next(filter(None, (card.add(*result) for result in results)), None)
        if failure:
            click.echo(f"{capital(failure.kind)} on: {card.losses[0].trial.origin}", err=True)
        return failure

    def _shrink(self, entry: Entry, failure: Failure) -> Failure:
        deadline = time.monotonic() + SHRINK_SECONDS
        kept = [each for each in self.task.subtasks if each.number == self.subtask]

        def still_fails(instance: Any) -> bool:
            nonlocal failure
            if time.monotonic() > deadline:
                raise _OutOfTime
            if not all(subtask.fits(instance) for subtask in kept):
                return False
            progress.update()
            again = failure_of(self.task.solve(instance), entry.run(instance))
            if again is None or again.kind != failure.kind:
                return False
            failure = again
            return True

        try:
            with tqdm(desc="shrinking", unit=" runs", leave=False, disable=None) as progress:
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

    def _passed(self, card: Scorecard) -> Iterator[str]:
        within = "" if self.subtask is None else f", within subtask {self.subtask}"
        tests, covered = card.coverage.tests, card.covered(self.subtask)
        yield f"Passed all {tests} tests, up to size {self.largest}{within}.\n{covered}"
        yield from card.warnings()

    def _failed(self, entry: Entry, failure: Failure) -> Iterator[str]:
        text = self.task.format.write(failure.solution.instance)
        numbers = count(len(text.split()), "number")
        yield reports.headline(failure, entry.sandbox.limits)
        yield reports.block(f"Input ({numbers}, {self.out / 'failing.in'})", text)
        yield reports.block(
            f"Expected output ({self.out / 'failing.ans'})", failure.solution.output
        )
        yield reports.block("Your output", failure.run.output)
        yield from reports.clues(entry, failure, self.site)

    def _link(self, failure: Failure) -> None:
        try:
            link = links.link_to(failure, self.site)
        except (StoreError, InputError) as error:
            click.echo(f"\nNo link could be made ({error}); upload failing.in to the playground.")
            return
        how = "" if self.opens_link else ", with `upsolve serve` running or by adding --open"
        click.echo(f"\nSee why{how}:\n{link}")
        if self.opens_link:
            try:
                links.show(link, self.site)
            except InputError as error:
                click.echo(f"The link was not opened: {error}.", err=True)
