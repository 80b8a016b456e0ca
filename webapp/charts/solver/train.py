"""Train's sweep: the timetable with the costs so far, the meals, and one planet's queue."""

import re
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from solvers.tracing.trace import Trace
from solvers.train.instance import Instance
from solvers.train.narrator import Scene
from solvers.train.story import route
from solvers.train.textbook import NEVER, Arrival
from webapp.charts import palette
from webapp.charts.figure import Figure, Style, Window, lanes, marker, ticks
from webapp.charts.placing import LETTER, Sheet
from webapp.charts.solver.marks import (
    Mark,
    Marks,
    Point,
    bare_axis,
    lettering,
    paths,
    plot_size,
    points,
    short,
    stroke,
    texts,
)

_MEAL_LANES = 4
_QUEUE_ROWS = 3  # a longer queue is drawn closer together
_TIMETABLE = 0.55  # of the figure's height
_SHARES = (0.5, 0.35, 0.65, 0.2, 0.8, 0, 1)  # of a train's line, where its label may go
_FAR = 99  # beyond the edges of every panel
_FATES = {"overtaken": "overtaken", "pushes_out": "pushed out", "never_leads": "never leads"}


class Label(NamedTuple):
    x: float
    y: float
    text: str
    side: str


class Sweep:
    title = "The sweep: (fares), and costs in bold"

    def __init__(self, trace: Trace[Instance, Scene], narrow: bool) -> None:
        self.events, self.narrow = trace.events, narrow
        instance = self.instance = trace.instance
        self.end = 1.04 * max(instance.arrival.max(initial=4), instance.closes.max(initial=0) + 1)
        self.lane = lanes(instance.opens, instance.closes + self.end / 25, _MEAL_LANES)
        used = np.unique(np.concatenate([instance.origin, instance.target, [0, instance.goal]]))
        self.row = {planet: row for row, planet in enumerate(used.tolist())}
        self.settled: dict[int, tuple[int, int | None]] = {}  # a train's step, and its cost
        for step, (kind, _, _, scene) in enumerate(self.events):
            if kind in ("boards", "missed") and scene.train is not None:
                self.settled[scene.train] = (step, scene.amount)
        self.window = Window(-self.end * (0.13 if narrow else 0.09), self.end)
        self.planets = Window(len(self.row) - 0.6, -0.5)
        self.is_roomy = not narrow and instance.trains <= 10  # for a fare and a cost together
        self.places = self._place_labels()

    def figure(self) -> Figure:
        figure = Figure("", self.window)
        axis = figure.layout["xaxis"]  # its first tick names it, which saves a title's room
        axis |= {"title": None, "tickprefix": "time ", "showtickprefix": "first"}
        axis |= {"showgrid": False, "dtick": None}
        self._timetable(figure)
        self._meals(figure)
        self._queue(figure)
        return figure

    def marks(self, step: int) -> Marks:
        kind, _, _, scene = self.events[step]
        current = [] if scene.train is None else [scene.train]
        queued = [arrival.train for arrival in scene.queue if arrival.train is not None]
        known = {train: cost for train, (at, cost) in self.settled.items() if at <= step}
        labels = self._labels([*current, *queued, *scene.journey], known)
        marks = {
            "current": paths(map(self._slope, scene.journey or current)),
            "waiting": paths(self._stay(at, since, scene.now) for at, since in scene.waiting),
            "counted": paths(map(self._window, scene.meals)),
            "costs": texts(label[:3] for label in labels)
            | {"textposition": [label.side for label in labels] or "middle center"},
        }
        if scene.wait:
            marks["wait"] = paths([self._stay(scene.planet, *scene.wait)])
        if not scene.waiting:
            return marks | self._totals(scene)
        sweep = paths([[(scene.now, -_FAR), (scene.now, _FAR)]])
        marks |= {"now-trains": self._sweep(scene.now, labels), "now-meals": sweep}
        marks["now-queue"] = paths([[(scene.now, 0.3), (scene.now, _FAR)]])
        marks |= self._queue_marks(scene, _FATES.get(kind, ""))
        return marks

    def _timetable(self, figure: Figure) -> None:
        instance = self.instance
        named = list(self.row)[:: 1 + len(self.row) // 13]
        planets = ticks([self.row[planet] for planet in named], [str(planet) for planet in named])
        figure.panel("Planet", *self.planets, (1 - _TIMETABLE, 1), **planets)
        figure.cursor("current", **stroke(palette.HIGHLIGHT, 13))
        figure.add(
            "trains", **paths(map(self._slope, range(instance.trains))), **stroke(palette.FAINT, 1)
        )
        for uid, legend, boarded, style in (
            ("boarded", "cost known", True, stroke(palette.BLUE, 2)),
            ("missed", "cannot be boarded", False, stroke(palette.RED, 2, "dot")),
        ):
            trains = [t for t, (_, cost) in self.settled.items() if (cost is not None) == boarded]
            steps = np.repeat([self.settled[train][0] for train in trains], 3)
            figure.add(uid, **paths(map(self._slope, trains)), steps=steps, legend=legend, **style)
        figure.cursor(
            "waiting", legend="" if self.narrow else "waiting", **stroke(palette.GREEN, 1.5, "dash")
        )
        figure.cursor("wait", **stroke(palette.ORANGE, 4))
        figure.cursor("now-trains", **stroke(palette.INK, 1.5))
        every = range(instance.trains)
        hover = (f"Train {train}<br>{route(instance, train)}" for train in every)
        figure.hovers("train-hover", **points(map(self._middle, every)), hover=hover)
        figure.cursor("costs", **lettering(size=11 if self.narrow else 12))

    def _meals(self, figure: Figure) -> None:
        instance, meals = self.instance, range(self.instance.meals)
        figure.panel("Meals", self.lane.max(initial=0) + 0.7, -0.7, (0.32, 0.43), **bare_axis())
        hover = (
            f"Meal {meal}: from {instance.opens[meal]:,} to {instance.closes[meal]:,}"
            for meal in np.repeat(meals, 3)
        )
        figure.add(
            "meals",
            **paths(map(self._window, meals)),
            hover=hover,
            **_window_style(palette.FAINT, 5),
        )
        figure.cursor(
            "counted",
            legend="" if self.narrow else "meals compared",
            **_window_style(palette.ORANGE, 6),
        )
        figure.cursor("now-meals", **stroke(palette.INK, 1.5))
        numbers = texts((*self._window(meal)[0], f"{meal} ") for meal in meals)
        figure.add("meal-numbers", **numbers, **lettering(palette.MUTED, "middle left", 11))

    def _queue(self, figure: Figure) -> None:
        figure.panel("Queue", _QUEUE_ROWS + 0.6, -0.5, (0, 0.3), **bare_axis())
        figure.frame()
        figure.cursor("now-queue", **stroke(palette.INK, 1.5))
        figure.cursor("queued", **stroke(palette.GREEN, 1.5, "dash"))
        figure.cursor("leading", legend="leads", **stroke(palette.GREEN, 6))
        figure.cursor("dropped", **stroke(palette.RED, 1.5, "dot"))
        figure.cursor("arrivals", mode="markers", marker=marker("circle", 9, palette.INK))
        figure.cursor("heading", **lettering(at="middle right"))
        figure.cursor("names", **lettering(at="middle left"))
        figure.cursor("fate", **lettering(palette.RED, "bottom left", 11))
        figure.cursor("paid", **lettering(at="top right", size=11))
        figure.cursor("overtakes", **lettering(palette.GREEN, "bottom right", 11))

    def _queue_marks(self, scene: Scene, fate: str) -> Marks:
        """A row for each arrival: what it has paid as meals close, and from when it leads."""
        shown = [*scene.queue, *filter(None, [scene.dropped])]
        shown.sort(key=lambda arrival: (arrival.time, arrival.train or 0))
        gap = min(1.15, (_QUEUE_ROWS - 0.7) / max(1, len(shown) - 1))
        row = {arrival: 0.95 + place * gap for place, arrival in enumerate(shown)}
        turns = [*(min(arrival.leads_from, self.end) for arrival in scene.queue), self.end]
        price = self.instance.meal_price[scene.planet]
        heading = f"<b>Planet {scene.planet}</b>, where a meal costs {price:,}"
        if not self.narrow:
            heading += ": what each arrival has paid by when" if shown else ": nobody is here"

        detailed = shown if len(shown) <= _QUEUE_ROWS else [shown[0], shown[-1]]

        def lifeline(arrival: Arrival) -> list[Point]:
            return [(arrival.time, row[arrival]), (self.end, row[arrival])]

        marks = {
            "heading": self._heading(heading),
            "arrivals": points((arrival.time, row[arrival]) for arrival in shown),
            "names": texts((a.time - self.end / 60, row[a], _name(a)) for a in shown),
            "queued": paths(map(lifeline, scene.queue)),
            "leading": paths(
                [(begin, row[arrival]), (end, row[arrival])]
                for arrival, begin, end in zip(scene.queue, turns, turns[1:], strict=False)
                if begin < end
            ),
            "paid": texts(
                (x, row[a] - 0.08, f" {short(paid)}")
                for a in detailed
                for x, paid in self._paid(a, price)
            ),
            "overtakes": texts(
                (
                    arrival.leads_from,
                    row[arrival] + 0.18,
                    f"overtakes at {short(arrival.leads_from)}",
                )
                for arrival in scene.queue
                if arrival in detailed and arrival.time < arrival.leads_from < NEVER
            ),
        }
        if scene.dropped:
            marks["dropped"] = paths([lifeline(scene.dropped)])
            marks["fate"] = texts([(self.end, row[scene.dropped], f"<b>{fate}</b> ")])
        return marks

    def _totals(self, scene: Scene) -> Marks:
        """In place of a queue, before the sweep and after it."""
        best = sorted(scene.totals, key=lambda pair: pair[1])[:_QUEUE_ROWS]
        heading = "<b>The least totals</b> at the goal" if best else "No train has a total."
        if scene.now != NEVER:
            heading = "Here each planet will keep its arrivals."
        ends = [(self.instance.arrival[train], row + 1) for row, (train, _) in enumerate(best)]
        names = (f"#{train}: <b>{total:,}</b>  " for train, total in best)
        return {
            "heading": self._heading(heading),
            "arrivals": points(ends),
            "names": texts((*end, name) for end, name in zip(ends, names, strict=True)),
        }

    def _heading(self, text: str) -> Mark:
        return texts([(-0.08 * self.end, -0.1, text)])

    def _paid(self, arrival: Arrival, price: int) -> Iterator[tuple[int, int]]:
        """The times from which waiting on has cost more, with the sum by then."""
        closes = np.sort(self.instance.closes[self.instance.opens > arrival.time]).tolist()
        sums = {time + 1: arrival.paid + meals * price for meals, time in enumerate(closes, 1)}
        yield arrival.time, arrival.paid
        yield from sums.items()

    def _place_labels(self) -> dict[int, tuple[float, float, str]]:
        """Beside each train's line and clear of all lines, for those that find such a place."""
        width, height = plot_size(narrow=self.narrow)
        sheet = Sheet(self.window, self.planets, width, _TIMETABLE * height)
        ends = np.reshape([self._slope(t) for t in range(self.instance.trains)], (-1, 4))
        sheet.cross(list(ends.T))
        if _TIMETABLE * height / len(self.row) > 25:  # a label fits between two planets' waits
            sheet.cross(list(np.array([(0, row, self.end, row) for row in self.row.values()]).T))
        costs = {train: cost for train, (_, cost) in self.settled.items()}
        places: dict[int, tuple[float, float, str]] = {}
        for share in _SHARES:
            left = [train for train in costs if train not in places]
            x, y = ((1 - share) * ends[left, :2] + share * ends[left, 2:]).T
            longest = [
                max(self._label(t, None), self._label(t, costs[t]), key=_letters) for t in left
            ]
            prefer = "middle left" if share else "top center"
            found = sheet.around(x, y, longest, gap=6, prefer=prefer, most_ink=0)
            for index, across, up, _, side in zip(*found, strict=True):
                places[left[index]] = (across, up, side)
        return places

    def _labels(self, urgent: list[int], known: dict[int, int | None]) -> list[Label]:
        """Those that matter now come first, and show even if they have no clear place."""
        trains = dict.fromkeys([*urgent, *self.places])
        places = [self.places.get(t) or (*self._middle(t), "middle center") for t in trains]
        return [
            Label(x, y, self._label(train, known.get(train)), side)
            for train, (x, y, side) in zip(trains, places, strict=True)
        ]

    def _label(self, train: int, cost: int | None) -> str:
        with_fare = f"#{train} ({short(int(self.instance.fare[train]))})"
        if cost is None:
            return with_fare
        return f"{with_fare if self.is_roomy else f'#{train}:'} <b>{short(cost)}</b>"

    def _sweep(self, now: int, labels: list[Label]) -> Mark:
        """The sweep line, with a gap wherever it would cross a label."""
        width, height = plot_size(narrow=self.narrow)
        letter = LETTER * (self.window.high - self.window.low) / width
        half_line = 8 * (self.planets.low - self.planets.high) / (_TIMETABLE * height)
        gaps = []
        for x, y, text, side in labels:
            half = letter * _letters(text) / 2
            if abs(x + half * (("right" in side) - ("left" in side)) - now) < half + letter / 2:
                gaps.append(y + half_line * (("bottom" in side) - ("top" in side)))
        rows = [-_FAR, *sorted(gaps), _FAR]
        pieces = ((above + half_line, below - half_line) for above, below in pairwise(rows))
        return paths([(now, begin), (now, end)] for begin, end in pieces if begin < end)

    def _stay(self, planet: int, begin: int, end: int) -> list[Point]:
        return [(begin, self.row[planet]), (min(end, self.end), self.row[planet])]

    def _slope(self, train: int) -> list[Point]:
        instance = self.instance
        leaves = (instance.departure[train], self.row[instance.origin[train]])
        return [leaves, (instance.arrival[train], self.row[instance.target[train]])]

    def _middle(self, train: int) -> Point:
        """Between two rows, and a little apart for neighbouring numbers."""
        (x0, y0), (x1, y1) = self._slope(train)
        share = (abs(y1 - y0) // 2 + (0.3, 0.5, 0.7)[train % 3]) / abs(y1 - y0)
        return x0 + share * (x1 - x0), y0 + share * (y1 - y0)

    def _window(self, meal: int) -> list[Point]:
        lane = self.lane[meal]
        return [(self.instance.opens[meal], lane), (self.instance.closes[meal], lane)]


def _window_style(colour: str, width: int) -> Style:
    """With ends, so that a window of one instant shows too."""
    ends: Style = {"mode": "lines+markers", "marker": marker("square", width, colour)}
    return stroke(colour, width) | ends


def _letters(label: str) -> int:
    return len(re.sub("<.*?>", "", label))


def _name(arrival: Arrival) -> str:
    return "start" if arrival.train is None else f"#{arrival.train}"
