"""Union-find over an array of parents, with path halving. O(log n) amortised.

The larger index is always the root. Joining i with i + 1 when i is used up therefore makes
`find(parent, i)` the first unused index from i on.
"""

import numpy as np

from solvers.speed.arrays import Int32s
from solvers.speed.kernels import inlined


def singletons(size: int) -> Int32s:
    return np.arange(size, dtype=np.int32)


@inlined
def find(parent: Int32s, item: int) -> int:
    while parent[item] != item:
        parent[item] = parent[parent[item]]
        item = int(parent[item])
    return item


@inlined
def join(parent: Int32s, one: int, other: int) -> bool:
    """Merge two items' sets. False if they were one set already."""
    one, other = find(parent, one), find(parent, other)
    parent[min(one, other)] = max(one, other)
    return one != other
