"""The released heat maps. They need the whole of plotly.js, and not the site's lean script."""

from typing import Any

import numpy as np

from solvers.lanterns.instance import Instance
from solvers.speed.arrays import Ints
from webapp.charts.figure import Column, Figure, Style, Window
from webapp.charts.overview import Bins, note
from webapp.compat.charts.colours import DENSITY, HAZE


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
    colours: tuple[str, str, str] = DENSITY,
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


def count_lanterns(figure: Figure, instance: Instance, lanterns: Ints, heights: Window) -> None:
    """For each stretch of peaks, how many of its lanterns shine in each band of heights."""
    across, up = Bins.over(figure.window, 50), Bins.over(heights, 30)
    seen = lanterns[heights.meets(instance.bottom[lanterns], instance.top[lanterns])]
    column, shape = across.of(instance.shop[seen]), (up.number + 1, across.number)
    change = tally(up.of(instance.bottom[seen]), column, shape)
    change -= tally(up.of(instance.top[seen]) + 1, column, shape)
    counts, what = change.cumsum(axis=0)[:-1], "of the lanterns sold here light these heights"
    style: Style = {"zsmooth": "fast", "legend": "lanterns for sale"}
    density(figure, "haze", across.middles, up.middles, counts, what, HAZE, **style)
    note(figure, f"the colours count all {len(lanterns):,} lanterns by shop and height")
