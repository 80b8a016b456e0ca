"""NumPy helpers that the tasks share."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

Ints = NDArray[np.int64]
Int32s = NDArray[np.int32]
Bools = NDArray[np.bool_]

_INDEX_BITS = 24


def ints(values: Sequence[int] | NDArray[np.integer]) -> Ints:
    """The values as a contiguous 64-bit array, which is what kernels are compiled for."""
    return np.ascontiguousarray(values, dtype=np.int64)


def zeros(length: int) -> Ints:
    return np.zeros(length, np.int64)


def bytes_in(*arrays: NDArray[Any]) -> int:
    return sum(array.nbytes for array in arrays)


def sort_with_order(values: Ints) -> tuple[Ints, Ints]:
    """The sorted values and the index that each came from; equal values keep their order.

    Sorting value and index packed in one word is several times faster than `argsort`.
    Needs fewer than 2^24 values, each of magnitude below 2^39.
    """
    keys = values << _INDEX_BITS
    keys |= np.arange(len(values))
    keys.sort()
    order = keys & ((1 << _INDEX_BITS) - 1)
    keys >>= _INDEX_BITS
    return keys, order


def inverse(order: Ints) -> Ints:
    """For a permutation, the place at which each value stands."""
    place = np.empty_like(order)
    place[order] = np.arange(len(order))
    return place


def compress(values: Ints) -> tuple[Ints, Ints]:
    """The distinct values in rising order, and the rank of each value among them."""
    ordered, order = sort_with_order(values)
    is_new = np.ones(len(values), np.bool_)
    np.not_equal(ordered[1:], ordered[:-1], out=is_new[1:])
    rank = np.empty_like(order)
    rank[order] = np.cumsum(is_new) - 1
    return ordered[is_new], rank
