"""A wavelet matrix: the k-th smallest value in any slice of a fixed array.

Each level splits the values by one bit, highest first, zeros before ones, keeping their order.
A slice of one level is therefore two slices of the next, and counting ones finds both.
O(n log n) to build and O(log n) a query, for n values in [0, n).

A short slice is quicker to search directly, so the levels are built only when a long one comes.
"""

from typing import NamedTuple

import numpy as np

from solvers.speed.arrays import Int32s, Ints
from solvers.speed.bits import count_ones
from solvers.speed.kernels import inlined
from solvers.speed.lanes import LANES, marks

_UNBUILT = -1


class Wavelet(NamedTuple):
    words: Ints  # [bit, block]: the block's 32 bits, and above them the ones before the block
    zero_count: Ints  # [bit]
    values: Int32s = np.zeros((3, LANES), np.int32)  # padded; then two rows to build the levels in


def build(values: Ints) -> Wavelet:
    depth, rows = len(values).bit_length(), np.empty((3, len(values) + LANES), np.int32)
    rows[0, : len(values)] = values
    words = np.empty((depth, len(values) // 32 + 1), np.int64)
    return Wavelet(words, np.full(depth, _UNBUILT, np.int64), rows)


@inlined
def kth_smallest(wavelet: Wavelet, begin: int, end: int, k: int) -> int:
    """The k-th smallest of values[begin:end], counting from 0. Needs 0 <= k < end - begin."""
    if end - begin <= LANES:
        return _search(wavelet.values[0], begin, end, k)
    if wavelet.zero_count[0] == _UNBUILT:
        _fill(wavelet)
    return _descend(wavelet, begin, end, k)


@inlined
def _search(values: Int32s, begin: int, end: int, k: int) -> int:
    """The least value that more than k do not exceed."""
    found, in_slice = len(values), (1 << end - begin) - 1
    for place in range(begin, end):
        value = int(values[place])
        is_enough = count_ones(marks(values, begin, 0, value) & in_slice) > k
        found = min(found, value if is_enough else found)
    return found


@inlined
def _fill(wavelet: Wavelet) -> None:
    values, with_one = wavelet.values[1, :-LANES], wavelet.values[2]
    for place in range(len(values)):
        values[place] = wavelet.values[0, place]
    for bit in range(len(wavelet.zero_count) - 1, -1, -1):
        ones = 0
        for block in range(wavelet.words.shape[1]):
            word = ones << 32
            for place in range(32 * block, min(32 * block + 32, len(values))):
                value = np.int64(values[place])
                one = int(value >> bit & 1)
                word |= one << (place & 31)
                # Write to both sides and advance one: a branch here would be a coin toss.
                values[place - ones] = with_one[ones] = value
                ones += one
            wavelet.words[bit, block] = word
        wavelet.zero_count[bit] = len(values) - ones
        tail = values[len(values) - ones :]
        for place in range(ones):
            tail[place] = with_one[place]


@inlined
def _ones_before(wavelet: Wavelet, bit: int, place: int) -> int:
    word = wavelet.words[bit, place >> 5]
    return (word >> 32) + count_ones(word & ((1 << (place & 31)) - 1))


@inlined
def _descend(wavelet: Wavelet, begin: int, end: int, k: int) -> int:
    value = 0
    for bit in range(len(wavelet.zero_count) - 1, -1, -1):
        ones_begin = _ones_before(wavelet, bit, begin)
        ones_end = _ones_before(wavelet, bit, end)
        smaller = (end - begin) - (ones_end - ones_begin)
        ones_start = wavelet.zero_count[bit]
        one = k >= smaller
        begin = ones_start + ones_begin if one else begin - ones_begin
        end = ones_start + ones_end if one else end - ones_end
        k -= smaller if one else 0
        value = 2 * value + int(one)
    return value
