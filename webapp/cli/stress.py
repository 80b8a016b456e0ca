"""`upsolve stress`: search for an input that a program gets wrong, shrink it and report it."""

import math
import os
import time
from collections.abc import Iterator, Sequence
from contextlib import closing, suppress
from dataclasses import dataclass
from functools import partial
from itertools import chain
from pathlib import Path
from typing import Any

import click
from tqdm import tqdm

from solvers import InputError
from solvers.task import Task
from solvers.testing.generator import subtask_of
from solvers.testing.shrinker import shrink
from solvers.testing.suite import remembering, suite_for
from solvers.words import capital, count
from webapp.cli.judge import links, reports
from webapp.cli.judge.diagnosis import Diagnosis
from webapp.cli.judge.failures import Failure, failure_of, in_words
from webapp.cli.judge.parallel import TestRunner
from webapp.cli.judge.sandbox import Limits
from webapp.cli.judge.scores import Scorecard
from webapp.cli.judge.submissions import Submission, prepared, stoppable
from webapp.sharing.store import StoreError

SHRINK_SECONDS = 60
_LEAST_CEILING = 2048  # MiB. Below this, too much memory is a warning and no failure.


class _OutOfTime(Exception):
    """The time for shrinking is over."""


class _FailingFiles:
    """failing.in and failing.ans. If they cannot be written, the report goes on without them."""

    def __init__(self, folder: Path) -> None:
        self.input, self.answer = folder / "failing.in", folder / "failing.ans"
        self.error: OSError | None = None
        self._was_there = os.access(self.input, os.F_OK)
        with suppress(OSError):  # scripts expect the folder, even if every test passes
            folder.mkdir(parents=True, exist_ok=True)

    def save(self, failure: Failure) -> None:
        solution = failure.solution
        try:
            self.input.parent.mkdir(parents=True, exist_ok=True)
            self.input.write_bytes(solution.task.format.write(solution.instance).encode())
            self.answer.write_bytes(solution.output.encode())
        except OSError as error:
            self.error = error
        else:
            self.error = None

    def notes(self) -> Iterator[str]:
        if self.error:
            yield (
                f"The test is not saved. Cannot write {self.error.filename or self.input}: "
                f"{self.error.strerror}.\nTo save it, choose another folder with --out."
            )
        elif self._was_there:
            yield f"This test replaced the older {self.input}."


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
        trials = partial(suite_for, task, self.seed, self.largest, self.subtask)
        if self.subtask is not None:
            subtask_of(task, self.subtask)  # refuses a wrong number before the build
        files = _FailingFiles(self.out)
        megabytes = self.task.memory_limit * self.memory_scale
        card = Scorecard(self.task, Limits(self.task.time_limit * self.time_scale, megabytes))
        runner, limits = TestRunner(task, trials, card, self.jobs), self._limits(megabytes)
        with stoppable():
            with prepared(task, self.command, self.source, limits, runner.preparing) as submission:
                failure = self._search(submission, runner, card)
                if failure:
                    files.save(failure)
                    failure = self._shrink(submission, failure)
                    files.save(failure)
                paragraphs = (
                    self._failed(submission, failure, files) if failure else self._passed(card)
                )
                click.echo(next(paragraphs))
                for paragraph in chain(paragraphs, reports.named_files(submission.sandbox.files)):
                    click.echo(f"\n{paragraph}")
            if failure:
                self._link(failure, files)
        return failure is None

    def _limits(self, megabytes: float) -> Limits:
        """A command is timed by the clock, since a process that we cannot see may do its work."""
        seconds, ceiling = self.time_limit * self.time_scale, max(_LEAST_CEILING, 2 * megabytes)
        if self.source:
            return Limits(seconds, megabytes, ceiling=ceiling)
        return Limits(math.inf, megabytes, clock=seconds, ceiling=ceiling)

    def _search(
        self, submission: Submission, runner: TestRunner, card: Scorecard
    ) -> Failure | None:
        with closing(runner.results(submission.sandbox)) as results:
            failure = next(filter(None, (card.add(*result) for result in results)), None)
        if failure:
            verdict, test = capital(in_words(failure.kind)), card.losses[0].trial.origin
            click.echo(f"{verdict} on this test: {test}", err=True)
        return failure

    def _shrink(self, submission: Submission, failure: Failure) -> Failure:
        deadline = time.monotonic() + SHRINK_SECONDS
        kept = [each for each in self.task.subtasks if each.number == self.subtask]

        def still_fails(instance: Any) -> bool:
            nonlocal failure
            if time.monotonic() > deadline:
                raise _OutOfTime
            if not all(subtask.fits(instance) for subtask in kept):
                return False
            progress.update()
            again = failure_of(self.task.solve(instance), submission.run(instance))
            if again is None or again.kind != failure.kind:
                return False
            failure = again
            return True

        try:
            with tqdm(
                desc="making the input smaller", unit=" runs", leave=False, disable=None
            ) as progress:
                for smaller in shrink(self.task, failure.solution.instance, still_fails):
                    numbers = len(self.task.format.numbers(smaller))
                    progress.set_postfix(numbers=numbers, refresh=False)
        except (_OutOfTime, KeyboardInterrupt):
            click.echo("The search stopped early. This is the smallest input so far.", err=True)
        return failure

    def _passed(self, card: Scorecard) -> Iterator[str]:
        within = "" if self.subtask is None else f", within subtask {self.subtask}"
        tests, covered = card.coverage.tests, card.covered(self.subtask)
        yield f"Passed all {tests} tests, up to size {self.largest}{within}.\n{covered}"
        yield from card.warnings()

    def _failed(
        self, submission: Submission, failure: Failure, files: _FailingFiles
    ) -> Iterator[str]:
        text = self.task.format.write(failure.solution.instance)
        expected, printed = failure.solution.output, failure.run.output
        numbers = count(len(text.split()), "number")
        titles = f"Input ({numbers}, {files.input})", f"Right output ({files.answer})"
        if files.error:
            titles = f"Input ({numbers})", "Right output"
        diagnosis = Diagnosis(submission, failure)
        yield diagnosis.headline(failure)
        yield reports.block(titles[0], text)
        yield reports.output_block(titles[1], expected, printed)
        yield reports.output_block("Your output", printed, expected)
        yield from files.notes()
        yield from diagnosis.hints(self.site)

    def _link(self, failure: Failure, files: _FailingFiles) -> None:
        try:
            link = links.link_to(failure, self.site)
        except (StoreError, InputError) as error:
            instead = "" if files.error else f" Upload {files.input} on the site instead."
            click.echo(f"\nNo link could be made ({error}).{instead}")
            return
        how = "" if self.opens_link else " (start `upsolve serve` first, or add --open)"
        click.echo(f"\nSee why{how}:\n{link}")
        if self.opens_link:
            try:
                links.show(link, self.site)
            except InputError as error:
                click.echo(f"The link was not opened: {error}.", err=True)
