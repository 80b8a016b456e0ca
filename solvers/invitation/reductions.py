"""Smaller relatives of an Invitation instance, for the shrinker to try."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from solvers.invitation.corners import swapped
from solvers.invitation.instance import Instance
from solvers.shapes import Axis
from solvers.speed.arrays import Bools, Ints, compress, sort_with_order

_MANY_GROUPS = 1000


def simpler(instance: Instance) -> Iterator[Instance]:
    if instance.groups > _MANY_GROUPS:
        yield _nested(instance.level[: instance.groups // 2])
        yield _nested(instance.level[: instance.groups * 7 // 8])
    yield from _fewer_dogs(instance)
    for shrunk in _fewer_dogs(swapped(instance)._replace(host=1)):
        yield swapped(shrunk)._replace(host=instance.host)


def _nested(levels: Ints) -> Instance:
    """Nested groups whose ends all differ. They overflow a short array of ends with few rows."""
    dogs, first = 2 * len(levels), np.arange(1, len(levels) + 1)
    return Instance(dogs, dogs, 1, first, dogs + 1 - first, first, dogs + 1 - first, levels)


def _fewer_dogs(instance: Instance) -> Iterator[Instance]:
    """Three tries: only the dogs at the ends of ranges, half of the dogs, and one dog fewer."""
    numbers = np.concatenate(
        [instance.first_dog, instance.last_dog, [1, instance.host, instance.dogs]]
    )
    options = [compress(numbers)[1] + 1]
    if instance.groups <= _MANY_GROUPS:  # with more groups, removing groups helps more
        options.append((numbers + 1) // 2)
    if instance.dogs <= 40:  # one by one, many dogs would take for ever
        options += [numbers - (numbers >= dog) for dog in range(2, instance.dogs + 1)]
    for option in options:
        first, last = np.split(option[:-3], 2)
        host, dogs = option[-2:].tolist()
        yield instance._replace(dogs=dogs, host=host, first_dog=first, last_dog=last)


def _keeping_groups(by: str, instance: Instance, kept: Bools) -> Instance:
    """Merge each removed group into its neighbour by this column, so that nobody is left out."""
    order = sort_with_order(getattr(instance, by))[1]
    starts = np.append(0, np.flatnonzero(kept)[1:])
    rows = np.argsort(order[starts], kind="stable")  # those that stay keep their order

    def merged(pick: np.ufunc, column: Ints) -> Ints:
        return pick.reduceat(column[order], starts)[rows]

    return instance._replace(
        first_dog=merged(np.minimum, instance.first_dog),
        last_dog=merged(np.maximum, instance.last_dog),
        first_cat=merged(np.minimum, instance.first_cat),
        last_cat=merged(np.maximum, instance.last_cat),
        level=merged(np.maximum, instance.level),
    )


AXES = tuple(
    Axis(lambda instance: instance.groups, partial(_keeping_groups, by))
    for by in ("first_dog", "first_cat")
)
