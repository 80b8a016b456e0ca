"""Runs several tests at once, and gives the same results as running them one by one.

Results come in the order of the plan. A run that fails or passes a limit while others are running
is never believed: all runs stop, and that test runs again alone. So does a test that takes much
longer than those before it, so that an endless loop does not use up its time limit twice.
"""

import os
import threading
from collections import deque
from collections.abc import Generator, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor, wait
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass
from itertools import islice, takewhile
from queue import SimpleQueue
from time import monotonic
from typing import Any

import psutil
from tqdm import tqdm

from solvers import Solution
from solvers.speed import kernels
from solvers.speed.arrays import keep_freed_memory
from solvers.task import Task
from solvers.testing.generator import SIZES
from solvers.testing.plan import Trial
from webapp.cli.judge.sandbox import MEBIBYTE, Run, Sandbox, Stopped
from webapp.cli.judge.scores import Scorecard
from webapp.cli.judge.trials import failure_of

_LEAST_WAIT = 0.2  # seconds for a test, before the others are stopped
_WAIT_FACTOR = 4  # times the longest run so far


def default_jobs(megabytes: float) -> int:
    """One for each core, if half of the memory holds that many programs at their limit."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return max(1, min(cores or 1, int(psutil.virtual_memory().total / MEBIBYTE / 2 / megabytes)))


@dataclass
class _Test:
    trial: Trial
    solution: Solution | None = None
    run: Run | None = None
    is_skipped: bool = False  # every subtask that it fits has failed
    future: Future[None] | None = None

    @property
    def is_done(self) -> bool:
        return self.is_skipped or self.run is not None


class TestRunner:
    """The caller adds each result to the scorecard before it asks for the next."""

    def __init__(
        self, task: Task[Any], trials: Sequence[Trial], card: Scorecard, jobs: int | None
    ) -> None:
        self._task, self._card = task, card
        self._jobs = jobs or default_jobs(card.limits.megabytes)
        self._waiting = deque(map(_Test, trials))
        self._stop = threading.Event()
        self._free: SimpleQueue[Sandbox] = SimpleQueue()
        self._longest = 0.0  # seconds by the clock

    @contextmanager
    def preparing(self) -> Iterator[None]:
        """Make and solve the smaller tests on another core, while the compiler works."""

        def prepare() -> None:
            with kernels.forced(compiled=False):  # loading Numba could outlast the compiler
                for test in takewhile(lambda test: test.trial.size != SIZES[-1], self._waiting):
                    if self._stop.is_set():
                        return
                    test.solution = self._task.solve(test.trial.make())

        with ThreadPoolExecutor(1) as pool:
            if self._jobs > 1:
                pool.submit(prepare)
            try:
                yield
            finally:
                self._stop.set()
        self._stop.clear()

    def results(self, sandbox: Sandbox) -> Generator[tuple[Trial, Solution, Run], None, None]:
        """Of each test that fits a subtask that has not failed yet. Close it when done."""
        keep_freed_memory(MEBIBYTE)
        self._free.put(sandbox)
        copies = self._jobs - 1  # made when first needed: most wrong programs fail a sample
        with ExitStack() as stack:
            progress = stack.enter_context(
                tqdm(total=len(self._waiting), unit="test", leave=False, disable=None)
            )
            sandboxes = stack.enter_context(ExitStack())
            pool = stack.enter_context(ThreadPoolExecutor(self._jobs))
            stack.callback(self._stop.set)
            while self._waiting and self._card.undecided:
                test = self._waiting[0]
                progress.set_description(test.trial.title, refresh=False)
                if self._jobs > 1 and test.trial.subtask is not None:
                    for _ in range(copies):
                        self._free.put(sandboxes.enter_context(sandbox.copy()))
                    copies = 0
                    self._run_with_others(test, pool)
                if not test.is_done:
                    self._run(test)
                self._waiting.popleft()
                progress.update()
                if test.solution and test.run and self._counts(test.solution.instance):
                    yield test.trial, test.solution, test.run

    def _run_with_others(self, test: _Test, pool: ThreadPoolExecutor) -> None:
        """If the test must run alone, this leaves it without a run, and nothing running."""
        near = list(islice(self._waiting, 2 * self._jobs + 4))
        for each in near:
            each.future = each.future or pool.submit(self._run, each)
        assert test.future
        with suppress(TimeoutError):
            test.future.result(_LEAST_WAIT + _WAIT_FACTOR * self._longest)
            if not self._is_doubtful(test):
                return
        self._stop.set()
        wait([each.future for each in near if each.future])
        self._stop.clear()
        for each in near:
            each.future = each.future if each.is_done else None
        if self._is_doubtful(test):
            test.run = None

    def _run(self, test: _Test) -> None:
        if self._stop.is_set():
            return
        instance = test.solution.instance if test.solution else test.trial.make()
        if not self._counts(instance):
            test.is_skipped = True
            return
        test.solution = test.solution or self._task.solve(instance)
        text, sandbox = self._task.format.write(instance), self._free.get()
        began = monotonic()
        try:
            with suppress(Stopped):
                test.run = sandbox.run(text, self._stop)
                self._longest = max(self._longest, monotonic() - began)
        finally:
            self._free.put(sandbox)

    def _counts(self, instance: Any) -> bool:
        return any(each.subtask.fits(instance) for each in reversed(self._card.undecided))

    def _is_doubtful(self, test: _Test) -> bool:
        solution, run = test.solution, test.run
        if not (solution and run and self._counts(solution.instance)):
            return False
        return bool(failure_of(solution, run)) or self._card.would_warn(solution, run)
