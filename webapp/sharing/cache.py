"""Recently used solutions and stories, so that stepping and zooming solve nothing again."""

import gc
import threading
from collections.abc import Hashable
from contextlib import suppress
from typing import Any, Protocol

from cachetools import LRUCache

_OVERHEAD = 4096  # per entry: its key, its closures and the cache's own records
_SWEEP_BYTES = 16 * 1024 * 1024


class Sized(Protocol):
    @property
    def nbytes(self) -> int: ...


class Cache:
    """Holds at most `limit` bytes. Safe to share between threads."""

    def __init__(self, limit: int) -> None:
        self._entries = LRUCache[Hashable, Any](limit, weigh)
        self._lock = threading.Lock()
        self._unswept = 0

    def get(self, key: Hashable) -> Any:
        with self._lock:
            return self._entries.get(key)

    def put(self, key: Hashable, entry: Sized) -> None:
        with self._lock, suppress(ValueError):  # an entry larger than the whole cache
            self._entries[key] = entry

    def make_way_for(self, made: Sized) -> None:
        """Every so many bytes, free what earlier requests left in cycles, such as errors.

        Python's collector goes by the number of objects, and a large instance has very few.
        """
        with self._lock:
            self._unswept += made.nbytes
            if self._unswept < _SWEEP_BYTES:
                return
            self._unswept = 0
        gc.collect()


def weigh(thing: Sized) -> int:
    return _OVERHEAD + thing.nbytes
