"""The second core: doing without it, and what a solver's helper thread costs a busy machine."""

import os
import time
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from contextlib import contextmanager
from multiprocessing import get_context
from statistics import median
from unittest.mock import patch

import solvers
from benchmarks.common import REPEATS, Peers, Row, full_size, output_of, print_table
from solvers.speed import threads

_SPELL = 0.6  # seconds
_THREADS = (1, 4)  # in each process


@contextmanager
def one_core() -> Iterator[None]:
    """Confine this thread, and any that it starts."""
    allowed = os.sched_getaffinity(0)
    os.sched_setaffinity(0, {max(allowed)})
    try:
        yield
    finally:
        os.sched_setaffinity(0, allowed)


def busy(peers: Peers) -> None:
    """As in gunicorn: a forked process for each core, whose threads solve without a pause."""
    header = ("task", "threads a process", "solves a second", "without helper threads")
    print_table("Full-size solves on a busy machine", header, _rows())


def _rows() -> Iterator[Row]:
    solvers.warm_up()
    workers = len(os.sched_getaffinity(0))
    with ProcessPoolExecutor(workers, get_context("fork")) as pool:
        for name, count in (
            (name, count) for name in ("train", "invitation") for count in _THREADS
        ):
            data, rates = full_size(solvers.TASKS[name]), []
            for is_helped in (True, False) * REPEATS:
                jobs = [pool.submit(_rate, name, data, count, is_helped) for _ in range(workers)]
                rates.append(sum(job.result() for job in jobs))
            helped, alone = median(rates[::2]), median(rates[1::2])
            yield solvers.TASKS[name].title, count, f"{helped:.0f}", f"{alone:.0f}"


def _rate(name: str, data: bytes, count: int, is_helped: bool) -> float:
    def keep_solving(_: int) -> int:
        done = 0
        while time.perf_counter() < began + _SPELL:
            output_of(solvers.TASKS[name], data)
            done += 1
        return done

    least_rows = threads.WORTH_A_THREAD if is_helped else len(data)
    with patch.object(threads, "WORTH_A_THREAD", least_rows), ThreadPoolExecutor(count) as pool:
        began = time.perf_counter()
        return sum(pool.map(keep_solving, range(count))) / (time.perf_counter() - began)
