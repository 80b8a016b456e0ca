"""The timetable panel that both of Train's pictures share: time across, planets down."""

from collections.abc import Callable
from typing import Any

import numpy as np

from solvers.speed.arrays import Bools, Ints
from solvers.train.instance import Instance
from solvers.train.story import route
from solvers.words import count
from webapp.charts import palette
from webapp.charts.figure import Column, Cue, Figure, Window, line, mark, marker, spread, ticks

FEW_PLANETS = 20
MAX_FAINT = 400
MAX_BOLD = 500
MAX_LABELS = 24
_NO_ROW = -1


def assign_rows(instance: Instance, visited: Ints) -> Ints:
    """Each planet's row. Of many planets only the visited get one, in order of first visit."""
    if instance.planets <= FEW_PLANETS:
        return np.arange(instance.planets)
    first_visit = np.full(instance.planets, len(visited))
    np.minimum.at(first_visit, visited, np.arange(len(visited)))
    in_order = visited[first_visit[visited] == np.arange(len(visited))]
    row = np.full(instance.planets, _NO_ROW)
    row[in_order] = np.arange(len(in_order))
    return row


def time_axis(latest: int, window: Window | None) -> Figure:
    return Figure("Time", Window(0, max(latest, 4)).padded(0.025), window)


class Timetable:
    """Shows the rows of `in_view`, or all rows if they are few. Other planets share a last row."""

    def __init__(self, figure: Figure, instance: Instance, row: Ints, in_view: Ints) -> None:
        self.figure, self.instance = figure, instance
        self.first, self.last = 0, int(row.max())
        if self.last >= FEW_PLANETS and len(in_view):
            self.first, self.last = int(row[in_view].min()), int(row[in_view].max())
        self.shown = (row >= self.first) & (row <= self.last)
        self.gap = max(1, (self.last - self.first) // 8)
        self.y = np.where(self.shown, row, self.last + self.gap)

    def start_panel(self, at: tuple[float, float], name: Callable[[int], str]) -> None:
        planets = np.flatnonzero(self.shown)
        planets = planets[np.argsort(self.y[planets])]
        title = "Planet"
        if self.instance.planets > FEW_PLANETS:
            title = "Planet, in order reached"
        named = planets if len(planets) <= FEW_PLANETS else spread(planets, 8)
        values, texts = self.y[named].tolist(), [name(planet) for planet in named.tolist()]
        if not self.shown.all():
            values, texts = [*values, self.last + self.gap], [*texts, "others"]
        low, high = Window(values[0], values[-1]).padded(0.06, least=0.5)
        self.figure.panel(title, high, low, at, **ticks(values, texts))
        self.figure.cursor("leg", mode="lines", line=line(palette.HIGHLIGHT, 16))

    def in_view(self, chosen: Bools) -> Ints:
        instance = self.instance
        meets = self.figure.window.meets(instance.departure, instance.arrival)
        return np.flatnonzero(chosen & meets)

    def faint(self, chosen: Bools, legend: str) -> Ints:
        """Draw trains as background, and return those that were drawn."""
        instance = self.instance
        touches = self.shown[instance.origin] | self.shown[instance.target]
        if elsewhere := len(self.in_view(chosen & ~touches)):
            hidden = count(elsewhere, "train")
            self.figure.notes.append(f"Left out: {hidden} between the planets called “others”.")
        trains = self.figure.thin(self.in_view(chosen & touches), MAX_FAINT, "other trains")
        width = 1.5 if len(trains) <= MAX_LABELS else 0.6
        self.slopes("faint", trains, legend=legend, line=line(palette.FAINT, width))
        return trains

    def slopes(
        self,
        uid: str,
        trains: Ints,
        steps: Column | None = None,
        remark: Callable[[int], str] = lambda train: "",
        **style: Any,
    ) -> None:
        instance = self.instance
        origin, target = self.y[instance.origin[trains]], self.y[instance.target[trains]]
        ends = (instance.departure[trains], origin, instance.arrival[trains], target)
        self.figure.segments(uid, ends, steps=steps, **style)
        hover = (f"Train {t:,}<br>{route(instance, t)}{remark(t)}" for t in trains.tolist())
        self.figure.hovers(f"{uid}-hover", *self.middles(trains), hover, steps=steps)

    def middles(self, trains: Ints) -> tuple[Column, Column]:
        """Near the middle of each slope, but off the row that an express crosses there."""
        instance = self.instance
        origin, target = self.y[instance.origin[trains]], self.y[instance.target[trains]]
        share = 0.5 + 0.5 * (abs(target - origin) % 2 == 0) / np.maximum(2, abs(target - origin))
        duration = instance.arrival[trains] - instance.departure[trains]
        x, y = instance.departure[trains] + share * duration, origin + share * (target - origin)
        return x.round(2), y.round(2)

    def label(self, uid: str, trains: Ints, text: str, colour: str, **more: Any) -> None:
        """`text` may use {train} and {fare}."""
        if len(trains) <= MAX_LABELS:
            texts = (text.format(train=t, fare=self.instance.fare[t]) for t in trains)
            x, y = self.middles(trains)
            downward = self.y[self.instance.target[trains]] > self.y[self.instance.origin[trains]]
            off_the_line = np.where(downward, "top right", "bottom right").tolist()
            self.figure.labels(uid, x, y, texts, colour, textposition=off_the_line, **more)

    def family(self) -> None:
        style = marker("circle", 13, palette.INK, palette.SURFACE)
        self.figure.cursor("family", mode="markers", marker=style)


def cue(times: tuple[int, int], rows: tuple[int, int], *, highlight: bool = True) -> Cue:
    """The family moves along one straight line."""
    marks = {"family": mark(times[1:], rows[1:])}
    if highlight:
        marks["leg"] = mark(times, rows)
    return Cue(marks, {"timetable": (int(times[0]), int(times[1]))})
