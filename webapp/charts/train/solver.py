"""Solver's layer: the time that the program has reached, and each train's cost."""

import numpy as np

from solvers.tracing.trace import Trace
from solvers.train.instance import Instance
from solvers.train.narrator import Scene
from webapp.charts import palette
from webapp.charts.figure import Figure, Style, lines_mark
from webapp.charts.marks import Marks, Point, capped, paths, stroke
from webapp.charts.overview import note
from webapp.charts.scales import short
from webapp.charts.screen import Screen
from webapp.charts.tables import DataTable
from webapp.charts.tags import MAX_PRICED
from webapp.charts.train.queue import QueueTable
from webapp.charts.train.timetable import Picture, time_figure

_FAR = 99  # beyond the edges of every panel


class SolverLayer:
    title = "The cost of each train"
    about = (
        "The program goes forward in time. It finds each train's cost: the least that the family "
        "has paid in fares and meals when they are on it. Each planet has a queue of the arrivals "
        "that can still be the cheapest."
    )

    def __init__(self, trace: Trace[Instance, Scene], screen: Screen) -> None:
        self.events, self.instance, self.queue = trace.events, trace.instance, QueueTable(trace)
        self.picture = Picture(time_figure(self.instance, screen), self.instance)
        self.picture.open(np.arange(self.instance.meals))
        self._draw()

    def figure(self) -> Figure:
        return self.picture.figure

    def tables(self, step: int) -> list[DataTable]:
        return [self.queue.at(step)]

    def marks(self, step: int) -> Marks:
        scene = self.events[step].scene
        current = scene.journey or ([] if scene.train is None else [scene.train])
        marks = {
            "waiting": paths(self._stay(at, since, scene.now) for at, since in scene.waiting),
            "wait": paths([self._stay(scene.planet, *scene.wait)] if scene.wait else []),
        }
        if current:
            marks["leg"] = lines_mark(self.picture.ends(np.array(current)))
        if scene.meals:
            marks["counted"] = paths(map(self._meal, scene.meals))
        if scene.waiting:
            now = paths([[(scene.now, -_FAR), (scene.now, _FAR)]])
            marks |= {"now": now, "now-meals": now} if self.instance.meals else {"now": now}
        return marks

    def _draw(self) -> None:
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
        figure.cursor("waiting", legend="possible wait", **stroke(palette.BLUE, 2, "dot"))
        compared = "this step's wait and meals"
        figure.cursor("wait", legend=compared, **stroke(palette.ORANGE, 4))
        figure.cursor("now", legend="now", **stroke(palette.INK, 1.5))
        if self.instance.meals:
            counted = capped(palette.ORANGE, 5, "line-ns", 10)
            figure.cursor("counted", legend=compared, yaxis="y2", **counted)
            figure.cursor("now-meals", yaxis="y2", **stroke(palette.INK, 1.5))

        words = {train: short(cost) for train, cost in costs.items()}
        tags = picture.tag(trains, words)
        known, legend = [steps[train] for train in words], "cost (all paid so far)"
        until[missed], until[list(words)] = len(self.events), np.subtract(known, 1)
        tags.extend("costs", [*words], [*words.values()], palette.GREEN_WASH, legend, steps=known)
        paid = {train: f"<br>Cost (all paid so far): {cost:,}" for train, cost in costs.items()}
        tags.draw(lambda train: picture.describe(train) + paid.get(train, ""), until=until)
        if len(trains) > MAX_PRICED:
            note(figure, "point at a train to see its cost")

    def _stay(self, planet: int, begin: int, end: int) -> list[Point]:
        return [(begin, planet), (min(end, self.figure().window.high), planet)]

    def _meal(self, meal: int) -> list[Point]:
        meal_row = self.picture.meal_row[meal]
        return [(self.instance.opens[meal], meal_row), (self.instance.closes[meal], meal_row)]
