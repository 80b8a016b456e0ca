"""A wavelet matrix: the k-th smallest value in any slice of a fixed array.

Each level splits the values by one bit, highest first, zeros before ones, keeping their order.
A slice of one level is therefore two slices of the next, and counting ones finds both.
O(n log n) to build and O(log n) a query, for n distinct values in [0, n).

A short slice is quicker to search directly, 32 values at a time. So the lowest bits get no level,
and the others are built only when a long slice comes.
"""

from typing import NamedTuple

import numpy as np

from solvers.speed.arrays import Int32s, Ints
from solvers.speed.bits import count_ones
from solvers.speed.kernels import inlined
from solvers.speed.vectors import WIDTH, marks

_LOW_BITS = 8
_SHORT = 1 << _LOW_BITS
_UNBUILT = -1
# The rows of the values: as given, as the last level leaves them, and room for building.
_GIVEN, _SPLIT, _SPARE = range(3)


class Wavelet(NamedTuple):
    words: Ints  # [level, block]: the block's 32 bits, and above them the ones before the block
    zero_count: Ints  # [level]; level 0 is the lowest bit that has one
    values: Int32s = np.zeros((3, WIDTH), np.int32)  # padded


def build(values: Ints | Int32s) -> Wavelet:
    depth = (len(values) >> _LOW_BITS).bit_length()
    rows = np.empty((3, len(values) + WIDTH), np.int32)
    rows[_GIVEN, : len(values)] = values
    words = np.empty((depth, len(values) // 32 + 1), np.int64)
    return Wavelet(words, np.full(depth, _UNBUILT, np.int64), rows)


@inlined
def kth_smallest(wavelet: Wavelet, begin: int, end: int, k: int) -> int:
    """The k-th smallest of values[begin:end], counting from 0. Needs 0 <= k < end - begin."""
    row = _GIVEN
    if end - begin > _SHORT:
        if wavelet.zero_count[0] == _UNBUILT:
            _fill(wavelet)
        row, (begin, end, k) = _SPLIT, _descend(wavelet, begin, end, k)
    if end - begin <= WIDTH:
        return _try_each(wavelet.values[row], begin, end, k)
    return _bisect(wavelet.values[row], begin, end, k)


@inlined
def _try_each(values: Int32s, begin: int, end: int, k: int) -> int:
    """The k-th smallest, found by trying each value. Needs a slice of at most 32 values."""
    found, in_slice = len(values), (1 << end - begin) - 1
    for place in range(begin, end):
        value = int(values[place])
        is_enough = count_ones(marks(values, begin, 0, value) & in_slice) > k
        found = min(found, value if is_enough else found)
    return found


@inlined
def _bisect(values: Int32s, begin: int, end: int, k: int) -> int:
    """Invariant: the answer lies in [low, high]."""
    low = high = int(values[begin])
    for place in range(begin, end):
        low, high = min(low, int(values[place])), max(high, int(values[place]))
    while low < high and k > 0:
        middle, count = (low + high) >> 1, 0
        for row in range(begin, end, WIDTH):
            count += count_ones(marks(values, row, 0, middle) & (1 << min(end - row, WIDTH)) - 1)
        low, high = low if count > k else middle + 1, middle if count > k else high
    return low


@inlined
def _descend(wavelet: Wavelet, begin: int, end: int, k: int) -> tuple[int, int, int]:
    """The same question about the last level, among values with the answer's high bits."""
    for level in range(len(wavelet.zero_count) - 1, -1, -1):
        ones_begin = _ones_before(wavelet, level, begin)
        ones_end = _ones_before(wavelet, level, end)
        smaller = (end - begin) - (ones_end - ones_begin)
        ones_start = wavelet.zero_count[level]
        one = k >= smaller
        begin = ones_start + ones_begin if one else begin - ones_begin
        end = ones_start + ones_end if one else end - ones_end
        k -= smaller if one else 0
    return begin, end, k


@inlined
def _ones_before(wavelet: Wavelet, level: int, place: int) -> int:
    word = wavelet.words[level, place >> 5]
    return (word >> 32) + count_ones(word & ((1 << (place & 31)) - 1))


@inlined
def _fill(wavelet: Wavelet) -> None:
    values, with_one = wavelet.values[_SPLIT, :-WIDTH], wavelet.values[_SPARE]
    for place in range(len(values)):
        values[place] = wavelet.values[_GIVEN, place]
    for level in range(len(wavelet.zero_count) - 1, -1, -1):
        ones = 0
        for block in range(wavelet.words.shape[1]):
            word = ones << 32
            for place in range(32 * block, min(32 * block + 32, len(values))):
                value = int(np.int64(values[place]))
                one = value >> level + _LOW_BITS & 1
                word |= one << (place & 31)
                # Write to both sides and advance one: no processor could predict a branch here.
                values[place - ones] = with_one[ones] = value
                ones += one
            wavelet.words[level, block] = word
        wavelet.zero_count[level] = len(values) - ones
        for place in range(ones):
            values[len(values) - ones + place] = with_one[place]
