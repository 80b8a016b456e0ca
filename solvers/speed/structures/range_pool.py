"""A pool of half-open ranges that hands out, once each, the ranges that contain a point.

The ranges are sorted by their beginning, under a tree of the maxima of their ends. The first
range that ends after the point is the only one that needs a look. O(log n) a call.
"""

from typing import NamedTuple

import numpy as np

from solvers.speed.arrays import Int32s, Ints, sort_with_order
from solvers.speed.kernels import inlined

NONE = -1


class RangePool(NamedTuple):
    begin: Ints  # sorted
    order: Ints  # where each sorted range stood in the input
    furthest: Int32s  # the tree: node i has children 2i and 2i + 1, and the leaves come last


def build(begin: Ints, end: Ints) -> RangePool:
    """Needs 0 <= begin < end < 2^31."""
    sorted_begin, order = sort_with_order(begin)
    width = 1 << len(begin).bit_length()
    furthest = np.zeros(2 * width, np.int32)
    furthest[width : width + len(end)] = end[order]
    while width > 1:
        children = furthest[width : 2 * width]
        furthest[width // 2 : width] = np.maximum(children[::2], children[1::2])
        width //= 2
    return RangePool(sorted_begin, order, furthest)


@inlined
def take_containing(pool: RangePool, point: int) -> int:
    """Remove a range that contains the point and return its index, or NONE."""
    furthest = pool.furthest
    if furthest[1] <= point:
        return NONE
    width = len(furthest) // 2
    node = 1
    while node < width:
        node = 2 * node + int(furthest[2 * node] <= point)
    leaf = node - width
    if pool.begin[leaf] > point:
        return NONE
    furthest[node] = end = 0
    while node > 1:
        end = max(end, int(furthest[node ^ 1]))
        node >>= 1
        furthest[node] = end
    return pool.order[leaf]
