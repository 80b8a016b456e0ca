"""Runs several tests at once, and gives the same results as running them one by one.

Results come in the order of the suite. If the other runs may have caused a failure, they all stop,
and that test runs again alone. A test that takes much longer than those before it is stopped early
and run alone too, so that an endless loop uses up its time limit only once.
"""

import os
import re
import sys
import threading
from collections import deque
from collections.abc import Callable, Generator, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor, wait
from contextlib import ExitStack, contextmanager, nullcontext, suppress
from dataclasses import dataclass
from importlib import import_module
from itertools import islice
from queue import SimpleQueue
from time import monotonic, thread_time
from typing import Any

import psutil

from solvers import Solution
from solvers.speed import cache, kernels
from solvers.speed.arrays import keep_freed_memory
from solvers.task import Task
from solvers.testing.generator import SIZES
from solvers.testing.suite import Trial
from webapp.cli.judge.failures import MEMORY, SLOW, failure_of
from webapp.cli.judge.sandbox import MEBIBYTE, Run, Sandbox, Stopped
from webapp.cli.judge.scores import Scorecard

_LEAST_WAIT = 0.2  # seconds for a test, before the others are stopped
_WAIT_FACTOR = 4  # times the longest run so far
_FREE_CORE = 0.6  # a thread that gets less of a core than this is slowing the compiler
_SWITCH_SECONDS = 0.0002
_LARGER = SIZES[2:]  # at these sizes, compiled kernels are ten times faster
_KILLED = -9  # as by a system that has no memory left
_NO_MEMORY = re.compile(r"bad_alloc|MemoryError|allocat\w+ .*(?:memory|failed)")


def default_jobs(megabytes: float) -> int:
    """One for each core, if half of the memory holds that many programs at their limit."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return max(1, min(cores or 1, int(psutil.virtual_memory().total / MEBIBYTE / 2 / megabytes)))


def _tqdm() -> Any:
    """It is slow to import, so that waits until the compiler is at work."""
    return import_module("tqdm").tqdm


@contextmanager
def _switching_threads_often() -> Iterator[None]:
    """By default, a busy thread makes the others wait for 5 ms after each call to the system."""
    usual = sys.getswitchinterval()
    sys.setswitchinterval(_SWITCH_SECONDS)
    try:
        yield
    finally:
        sys.setswitchinterval(usual)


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
        self,
        task: Task[Any],
        suite: Callable[[], Sequence[Trial]],
        card: Scorecard,
        jobs: int | None,
    ) -> None:
        self._task, self._suite, self._card = task, suite, card
        self._jobs = jobs or default_jobs(card.limits.megabytes)
        self._listing, self._is_listed = threading.Lock(), False
        self._waiting: deque[_Test] = deque()
        self._shares_folder = False
        self._stop = threading.Event()
        self._free: SimpleQueue[Sandbox] = SimpleQueue()
        self._longest = 0.0  # seconds by the clock

    @contextmanager
    def preparing(self) -> Iterator[None]:
        """Make and solve the first tests on another core, while the compiler works."""
        if self._jobs == 1:
            yield
            return
        is_over = threading.Event()
        threading.Thread(target=self._prepare, args=[is_over]).start()
        try:
            yield
        finally:
            is_over.set()

    @_switching_threads_often()
    def _prepare(self, is_over: threading.Event) -> None:
        """Python waits for this thread at exit. So it uses kernels only if some are cached."""
        _tqdm()
        has_kernels = cache.has_any(f"solvers.{self._task.name}.")
        began = monotonic()
        for test in self._list_tests():
            if thread_time() < _FREE_CORE * (monotonic() - began - _LEAST_WAIT):
                return
            size = test.trial.size
            if is_over.is_set() or test.trial.is_heavy or (size in _LARGER and not has_kernels):
                return
            with kernels.forced(compiled=has_kernels and size != SIZES[0]):
                test.solution = self._task.solve(test.trial.make())

    def _list_tests(self) -> list[_Test]:
        """List the suite once. Only the first thread to call gets the tests, and others get []."""
        with self._listing:
            tests = [] if self._is_listed else [*map(_Test, self._suite())]
            self._waiting.extend(tests)
            self._is_listed = True
        return tests

    def results(self, sandbox: Sandbox) -> Generator[tuple[Trial, Solution, Run], None, None]:
        """The result of each test that fits a subtask that has not failed. Close it when done."""
        keep_freed_memory(MEBIBYTE)
        self._list_tests()
        self._shares_folder = not sandbox.has_own_folder
        self._free.put(sandbox)
        copies = self._jobs - 1  # made when first needed: most wrong programs fail a sample
        with ExitStack() as stack:
            progress = stack.enter_context(
                _tqdm()(total=len(self._waiting), unit="test", leave=False, disable=None)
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
                else:
                    self._run(test)
                self._waiting.popleft()
                progress.update()
                if test.solution and test.run and self._counts(test.solution.instance):
                    yield test.trial, test.solution, test.run

    def _run_with_others(self, test: _Test, pool: ThreadPoolExecutor) -> None:
        """Starts the next few tests too, and returns when this one has a result that is certain."""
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
        if not test.is_done or self._is_doubtful(test):
            self._run_again(test, near)

    def _run_again(self, test: _Test, near: list[_Test]) -> None:
        """Run it alone. If only that passes, runs may share a file, so the rest run one by one."""
        first, test.run = test.run, None
        self._run(test)
        if not (self._shares_folder and first and test.run and test.solution):
            return
        before, now = (failure_of(test.solution, run) for run in (first, test.run))
        if before and before.kind not in (SLOW, MEMORY) and not now:
            self._jobs = 1
            for each in near[1:]:
                each.run = None
            note = "A test failed, but passed when it ran alone. The rest run one by one."
            _tqdm().write(note, file=sys.stderr)

    def _run(self, test: _Test) -> None:
        if self._stop.is_set():
            return
        with kernels.forced(compiled=True) if test.trial.size in _LARGER else nullcontext():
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
                if not test.run.timed_out:
                    self._longest = max(self._longest, monotonic() - began)
        finally:
            self._free.put(sandbox)

    def _counts(self, instance: Any) -> bool:
        return any(each.subtask.fits(instance) for each in reversed(self._card.undecided))

    def _is_doubtful(self, test: _Test) -> bool:
        solution, run = test.solution, test.run
        if not (solution and run and self._counts(solution.instance)):
            return False
        failure = failure_of(solution, run)
        if failure is None:
            return self._card.would_warn(solution, run)
        lacked_memory = run.exit_code == _KILLED or bool(_NO_MEMORY.search(run.errors))
        return self._shares_folder or lacked_memory or failure.kind in (SLOW, MEMORY)
