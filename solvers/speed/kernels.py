"""One source, two speeds: hot loops that run as plain Python or compiled by Numba.

Loading Numba takes about a second, which a tiny instance never earns back, so a kernel is
compiled only when it is given a lot of work, at once or over many calls. Kernels allocate nothing
and check no bounds: the caller validates the input and hands over every array. Nor does an index
that is a variable count from the end, so it must not be negative.

A solve uses one thread. Sorting on a second saves about a millisecond on an idle machine, and
costs a busy server more than that.

Compiled code widens a narrow array's element to 64 bits before arithmetic, and NumPy does not. So
such an element goes through `int` before it is shifted, added to or multiplied.
"""

import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Generic

from solvers.speed.registry import INLINED, KERNELS, P, R

WORTH_COMPILING = 100_000
"""Inner-loop steps above which the interpreter would take a noticeable part of a second."""
WORTH_COMPILING_IN_ALL = 10 * WORTH_COMPILING

_forced: ContextVar[bool | None] = ContextVar("forced", default=None)


def inlined(function: Callable[P, R]) -> Callable[P, R]:
    """Mark a plain function that kernels call."""
    INLINED.append(function)
    return function


class Kernel(Generic[P, R]):
    """Decorates the entry point of a hot loop. Call it as `name.sized(steps)(arguments)`."""

    def __init__(self, source: Callable[P, R]) -> None:
        self.source = source
        self.compiled: Callable[P, R] | None = None
        self._steps = 0  # so far
        self._compiling = threading.Lock()
        KERNELS.append(self)

    def sized(self, steps: int) -> Callable[P, R]:
        """The quicker form of the kernel for about this many steps of its inner loop."""
        wanted = _forced.get()
        if wanted is None:
            self._steps += steps
            is_busy = steps > WORTH_COMPILING or self._steps > WORTH_COMPILING_IN_ALL
            wanted = is_busy or self.compiled is not None
        if not wanted:
            return self.source
        if self.compiled is None:
            from solvers.speed.compiler import compile_kernel

            with self._compiling:
                self.compiled = self.compiled or compile_kernel(self.source)
        return self.compiled


@contextmanager
def forced(*, compiled: bool) -> Iterator[None]:
    """Run every kernel one way, whatever the size of its input."""
    token = _forced.set(compiled)
    try:
        yield
    finally:
        _forced.reset(token)
