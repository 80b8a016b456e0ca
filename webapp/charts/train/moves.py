"""The timetable for a learner: a mark to click on each train, and one to finish on the goal."""

import numpy as np

from solvers.train.play import END
from solvers.train.story import Journey
from webapp.charts import palette
from webapp.charts.figure import Subject, line, marker
from webapp.charts.train import rides
from webapp.charts.train.timetable import MAX_LABELS, Timetable


def draw(subject: Subject[Journey], table: Timetable) -> None:
    """Without a way to move, as after the last move, the trains are only shown."""
    story, link = subject.story, subject.move_link
    instance = story.instance
    left = np.ones(instance.trains, np.bool_)
    left[story.trains] = False
    here = (instance.origin == story.stops[-1]) & (instance.departure >= story.leg_begins[-1])
    here &= bool(link)

    def links(trains: np.ndarray) -> list[str]:
        return [link(f"t{train}") if link else "" for train in trains]

    legal = table.in_view(here)
    others = table.faint(left & ~here, "", links=links(table.in_view(left & ~here)))
    table.slopes(
        "legal", legal, links=links(legal), legend="can board", line=line(palette.GREEN, 2)
    )
    if link and story.stops[-1] == instance.goal:
        _finish(story, table, link(END))
    trains = np.append(legal, others) if instance.trains <= MAX_LABELS else legal
    edge = np.where(here[trains], palette.GREEN, palette.FAINT).tolist()
    hover = map(table.describe, trains.tolist())
    table.badges("moves", trains, palette.SURFACE, edge, hover=hover, links=links(trains))
    colour = palette.PURPLE if subject.best else palette.BLUE
    rides.badges(subject, table, story.trains, "ride-badges", colour)
    table.label("fare-labels", trains, "fare {fare:,}", palette.MUTED)


def _finish(story: Journey, table: Timetable, link: str) -> None:
    """A star where the family stands."""
    x, y = story.leg_begins[-1:], table.y[story.stops[-1:]]
    table.sheet.occupy(x, y)
    table.figure.add(
        "finish",
        x,
        y,
        legend="finish here",
        hover=["Finish here, and pay for the remaining meals"],
        links=[link],
        mode="markers",
        marker=marker("star", 30, palette.GREEN),
        cliponaxis=False,
    )
