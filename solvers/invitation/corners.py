"""Invitation's own corners: the ways to leave someone out, and the symmetries of a party."""

from functools import partial

import numpy as np

from solvers.invitation.instance import Instance
from solvers.invitation.shapes import connected
from solvers.shapes import Corners, DeadEnd, Rng, Transform
from solvers.speed.arrays import Ints


def last_dog(dice: Rng, blocked: bool) -> Instance:
    dice.require(A=2)
    party = _party(dice, A=dice["A"] - 1)
    if not blocked:
        _extend(party.last_dog, party.dogs)
    return party._replace(dogs=dice["A"])


def gap(dice: Rng, blocked: bool, *, is_host: bool = False) -> Instance:
    party, dogs, cats = _two_parties(dice, dogs_between=1)
    _extend(party.last_cat, cats)
    if not blocked:
        _extend(party.last_dog, dogs)
    return party._replace(host=dogs + 1 if is_host else dice.one(1, dogs))


def islands(dice: Rng, blocked: bool) -> Instance:
    party, dogs, _ = _two_parties(dice, dogs_between=0)
    if not blocked:
        _extend(party.last_dog, dogs)
    return party


def _party(dice: Rng, **sizes: int) -> Instance:
    return connected(Rng({**dice.values, **sizes}, None, dice.one(0, 10**9)))


def _two_parties(dice: Rng, dogs_between: int) -> tuple[Instance, int, int]:
    """One instance of two parts that share no animal, and the first part's dogs and cats."""
    dice.require(A=2 + dogs_between, B=2, N=2)
    totals = {"A": dice["A"] - dogs_between, "B": dice["B"], "N": dice["N"]}
    sizes = {name: dice.one(1, total - 1) for name, total in totals.items()}
    left = _party(dice, **sizes)
    right = _party(dice, **{name: totals[name] - sizes[name] for name in totals})
    dog, cat, order = left.dogs + dogs_between, left.cats, dice.shuffled(dice["N"])
    columns = zip(left[3:], right[3:], (dog, dog, cat, cat, 0), strict=True)
    rows = (np.append(ours, theirs + shift)[order] for ours, theirs, shift in columns)
    return Instance(dice["A"], dice["B"], dice.one(1, dice["A"]), *rows), left.dogs, left.cats


def _extend(last: Ints, end: int) -> None:
    """Lengthen one range that ends with this animal by one."""
    last[np.argmax(last == end)] += 1


def swapped(instance: Instance) -> Instance:
    """Dogs become cats, and cats dogs."""
    return instance._replace(
        dogs=instance.cats,
        cats=instance.dogs,
        host=min(instance.host, instance.cats),
        first_dog=instance.first_cat,
        last_dog=instance.last_cat,
        first_cat=instance.first_dog,
        last_cat=instance.last_dog,
    )


def _reflected(instance: Instance, dice: Rng) -> Instance:
    end = instance.dogs + 1
    first, last = end - instance.last_dog, end - instance.first_dog
    return instance._replace(host=end - instance.host, first_dog=first, last_dog=last)


def _mend(instance: Instance) -> Instance:
    """Put everyone into the group of the lowest level, so that the other groups still matter."""
    is_lowest = np.arange(instance.groups) == instance.level.argmin()
    return instance._replace(
        first_dog=np.where(is_lowest, 1, instance.first_dog),
        last_dog=np.where(is_lowest, instance.dogs, instance.last_dog),
        first_cat=np.where(is_lowest, 1, instance.first_cat),
        last_cat=np.where(is_lowest, instance.cats, instance.last_cat),
    )


CORNERS = Corners(
    dead_ends=(
        DeadEnd("last-dog", "the last dog is in no group", last_dog),
        DeadEnd("gap", "a dog between two groups is in neither", gap),
        DeadEnd("lone-host", "dog C is in no group", partial(gap, is_host=True)),
        DeadEnd("islands", "everyone is in a group, but the groups do not connect", islands),
    ),
    symmetries=(
        Transform("reflected", "The dogs are numbered from the other end.", _reflected),
        Transform(
            "swapped", "Dogs and cats change places.", lambda instance, dice: swapped(instance)
        ),
    ),
    mend=_mend,
)
