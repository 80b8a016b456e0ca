"""A deadline for calls to another server, which may hang rather than fail.

A driver's own timeouts each cover one step, and none covers a query on an open connection. So the
call runs in a thread of its own, and the caller stops waiting. Later callers wait only briefly,
for one test call that they share. So a server that hangs holds no request's thread for long.
"""

import threading
from collections.abc import Callable
from concurrent.futures import Future, wait
from typing import TypeVar

T = TypeVar("T")


class Overdue(Exception):
    """No answer came in time. The call may still take effect later."""


class Watchdog:
    """`probe` is a harmless call to the server, and `hang_up` ends the calls that are running."""

    def __init__(
        self,
        deadline: float,
        glance: float,
        probe: Callable[[], object],
        hang_up: Callable[[], None] = lambda: None,
    ) -> None:
        self._deadline, self._glance = deadline, glance
        self._probe, self._hang_up = probe, hang_up
        self._hangs = False
        self._probing: Future[None] | None = None
        self._lock = threading.Lock()

    def run(self, call: Callable[[], T]) -> T:
        if self._hangs:
            wait([self._shared_probe()], self._glance)
        if self._hangs:
            raise Overdue("it still gives no answer")
        return self._within_deadline(call).result()

    def _within_deadline(self, call: Callable[[], T]) -> Future[T]:
        outcome = _start(call)
        if not wait([outcome], self._deadline).done:
            self._hangs = True
            self._hang_up()
            raise Overdue(f"it gave no answer in {self._deadline:g} s")
        return outcome

    def _shared_probe(self) -> Future[None]:
        def probe() -> None:
            self._within_deadline(self._probe)
            self._hangs = False  # even if the probe failed: a quick failure delays nobody

        with self._lock:
            if self._probing is None or self._probing.done():
                self._probing = _start(probe)
            return self._probing


def _start(call: Callable[[], T]) -> Future[T]:
    """An executor would not do: Python waits for its threads at exit, hung or not."""
    outcome = Future[T]()

    def work() -> None:
        try:
            outcome.set_result(call())
        except Exception as error:
            outcome.set_exception(error)

    threading.Thread(target=work, daemon=True).start()
    return outcome
