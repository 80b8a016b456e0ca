"""Recently used solutions and stories, so that stepping and zooming solve nothing again."""

import sys
import threading
from collections.abc import Hashable
from contextlib import suppress
from typing import Any

import numpy as np
from cachetools import LRUCache

from solvers import Solution
from solvers.story import Story

_OVERHEAD = 4096  # per entry: its key, its closures and the cache's own records


class Cache:
    """Holds at most `limit` bytes. Safe to share between threads."""

    def __init__(self, limit: int) -> None:
        self._entries = LRUCache[Hashable, Any](limit, lambda entry: _OVERHEAD + weigh(entry))
        self._lock = threading.Lock()

    def get(self, key: Hashable) -> Any:
        with self._lock:
            return self._entries.get(key)

    def put(self, key: Hashable, entry: Solution | Story) -> None:
        with self._lock, suppress(ValueError):  # an entry larger than the whole cache
            self._entries[key] = entry


def weigh(thing: object) -> int:
    """About how many bytes something keeps alive. What two entries share counts twice."""
    if isinstance(thing, np.ndarray):
        return thing.nbytes + 128
    if isinstance(thing, Solution):
        return weigh((thing.instance, thing.solved))
    if isinstance(thing, Story):
        return weigh(tuple(vars(thing).values()))
    if isinstance(thing, tuple):
        return sys.getsizeof(thing) + sum(map(weigh, thing))
    if isinstance(thing, list | dict) and thing:  # their items are all alike
        return sys.getsizeof(thing) + len(thing) * 2 * weigh(next(iter(thing)))
    return sys.getsizeof(thing)
