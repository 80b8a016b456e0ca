"""A Plotly figure that the player can drive, and what every task's charts are made from.

The browser knows four things about a trace, and nothing about any task:
- `meta.steps` gives the step from which each point shows, and `meta.until` its last step;
- its `name` is in the legend while any of its points shows;
- `meta.links` gives the address that a click on each point, segment or bar opens;
- a trace named in a step's `StepUpdate.marks` takes attributes such as x, text or meta from there.

A trace is a scatter or a bar; plotly_bundle.py keeps no other kind. Only a
scatter moves quickly: a step that changes another kind draws the whole figure again.

Hover texts are written here, since Plotly's own formatting rounds large numbers.
"""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, Generic, NamedTuple, Self, cast

import numpy as np
from plotly.io.json import to_json_plotly
from typing_extensions import TypeVar

from solvers import Solution
from solvers.questions.base import Rivals
from solvers.questions.what_if import WhatIf
from solvers.speed.arrays import Bools, Ints
from solvers.story import Story, StoryT
from webapp.charts import palette
from webapp.charts.screen import FONT, LAPTOP, PHONE, Screen

Column = Sequence[Any] | np.ndarray[Any, Any]
Style = dict[str, Any]  # Plotly attributes
Panel = tuple[float, float]  # its bottom and its top, as shares of the plot's height
NO_STEP = 10**9  # a step that no story reaches
DrawnT = TypeVar("DrawnT", bound=Story, default=Story)
_BETWEEN_PANELS = 10


class _SubjectFields(NamedTuple, Generic[StoryT]):
    solution: Solution[Any, Story]
    story: StoryT
    start: int
    move_link: Callable[[str], str] | None = None  # while a learner is playing
    best: Story | None = None  # if `story` is another plan, the best one, to draw it against
    narrow: bool = False  # draw for a phone, if no screen was measured
    rivals: Rivals | None = None  # of the best plan; None while a learner is playing
    other: WhatIf | None = None  # the question that `story` answers


class ChartSubject(_SubjectFields[StoryT]):
    """What a chart is about. Set `measured` with `_replace`: a released tuple gains no field."""

    measured: Screen | None = None

    def _replace(self, **changes: Any) -> Self:
        measured = changes.pop("measured", self.measured)
        changed = super()._replace(**changes)
        changed.measured = measured
        return changed

    @property
    def screen(self) -> Screen:
        return self.measured or (PHONE if self.narrow else LAPTOP)

    def telling(self, story: "DrawnT") -> "ChartSubject[DrawnT]":
        return cast("ChartSubject[DrawnT]", self._replace(story=story))


class Window(NamedTuple):
    """A stretch of the horizontal axis."""

    low: float
    high: float

    def meets(self, begin: Ints, end: Ints) -> Bools:
        return (begin <= self.high) & (end >= self.low)

    def padded(self, share: float, least: float = 0) -> "Window":
        margin = max(least, share * (self.high - self.low))
        return Window(self.low - margin, self.high + margin)


class StepUpdate(NamedTuple):
    """What one step changes."""

    marks: dict[str, dict[str, Any]]  # by trace
    focus: dict[str, tuple[int, int]]  # by chart: the stretch in which the step happens
    frame: Mapping[str, tuple[int, int]] = {}  # by chart: what to show, unless zoomed by hand


class Chart(NamedTuple, Generic[DrawnT]):
    name: str
    title: str
    draw: Callable[[ChartSubject[DrawnT], Window | None], "Figure"]
    place: str = "main"  # or "beside" or "below" the main chart


class Idea(NamedTuple):
    """A lesson's figure, with a caption for each of its steps."""

    figure: "Figure"
    captions: list[str]


class Figure:
    """Panels stacked over one horizontal axis, which is the only one that zooms."""

    def __init__(
        self, title: str, whole: Window, window: Window | None = None, screen: Screen | None = None
    ) -> None:
        """Without a screen, the figure must suit a box of any size."""
        self.whole, self.window, self.screen = whole, window or whole, screen
        self.notes: list[str] = []
        self.min_width = self.min_height = 0  # a smaller box scrolls sideways, or grows taller
        self.traces: list[dict[str, Any]] = []
        self.margin = {"l": 10, "r": 14, "t": 8, "b": 42}  # the browser widens what is too tight
        self.layout: dict[str, Any] = {
            "template": {},
            "font": {"family": "system-ui, sans-serif", "size": FONT, "color": palette.INK},
            "paper_bgcolor": palette.SURFACE,
            "plot_bgcolor": palette.SURFACE,
            "margin": self.margin,
            "hovermode": "closest",
            "hoverlabel": {"bgcolor": palette.INK, "font": {"color": palette.SURFACE, "size": 13}},
            "barmode": "stack",
            "xaxis": _axis(title, *self.window) | {"fixedrange": False, "showgrid": False},
        }
        self._panel, self._panels = "y", 0

    @property
    def size(self) -> Screen:
        width, height = self.screen or LAPTOP
        return Screen(max(width, self.min_width), max(height, self.min_height))

    @property
    def plot_width(self) -> int:
        return self.size.width - self.margin["l"] - self.margin["r"]

    @property
    def plot_height(self) -> int:
        return self.size.height - self.margin["t"] - self.margin["b"]

    @property
    def pixel(self) -> float:
        """How far one pixel goes along the horizontal axis."""
        return (self.window.high - self.window.low) / self.plot_width

    @property
    def y_axis(self) -> Style:
        """Of the current panel."""
        return self.layout[self._panel.replace("y", "yaxis")]

    def stack(self, heights: Sequence[float], grows: int = 0) -> list[Panel]:
        """Room for panels of these heights, from the top down. The one at `grows` gets the rest."""
        gaps = [_BETWEEN_PANELS if height else 0 for height in heights]
        needed = sum(heights) + sum(gaps) - _BETWEEN_PANELS
        self.min_height = round(needed + self.margin["t"] + self.margin["b"])
        panels, top = [], float(self.plot_height)
        for place, (height, gap) in enumerate(zip(heights, gaps, strict=True)):
            bottom = top - height - (self.plot_height - needed if place == grows else 0)
            panels.append((max(0, bottom) / self.plot_height, max(0, top) / self.plot_height))
            top = bottom - gap
        return panels

    def height_of(self, at: Panel) -> float:
        return self.plot_height * (at[1] - at[0])

    def panel(self, title: str, low: float, high: float, at: Panel, **axis: Any) -> None:
        """Start a panel. Later traces go into it. The panels are named "y", "y2" and so on."""
        self._panels += 1
        suffix = "" if self._panels == 1 else str(self._panels)
        self._panel = f"y{suffix}"
        others = (each["domain"][0] for name, each in self.layout.items() if "yaxis" in name)
        if at[0] <= min(others, default=1):
            self.layout["xaxis"]["anchor"] = self._panel
        usual = _axis(title, low, high) | {"domain": at, "anchor": "x"}
        self.layout[f"yaxis{suffix}"] = usual | axis

    def return_to(self, panel: str) -> None:
        self._panel = panel

    def frame(self) -> None:
        """Outline the current panel, to set it apart from a neighbour that looks alike."""
        box = {"type": "rect", "xref": "paper", "yref": f"{self._panel} domain"}
        corners = {"x0": 0, "x1": 1, "y0": 0, "y1": 1, "line": line(palette.FAINT, 1)}
        self.layout.setdefault("shapes", []).append(box | corners)

    def add(
        self,
        uid: str,
        x: Column,
        y: Column,
        *,
        legend: str = "",
        hover: Iterable[str] | None = None,
        steps: Column | None = None,
        links: Iterable[str] | None = None,
        **style: Any,
    ) -> None:
        """A trace; by default a scatter trace. One without points is left out.

        `style` has Plotly's attributes, and may have `until`: each point's last step.
        """
        if not len(x):
            return
        meta = {} if steps is None else {"steps": [min(step, NO_STEP) for step in _plain(steps)]}
        trace: dict[str, Any] = {"uid": uid, "x": _plain(x), "y": _plain(y), "yaxis": self._panel}
        trace |= {"type": "scatter", "name": legend, "showlegend": bool(legend)}
        if hover is None:
            trace["hoverinfo"] = "skip"
        else:
            trace |= {"hoverinfo": "text", "hovertext": list(hover)}
        if "until" in style:
            meta["until"] = _plain(style.pop("until"))
        if links is not None:
            meta["links"] = list(links)
        self.traces.append(trace | {"meta": meta} | style)

    def segments(
        self, uid: str, ends: Sequence[Column], *, steps: Column | None = None, **style: Any
    ) -> None:
        """Separate straight lines, from columns x0, y0, x1, y1. Each has one step and one link."""
        for name in style.keys() & {"links", "until"}:
            style[name] = [value for value in _plain(style[name]) for _ in range(3)]
        each = None if steps is None else np.repeat(steps, 3)
        self.add(uid, **lines_mark(ends), steps=each, **{"mode": "lines"} | style)

    def labels(
        self, uid: str, x: Column, y: Column, text: Iterable[str], colour: str, **style: Any
    ) -> None:
        """Texts. Where two would overlap, the browser hides the one that was added later."""
        font = {"color": colour, "size": FONT}
        usual: Style = {"mode": "text", "textposition": "top center", "cliponaxis": False}
        self.add(uid, x, y, text=list(text), textfont=font, **usual | style)

    def hovers(self, uid: str, x: Column, y: Column, hover: Iterable[str], **more: Any) -> None:
        """Invisible points that show a hover text."""
        self.add(uid, x, y, hover=hover, mode="none", **more)

    def drop_hovers(self) -> None:
        """Remove the hover texts, and the invisible traces, which take the browser time too."""
        self.traces = [each for each in self.traces if each.get("mode") != "none" or "fill" in each]
        for trace in self.traces:
            trace["hoverinfo"] = "skip"
            trace.pop("hovertext", None)

    def cursor(self, uid: str, **style: Any) -> None:
        """An empty trace, whose points each step's update gives."""
        self.add(uid, [None], [None], **style)

    def thin(self, rows: Ints, most: int, what: str) -> Ints:
        """At most so many of the rows, evenly spread, with a note if any are left out."""
        if len(rows) <= most:
            return rows
        self.notes.append(f"{most:,} of the {len(rows):,} {what} are drawn.")
        return spread(rows, most)

    def to_json(self) -> str:
        """Safe to put inside a script element: Plotly escapes angle brackets.

        Plotly's `graph_objects` would take four fifths of a page's time, so they check the
        attributes in the tests only. Write attributes in full, as plotly.js reads them.
        """
        labels_on_top = sorted(self.traces, key=lambda trace: trace.get("mode") == "text")
        figure = {"data": labels_on_top, "layout": self.layout}
        extras = {
            "notes": self.notes,
            "whole": self.whole,
            "window": self.window,
            "size": self.screen and self.size,
            "minWidth": self.min_width,
            "minHeight": self.min_height,
        }
        return to_json_plotly(figure | extras | {"dark": palette.DARK}, engine="json")


def spread(rows: Ints, most: int) -> Ints:
    """The first row, the last, and others at even distances."""
    return rows if len(rows) <= most else rows[np.arange(most) * (len(rows) - 1) // (most - 1)]


def marker(symbol: str, size: float, colour: str, edge: str | None = None) -> Mapping[str, Any]:
    outline = {"line": {"color": edge, "width": 1.5}} if edge else {}
    return {"symbol": symbol, "size": size, "color": colour, **outline}


def line(colour: str, width: float, dash: str = "solid") -> Mapping[str, Any]:
    return {"color": colour, "width": width, "dash": dash}


def ticks(values: Column, texts: Sequence[str] | None = None) -> Style:
    """An axis with ticks at exactly these values."""
    return {"tickmode": "array", "tickvals": _plain(values), "ticktext": texts}


def mark(x: Iterable[Any], y: Iterable[Any]) -> dict[str, list[Any]]:
    """Coordinates for a step's update, as plain numbers."""
    return {
        axis: [None if value is None else float(value) for value in values]
        for axis, values in (("x", x), ("y", y))
    }


def lines_mark(ends: Sequence[Column]) -> dict[str, Any]:
    """Separate straight lines, from columns x0, y0, x1, y1."""
    x0, y0, x1, y1 = map(_plain, ends)
    return {
        axis: [value for pair in zip(begin, end, strict=True) for value in (*pair, None)]
        for axis, begin, end in (("x", x0, x1), ("y", y0, y1))
    }


def pack_rows(begin: Column, end: Column, most: int) -> Ints:
    """A row for each interval. Those in one row do not overlap, unless `most` rows are too few."""
    busy_until: list[float] = []
    row = np.zeros(len(begin), np.int64)
    for interval in np.argsort(begin, kind="stable"):
        free = [place for place, until in enumerate(busy_until) if until < begin[interval]]
        if not free and len(busy_until) < most:
            free = [len(busy_until)]
            busy_until.append(end[interval])
        row[interval] = free[0] if free else np.argmin(busy_until)
        busy_until[row[interval]] = end[interval]
    return row


def _axis(title: str, low: float, high: float) -> dict[str, Any]:
    axis = {
        "title": {"text": title, "standoff": 6, "font": {"size": FONT, "color": palette.MUTED}},
        "range": [float(low), float(high)],
        "type": "linear",
        "tickformat": ",d",
        "tickfont": {"size": FONT, "color": palette.MUTED},
        "ticklabelstandoff": 4,
        "gridcolor": palette.GRID,
        "zeroline": False,
        "fixedrange": True,
    }
    # Over a short range Plotly would tick at fractions, and the format would round them.
    return axis | ({"dtick": 1} if abs(high - low) <= 16 else {})


def _plain(column: Column) -> list[Any]:
    return column.tolist() if isinstance(column, np.ndarray) else list(column)
