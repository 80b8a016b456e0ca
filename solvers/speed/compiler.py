"""Turns kernels into machine code. Only this module and the three that it loads import Numba.

`tuning` and `saving` use parts of Numba that its authors may change. Where those differ, a kernel
is compiled without them: it then runs more slowly, or is compiled again at every start.
"""

import threading
from collections.abc import Callable
from importlib import import_module
from types import FunctionType
from typing import Any, cast

import numba
from numba.extending import register_jitable

from solvers.speed.registry import INLINED, P, R
from solvers.speed.saving import keep_on_disk, optional

import_module("solvers.speed.instructions")  # it registers them with Numba

_lock = threading.Lock()
_registered: set[Callable[..., Any]] = set()


def compile_kernel(source: Callable[P, R]) -> Callable[P, R]:
    """A compiled twin of `source` that releases the GIL and is cached on disk when possible."""
    options: dict[str, Any] = {"error_model": "numpy"}
    with optional("their tuning"):
        options |= import_module("solvers.speed.tuning").options()
    with _lock:
        for function in set(INLINED) - _registered:
            register_jitable(forceinline=True, **options)(function)
            _registered.add(function)
    compiled = numba.njit(source, nogil=True, **options)
    keep_on_disk(compiled, cast(FunctionType, source), options)
    return cast(Callable[P, R], compiled)
