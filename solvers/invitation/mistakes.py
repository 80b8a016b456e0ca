"""The lesson's usual mistakes, each as a solver that makes it. For small instances: O(N^2)."""

from functools import partial

import numpy as np

from solvers.invitation.instance import Instance
from solvers.story import IMPOSSIBLE
from solvers.task import Mistake
from solvers.verdicts.wrapping import round_alike, wrap_alike, wrapped


def _edges(instance: Instance, *, by_level: bool = True) -> list[tuple[int, int]]:
    """Kruskal's algorithm: for each group, how many edges it adds to the tree, and their level."""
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
        edges.append((added + len(set(held)) - 1, int(instance.level[group])))
    return edges


def _if_spanning(instance: Instance, edges: list[tuple[int, int]], total: int) -> list[int]:
    return [total if sum(added for added, _ in edges) == instance.animals - 1 else IMPOSSIBLE]


def _exact_sum(instance: Instance, *, by_level: bool = True) -> list[int]:
    edges = _edges(instance, by_level=by_level)
    return _if_spanning(instance, edges, sum(added * level for added, level in edges))


def _touching_joins(instance: Instance) -> list[int]:
    last_dog = np.minimum(instance.last_dog + 1, instance.dogs)
    last_cat = np.minimum(instance.last_cat + 1, instance.cats)
    return _exact_sum(instance._replace(last_dog=last_dog, last_cat=last_cat))


def _int_product(instance: Instance) -> list[int]:
    edges = _edges(instance)
    return _if_spanning(instance, edges, sum(wrapped(added * level) for added, level in edges))


def _double_sum(instance: Instance) -> list[int]:
    edges, total = _edges(instance), 0.0
    for added, level in edges:
        total += added * level
    return _if_spanning(instance, edges, int(total))


MISTAKES = (
    Mistake("touching-joins", "Joining ranges that only touch", _touching_joins),
    Mistake(
        "input-order", "Letting the first group keep an animal", partial(_exact_sum, by_level=False)
    ),
    Mistake("int-product", "Multiplying in 32 bits", _int_product, wrap_alike),
    Mistake("double-sum", "Adding up in floating point", _double_sum, round_alike),
)
