"""What the tasks' miniatures are made with."""

import numpy as np

from solvers.speed.arrays import Ints


def evenly(rows: Ints, most: int) -> Ints:
    """Evenly spread rows: the middle one of each equal part, or all if there are few enough."""
    return rows if len(rows) <= most else rows[(2 * np.arange(most) + 1) * len(rows) // (2 * most)]


def onto(numbers: Ints, highest: int, most: int) -> Ints:
    """Squeeze numbers from 1 to `highest` into 1 to `most`, keeping their order."""
    return numbers if highest <= most else (numbers - 1) * most // highest + 1


def modest(amounts: Ints) -> Ints:
    """Prices in the same proportions, as near as two digits allow."""
    return onto(amounts, int(amounts.max(initial=1)), 99)
