"""Invitation's large tests for check.h, each as a short description."""

from collections.abc import Iterator

from solvers.invitation.instance import MAX_GROUPS, MAX_VALUE
from solvers.testing.progressions import Block, Progression, after, between, describe, fixed, steps

_ANY_LEVEL = between(1, MAX_VALUE)


def large_tests() -> Iterator[list[int]]:
    """A few at each subtask's limits."""
    for animals, groups in ((1000, 2000), (MAX_VALUE, 2000), (MAX_VALUE, MAX_GROUPS)):
        yield _chain(animals, groups, steps(MAX_VALUE, -1))
        yield _chain(animals, groups, _ANY_LEVEL)
        yield _nested(animals, groups)
        yield _scattered(animals, groups, longest=max(2, 3 * animals // groups))
        yield _scattered(animals, groups, longest=animals // 2)


def _chain(animals: int, groups: int, level: Progression) -> list[int]:
    """Each group overlaps the next, and the cats run the other way."""
    links = min(groups, animals) - 2
    gap = animals // (links + 2)
    dogs = steps(1, gap), after(1, gap, gap + gap // 2)
    cats = steps(1 + links * gap, -gap), after(3, gap - 1, gap - 1)
    return _with_everyone(animals, groups, links, Block(links, *dogs, *cats, level))


def _nested(animals: int, groups: int) -> list[int]:
    """The narrower a group, the higher its level."""
    rings = min(groups - 1, animals // 2)
    gap = animals // (2 * rings)
    ends = steps(1, gap, gap - 1), steps(animals - gap + 1, -gap, gap - 1)
    return _with_everyone(animals, groups, rings, Block(rings, *ends, *ends, steps(9, 9000, 8999)))


def _scattered(animals: int, groups: int, longest: int) -> list[int]:
    first = between(1, animals - longest)
    ranges = first, after(1, 0, longest), first, after(3, 0, longest)
    return _with_everyone(animals, groups, groups - 1, Block(groups - 1, *ranges, _ANY_LEVEL))


def _with_everyone(animals: int, groups: int, used: int, block: Block) -> list[int]:
    """The other groups hold everyone at a low level, so that there is an answer."""
    rest = Block(groups - used, fixed(1), fixed(animals), fixed(1), fixed(animals), between(1, 9))
    return describe(1, (animals, animals, animals // 3, groups), block, rest)
