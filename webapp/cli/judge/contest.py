"""`upsolve judge`: a verdict for each subtask, and the score."""

import json
from collections.abc import Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

import click

from solvers.task import Task
from solvers.testing.generator import Recipe
from solvers.testing.suite import remembering, suite_for
from solvers.words import capital
from webapp.cli.judge import reports, shell
from webapp.cli.judge.failures import MEMORY, SLOW
from webapp.cli.judge.parallel import TestRunner
from webapp.cli.judge.sandbox import Limits
from webapp.cli.judge.scores import Loss, Scorecard, subtasks_named
from webapp.cli.judge.submissions import Submission, prepared, stoppable


@dataclass
class Contest:
    task: Task[Any]
    command: Sequence[str]
    source: Path | None
    seed: int
    largest: str
    time_scale: float
    memory_scale: float
    site: str
    as_json: bool
    jobs: int | None = None  # by default, one for each core

    def run(self) -> bool:
        """Whether the program got every point."""
        task = remembering(self.task)
        limits = Limits(task.time_limit * self.time_scale, task.memory_limit * self.memory_scale)
        card = Scorecard(task, limits)
        runner = TestRunner(
            task, partial(suite_for, task, self.seed, self.largest), card, self.jobs
        )
        program = prepared(task, self.command, self.source, limits, runner.preparing)
        with stoppable(), program as submission:
            with closing(runner.results(submission.sandbox)) as results:
                for result in results:
                    card.add(*result)
            if self.as_json:
                click.echo(json.dumps(card.as_data()))
            else:
                click.echo(card.table())
                for paragraph in self._report(submission, card):
                    click.echo(f"\n{paragraph}")
            for note in reports.named_files(submission.sandbox.files):
                click.echo(f"\n{note}", err=self.as_json)
        return not card.losses

    def _report(self, submission: Submission, card: Scorecard) -> Iterator[str]:
        seconds, megabytes = card.limits[:2]
        total = sum(subtask.points for subtask in self.task.subtasks)
        sizes = "" if self.largest == "max" else f", on tests up to size {self.largest}"
        yield f"Score: {card.score} of {total}, with {seconds:g} s and {megabytes:.0f} MB{sizes}."
        if not card.losses:
            return
        from webapp.cli.judge.diagnosis import Diagnosis  # late, so the verdicts come sooner

        first, *others = sorted(card.losses, key=_is_cost)  # a bug comes before time or memory
        diagnosis = Diagnosis(submission, first.failure)
        yield _describe(first, diagnosis.headline(first.failure))
        yield from diagnosis.hints(self.site)
        if not _is_cost(first):
            yield f"To get a small input that fails, and a link to it, run:\n{self._stress(first)}"
        for loss in others:
            yield _describe(loss, diagnosis.headline(loss.failure))
        if self.time_scale == 1 and any(loss.failure.kind == SLOW for loss in card.losses):
            yield "Is your computer or your language slow? Then add --time-scale 2."

    def _stress(self, loss: Loss) -> str:
        """The `stress` command for a failed subtask: if possible, the one that this test is for."""
        subtask = loss.trial.subtask if loss.trial.subtask in loss.subtasks else loss.subtasks[0]
        words = ["upsolve", "stress", self.task.name]
        for flag, value, default in [
            ("--subtask", subtask, self.task.subtasks[-1].number),
            ("--seed", self.seed, Recipe.seed),
            ("--time-scale", self.time_scale, 1),
            ("--memory-scale", self.memory_scale, 1),
        ]:
            words += [flag, f"{value:.10g}"] if value != default else []
        return shell.join([*words, *([str(self.source)] if self.source else ["--", *self.command])])


def _describe(loss: Loss, headline: str) -> str:
    failed = f"{capital(subtasks_named(loss.subtasks))} failed on: {loss.trial.origin}"
    return f"{failed}\n{headline}"


def _is_cost(loss: Loss) -> bool:
    return loss.failure.kind in (SLOW, MEMORY)
