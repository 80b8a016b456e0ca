"""Keeps the server's processes near the memory that they use. Each step is for Linux only."""

import ctypes
import importlib
import mmap
import os
import platform
import sys

import psutil

import solvers
from solvers.speed import cache

_M_TRIM_THRESHOLD, _M_MMAP_THRESHOLD, _M_ARENA_MAX = -1, -3, -8  # from malloc.h
_LARGER_THAN_GAPS = 16_000_000  # bytes


def give_back_freed_arrays() -> None:
    """By default glibc gives each thread a heap, and keeps freed blocks of up to 32 MB in it."""
    if platform.libc_ver()[0] == "glibc":
        libc = ctypes.CDLL(None)
        libc.mallopt(_M_ARENA_MAX, 1)
        libc.mallopt(_M_MMAP_THRESHOLD, 2_000_000)
        libc.mallopt(_M_TRIM_THRESHOLD, 16_000_000)


def give_back_gaps_for(size: int) -> None:
    """Free gaps in the heap still count as ours, and large tables would come on top of them.

    Smaller arrays fill the gaps again, which is quicker if they have not been given back.
    """
    if size >= _LARGER_THAN_GAPS and platform.libc_ver()[0] == "glibc":
        ctypes.CDLL(None).malloc_trim(0)


def load_solvers() -> None:
    """As `solvers.warm_up`, but without what compiling leaves behind."""
    if sys.platform == "linux" and cache.is_writable():
        _compile_in_a_child()
    solvers.warm_up()
    if sys.platform == "linux":
        _unmap_compiler()


def _compile_in_a_child() -> None:
    """Compiling leaves 60 MB that a process cannot free. Loading from the cache does not."""
    importlib.import_module("numba")  # once for both processes
    if child := os.fork():
        os.waitpid(child, 0)
        return
    try:
        solvers.warm_up()
    finally:
        os._exit(0)  # an error shows when the parent does the same


def _unmap_compiler() -> None:
    """Free the 65 MB of LLVM's code. The system reads it from the disk again if it is needed."""
    for part in psutil.Process().memory_maps(grouped=False):
        is_unchanged = "w" not in part.perms and not (part.anonymous or part.swap)
        if "libllvmlite" in part.path and is_unchanged:
            first, end = (int(address, 16) for address in part.addr.split("-"))
            span = ctypes.c_void_p(first), ctypes.c_size_t(end - first)
            ctypes.CDLL(None).madvise(*span, mmap.MADV_DONTNEED)
