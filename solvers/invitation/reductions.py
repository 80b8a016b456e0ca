"""Smaller relatives of an Invitation instance, for the shrinker to try."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from solvers.invitation.instance import Instance
from solvers.speed.arrays import compress


def simpler(instance: Instance) -> Iterator[Instance]:
    yield from _fewer_dogs(instance)
    for shrunk in _fewer_dogs(_mirrored(instance)):
        yield _mirrored(shrunk)._replace(host=instance.host)
    for group in range(1, min(instance.groups, 20)):
        yield _merged(instance, group)


def _fewer_dogs(instance: Instance) -> Iterator[Instance]:
    """Keep only the dogs at range ends; halve the herd; leave out one dog."""
    numbers = np.concatenate(
        [instance.first_dog, instance.last_dog, [1, instance.host, instance.dogs]]
    )
    options = [compress(numbers)[1] + 1, (numbers + 1) // 2]
    if instance.dogs <= 40:  # one by one, a large herd would take for ever
        options += [numbers - (numbers >= dog) for dog in range(2, instance.dogs + 1)]
    for option in options:
        first, last = np.split(option[:-3], 2)
        host, dogs = option[-2:].tolist()
        yield instance._replace(dogs=dogs, host=host, first_dog=first, last_dog=last)


def _mirrored(instance: Instance) -> Instance:
    """Dogs and cats swapped."""
    return instance._replace(
        dogs=instance.cats,
        cats=instance.dogs,
        host=1,
        first_dog=instance.first_cat,
        last_dog=instance.last_cat,
        first_cat=instance.first_dog,
        last_cat=instance.last_dog,
    )


def _merged(instance: Instance, group: int) -> Instance:
    """Drop a group, and widen the one before it so that nobody is left out."""
    wider = {"first_dog": min, "last_dog": max, "first_cat": min, "last_cat": max, "level": max}
    columns: dict[str, Any] = {}
    for name, pick in wider.items():
        column = getattr(instance, name)
        columns[name] = np.delete(column, group)
        columns[name][group - 1] = pick(column[group - 1], column[group])
    return instance._replace(**columns)
