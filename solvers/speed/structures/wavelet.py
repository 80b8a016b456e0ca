"""A wavelet matrix: the k-th smallest value in any slice of a fixed array.

Each level splits the values by one bit, highest first, zeros before ones, keeping their order.
A slice of one level is therefore two slices of the next, and counting ones finds both.
O(n log n) to build and O(log n) a query, for n values in [0, n).
"""

from typing import NamedTuple

import numpy as np

from solvers.speed.arrays import Int32s, Ints, zeros
from solvers.speed.bits import count_ones
from solvers.speed.kernels import Kernel, inlined


class Wavelet(NamedTuple):
    words: Ints  # [bit, block]: the block's 32 bits, and above them the ones before the block
    zero_count: Ints  # [bit]


def build(values: Ints) -> Wavelet:
    depth = len(values).bit_length()
    wavelet = Wavelet(np.zeros((depth, len(values) // 32 + 1), np.int64), zeros(depth))
    narrow = values.astype(np.int32)
    _fill.sized(len(values) * depth)(wavelet, narrow, np.empty_like(narrow))
    return wavelet


@Kernel
def _fill(wavelet: Wavelet, values: Int32s, with_one: Int32s) -> None:
    for bit in range(len(wavelet.zero_count) - 1, -1, -1):
        ones = 0
        for block in range(wavelet.words.shape[1]):
            word = ones << 32
            for place in range(32 * block, min(32 * block + 32, len(values))):
                value = np.int64(values[np.uint64(place)])
                one = int(value >> bit & 1)
                word |= one << (place & 31)
                # Write to both sides and advance one: a branch here would be a coin toss.
                values[np.uint64(place - ones)] = with_one[np.uint64(ones)] = value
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
def kth_smallest(wavelet: Wavelet, begin: int, end: int, k: int) -> int:
    """The k-th smallest of values[begin:end], counting from 0. Needs 0 <= k < end - begin."""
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
