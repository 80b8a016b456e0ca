"""A binary min-heap of integers in a fixed array. O(log n).

Slot 0 holds the number of keys, and slot 1 the smallest key.
"""

from solvers.speed.arrays import Ints, zeros
from solvers.speed.kernels import inlined


def empty(capacity: int) -> Ints:
    return zeros(capacity + 1)


@inlined
def size(heap: Ints) -> int:
    return heap[0]


@inlined
def smallest(heap: Ints) -> int:
    """Needs a heap that is not empty."""
    return heap[1]


@inlined
def push(heap: Ints, key: int) -> None:
    """Needs room for one more key."""
    heap[0] += 1
    slot = heap[0]
    while slot > 1 and heap[slot >> 1] > key:
        heap[slot] = heap[slot >> 1]
        slot >>= 1
    heap[slot] = key


@inlined
def drop_smallest(heap: Ints) -> None:
    """Needs a heap that is not empty."""
    key = heap[heap[0]]
    heap[0] -= 1
    slot = 1
    while 2 * slot <= heap[0]:
        # The right child may be the vacated slot. It still holds `key`, which does no harm.
        child = 2 * slot + int(heap[2 * slot + 1] < heap[2 * slot])
        if heap[child] >= key:
            break
        heap[slot] = heap[child]
        slot = child
    heap[slot] = key
