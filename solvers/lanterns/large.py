"""Lanterns' large tests for check.h, each as a short description."""

from collections.abc import Iterator

from solvers.lanterns.instance import MAX_PRICE, MAX_ROWS
from solvers.testing.progressions import Block, after, between, describe, fixed, steps


def large_tests() -> Iterator[list[int]]:
    """A few at each subtask's limits. Low prices keep the answers, and so the header, short."""
    yield describe(
        1, (20, 6), _slope(20), Block(6, steps(1, 3), between(1, 9), steps(1, 3), steps(5, 3))
    )
    for size in (70, 300, MAX_ROWS):
        yield from (_ladder(size), _fronts(size), _short_ranges(size), _hills(size, hills=2))
        yield _hills(size, hills=10)


def _slope(size: int) -> Block:
    return Block(size, steps(1, 1))


def _ladder(size: int) -> list[int]:
    """From the lowest peak every lantern is needed, at the highest price."""
    price = fixed(MAX_PRICE)
    rungs = Block(size - 1, steps(1, 1), price, steps(1, 1), steps(2, 1))
    lowest = Block(1, fixed(1), price, fixed(1), fixed(1))
    return describe(1, (size, size), _slope(size), lowest, rungs)


def _fronts(size: int) -> list[int]:
    """A wider lantern always costs more, so none is useless."""
    half, top = size // 2, fixed(size)
    grounded = Block(half, top, steps(2, 2, 1), fixed(1), steps(2, 2))
    hanging = Block(half, top, steps(2, 2, 1), steps(size, -2), top)
    return describe(1, (size, size), _slope(size), grounded, hanging)


def _short_ranges(size: int) -> list[int]:
    """One slope, and each lantern lights only a little around its shop, so a hike needs many."""
    reach, price = 6 + size // 50, between(1, 99)
    shops = between(1 + reach, size - reach)
    middle = Block(size - 4, shops, price, after(1, -reach, 0), after(1, 0, reach))
    low = Block(2, between(1, 2 * reach), price, fixed(1), fixed(2 * reach))
    high = Block(2, between(size - 2 * reach, size), price, fixed(size - 2 * reach), fixed(size))
    return describe(1, (size, size), _slope(size), middle, low, high)


def _hills(size: int, hills: int) -> list[int]:
    """The ridge goes down and up in turn, and lanterns of any range are sold anywhere."""
    ridge = [
        Block(
            size // hills,
            steps(1 + side, hills) if side % 2 else steps(size - hills + 1 + side, -hills),
        )
        for side in range(hills)
    ]
    shop, price, third, few = between(1, size), between(1, 999), size // 3, size // 10
    middle = Block(size - 2 * few, shop, price, between(1, size - third), after(3, 0, third))
    low = Block(few, shop, price, fixed(1), between(1, third))
    high = Block(few, shop, price, between(size - third, size), fixed(size))
    return describe(1, (size, size), *ridge, middle, low, high)
