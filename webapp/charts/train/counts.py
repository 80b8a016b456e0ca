"""The second chart of a large timetable: every train and every meal, counted by time."""

import numpy as np

from solvers.speed.arrays import Ints
from solvers.train.rivals import Routes
from solvers.train.story import Journey
from solvers.train.stranded import Stranded
from webapp.charts import palette
from webapp.charts.figure import ChartSubject, Figure, Panel, Style, Window
from webapp.charts.overview import Bins
from webapp.charts.scales import fitted_ticks
from webapp.charts.train.spending import free_and_paid
from webapp.charts.train.timetable import time_figure

_BARS = 60
_HATCHED = {"shape": "/", "fillmode": "overlay", "size": 5}


def draw(subject: ChartSubject[Journey | Stranded], window: Window | None) -> Figure:
    story, routes = subject.story, subject.rivals
    assert isinstance(routes, Routes)
    figure = time_figure(story.instance, subject.screen, window)
    has_meals = isinstance(story, Journey) and story.instance.meals > 0
    trains_panel(figure, routes, (0.4 if has_meals else 0, 1))
    if isinstance(story, Journey) and has_meals:
        meals_panel(figure, story, (0, 0.34))
    return figure


def trains_panel(figure: Figure, routes: Routes, at: Panel) -> None:
    """Count the trains by their times of departure."""
    leaves = routes.instance.departure
    kinds = [
        ("useful", leaves[routes.extra >= 0], "part of some journey", palette.BLUE),
        ("dead-ends", leaves[routes.dead_end], "no way to the goal", palette.FAINT),
        ("missed", leaves[~routes.boardable], "cannot get to it in time", palette.RED),
    ]
    _bars(figure, "Trains", kinds, at)


def meals_panel(figure: Figure, story: Journey, at: Panel) -> None:
    """Count the meals by the times at which they are eaten."""
    kinds = [
        (uid, story.eaten.time[meals], legend, style["color"])
        for uid, meals, style, legend in free_and_paid(story, np.arange(story.instance.meals))
    ]
    _bars(figure, "Meals", kinds, at)


def _bars(figure: Figure, title: str, kinds: list[tuple[str, Ints, str, str]], at: Panel) -> None:
    """Each kind has a trace's name, its times, its legend and its colour. The last is hatched."""
    bins, window = Bins.over(figure.window, _BARS), figure.window
    counts = [
        np.bincount(bins.of(times[window.meets(times, times)]), minlength=bins.number)
        for _, times, _, _ in kinds
    ]
    top = 1.05 * max(1, np.sum(counts, axis=0).max())
    figure.panel(title, 0, top, at, **fitted_ticks(figure, 0, top, 3))
    for (uid, _, legend, colour), count in zip(kinds, counts, strict=True):
        some = np.flatnonzero(count)
        hover = (
            f"{legend.capitalize()}: {count[bar]:,}<br>"
            f"from time {bins.edges[bar]:,} to {bins.edges[bar + 1] - 1:,}"
            for bar in some
        )
        style = {"color": colour, "pattern": _HATCHED if uid == kinds[-1][0] else {}}
        bars: Style = {"type": "bar", "width": 0.85 * bins.width, "marker": style}
        figure.add(uid, bins.middles[some], count[some], legend=legend, hover=hover, **bars)
