"""A growing set of integers in [0, size) that counts its members below a bound.

Members are bits in 32-bit words, under two levels of prefix counts. A count is three look-ups.
Adding bumps up to 64 + size / 2048 counts, 32 at a time. At these sizes that beats a Fenwick tree,
whose loops end unpredictably.
"""

from typing import NamedTuple

import numpy as np

from solvers.speed.arrays import Int32s, Ints, zeros
from solvers.speed.bits import count_ones
from solvers.speed.kernels import inlined
from solvers.speed.vectors import WIDTH, increment_after, padded


class RankSet(NamedTuple):
    words: Ints
    before_word: Int32s  # [block, word]: members in the earlier words of a block of 64
    before_block: Int32s


def empty(size: int) -> RankSet:
    blocks = size // 2048 + 1
    return RankSet(
        zeros(64 * blocks), np.zeros((blocks, 64), np.int32), np.zeros(padded(blocks), np.int32)
    )


@inlined
def add(members: RankSet, value: int) -> None:
    """Needs a value that is not yet a member."""
    members.words[value >> 5] |= 1 << (value & 31)
    _increment_after(members.before_word[value >> 11], value >> 5 & 63)
    _increment_after(members.before_block, value >> 11)


@inlined
def count_below(members: RankSet, bound: int) -> int:
    """Needs 0 <= bound <= size."""
    in_word = count_ones(members.words[bound >> 5] & ((1 << (bound & 31)) - 1))
    in_block = members.before_word[bound >> 11, bound >> 5 & 63]
    return int(members.before_block[bound >> 11] + in_block) + in_word


@inlined
def _increment_after(counts: Int32s, place: int) -> None:
    for row in range(0, len(counts), WIDTH):
        increment_after(counts, row, place - row)
