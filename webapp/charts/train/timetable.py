"""The timetable panel that both of Train's pictures share: time across, planets down."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from solvers.speed.arrays import Bools, Ints, inverse
from solvers.train.instance import Instance
from solvers.train.story import route
from webapp.charts import palette
from webapp.charts.figure import Column, Cue, Figure, Window, line, mark, marker, ticks
from webapp.charts.placing import Sheet, badge_size, badges, plot_size, strokes

FEW_PLANETS = 20
MAX_FAINT = 400
MAX_BOLD = 250
MAX_LABELS = 24
_MAX_BADGES = 60
_MAX_NUMBERED = 1000  # a longer number does not fit in a badge


def assign_rows(instance: Instance, visited: Ints) -> Ints:
    """Each planet's row. Many planets go by when their trains run, the visited in their order."""
    if instance.planets <= FEW_PLANETS:
        return np.arange(instance.planets)
    ends = np.append(instance.origin, instance.target)
    calls = np.bincount(ends, minlength=instance.planets)
    times = np.bincount(ends, np.append(instance.departure, instance.arrival), instance.planets)
    usual_time = times / np.maximum(calls, 1)
    usual_time[[0, -1]] = -1, np.inf
    calls[[0, -1]] = 1
    served = np.flatnonzero(calls)
    row = np.zeros(instance.planets, np.int64)
    row[served] = inverse(np.argsort(usual_time[served], kind="stable"))
    in_order = visited[np.sort(np.unique(visited, return_index=True)[1])]
    row[in_order] = np.sort(row[in_order])
    return row


def time_axis(latest: int, window: Window | None) -> Figure:
    return Figure("Time", Window(0, max(latest, 4)).padded(0.025), window)


class Timetable:
    """Spans all the rows, or in a zoom those of the planets `in_view`."""

    def __init__(
        self, figure: Figure, instance: Instance, row: Ints, in_view: Ints, *, narrow: bool = False
    ) -> None:
        self.figure, self.instance, self.y, self.narrow = figure, instance, row, narrow
        if not len(in_view) or figure.window == figure.whole:
            in_view = np.append(in_view, [0, instance.goal])
        self.planets = np.flatnonzero(np.bincount(in_view))
        if instance.planets <= FEW_PLANETS:
            self.planets = np.arange(self.planets[0], self.planets[-1] + 1)
        self.planets = self.planets[np.argsort(row[self.planets])]
        self.first, self.last = row[self.planets[[0, -1]]].tolist()
        in_all = running(instance, figure.window).sum()
        self.numbered = in_all <= _MAX_BADGES and instance.trains <= _MAX_NUMBERED
        self._spots: dict[int, tuple[float, float]] = {}

    def start_panel(self, at: tuple[float, float], name: Callable[[int], str]) -> None:
        width, all_panels = plot_size(narrow=self.narrow)
        height = all_panels * (at[1] - at[0])
        if self.narrow:
            width -= 40  # for the rows' names on one side and their prices on the other
        low, high = Window(self.first, self.last).padded(0.07, least=0.4)
        self.sheet = Sheet(self.figure.window, Window(high, low), width, height)
        self._named = self._with_room(pixels=height / (high - low))
        names = ticks(self.y[self._named], [name(planet) for planet in self._named])
        self.figure.panel("" if self.narrow else "Planet", high, low, at, **names)
        self.figure.cursor("leg", mode="lines", line=line(palette.HIGHLIGHT, 16))

    def price_meals(self) -> None:
        """Each row's price of a meal, on an axis of its own so that it cannot pass for a name."""
        prices = self.instance.meal_price[self._named]
        if not self.instance.meals or prices.max() >= (10**4 if self.narrow else 10**6):
            return
        layout = self.figure.layout
        rows = layout["yaxis"]
        layout["yaxis9"] = rows | ticks(self.y[self._named], [f"{price:,}" for price in prices])
        layout["yaxis9"] |= {"overlaying": "y", "side": "right", "showgrid": False}
        layout["yaxis9"]["title"] = rows["title"] | {"text": "Price of a meal"}
        self.figure.cursor("meal-prices", yaxis="y9")  # an axis without a trace is not drawn

    def in_view(self, chosen: Bools) -> Ints:
        return np.flatnonzero(chosen & running(self.instance, self.figure.window))

    def faint(self, chosen: Bools, legend: str, **more: Any) -> Ints:
        """Draw trains as background, and return those in view."""
        trains = self.in_view(chosen)
        width = 1.5 if len(trains) <= MAX_LABELS else 0.7
        self.slopes("faint", trains, legend=legend, line=line(palette.FAINT, width), **more)
        return trains

    def slopes(
        self,
        uid: str,
        trains: Ints,
        steps: Column | None = None,
        remark: Callable[[int], str] = lambda train: "",
        **style: Any,
    ) -> None:
        hover = [self.describe(train) + remark(train) for train in trains.tolist()]
        strokes(self.figure, uid, self._ends(trains), hover, steps, **style)
        self.sheet.cross(self._ends(trains))

    def describe(self, train: int) -> str:
        return f"Train {train:,}<br>{route(self.instance, train)}"

    def middles(self, trains: Ints) -> tuple[Column, Column]:
        """Each train's own place: near the middle of its slope, and clear of the earlier ones'."""
        new = np.array([train for train in trains.tolist() if train not in self._spots], np.int64)
        places = zip(*self.sheet.spots(self._ends(new), self.y[self._named]), strict=True)
        self._spots |= zip(new.tolist(), places, strict=True)
        x, y = np.reshape([self._spots[train] for train in trains.tolist()], (-1, 2)).T
        return x, y

    def badges(self, uid: str, trains: Ints, fill: Any, edge: Any, **more: Any) -> None:
        """A mark on each train, with its number if there is room. A colour may be a list."""
        x, y = self.middles(trains)
        self._leaders(uid, trains, np.asarray(x), np.asarray(y))
        if not self.numbered:
            dot = marker("circle", 10, fill, edge)
            self.figure.add(uid, x, y, mode="markers", marker=dot, **more)
            return
        ink = np.where(np.equal(fill, palette.SURFACE), palette.INK, palette.SURFACE).tolist()
        badges(self.figure, uid, x, y, trains, (fill, edge, ink), badge_size(trains), **more)

    def label(
        self, uid: str, trains: Ints, text: str | Sequence[str], colour: str, **more: Any
    ) -> None:
        """Words beside the trains' marks, where no line is in the way. One text may use {fare}."""
        texts = text
        if isinstance(text, str):
            texts = [text.format(train=t, fare=self.instance.fare[t]) for t in trains]
        if not self.numbered:
            texts = [f"#{t:,} {words}".strip() for t, words in zip(trains, texts, strict=True)]
        most_ink = 1 if self.narrow else 6
        labels = self.sheet.around(*self.middles(trains), texts, most_ink=most_ink)
        labels.draw(self.figure, uid, colour, **more)

    def family(self) -> None:
        style = marker("circle", 13, palette.INK, palette.SURFACE)
        self.figure.cursor("family", mode="markers", marker=style)

    def _ends(self, trains: Ints) -> tuple[Ints, Ints, Ints, Ints]:
        instance = self.instance
        origin, target = self.y[instance.origin[trains]], self.y[instance.target[trains]]
        return instance.departure[trains], origin, instance.arrival[trains], target

    def _leaders(self, uid: str, trains: Ints, x: np.ndarray, y: np.ndarray) -> None:
        """Tie to its slope each mark that found no room on it."""
        departure, origin, arrival, target = self._ends(trains)
        on_slope = departure + (arrival - departure) * (y - origin) / (target - origin)
        off = abs(on_slope - x) > 0.01 * (self.figure.window.high - self.figure.window.low)
        ends = (on_slope[off].round(3), y[off], x[off], y[off])
        self.figure.segments(f"{uid}-leaders", ends, line=line(palette.MUTED, 1))

    def _with_room(self, pixels: float) -> list[int]:
        """The planets whose names fit one under another, given the height of a row."""
        gap = (19 if self.narrow else 13) / pixels if len(self.planets) <= FEW_PLANETS else np.inf
        named = [int(self.planets[0])]
        while True:
            below = np.searchsorted(self.y[self.planets], self.y[named[-1]] + gap)
            if below == len(self.planets) or self.y[self.planets[below]] > self.last - gap:
                return list(dict.fromkeys([*named, int(self.planets[-1])]))
            named.append(int(self.planets[below]))


def running(instance: Instance, window: Window) -> Bools:
    return window.meets(instance.departure, instance.arrival)


def planets_of(instance: Instance, trains: Ints) -> Ints:
    return np.append(instance.origin[trains], instance.target[trains])


def planet_name(instance: Instance, planet: int) -> str:
    return f"goal {planet:,}" if planet == instance.goal else f"{planet:,}"


def cue(times: tuple[int, int], rows: tuple[int, int], *, highlight: bool = True) -> Cue:
    """The family moves along one straight line."""
    marks = {"family": mark(times[1:], rows[1:])}
    if highlight:
        marks["leg"] = mark(times, rows)
    return Cue(marks, {"timetable": (int(times[0]), int(times[1]))})
