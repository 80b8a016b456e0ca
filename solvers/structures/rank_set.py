"""A growing set of integers in [0, size) that counts its members below a bound. O(log size).

Members are bits in 32-bit words, and a Fenwick tree counts whole words. The tree is 32 times
smaller than one over single members, so it stays in the processor's first cache.
"""

from typing import NamedTuple

from solvers.arrays import Ints, zeros
from solvers.kernels import inlined
from solvers.structures.bits import count_ones


class RankSet(NamedTuple):
    words: Ints
    tree: Ints


def empty(size: int) -> RankSet:
    return RankSet(zeros(size // 32 + 1), zeros(size // 32 + 1))


@inlined
def add(members: RankSet, value: int) -> None:
    """Needs a value that is not yet a member."""
    members.words[value >> 5] |= 1 << (value & 31)
    node = (value >> 5) + 1
    while node < len(members.tree):
        members.tree[node] += 1
        node += node & -node


@inlined
def count_below(members: RankSet, bound: int) -> int:
    """Needs 0 <= bound <= size."""
    node = bound >> 5
    total = count_ones(members.words[node] & ((1 << (bound & 31)) - 1))
    while node > 0:
        total += members.tree[node]
        node &= node - 1
    return total
