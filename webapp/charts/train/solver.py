"""Solver's layer: the time that the program has reached, each train's cost, and one queue."""

from collections.abc import Iterator

import numpy as np

from solvers.tracing.trace import Trace
from solvers.train.instance import Instance
from solvers.train.narrator import Scene
from solvers.train.textbook import NEVER, Arrival
from webapp.charts import palette
from webapp.charts.figure import Figure, Panel, Style, lines_mark
from webapp.charts.marks import (
    Mark,
    Marks,
    Point,
    badges,
    bare_axis,
    capped,
    lettering,
    paths,
    stroke,
    texts,
)
from webapp.charts.scales import short
from webapp.charts.screen import Screen
from webapp.charts.train.timetable import Picture, time_figure

_MAX_QUEUE_ROWS = 4
_QUEUE_ROW = 27  # pixels
_FAR = 99  # beyond the edges of every panel
_FATES = {"overtaken": "overtaken", "pushes_out": "pushed out", "never_leads": "never cheapest"}


class SolverLayer:
    title = "A train's cost: its fare, and the least paid before it"

    def __init__(self, trace: Trace[Instance, Scene], screen: Screen) -> None:
        self.events, self.instance = trace.events, trace.instance
        scenes = [event.scene for event in trace.events]
        longest = max(len(scene.queue) + bool(scene.dropped) for scene in scenes)
        self.queue_rows = min(_MAX_QUEUE_ROWS, max(2, longest))
        self.picture = Picture(time_figure(self.instance, screen), self.instance)
        self.end = self.picture.figure.window.high
        queue_height = _QUEUE_ROW * (self.queue_rows + 0.7)
        below = self.picture.open(np.arange(self.instance.meals), queue_height)
        self._timetable()
        self._queue(below)

    def figure(self) -> Figure:
        return self.picture.figure

    def marks(self, step: int) -> Marks:
        kind, _, _, scene = self.events[step]
        current = scene.journey or ([] if scene.train is None else [scene.train])
        marks = {
            "waiting": paths(self._stay(at, since, scene.now) for at, since in scene.waiting),
            "wait": paths([self._stay(scene.planet, *scene.wait)] if scene.wait else []),
        }
        if current:
            marks["leg"] = lines_mark(self.picture.ends(np.array(current)))
        if scene.meals:
            marks["counted"] = paths(map(self._meal, scene.meals))
        if not scene.waiting:
            return marks | self._totals(scene)
        now = paths([[(scene.now, -_FAR), (scene.now, _FAR)]])
        marks |= {"now": now, "now-meals": now} if self.instance.meals else {"now": now}
        return marks | self._queue_marks(scene, _FATES.get(kind, ""))

    def _timetable(self) -> None:
        picture, figure = self.picture, self.picture.figure
        costs: dict[int, int] = {}
        steps: dict[int, int] = {}  # at which each train leaves
        for step, (kind, _, _, scene) in enumerate(self.events):
            if kind in ("boards", "missed") and scene.train is not None:
                steps[scene.train] = step
                costs |= {} if scene.amount is None else {scene.train: scene.amount}

        trains = np.arange(self.instance.trains)
        missed = np.array(sorted(steps.keys() - costs), np.int64)
        until = np.full(len(trains), len(self.events))
        until[missed] = [steps[train] - 1 for train in missed]
        picture.slopes("trains", trains, legend="train", until=until)
        red: Style = stroke(palette.RED, 1.5, "dot") | {"legend": "missed train"}
        picture.slopes("missed", missed, until[missed] + 1, **red)
        figure.cursor("waiting", legend="waiting", **stroke(palette.BLUE, 2, "dot"))
        compared = "this step's wait and meals"
        figure.cursor("wait", legend=compared, **stroke(palette.ORANGE, 4))
        figure.cursor("now", legend="now", **stroke(palette.INK, 1.5))
        if self.instance.meals:
            counted = capped(palette.ORANGE, 5, "line-ns", 10)
            figure.cursor("counted", legend=compared, yaxis="y2", **counted)
            figure.cursor("now-meals", yaxis="y2", **stroke(palette.INK, 1.5))

        words = {train: short(cost) for train, cost in costs.items()}
        tags = picture.tag(trains, words)
        known, legend = [steps[train] for train in words], "train's cost"
        until[missed], until[list(words)] = len(self.events), np.subtract(known, 1)
        tags.extend("costs", [*words], [*words.values()], palette.GREEN_WASH, legend, steps=known)
        tags.draw(picture.describe, until=until)

    def _queue(self, at: Panel) -> None:
        figure = self.picture.figure
        figure.panel("Queue", self.queue_rows + 0.55, -0.15, at, **bare_axis())
        figure.frame()
        figure.cursor("queued", legend="waiting", **stroke(palette.BLUE, 2, "dot"))
        figure.cursor("leading", legend="cheapest arrival", **stroke(palette.BLUE, 5))
        figure.cursor("dropped", legend="dropped", **stroke(palette.RED, 1.5, "dash"))
        badges(figure, "arrivals", [None], [None], [""], size=22)
        figure.cursor("heading", **lettering(at="middle right"))
        figure.cursor("totals", **lettering(at="middle left"))
        figure.cursor("fate", **lettering(palette.RED, "bottom left"))
        figure.cursor("paid", legend="paid by that time", **lettering(at="top right"))
        figure.cursor("overtakes", **lettering(palette.BLUE, "bottom right"))

    def _queue_marks(self, scene: Scene, fate: str) -> Marks:
        """A row for each arrival: what it has paid as meals close, and when it is the cheapest."""
        everyone = [*scene.queue, *filter(None, [scene.dropped])]
        everyone.sort(key=lambda arrival: (arrival.time, arrival.train or 0))
        shown = everyone if len(everyone) <= self.queue_rows else everyone[:2] + everyone[-2:]
        row = {arrival: place + 1 for place, arrival in enumerate(shown)}
        price = int(self.instance.meal_price[scene.planet])
        heading = f"<b>Planet {scene.planet}</b>: the useful arrivals"
        if len(shown) < len(everyone):
            heading += f" ({len(shown)} of {len(everyone)} shown)"
        turns = [*(min(arrival.leads_from, self.end) for arrival in scene.queue), self.end]
        queued = [arrival for arrival in scene.queue if arrival in row]
        beside = 11 * self.picture.figure.pixel  # clear of the arrival's mark

        def stay(arrival: Arrival) -> list[Point]:
            return [(arrival.time, row[arrival]), (self.end, row[arrival])]

        marks = {
            "heading": self._heading(heading),
            "arrivals": texts(
                (a.time, row[a], "•" if a.train is None else str(a.train)) for a in shown
            ),
            "queued": paths(map(stay, queued)),
            "leading": paths(
                [(begin, row[arrival]), (end, row[arrival])]
                for arrival, begin, end in zip(scene.queue, turns, turns[1:], strict=False)
                if begin < end and arrival in row
            ),
            "paid": texts(
                (max(time, arrival.time + beside), row[arrival] - 0.08, short(paid))
                for arrival in shown
                for time, paid in self._paid(arrival, price)
            ),
            "overtakes": texts(
                (a.leads_from, row[a] + 0.1, f"overtakes at {short(a.leads_from)}")
                for a in queued
                if a.time < a.leads_from < NEVER
            ),
        }
        if scene.dropped and scene.dropped in row:
            marks["dropped"] = paths([stay(scene.dropped)])
            marks["fate"] = texts([(self.end, row[scene.dropped], f"<b>{fate}</b> ")])
        return marks

    def _totals(self, scene: Scene) -> Marks:
        """In place of a queue, before the first train and after the last."""
        best = sorted(scene.totals, key=lambda pair: pair[1])[: self.queue_rows]
        heading = "<b>The least totals</b> at the goal" if best else "No train has a total."
        if scene.now != NEVER:
            heading = "Each planet will have a queue of arrivals."
        beside = 14 * self.picture.figure.pixel
        rows = [(self.instance.arrival[t], row, t, total) for row, (t, total) in enumerate(best, 1)]
        return {
            "heading": self._heading(heading),
            "arrivals": texts((x, y, str(train)) for x, y, train, _ in rows),
            "totals": texts((x - beside, y, f"<b>{total:,}</b>") for x, y, _, total in rows),
        }

    def _heading(self, text: str) -> Mark:
        figure = self.picture.figure
        return texts([(figure.window.low + 4 * figure.pixel, 0.15, text)])

    def _paid(self, arrival: Arrival, price: int) -> Iterator[tuple[int, int]]:
        """Each time at which the arrival has to pay for another meal, with its total by then."""
        closes = np.sort(self.instance.closes[self.instance.opens > arrival.time]).tolist()
        sums = {time + 1: arrival.paid + meals * price for meals, time in enumerate(closes, 1)}
        yield arrival.time, arrival.paid
        yield from sums.items()

    def _stay(self, planet: int, begin: int, end: int) -> list[Point]:
        return [(begin, planet), (min(end, self.end), planet)]

    def _meal(self, meal: int) -> list[Point]:
        meal_row = self.picture.meal_row[meal]
        return [(self.instance.opens[meal], meal_row), (self.instance.closes[meal], meal_row)]
