"""Invitation's sum in O(N log N): the weight of a maximum spanning tree.

Join every two animals of a group by an edge that weighs the group's level. Inviting the happiest
animal is then Prim's algorithm, so the sum does not depend on dog C or on ties, and Kruskal's
algorithm finds it too. A group needs few of its edges: those between neighbours in its two
ranges, and one from a dog to a cat.

Only the ends of ranges become nodes. The animals strictly between two neighbouring nodes belong
to the same groups, so the first group to cover that gap, the one with the highest level, takes
them all at once. Covered gaps string the nodes into stretches, and only a stretch's last node, the
one before an open gap, stands for it in the forest.

The exact order of invitation takes more work, and is in `order`.
"""

from typing import NamedTuple

import numpy as np

from solvers.invitation.instance import Instance
from solvers.speed.arrays import (
    INDEX_BITS,
    INDEX_MASK,
    Int32s,
    Ints,
    ints,
    sort_with_order,
    zeros,
)
from solvers.speed.kernels import Kernel, inlined
from solvers.speed.structures import bit_tree
from solvers.speed.structures.disjoint_sets import join, singletons
from solvers.speed.vectors import prefetch
from solvers.story import IMPOSSIBLE

_AHEAD = 6  # how many groups ahead memory is fetched
_AS_BEFORE = -1  # stands for the node of the end before


class Forest(NamedTuple):
    place: Int32s  # of each node: the dogs' numbers, rising, and further on the cats'
    trees: Int32s  # which stretches are connected
    open_gap: Ints  # a bit tree of the nodes whose gap to the next no group has covered


def happiness_sum(instance: Instance) -> int:
    edges = edges_added(instance)
    return int(edges @ instance.level) if edges.sum() == instance.animals - 1 else IMPOSSIBLE


def edges_added(instance: Instance) -> Ints:
    """How many edges each group adds, taking them by falling level and then by rising number."""
    groups = instance.groups
    dog_keys = _keys(instance.first_dog, instance.last_dog)
    cat_keys = _keys(instance.first_cat, instance.last_cat)
    place = np.empty(len(dog_keys) + len(cat_keys), np.int32)
    dogs, cats = _nodes(dog_keys, groups, place, 0), _nodes(cat_keys, groups, place, len(dog_keys))
    by_level, edges = sort_with_order(-instance.level)[1], zeros(groups)
    forest = Forest(place, singletons(len(place)), bit_tree.build(np.ones(len(place), np.bool_)))
    _kruskal.sized(60 * groups)(forest, dogs, cats, by_level, instance.animals - 1, edges)
    return edges


def _keys(first: Ints, last: Ints) -> Ints:
    keys, pack = np.empty(2 * len(first), np.int64), _pack_ends.sized(4 * len(first))
    firsts = pack(ints(first), 0, keys)
    return keys[: firsts + pack(ints(last), len(first), keys[firsts:])]


def _nodes(keys: Ints, groups: int, place: Int32s, node: int) -> Int32s:
    """Give one species' ends nodes from this one on. Returns them as [first or last, group]."""
    keys.sort()
    ends = np.full((2, groups), _AS_BEFORE, np.int32)
    _number_ends.sized(4 * groups)(keys, ends.ravel(), place, node - 1)
    return ends


@Kernel
def _pack_ends(column: Ints, index: int, keys: Ints) -> int:
    """Each end with its index in the low bits, unless it repeats the one before. Counts them."""
    count = previous = 0
    for group in range(len(column)):
        prefetch(column, group + 256)
        keys[count] = column[group] << INDEX_BITS | index + group
        count += int(column[group] != previous)
        previous = column[group]
    return count


@Kernel
def _number_ends(keys: Ints, ends: Int32s, place: Int32s, node: int) -> None:
    previous = 0  # no animal's number
    for key in keys:
        node += int(key >> INDEX_BITS != previous)
        place[node] = previous = key >> INDEX_BITS
        ends[key & INDEX_MASK] = node
    for index in range(len(ends)):
        ends[index] = node = node if ends[index] == _AS_BEFORE else int(ends[index])


@Kernel
def _kruskal(
    forest: Forest, dogs: Int32s, cats: Int32s, by_level: Ints, needed: int, edges: Ints
) -> None:
    for turn in range(len(by_level)):
        _fetch_ahead(forest, dogs, by_level, turn)
        _fetch_ahead(forest, cats, by_level, turn)
        group = by_level[turn]
        among_dogs, dog = _connect_range(forest, int(dogs[0, group]), int(dogs[1, group]))
        among_cats, cat = _connect_range(forest, int(cats[0, group]), int(cats[1, group]))
        edges[group] = among_dogs + among_cats + int(join(forest.trees, dog, cat))
        needed -= edges[group]
        if needed == 0:
            break


@inlined
def _fetch_ahead(forest: Forest, ends: Int32s, by_level: Ints, turn: int) -> None:
    """The groups are scattered in memory. So prefetch a later group's ends, and then its nodes."""
    if turn + 2 * _AHEAD < len(by_level):
        prefetch(ends, by_level[turn + 2 * _AHEAD])
        prefetch(ends, by_level[turn + 2 * _AHEAD] + len(by_level))
        prefetch(forest.place, ends[0, by_level[turn + _AHEAD]])
        prefetch(forest.trees, ends[0, by_level[turn + _AHEAD]])


@inlined
def _connect_range(forest: Forest, first: int, last: int) -> tuple[int, int]:
    """Make one stretch from one node to another. Returns the edges added, and its last node."""
    edges = 0
    node = bit_tree.first_from(forest.open_gap, first)
    while node < last:
        following = bit_tree.first_from(forest.open_gap, node + 1)
        bit_tree.remove(forest.open_gap, node)
        between = int(forest.place[node + 1] - forest.place[node]) - 1
        edges += between + int(join(forest.trees, node, following))
        node = following
    return edges, node
