"""A second core for work that falls into two parts. Kernels and NumPy's sorts release the GIL.

The helper thread lives for one call, so a fork finds no pool to break. It starts only while a core
is idle, which only Linux tells, and one at a time in a process. So a busy server runs as if there
were none.
"""

import os
import threading
from collections.abc import Callable
from contextlib import suppress
from contextvars import copy_context
from pathlib import Path
from typing import TypeVar

A = TypeVar("A")
B = TypeVar("B")

WORTH_A_THREAD = 30_000
"""Rows whose sorting takes several times as long as starting a thread."""

_LOAD = Path("/proc/loadavg")  # its fourth field is "running/all", counted in threads
_STATUS = Path("/proc/thread-self/stat")  # its 37th field after the name is the thread's core
_helper = threading.Lock()


def both(first: Callable[[], A], second: Callable[[], B], rows: int) -> tuple[A, B]:
    """The results of two functions that change nothing shared. `rows` is the smaller job's size."""
    here = _core_unless_busy() if rows >= WORTH_A_THREAD else None
    if here is None or not _helper.acquire(blocking=False):
        return first(), second()
    allowed, results = os.sched_getaffinity(0), []

    def help_out() -> None:
        _keep_to(allowed - {here})
        with suppress(Exception):  # the caller then runs it, and sees the error for itself
            results.append(second())

    thread = threading.Thread(target=copy_context().run, args=[help_out])
    try:
        _keep_to({here})
        with suppress(RuntimeError):  # the system has no thread to spare
            thread.start()
        result = first()
    finally:
        if thread.is_alive():
            thread.join()
        _keep_to(allowed)
        _helper.release()
    return result, results[0] if results else second()


def _core_unless_busy() -> int | None:
    """The core that this thread is on, provided that another is idle."""
    try:
        running = int(_LOAD.read_bytes().split()[3].partition(b"/")[0])
        here = int(_STATUS.read_bytes().rpartition(b")")[2].split()[36])
    except (OSError, IndexError, ValueError):
        return None
    return here if max(running, 1) < len(os.sched_getaffinity(0)) else None


def _keep_to(cores: set[int]) -> None:
    """Left alone, two threads that pass the GIL back and forth tend to end up on one core."""
    with suppress(OSError):
        os.sched_setaffinity(0, cores)
