"""Invitation's sum in O(N log N): the weight of a maximum spanning tree.

Join every two animals of a group by an edge that weighs the group's level. Inviting the happiest
animal is then Prim's algorithm, so the sum does not depend on dog C or on ties, and Kruskal's
algorithm finds it too. A group needs few of its edges: those between neighbours in its two
ranges, and one from a dog to a cat.

Only the ends of ranges become nodes. The animals strictly between two neighbouring nodes belong
to the same groups, so the first group to cover that gap, the one with the highest level, takes
them all at once.

The exact order of invitation takes more work, and is in `order`.
"""

from typing import NamedTuple

import numpy as np

from solvers.invitation.instance import Instance
from solvers.speed.arrays import Int32s, Ints, compress, sort_with_order, zeros
from solvers.speed.kernels import Kernel, inlined
from solvers.speed.structures.disjoint_sets import find, join, singletons
from solvers.story import IMPOSSIBLE

# The columns of a group's ends, which are read together and so are stored together.
_FIRST_DOG, _FIRST_CAT, _LAST_DOG, _LAST_CAT = range(4)


class Forest(NamedTuple):
    place: Int32s  # of each node, rising
    trees: Int32s  # which nodes are connected
    open_gap: Int32s  # find(open_gap, i) is the first gap from node i on that no group has covered


def happiness_sum(instance: Instance) -> int:
    edges = edges_added(instance)
    return int(edges @ instance.level) if edges.sum() == instance.animals - 1 else IMPOSSIBLE


def edges_added(instance: Instance) -> Ints:
    """How many edges each group adds, taking them by falling level and then by rising number."""
    by_level = sort_with_order(-instance.level)[1]
    ends = np.concatenate(instance.ranges()).reshape(4, -1).T[by_level]
    place, node = compress(ends.ravel())
    # A node's three fields are read together, and so are stored together.
    fields = np.empty((len(place), 3), np.int32)
    fields[:, 0] = place
    fields[:, 1] = fields[:, 2] = singletons(len(place))
    edges = zeros(instance.groups)
    _kruskal.sized(30 * instance.groups)(
        Forest(*fields.T), node.reshape(-1, 4), by_level, instance.animals - 1, edges
    )
    return edges


@Kernel
def _kruskal(forest: Forest, ends: Ints, by_level: Ints, needed: int, edges: Ints) -> None:
    """Needs the groups' ends by falling level, as nodes."""
    for group in range(len(by_level)):
        first_dog, first_cat = ends[group, _FIRST_DOG], ends[group, _FIRST_CAT]
        added = _connect_range(forest, first_dog, ends[group, _LAST_DOG])
        added += _connect_range(forest, first_cat, ends[group, _LAST_CAT])
        added += int(join(forest.trees, first_dog, first_cat))
        edges[by_level[group]] = added
        needed -= added
        if needed == 0:
            break


@inlined
def _connect_range(forest: Forest, first: int, last: int) -> int:
    """Connect every animal from one node to another, and count the edges that this takes."""
    edges = 0
    node = find(forest.open_gap, first)
    while node < last:
        between = int(forest.place[node + 1] - forest.place[node]) - 1
        edges += between + int(join(forest.trees, node, node + 1))
        forest.open_gap[node] = last
        node = find(forest.open_gap, node + 1)
    return edges
