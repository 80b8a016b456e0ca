"""The released parts of Train's charts."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from solvers.speed.arrays import Bools, Ints
from solvers.train.instance import Instance
from solvers.train.rivals import Routes
from solvers.train.story import Journey
from webapp.charts import marks, palette
from webapp.charts.asking import question_links
from webapp.charts.figure import ChartSubject, Column, Figure, Panel, Window
from webapp.charts.scales import short
from webapp.charts.train import counts, moves, rides, rivals, spending, timetable
from webapp.compat.charts.placing import Sheet, screen_for


def time_axis(latest: int, window: Window | None) -> Figure:
    return Figure("Time", Window(0, max(latest, 4)).padded(0.025), window)


class Timetable(timetable.Picture):
    def __init__(
        self, figure: Figure, instance: Instance, row: Ints, in_view: Ints, *, narrow: bool = False
    ) -> None:
        figure.screen = figure.screen or screen_for(narrow)
        super().__init__(figure, instance, row, in_view)
        self.narrow = narrow
        self._spots: dict[int, tuple[float, float]] = {}

    def start_panel(self, at: Panel, name: Callable[[int], str]) -> None:
        self.open_rows(at)
        self.figure.y_axis["ticktext"] = [name(planet) for planet in self.named]
        self.placer = self.sheet = Sheet.of(self.figure)

    def price_meals(self) -> None:
        self.show_prices()

    def in_view(self, chosen: Bools) -> Ints:
        return np.flatnonzero(chosen & timetable.running(self.instance, self.figure.window))

    def faint(self, chosen: Bools, legend: str, **more: Any) -> Ints:
        trains = self.in_view(chosen)
        self.slopes("faint", trains, legend=legend, **marks.stroke(palette.FAINT, 1.5) | more)
        return trains

    def middles(self, trains: Ints) -> tuple[Column, Column]:
        new = np.setdiff1d(trains, list(self._spots)).astype(np.int64)
        places = zip(*self.sheet.spots(self.ends(new)), strict=True)
        self._spots |= zip(new.tolist(), places, strict=True)
        x, y = np.reshape([self._spots[train] for train in trains.tolist()], (-1, 2)).T
        return x, y

    def badges(self, uid: str, trains: Ints, fill: Any, edge: Any, **more: Any) -> None:
        ink = np.where(np.equal(fill, palette.SURFACE), palette.INK, palette.SURFACE).tolist()
        (x, y), size = self.middles(trains), marks.badge_size(trains)
        marks.badges(self.figure, uid, x, y, trains, (fill, edge, ink), size, **more)

    def label(
        self, uid: str, trains: Ints, text: str | Sequence[str], colour: str, **more: Any
    ) -> None:
        if isinstance(text, str):
            text = [text.format(train=t, fare=self.instance.fare[t]) for t in trains]
        self.sheet.around(*self.middles(trains), text).draw(self.figure, uid, colour, **more)


def draw_moves(subject: ChartSubject[Journey], table: Timetable) -> None:
    trains = table.in_view(np.ones(table.instance.trains, np.bool_))
    moves.slopes(subject, table, np.setdiff1d(trains, subject.story.trains))
    moves.draw_tags(subject, table, table.tag(trains), trains)


def ride_badges(
    subject: ChartSubject, table: Timetable, trains: Ints, uid: str, colour: str
) -> Ints:
    trains = trains[timetable.running(table.instance, table.figure.window)[trains]]
    if len(trains) > timetable.MAX_LABELS:
        return trains[:0]
    hover, links = map(table.describe, trains.tolist()), question_links(subject, trains)
    table.badges(uid, trains, colour, palette.SURFACE, hover=hover, links=links)
    return trains


def asked_about(subject: ChartSubject, table: Timetable) -> None:
    if subject.other:
        (x,), (y,) = table.middles(np.array([subject.other.row]))
        rides.ring(subject, table, (x, y))


def rival_badges(subject: ChartSubject, table: Timetable, routes: Routes, trains: Ints) -> Ints:
    if len(trains) > timetable.MAX_LABELS:
        trains = rivals.near_misses(routes, trains)
    hover, links = map(table.describe, trains.tolist()), question_links(subject, trains)
    table.badges("rival-badges", trains, palette.SURFACE, palette.MUTED, hover=hover, links=links)
    return trains


def rival_labels(subject: ChartSubject, table: Timetable, routes: Routes, trains: Ints) -> None:
    trains = trains[routes.extra[trains] >= 0]
    texts = [f"+{short(int(routes.extra[train]))}" for train in trains]
    table.label("rival-labels", trains, texts, palette.MUTED, links=question_links(subject, trains))


def rival_panel(subject: ChartSubject, table: Timetable, routes: Routes, at: Panel) -> None:
    counts.trains_panel(table.figure, routes, at)


def cost(
    figure: Figure,
    story: Journey,
    at: Panel,
    *,
    against: Journey | None = None,
    narrow: bool = False,
) -> None:
    figure.screen = figure.screen or screen_for(narrow)
    spending.draw_cost(figure, story, at, against)


def meals(figure: Figure, story: Journey, at: Panel, *, narrow: bool = False) -> None:
    figure.screen = figure.screen or screen_for(narrow)
    shown = timetable.meals_in(story.instance, figure.window)
    if len(shown) > timetable.MAX_MEALS:
        counts.meals_panel(figure, story, at)
        return
    meal_row = timetable.assign_meal_rows(figure, story.instance, shown)
    timetable.draw_meals(figure, story.instance, shown, meal_row, meal_row.max(initial=0) + 1, at)
    for uid, eaten, marker, legend in spending.free_and_paid(story, shown):
        x, steps = story.eaten.time[eaten], story.meal_step[eaten]
        figure.add(
            uid, x, meal_row[eaten], legend=legend, steps=steps, mode="markers", marker=marker
        )
