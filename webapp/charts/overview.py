"""What the overviews of large instances share: grids that count every row, and a short note."""

import math
from typing import Any, NamedTuple

import numpy as np

from solvers.speed.arrays import Ints
from solvers.words import capital
from webapp.charts import palette
from webapp.charts.figure import Column, Figure, Window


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


def tally(row: Ints, column: Ints, shape: tuple[int, int], weight: Ints | None = None) -> Ints:
    counts = np.bincount(row * shape[1] + column, weight, minlength=shape[0] * shape[1])
    return counts.astype(np.int64).reshape(shape)


def density(
    figure: Figure,
    uid: str,
    x: Column,
    y: Column,
    counts: Ints,
    what: str,
    colours: tuple[str, str, str] = palette.DENSITY,
    **style: Any,
) -> None:
    """Shade a grid by its counts, which have a row for each y. An empty cell stays clear."""
    if not counts.any():
        return
    usual = round(float(np.clip(np.median(counts[counts > 0]) / counts.max(), 0.02, 0.5)), 2)
    empty = 0 if "zsmooth" in style else None  # smoothing would leave hard edges around gaps
    figure.add(
        uid,
        x,
        y,
        type="heatmap",
        z=[[count or empty for count in row] for row in counts.tolist()],
        zmin=0,
        zmax=int(counts.max()),
        colorscale=list(zip((0, usual, 1), colours, strict=True)),
        showscale=False,
        hoverinfo="z",
        hoverongaps=False,
        hovertemplate=f"%{{z:,d}} {what}<extra></extra>",
        **style,
    )
    for axis in ("xaxis", figure.traces[-1]["yaxis"].replace("y", "yaxis")):
        figure.layout[axis]["ticks"] = ""  # or a heatmap would add tick marks


def note(figure: Figure, clause: str) -> None:
    """Say what was merged. A figure's clauses make up one sentence."""
    begun = f"{figure.notes[0].removesuffix('.')}; " if figure.notes else ""
    figure.notes[:] = [capital(f"{begun}{clause}.")]


def extremes(values: Ints, parts: int) -> Ints:
    """Which values to keep of a long line: its ends, and the least and most of each stretch."""
    stretches = np.array_split(np.arange(len(values)), min(parts, len(values)))
    kept = [part[find(values[part])] for part in stretches for find in (np.argmin, np.argmax)]
    return np.unique([0, *kept, len(values) - 1])
