"""A second core for work that falls into two parts. Kernels and NumPy's sorts release the GIL.

The helper thread lives for one call, so a fork finds no pool to break. It starts only while a core
is idle, and one at a time in a process, so a busy server runs as if there were none.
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
_helper = threading.Lock()


def both(first: Callable[[], A], second: Callable[[], B], rows: int) -> tuple[A, B]:
    """The results of two functions that change nothing shared. `rows` is the smaller job's size."""
    if rows < WORTH_A_THREAD or not _has_idle_core() or not _helper.acquire(blocking=False):
        return first(), second()
    results: list[B] = []

    def help_out() -> None:
        with suppress(Exception):  # the caller then runs it, and sees the error for itself
            results.append(second())

    try:
        thread = threading.Thread(target=copy_context().run, args=[help_out])
        with suppress(RuntimeError):  # the system has no thread to spare
            thread.start()
        try:
            result = first()
        finally:
            if thread.is_alive():
                thread.join()
    finally:
        _helper.release()
    return result, results[0] if results else second()


def _has_idle_core() -> bool:
    """Only Linux says how many threads are running now, this one included."""
    try:
        running = int(_LOAD.read_bytes().split()[3].partition(b"/")[0])
    except OSError:
        return (os.cpu_count() or 1) > 1
    return max(running, 1) < len(os.sched_getaffinity(0))
