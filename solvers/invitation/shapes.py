"""Seeded Invitation instances. Every shape honours its parameters exactly, however small."""

from typing import NamedTuple

import numpy as np

from solvers.invitation.instance import MAX_GROUPS, MAX_VALUE, Instance
from solvers.shapes import Parameter, Rng, Shape
from solvers.speed.arrays import Ints

PARAMETERS = (
    Parameter("A", "dogs", 1, (4, 10, 600, MAX_VALUE)),
    Parameter("B", "cats", 1, (4, 12, 800, MAX_VALUE)),
    Parameter("N", "groups", 1, (3, 6, 40, MAX_GROUPS)),
    Parameter("level", "the highest level", 1, (9, 90, 1000, MAX_VALUE)),
)


class Ranges(NamedTuple):
    first: Ints
    last: Ints


def connected(dice: Rng) -> Instance:
    """Two thirds of the groups cover everyone and overlap in a chain; the rest lie anywhere."""
    backbone = (2 * dice["N"] + 2) // 3
    dogs = _tiles(dice, dice["A"], backbone)
    cats = _tiles(dice, dice["B"], backbone)
    cats.last[:-1] = np.maximum(cats.last[:-1], cats.first[1:])
    order = dice.shuffled(backbone)
    dogs = Ranges(dogs.first[order], dogs.last[order])
    return _assemble(dice, _with_strays(dice, "A", dogs), _with_strays(dice, "B", cats))


def equal(dice: Rng) -> Instance:
    instance = connected(dice)
    instance.level[:] = dice["level"]
    return instance


def touching(dice: Rng) -> Instance:
    """Neighbouring groups share one animal of one species, and only touch in the other."""
    dogs, cats = _tiles(dice, dice["A"], dice["N"]), _tiles(dice, dice["B"], dice["N"])
    by_dog = dice.chance(50, dice["N"] - 1)
    dogs.last[:-1][by_dog] = dogs.first[1:][by_dog]
    cats.last[:-1][~by_dog] = cats.first[1:][~by_dog]
    return _assemble(dice, dogs, cats)


def nested(dice: Rng) -> Instance:
    """The narrower a group, the higher its level, so each invites the animals at its edges."""
    levels = np.sort(dice.between(1, dice["level"], dice["N"]))
    return _assemble(dice, _onion(dice, dice["A"]), _onion(dice, dice["B"]), levels)


def huge(dice: Rng) -> Instance:
    instance = connected(dice)
    instance.level[:] = np.maximum(1, dice["level"] - dice.between(0, 9, dice["N"]))
    return instance


def wide(dice: Rng) -> Instance:
    dogs, cats = (
        Ranges(*np.sort(dice.between(1, dice[letter], 2 * dice["N"]).reshape(2, -1), axis=0))
        for letter in "AB"
    )
    dogs.first[0], dogs.last[0], cats.first[0], cats.last[0] = 1, dice["A"], 1, dice["B"]
    return _assemble(dice, dogs, cats)


def left_out(dice: Rng) -> Instance:
    """No group reaches the last cat; on some seeds one group is also cut off from the others."""
    dogs, cats, groups = dice["A"], dice["B"], dice["N"]
    island = int(min(dogs, cats - 1, groups) > 1 and dice.one(0, 1))
    mainland_dogs, mainland_cats = dogs - island * (dogs // 4 or 1), cats - 1 - island
    if cats == 1:
        mainland_dogs, mainland_cats = max(1, dogs - 1), 1
    sizes = {"A": mainland_dogs, "B": mainland_cats, "N": groups - island}
    mainland = connected(Rng({**dice.values, **sizes}, None, dice.one(0, 10**9)))
    extra = (mainland_dogs + 1, dogs, cats - 1, cats - 1, dice["level"])
    columns = [np.append(old, [new] * island) for old, new in zip(mainland[3:], extra, strict=True)]
    return Instance(dogs, cats, mainland.host, *(column.astype(np.int64) for column in columns))


def _tiles(dice: Rng, animals: int, count: int) -> Ranges:
    """Ranges that cover all animals in order. They overlap only if ranges outnumber animals."""
    if count <= animals:
        first = np.append(1, dice.rising(2, animals, count - 1))
    else:
        first = 1 + np.arange(count) * animals // count
    return Ranges(first, np.maximum(first, np.append(first[1:] - 1, animals)))


def _with_strays(dice: Rng, letter: str, ranges: Ranges) -> Ranges:
    count = dice["N"] - len(ranges.first)
    first = dice.between(1, dice[letter], count)
    length = dice.between(0, 1 + 2 * dice[letter] // dice["N"], count)
    last = np.minimum(first + length, dice[letter])
    return Ranges(np.append(ranges.first, first), np.append(ranges.last, last))


def _onion(dice: Rng, animals: int) -> Ranges:
    core = dice.one((animals + 2) // 3, (2 * animals + 2) // 3)
    first = np.sort(dice.between(1, core, dice["N"] - 1))
    last = np.sort(dice.between(core, animals, dice["N"] - 1))[::-1]
    return Ranges(np.append(1, first), np.append(animals, last))


def _assemble(dice: Rng, dogs: Ranges, cats: Ranges, levels: Ints | None = None) -> Instance:
    if levels is None:
        levels = dice.between(1 + dice["level"] // 10, dice["level"], dice["N"])
    order = dice.shuffled(dice["N"])
    columns = (column[order] for column in (*dogs, *cats, levels))
    return Instance(dice["A"], dice["B"], dice.one(1, dice["A"]), *columns)


SHAPES = (
    Shape("connected", "Random groups. Does your program use a group before it opens?", connected),
    Shape("equal", "All levels are equal. Does your program count an animal twice?", equal),
    Shape(
        "touching",
        "Ranges lie next to each other. Does your program join them by mistake?",
        touching,
    ),
    Shape(
        "nested", "Ranges lie inside ranges. Does your program visit invited animals again?", nested
    ),
    Shape(
        "huge",
        "The answer is near 2·10^18. Is your int or double too small for it?",
        huge,
        ("A", "B", "level"),
    ),
    Shape("wide", "Many long ranges overlap. Is your program too slow?", wide),
    Shape(
        "left-out",
        "An animal is never invited. Does your program forget to print -1?",
        left_out,
        has_answer=False,
    ),
)
