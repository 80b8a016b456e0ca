"""A large instance as a short description, which check.h and the site expand alike.

A description is a list of numbers: a seed, the instance's header, and then each section as blocks
of rows. A block is its number of rows and a `Progression` for each column. Unless the seed is 0,
a table's rows are then shuffled.

Links hold descriptions, so what one expands to never changes; docs/links.md has the format.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from solvers.errors import InputError
from solvers.inputs.formats import Format, InstanceT
from solvers.inputs.limits import Bare, checked_instance
from solvers.speed.arrays import Ints, ints

_SHUFFLE = 2654435761  # a prime, so its multiples visit every row once
_INVALID = "This link does not describe an input."


class Progression(NamedTuple):
    """Row i holds low + (first + step * i + noise + an earlier value of the row) % period."""

    low: int
    period: int
    first: int
    step: int
    spread: int  # the noise is from 0 to this
    follows: int  # the earlier value's column, from 1; or 0 for none


class Block:
    def __init__(self, rows: int, *columns: Progression) -> None:
        self.numbers = [rows, *(number for column in columns for number in column)] if rows else []


def fixed(value: int) -> Progression:
    return between(value, value)


def between(low: int, high: int) -> Progression:
    return Progression(low, high - low + 1, 0, 0, high - low, 0)


def steps(first: int, step: int, spread: int = 0) -> Progression:
    """first, first + step and so on, each with up to `spread` added."""
    if step >= 0:
        return Progression(first, 2**31, 0, step, spread, 0)
    return Progression(0, 2**31, first, step % 2**31, spread, 0)


def after(column: int, least: int, most: int, period: int = 2**31) -> Progression:
    """The row's value in that column, which counts from 1, plus from `least` to `most`."""
    return Progression(0, period, least % period, 0, most - least, column)


def describe(seed: int, header: Sequence[int], *blocks: Block) -> list[int]:
    return [seed, *header, *(number for block in blocks for number in block.numbers)]


def description_of(layout: Format[InstanceT], instance: InstanceT) -> list[int]:
    """It is short if the instance's columns are a few arithmetic progressions."""
    header, numbers, blocks = layout.header_of(instance), layout.numbers(instance), []
    for section, begin, end in layout.spans(header):
        table = numbers[begin:end].reshape(-1, len(section.values))
        while len(table):
            step = table[min(1, len(table) - 1)] - table[0]
            fits = (table == table[0] + np.outer(np.arange(len(table)), step)).all(axis=1)
            rows = len(table) if fits.all() else int(fits.argmin())
            blocks.append(Block(rows, *map(steps, table[0].tolist(), step.tolist())))
            table = table[rows:]
    return describe(0, list(header.values()), *blocks)


def expand(layout: Format[InstanceT], description: Sequence[int]) -> InstanceT:
    """A checked instance, or an InputError."""
    place = 1 + len(layout.header)
    if len(description) < place or max(description) >= 2**32:
        raise InputError(_INVALID)
    parts = [ints(description[1:place])]
    for section in layout.sections:
        counter = [value.letter for value in layout.header].index(section.length)
        rows, width = description[1 + counter], len(section.values)
        if rows > int(layout.header[counter].high):
            raise InputError(_INVALID)
        table, done = np.empty((rows, width), np.int64), 0
        while done < rows:
            end = place + 1 + width * len(Progression._fields)
            if end > len(description) or not 0 < description[place] <= rows - done:
                raise InputError(_INVALID)
            block = table[done : done + description[place]]
            _fill(block, description[place + 1 : end], seed=description[0] + place)
            place, done = end, done + len(block)
        order = (
            np.arange(rows)
            * (_SHUFFLE if description[0] and not section.is_list else 1)
            % max(rows, 1)
        )
        parts.append(table[order].ravel())
    if place != len(description):
        raise InputError(_INVALID)
    return checked_instance(layout, Bare(np.concatenate(parts)))


def _fill(block: Ints, rules: Sequence[int], seed: int) -> None:
    row = np.arange(len(block))
    for column, numbers in enumerate(ints(rules).reshape(block.shape[1], -1).tolist()):
        low, period, first, step, spread, follows = numbers
        if not period or follows > column:
            raise InputError(_INVALID)
        noise = _random_numbers(seed, row, column) % (spread + 1)
        followed = block[:, follows - 1] if follows else 0
        block[:, column] = low + (first + step * row + noise + followed) % period


def _random_numbers(seed: int, row: Ints, column: int) -> Ints:
    """32 bits for each row, mixed as SplitMix64 does."""
    mixed = (row.astype(np.uint64) << 3) + (seed % 2**32 << 32) + column + 1
    mixed *= 0x9E3779B97F4A7C15
    mixed = (mixed ^ mixed >> 30) * 0xBF58476D1CE4E5B9
    return ((mixed ^ mixed >> 27) * 0x94D049BB133111EB >> 32).astype(np.int64)
