"""The shapes that every chart is drawn with, whether they are fixed or move with the steps."""

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np

from solvers.speed.arrays import Ints
from webapp.charts import palette
from webapp.charts.figure import Column, Figure, Style, line, marker
from webapp.charts.screen import FONT

Point = tuple[float, float]
Mark = dict[str, Any]
Marks = dict[str, Mark]  # by trace


def points(places: Iterable[tuple[float | None, float | None]]) -> Mark:
    """With no places, it has one empty point, since Plotly drops a trace that has none."""
    listed = list(places) or [(None, None)]
    rounded = [[None if v is None else round(float(v), 3) for v in place] for place in listed]
    return {"x": [x for x, _ in rounded], "y": [y for _, y in rounded]}


def paths(lines: Iterable[Sequence[Point]]) -> Mark:
    return points(place for each in lines for place in (*each, (None, None)))


def texts(labels: Iterable[tuple[float, float, str]]) -> Mark:
    listed = list(labels)
    return points((x, y) for x, y, _ in listed) | {"text": [text for *_, text in listed]}


def box(left: float, right: float, low: float, high: float) -> list[Point]:
    return [(left, low), (right, low), (right, high), (left, high), (left, low)]


def stroke(colour: str, width: float, dash: str = "solid") -> Style:
    return {"mode": "lines", "line": line(colour, width, dash)}


def capped(colour: str, width: float, cap: str, size: float) -> Style:
    """A line with a mark at each end, so that it shows even if it has no length."""
    ends = marker(cap, size, colour, colour if cap.startswith("line") else None)
    return stroke(colour, width) | {"mode": "lines+markers", "marker": ends}


def dots(symbol: str, size: float, colour: str, edge: str | None = None) -> Style:
    return {"mode": "markers", "marker": marker(symbol, size, colour, edge)}


def filled(colour: str) -> Style:
    return {"mode": "none", "fill": "toself", "fillcolor": colour}


def lettering(colour: str = palette.INK, at: str = "middle center", size: int = FONT) -> Style:
    font = {"color": colour, "size": size}
    return {"mode": "text", "textfont": font, "textposition": at, "cliponaxis": False}


def bare_axis() -> Style:
    return {"showticklabels": False, "showgrid": False}


def strokes(
    figure: Figure,
    uid: str,
    ends: Sequence[Column],
    hover: Iterable[str],
    steps: Column | None = None,
    **style: Any,
) -> None:
    """Rows as straight lines. Plotly hovers over points only, so each has one at its middle."""
    about = list(hover)
    names = [name for text in about for name in (text, "", "")]  # for the menu of a click
    figure.segments(uid, ends, steps=steps, hovertext=names, **style)
    x, y = (np.add(ends[axis], ends[axis + 2]) / 2 for axis in (0, 1))
    figure.hovers(f"{uid}-hover", x, y, about, steps=steps)


def badge_size(numbers: Ints) -> int:
    return max(20, 6 + 8 * len(str(numbers.max(initial=0))))


def badges(
    figure: Figure,
    uid: str,
    x: Column,
    y: Column,
    numbers: Column,
    colours: tuple[Any, Any, Any] = (palette.SURFACE, palette.MUTED, palette.INK),
    size: int = 20,
    symbol: Any = "circle",
    **more: Any,
) -> None:
    """Marks that hold their rows' own numbers. The colours are the fill, the edge and the text."""
    fill, edge, ink = colours
    style: Style = {
        "mode": "markers+text",
        "marker": marker(symbol, size, fill, edge),
        "textfont": {"color": ink, "size": FONT, "weight": 700},
        "cliponaxis": False,
    }
    figure.add(uid, x, y, text=[str(number) for number in numbers], **style | more)
