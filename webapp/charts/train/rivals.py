"""The trains that the best journey does not take, by what taking one of them would do."""

import numpy as np

from solvers.speed.arrays import Ints, least
from solvers.train.instance import Instance
from solvers.train.rivals import Routes
from webapp.charts import palette
from webapp.charts.asking import question_links
from webapp.charts.figure import ChartSubject, Window, line
from webapp.charts.train.timetable import MAX_FAINT, MAX_TAGS, Picture, running

_NEAREST = 20


def chosen(instance: Instance, routes: Routes, window: Window) -> tuple[Ints, bool]:
    """The trains to draw, the least extra cost first, and whether they are all those in view."""
    trains = np.flatnonzero(running(instance, window) & ~routes.taken)
    if len(trains) <= MAX_FAINT:
        return trains[np.argsort(routes.extra[trains].astype(np.uint64), kind="stable")], True
    return nearest(routes, trains), False


def slopes(subject: ChartSubject, table: Picture, routes: Routes, trains: Ints) -> None:
    extra, width = routes.extra[trains], 1.2 if len(trains) <= MAX_TAGS else 0.6
    kinds = [
        ("ties", extra == 0, "train with the same total", line(palette.GREEN, 2.5)),
        ("trains", extra > 0, "train", line(palette.MUTED, width)),
        (
            "dead-ends",
            routes.dead_end[trains],
            "no way to the goal",
            line(palette.MUTED, width, "7px,5px"),
        ),
        (
            "missed",
            ~routes.boardable[trains],
            "missed train",
            line(palette.RED, width, "dot"),
        ),
    ]
    if subject.best:  # against another plan, the rest are only a background
        kinds = [("trains", np.ones(len(trains), np.bool_), "train", line(palette.FAINT, 1))]
    for uid, kind, legend, style in kinds:
        table.slopes(
            uid,
            trains[kind],
            remark=lambda train: f"<br>{routes.fate(train)}",
            links=question_links(subject, trains[kind]),
            legend=legend,
            line=style,
        )


def nearest(routes: Routes, trains: Ints, most: int = _NEAREST) -> Ints:
    """Those with the least extra cost."""
    trains = trains[(routes.extra[trains] >= 0) & ~routes.taken[trains]]
    return trains[least(routes.extra[trains], most)]


def near_misses(routes: Routes, trains: Ints) -> Ints:
    """The few that get a tag among very many trains."""
    return nearest(routes, trains, 5)
