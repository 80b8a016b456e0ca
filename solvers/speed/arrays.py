"""NumPy helpers that the tasks share."""

from collections.abc import Sequence
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

Ints = NDArray[np.int64]
Int32s = NDArray[np.int32]
Bools = NDArray[np.bool_]
IntegerT = TypeVar("IntegerT", bound=np.integer)

INDEX_BITS = 24
INDEX_MASK = (1 << INDEX_BITS) - 1


def ints(values: Sequence[int] | NDArray[np.integer]) -> Ints:
    """The values as a contiguous 64-bit array, which is what kernels are compiled for."""
    return np.ascontiguousarray(values, dtype=np.int64)


def zeros(length: int) -> Ints:
    return np.zeros(length, np.int64)


def keep_freed_memory(input_bytes: int) -> None:
    """Spare a solve of a large input the page faults that would take a quarter of its time.

    glibc hands free memory back to the system once there is twice as much as the largest block
    that was ever freed. This frees a block, never touched, that is larger than a solve needs.
    """
    np.empty(min(32 * input_bytes, 30 << 20), np.uint8)


def bytes_in(*arrays: NDArray[Any]) -> int:
    return sum(array.nbytes for array in arrays)


def sorted_keys(values: Ints) -> Ints:
    """Each value with its index in the low bits, sorted: several times faster than `argsort`.

    Needs fewer than 2^24 values, each of magnitude below 2^39.
    """
    keys = values << INDEX_BITS
    keys |= np.arange(len(values), dtype=np.int32)
    if (keys[1:] < keys[:-1]).any():
        keys.sort()
    return keys


def sort_with_order(values: Ints) -> tuple[Ints, Ints]:
    """The sorted values and the index that each came from; equal values keep their order."""
    keys = sorted_keys(values)
    order = keys & INDEX_MASK
    keys >>= INDEX_BITS
    return keys, order


def inverse(order: NDArray[IntegerT]) -> NDArray[IntegerT]:
    """For a permutation, the place at which each value stands."""
    place = np.empty_like(order)
    place[order] = np.arange(len(order), dtype=order.dtype)
    return place


def compress(values: Ints) -> tuple[Ints, Ints]:
    """The distinct values in rising order, and the rank of each value among them."""
    ordered, order = sort_with_order(values)
    is_new = np.ones(len(values), np.bool_)
    np.not_equal(ordered[1:], ordered[:-1], out=is_new[1:])
    rank = np.empty_like(order)
    rank[order] = np.cumsum(is_new) - 1
    return ordered[is_new], rank


def least(values: Ints, most: int) -> Ints:
    """The indices of the `most` smallest values, the smallest first, without a full sort."""
    places = np.arange(len(values))
    if 0 < most < len(values):
        places = np.flatnonzero(values <= np.partition(values, most - 1)[most - 1])
    return places[np.argsort(values[places], kind="stable")[:most]]
