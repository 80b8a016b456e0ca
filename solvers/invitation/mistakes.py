"""The lesson's usual mistakes, each as a solver that makes it. For small instances: O(N^2)."""

from functools import partial
from typing import NamedTuple

import numpy as np

from solvers.invitation.instance import Instance
from solvers.story import IMPOSSIBLE
from solvers.task import Mistake
from solvers.verdicts.wrapping import round_alike, wrap_alike, wrapped


class Edges(NamedTuple):
    """What one group adds to the tree."""

    group: int  # counted from 1
    added: int
    level: int


def edges_kept(instance: Instance, *, by_level: bool = True) -> list[Edges]:
    """Kruskal's algorithm, which is right if it takes the groups by level."""
    first, last = instance.ranges()
    ends = np.unique([first, last])
    part = np.arange(len(ends))  # of the forest, for each range end
    waiting = np.diff(ends) - 1  # the animals in each gap that no group has held yet
    edges, groups = [], range(instance.groups)
    for group in sorted(groups, key=lambda group: -instance.level[group]) if by_level else groups:
        added, held = 0, []
        for side in (group, group + instance.groups):
            low, high = ends.searchsorted([first[side], last[side]])
            added += int(waiting[low:high].sum())
            waiting[low:high] = 0
            held += part[low : high + 1].tolist()
        part[np.isin(part, held)] = held[0]
        edges.append(Edges(group + 1, added + len(set(held)) - 1, int(instance.level[group])))
    return edges


def with_longer_ranges(instance: Instance, how_many: int) -> Instance:
    """The first ranges, as `Instance.ranges` orders them, also hold the next animal."""
    of_dogs, of_cats = np.split(np.arange(2 * instance.groups) < how_many, 2)
    return instance._replace(
        last_dog=np.minimum(instance.last_dog + of_dogs, instance.dogs),
        last_cat=np.minimum(instance.last_cat + of_cats, instance.cats),
    )


def exact_sum(instance: Instance, *, by_level: bool = True) -> list[int]:
    edges = edges_kept(instance, by_level=by_level)
    return _if_spanning(instance, edges, sum(added * level for _, added, level in edges))


def _if_spanning(instance: Instance, edges: list[Edges], total: int) -> list[int]:
    return [total if sum(each.added for each in edges) == instance.animals - 1 else IMPOSSIBLE]


def _touching_joins(instance: Instance) -> list[int]:
    return exact_sum(with_longer_ranges(instance, 2 * instance.groups))


def _int_product(instance: Instance) -> list[int]:
    edges = edges_kept(instance)
    return _if_spanning(instance, edges, sum(wrapped(added * level) for _, added, level in edges))


def _double_sum(instance: Instance) -> list[int]:
    edges, total = edges_kept(instance), 0.0
    for _, added, level in edges:
        total += added * level
    return _if_spanning(instance, edges, int(total))


TOUCHING_JOINS = Mistake("touching-joins", "Joining ranges that only touch", _touching_joins)
INPUT_ORDER = Mistake(
    "input-order", "Taking the groups in the order of the input", partial(exact_sum, by_level=False)
)
INT_PRODUCT = Mistake("int-product", "Multiplying in 32 bits", _int_product, wrap_alike)
DOUBLE_SUM = Mistake("double-sum", "Adding up in a double", _double_sum, round_alike)
MISTAKES = (TOUCHING_JOINS, INPUT_ORDER, INT_PRODUCT, DOUBLE_SUM)
