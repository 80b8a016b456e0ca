"""What the overviews of large instances share: bins, lines with fewer points, and a short note."""

import math
from typing import NamedTuple

import numpy as np

from solvers.speed.arrays import Ints
from solvers.words import capital
from webapp.charts.figure import Figure, Window


class Bins(NamedTuple):
    """Equal stretches of whole numbers. The last may reach past the end."""

    first: int
    width: int
    number: int

    @classmethod
    def over(cls, window: Window, most: int) -> "Bins":
        first = math.ceil(window.low)
        values = max(1, math.floor(window.high) - first + 1)
        width = -(-values // most)
        return cls(first, width, -(-values // width))

    @property
    def edges(self) -> Ints:
        """The first value of each, and then the value after the last one."""
        return self.first + self.width * np.arange(self.number + 1)

    @property
    def middles(self) -> np.ndarray:
        return self.edges[:-1] + (self.width - 1) / 2

    def of(self, values: Ints) -> Ints:
        return ((values - self.first) // self.width).clip(0, self.number - 1)


def note(figure: Figure, clause: str) -> None:
    """Say what was merged. A figure's clauses make up one sentence."""
    begun = f"{figure.notes[0].removesuffix('.')}; " if figure.notes else ""
    figure.notes[:] = [capital(f"{begun}{clause}.")]


def extremes(values: Ints, parts: int) -> Ints:
    """Which values to keep of a long line: its ends, and the least and most of each stretch."""
    stretches = np.array_split(np.arange(len(values)), min(parts, len(values)))
    kept = [part[find(values[part])] for part in stretches for find in (np.argmin, np.argmax)]
    return np.unique([0, *kept, len(values) - 1])
