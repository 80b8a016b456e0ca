"""Runs one program's mutants against the suite, spending as little as it can on each."""

import json
from collections.abc import Callable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from benchmarks.mutants.mutating import Mutant, digest
from benchmarks.mutants.programs import Built, Runner
from solvers.task import Task
from solvers.testing.suite import Trial, suite_for
from webapp.cli.judge.building import CompileError
from webapp.cli.judge.sandbox import Run

KILLED, SAME_CODE, EXPLAINED, SURVIVED = "killed", "same code", "explained", "survived"
INVALID = "does not compile"
_SECONDS_BELOW_MAX = 0.5
_SLOWDOWN = 4  # a time-out counts only if the original is at least so many times quicker


class Subject(NamedTuple):
    task: Task[Any]
    source: Path
    build: Callable[[Task[Any], Path, str, Path], Built]
    subtask: int | None = None  # whose tests it meets; by default those of all
    most: int = 100  # mutants to try, unless the user says

    @property
    def name(self) -> str:
        return f"{self.task.name}/{self.source.name}"


class Fate(NamedTuple):
    outcome: str
    evidence: str = ""  # the test that killed it, or a digest of those that it passed


class Tests:
    """A task's suite, or a subtask's. Each test is generated when a mutant first needs it."""

    def __init__(self, task: Task[Any], largest: str, subtask: int | None, folder: Path) -> None:
        self._task, self._folder = task, folder
        self.trials = suite_for(task, largest=largest, subtask=subtask)
        self.origins = {trial.origin for trial in self.trials}
        self._answers: dict[str, list[str]] = {}

    def text_and_answer(self, trial: Trial) -> tuple[str, list[str]]:
        path = self._folder / digest(self._task.name + trial.origin)
        if trial.origin not in self._answers:
            instance = trial.make()
            path.write_text(self._task.format.write(instance))
            self._answers[trial.origin] = self._task.solve(instance).output.split()
        return path.read_text(), self._answers[trial.origin]


class Hunt:
    """Fates are kept in the cache, and stand for as long as the suite holds their evidence."""

    def __init__(self, subject: Subject, tests: Tests, cache: Path) -> None:
        self._subject, self._tests, self._cache = subject, tests, cache
        cache.mkdir(parents=True, exist_ok=True)
        self._original = self._build(subject.source.read_text())
        self._killers: set[str] = set()
        self._too_slow: set[tuple[str, int | None]] = set()  # sizes and subtasks, for the original

    def fates(
        self, mutants: Sequence[Mutant], reasons: Mapping[str, str]
    ) -> Iterator[tuple[Mutant, Fate]]:
        """One that is said to be equivalent still meets its last subtask, below full size."""
        everything = self._tests.trials
        last = self._subject.subtask or self._subject.task.subtasks[-1].number
        quick = [t for t in everything if t.size != "max" and t.subtask in (None, last)]
        for mutant in mutants:
            is_explained = mutant.name in reasons
            fate = self._remembered(mutant, quick if is_explained else everything)
            if fate.outcome == KILLED:
                self._killers.add(fate.evidence)
            yield mutant, Fate(EXPLAINED) if is_explained and fate.outcome == SURVIVED else fate

    def _remembered(self, mutant: Mutant, trials: list[Trial]) -> Fate:
        path = self._cache / f"{digest(mutant.text)}.json"
        passed = Fate(SURVIVED, digest("".join(trial.origin for trial in trials)))
        if path.exists():
            fate = Fate(*json.loads(path.read_text()))
            if fate == passed or not fate.evidence or fate.evidence in self._tests.origins:
                return fate
        fate = self._fate(mutant, trials) or passed
        path.write_text(json.dumps(fate))
        return fate

    def _fate(self, mutant: Mutant, trials: list[Trial]) -> Fate | None:
        try:
            built = self._build(mutant.text)
        except (CompileError, SyntaxError):
            return Fate(INVALID)
        if built.code == self._original.code:
            return Fate(SAME_CODE)
        likeliest = sorted(trials, key=lambda t: (t.is_heavy, t.origin not in self._killers))
        with built.open() as runner:
            killer = next((trial for trial in likeliest if self._kills(trial, runner)), None)
        return killer and Fate(KILLED, killer.origin)

    def _kills(self, trial: Trial, runner: Runner) -> bool:
        if (trial.size, trial.subtask) in self._too_slow:
            return False
        text, answer = self._tests.text_and_answer(trial)
        seconds = 2 * self._subject.task.time_limit if trial.size == "max" else _SECONDS_BELOW_MAX
        run = runner(text, seconds)
        if _passes(run, answer):
            return False
        with self._original.open() as original:
            control = original(text, seconds / _SLOWDOWN if run.timed_out else seconds)
        if control.timed_out or control.out_of_memory:
            self._too_slow.add((trial.size, trial.subtask))
            return False
        if not _passes(control, answer):
            raise SystemExit(f"{self._subject.source} itself is wrong on: {trial.origin}")
        return True

    def _build(self, text: str) -> Built:
        subject = self._subject
        return subject.build(subject.task, subject.source, text, self._cache)


def _passes(run: Run, answer: list[str]) -> bool:
    return not (run.exit_code or run.timed_out or run.flooded) and run.output.split() == answer
