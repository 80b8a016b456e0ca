"""The party without one group, and how its sum differs.

The sum is the weight of a maximum spanning tree. Only edges of the group's own level can be lost,
and as many edges of lower levels take their place, unless the animals fall apart.
"""

import numpy as np

from solvers.invitation import order, solver
from solvers.invitation.instance import Instance
from solvers.invitation.pieces import CLOSED, GuestRuns
from solvers.invitation.story import Party, other_groups
from solvers.questions.rows import MOST_NAMED
from solvers.speed.arrays import compress, ints, zeros
from solvers.words import count, listing


def without(instance: Instance, group: int) -> Party:
    """The group counts from 1."""
    runs = GuestRuns(*[ints([])] * len(GuestRuns._fields))
    if instance.groups > 1:
        runs = order.invitation_order(other_groups(instance, group))
    renumbered = runs._replace(
        group=runs.group + (runs.group >= group - 1),
        opener=np.insert(runs.opener, group - 1, CLOSED),
    )
    return Party(instance, renumbered, without=group)


def difference(other: Party, group: int, optimum: int) -> str:
    """Needs a party without this group at which everyone is invited."""
    instance, level = other.instance, other.instance.level[group - 1]
    if other.answer == optimum:
        return (
            f"The total is the same. Other groups of level {level:,} or more connect its animals."
        )
    levels, rank = compress(instance.level)
    gain = zeros(len(levels))
    np.add.at(gain, rank[other.runs.group], other.runs.size)
    np.subtract.at(gain, rank, solver.edges_added(instance))
    lower = np.flatnonzero(gain > 0)[::-1]
    moved = int(gain[lower].sum())
    if len(lower) <= MOST_NAMED:
        instead = listing(
            f"happiness {levels[each]:,} for {count(int(gain[each]), 'animal')}" for each in lower
        )
    else:
        instead = f"happiness from {levels[lower[-1]]:,} to {levels[lower[0]]:,}"
    lost = f"happiness {level:,} for {count(moved, 'animal')}"
    return f"The total is {optimum - other.answer:,} less. Instead of {lost}, it has {instead}."
