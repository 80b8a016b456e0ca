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
    """Holds at most `limit` bytes. Safe to share between threads.

    A part, such as a story, keeps its owner's tables alive, which count only in the owner's size.
    So each use of a part counts as a later use of its owner, and no part outlives its owner.
    """

    def __init__(self, limit: int) -> None:
        self._entries = LRUCache[Hashable, Any](limit, weigh)
        self._lock = threading.Lock()
        self._unswept = 0

    def get(self, key: Hashable) -> Any:
        with self._lock:
            return self._entries.get(key)

    def put(self, key: Hashable, entry: Sized) -> None:
        """An entry that is there already stays, since it may have parts."""
        with self._lock, suppress(ValueError):  # an entry larger than the whole cache
            self._entries.setdefault(key, entry)

    def get_part(self, key: Hashable, name: Hashable) -> Any:
        with self._lock:
            part = self._entries.get((key, name))
            self._entries.get(key)
            return part

    def put_part(self, key: Hashable, owner: Sized, name: Hashable, part: Sized) -> None:
        """Only if `owner` is the entry under `key`, and there is room for both."""
        with self._lock:
            fits = weigh(owner) + weigh(part) <= self._entries.maxsize
            if fits and self._entries.get(key) is owner:
                self._entries[key, name] = part
                self._entries.get(key)

    def make_way_for(self, made: Sized) -> None:
        """Collect garbage after every 16 MB. Errors and templates leave instances in cycles.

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
