"""Points, lines and boxes as the coordinates of a trace, be it fixed or placed by each step."""

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np

from webapp.charts import palette
from webapp.charts.figure import Style, Window, line

Point = tuple[float, float]
Mark = dict[str, Any]
Marks = dict[str, Mark]  # by trace


def points(places: Iterable[tuple[float | None, float | None]]) -> Mark:
    """Plotly takes a trace without points out of the legend, so there is at least a gap."""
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


def apart(places: Sequence[float], gap: float, within: Window) -> list[float]:
    """Rising places, each moved a little so that they keep a gap, if there is room for it."""
    gap = min(gap, (within.high - within.low) / len(places))
    taken = gap * np.arange(len(places))
    packed = np.subtract(places, taken)
    even = (np.maximum.accumulate(packed) + np.minimum.accumulate(packed[::-1])[::-1]) / 2
    return list(even.clip(within.low + gap / 2, within.high - taken[-1] - gap / 2) + taken)


def plot_size(*, narrow: bool) -> tuple[int, int]:
    """About how many pixels the chart has within its axes, beside the program."""
    return (290, 290) if narrow else (620, 370)


def stroke(colour: str, width: float, dash: str = "solid") -> Style:
    return {"mode": "lines", "line": line(colour, width, dash)}


def filled(colour: str) -> Style:
    return {"mode": "none", "fill": "toself", "fillcolor": colour}


def lettering(colour: str = palette.INK, at: str = "middle center", size: int = 12) -> Style:
    font = {"color": colour, "size": size}
    return {"mode": "text", "textfont": font, "textposition": at, "cliponaxis": False}


def bare_axis() -> Style:
    return {"showticklabels": False, "showgrid": False}


def short(number: int) -> str:
    """A long number, rounded: '959k', '1.2M', '5.2e10'. The sentence has it in full."""
    if number < 10_000:
        return f"{number:,}"
    for unit, letter in ((10**3, "k"), (10**6, "M")):
        if (units := number / unit) < 999.5:
            return f"{units:.{2 if units < 99.5 else 3}g}{letter}"
    digits, power = f"{number:.1e}".split("e")
    return f"{digits.removesuffix('.0')}e{int(power)}"
