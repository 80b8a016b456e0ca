"""A set of integers in [0, size) that finds a value's neighbours. Four levels hold a million.

Node i has children 32i to 32i + 31, and word i has a bit for each of them that is not empty. The
root is node 1, and word 0 holds the number of the first leaf. `size` itself is always a member, so
a search upwards always finds something.
"""

import numpy as np

from solvers.speed.arrays import Bools, Ints, zeros
from solvers.speed.bits import highest_one, lowest_one
from solvers.speed.kernels import inlined


def empty(size: int) -> Ints:
    first_leaf = 32
    while first_leaf <= size:
        first_leaf *= 32
    words = zeros((first_leaf + size) // 32 + 1)
    words[0] = first_leaf
    add(words, size)
    return words


def build(is_member: Bools) -> Ints:
    words = empty(len(is_member))
    first = int(words[0])
    while first > 1:
        packed = np.packbits(is_member, bitorder="little").tobytes()
        level = np.frombuffer(packed + bytes(-len(packed) % 4), "<u4")
        first //= 32
        words[first : first + len(level)] |= level
        is_member = level != 0
    return words


@inlined
def add(words: Ints, value: int) -> None:
    node = words[0] + value
    while node > 1:
        words[node >> 5] |= 1 << (node & 31)
        node >>= 5


@inlined
def remove(words: Ints, value: int) -> None:
    """Needs a value below the size."""
    node = words[0] + value
    while True:
        words[node >> 5] &= ~(1 << (node & 31))
        node >>= 5
        if words[node]:
            return


@inlined
def first_from(words: Ints, value: int) -> int:
    """The least member that is no less than this value, or the size. Needs value <= size."""
    node = words[0] + value
    while words[node >> 5] >> (node & 31) == 0:
        node = (node >> 5) + 1
    node += lowest_one(words[node >> 5] >> (node & 31))
    while node < words[0]:
        node = 32 * node + lowest_one(words[node])
    return node - words[0]


@inlined
def last_until(words: Ints, value: int) -> int:
    """The greatest member that is no greater than this value. Needs one to exist."""
    node = words[0] + value
    while words[node >> 5] & (2 << (node & 31)) - 1 == 0:
        node = (node >> 5) - 1
    node = (node & ~31) + highest_one(words[node >> 5] & (2 << (node & 31)) - 1)
    while node < words[0]:
        node = 32 * node + highest_one(words[node])
    return node - words[0]
