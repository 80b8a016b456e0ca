"""Numbers as lines of text. Long inputs are written several times faster than by Python's `%`."""

from functools import cache

import numpy as np
from numpy.typing import NDArray

from solvers.speed.arrays import Ints

_FEW_NUMBERS = 2000


def lines_of(numbers: Ints, widths: Ints) -> str:
    """The numbers, with `widths[i]` of them on line i."""
    if len(numbers) > _FEW_NUMBERS and widths.all() and not (numbers >> 32).any():
        return _by_tables(numbers.astype(np.uint32), widths)
    counts = widths.tolist()
    patterns = {width: " ".join(["%d"] * width) + "\n" for width in set(counts)}
    return "".join(map(patterns.__getitem__, counts)) % tuple(numbers.tolist())


def _by_tables(numbers: NDArray[np.uint32], widths: Ints) -> str:
    """Write each number into 12 bytes, as three groups of digits and a space. Drop unused bytes."""
    thousands = numbers // 1000
    high = thousands // 10_000
    middle, low = thousands - high * 10_000, numbers - thousands * 1000
    middle += (high > 0) * np.uint32(10_000)
    low += (thousands > 0) * np.uint32(1000)
    inner, last = _tables()
    cells = np.column_stack([inner.take(high), inner.take(middle), last.take(low)])
    cells.view(np.uint8)[widths.cumsum() - 1, -1] = ord("\n")
    return cells.tobytes().translate(None, b"\0").decode()


@cache
def _tables() -> tuple[NDArray[np.uint32], NDArray[np.uint32]]:
    """The text of each group of digits, in four bytes: all without leading zeros, then all with."""
    inner = ["", *map(str, range(1, 10_000)), *map("{:04}".format, range(10_000))]
    last = [*map("{} ".format, range(1000)), *map("{:03} ".format, range(1000))]

    def packed(groups: list[str]) -> NDArray[np.uint32]:
        return np.frombuffer("".join(each.rjust(4, "\0") for each in groups).encode(), np.uint32)

    return packed(inner), packed(last)
