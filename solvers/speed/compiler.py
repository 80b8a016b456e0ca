"""Turns kernels into machine code. This is the only module that imports Numba."""

import hashlib
import inspect
import os
import tempfile
import threading
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any, cast

import numba
from numba.cpython.unsafe.numbers import leading_zeros, trailing_zeros
from numba.extending import intrinsic, overload, register_jitable
from platformdirs import user_cache_path

from solvers.speed import bits
from solvers.speed.registry import INLINED, KERNELS, P, R

# Without its runtime, Numba counts no references to arrays. That makes passing a named tuple of
# arrays to a small function free, at the price that compiled code cannot allocate.
_OPTIONS = {"_nrt": False, "error_model": "numpy"}
_lock = threading.Lock()


def compile_kernel(source: Callable[P, R]) -> Callable[P, R]:
    """A compiled twin of `source` that releases the GIL and is cached on disk when possible."""
    with _lock:
        _register_inlined()
        folder = _cache_folder()
        usual = numba.config.CACHE_DIR
        numba.config.CACHE_DIR = folder or usual
        try:
            compiled = numba.njit(source, nogil=True, cache=folder is not None, **_OPTIONS)
        finally:
            numba.config.CACHE_DIR = usual
    return cast(Callable[P, R], compiled)


@cache
def _register_inlined() -> None:
    for function in INLINED:
        register_jitable(forceinline=True, **_OPTIONS)(function)
    count_ones = intrinsic(_count_ones)
    overload(bits.count_ones)(lambda word: lambda word: count_ones(word))
    overload(bits.lowest_one)(lambda word: lambda word: trailing_zeros(word))
    overload(bits.highest_one)(lambda word: lambda word: 63 - leading_zeros(word))


def _count_ones(typing_context, word):  # type: ignore[no-untyped-def]
    # Numba reads this signature itself, and passes it on to the intrinsic's callers.
    return word(word), lambda context, builder, signature, arguments: builder.ctpop(*arguments)


@cache
def _cache_folder() -> str | None:
    """A writable folder named after the kernels' sources, or None if there is none.

    Numba notices a change to a kernel's own file but not to the functions that it inlines.
    """
    functions: list[Any] = [*INLINED, *(kernel.source for kernel in KERNELS), compile_kernel]
    sources = sorted({Path(inspect.getfile(function)) for function in functions})
    digest = hashlib.sha256(b"".join(path.read_bytes() for path in sources)).hexdigest()
    try:
        root = Path(os.environ.get("NUMBA_CACHE_DIR") or user_cache_path("upsolve"))
        folder = root / f"kernels-{digest[:16]}"
        folder.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=folder).close()
    except (OSError, RuntimeError):
        return None
    return str(folder)
