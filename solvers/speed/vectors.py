"""Questions about 32 neighbours in an array at once. Compiled, each is a few vector instructions.

Every one of the 32 must exist, so callers pad their arrays.
"""

from typing import Any

import numpy as np
from numpy.typing import NDArray

WIDTH = 32
MOST_DIGITS = 16


def padded(length: int) -> int:
    """The next multiple of WIDTH."""
    return -(-length // WIDTH) * WIDTH


def marks(values: NDArray[Any], place: int, low: int, high: int) -> int:
    """Bit i tells whether low <= values[place + i] <= high. Needs low <= high, of their type."""
    row = values[place : place + WIDTH]
    return int.from_bytes(np.packbits((low <= row) & (row <= high), bitorder="little"), "little")


def min_from(values: NDArray[np.signedinteger], place: int, offset: int, most: int) -> int:
    """The least values[place + i] for i >= offset, or `most`, which none may exceed."""
    return int(values[place + max(offset, 0) : place + WIDTH].min(initial=most))


def increment_after(counts: NDArray[np.signedinteger], place: int, offset: int) -> None:
    """Add one to counts[place + i] for each i > offset. Needs an offset of their type."""
    counts[place + max(offset + 1, 0) : place + WIDTH] += 1


def decimal(text: NDArray[np.uint8], begin: int, end: int) -> int:
    """The value of 1 to MOST_DIGITS ASCII digits. Needs end >= MOST_DIGITS."""
    return int(text[begin:end].tobytes())


def prefetch(values: NDArray[Any], place: int) -> None:
    """Hint that this place of the flat array is needed soon. It may lie beyond the end."""
