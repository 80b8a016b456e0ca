"""Train's large tests for check.h, each as a short description."""

from collections.abc import Iterator
from typing import NamedTuple

from solvers.testing.progressions import Block, after, between, describe, fixed, steps
from solvers.train.instance import MAX_ROWS, MAX_VALUE


class _Size(NamedTuple):
    rows: int  # planets, and trains
    meals: int
    time: int
    has_disjoint_meals: bool = False


def large_tests() -> Iterator[list[int]]:
    """Many of middle size, and then a few at each subtask's limits."""
    for seed in range(1000, 25000, 1000):
        size = _Size(250, 60, 2000, has_disjoint_meals=seed % 3000 == 0)
        yield from (_hub(size, seed), _shuttle(size, seed, 3), _shuttle(size, seed, 8))
    for size in (
        _Size(1000, 10, 1000),
        _Size(MAX_ROWS, 0, MAX_VALUE),
        _Size(MAX_ROWS, MAX_ROWS, MAX_VALUE, has_disjoint_meals=True),
        _Size(MAX_ROWS, MAX_ROWS, MAX_VALUE),
    ):
        yield from (_chain(size), _hub(size, 1))
        if size.meals:
            yield _shuttle(size, 1, 4)


def _chain(size: _Size) -> list[int]:
    """One journey through every planet, at the highest prices."""
    rows, gap, price = size.rows, size.time // size.rows, between(MAX_VALUE - 9, MAX_VALUE)
    line = Block(rows - 1, steps(0, 1), steps(1, 1), steps(1, gap), after(3, 1, 1), price)
    back = Block(1, fixed(rows - 1), fixed(0), fixed(size.time - 1), fixed(size.time), price)
    meals = _meals(size, longest=2 * gap)
    return describe(1, (rows, rows, size.meals), Block(rows, price), line, back, meals)


def _hub(size: _Size, seed: int) -> list[int]:
    """Half the trains go to planet 1, where each later one costs more but saves meals."""
    half, gap, price = size.rows // 2, size.time // size.rows, 1000
    rise = 1 + price * size.meals // size.rows * 2 // 3
    prices = Block(1, fixed(1)), Block(1, fixed(price)), Block(size.rows - 2, between(1, price))
    arrival, fare = steps(2, gap, gap - 1), steps(1, rise, 9 * rise)
    into = Block(half, fixed(0), fixed(1), fixed(1), arrival, fare)
    departure, fare = steps(size.time // 2, gap, gap - 1), steps(half * rise, -rise, 9 * rise)
    out = Block(half, fixed(1), fixed(size.rows - 1), departure, fixed(size.time), fare)
    meals = _meals(size, longest=size.time // 4)
    return describe(seed, (size.rows, size.rows, size.meals), *prices, into, out, meals)


def _shuttle(size: _Size, seed: int, planets: int) -> list[int]:
    """Short rides among a few planets, so that many arrivals compete on each."""
    ride = 8 * size.time // size.rows
    route = between(0, planets - 1), after(1, 1, planets - 1, period=planets)
    times = between(1, size.time - ride), after(3, 1, ride)
    trains = Block(size.rows, *route, *times, between(1, 200_000))
    prices, meals = Block(planets, between(100_000, 300_000)), _meals(size, longest=2 * ride)
    return describe(seed, (planets, size.rows, size.meals), prices, trains, meals)


def _meals(size: _Size, longest: int) -> Block:
    if not size.has_disjoint_meals:
        return Block(size.meals, between(1, size.time - longest), after(1, 0, longest))
    gap = size.time // size.meals
    return Block(size.meals, steps(1, gap, gap // 2), after(1, 0, gap // 2 - 1))
