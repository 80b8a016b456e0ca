"""Try it's layer: the trains that can be boarded next, and a star to finish on the goal."""

import numpy as np

from solvers.speed.arrays import Bools, Ints
from solvers.train.play import END
from solvers.train.story import Journey
from webapp.charts import palette
from webapp.charts.figure import ChartSubject, Style, line
from webapp.charts.marks import dots, stroke
from webapp.charts.tags import Tags
from webapp.charts.train.timetable import Picture


def slopes(subject: ChartSubject[Journey], picture: Picture, trains: Ints) -> None:
    is_legal = _can_board(subject.story, trains)
    legal, others = trains[is_legal], trains[~is_legal]
    picture.slopes("trains", others, legend="train", links=_links(subject, others))
    green = line(palette.GREEN, 2.5)
    picture.slopes("legal", legal, legend="can be taken", links=_links(subject, legal), line=green)
    _goal(subject, picture)


def draw_tags(subject: ChartSubject[Journey], picture: Picture, tags: Tags, trains: Ints) -> None:
    edge = np.where(_can_board(subject.story, trains), palette.GREEN, palette.MUTED)
    tags.draw(picture.describe, _links(subject, trains), edge=edge)


def _can_board(story: Journey, trains: Ints) -> Bools:
    is_here = story.instance.origin[trains] == story.stops[-1]
    return is_here & (story.instance.departure[trains] >= story.leg_begins[-1])


def _links(subject: ChartSubject[Journey], trains: Ints) -> list[str]:
    link, ridden = subject.move_link, subject.story.trains
    return [link(f"t{train}") if link and train not in ridden else "" for train in trains]


def _goal(subject: ChartSubject[Journey], picture: Picture) -> None:
    """The goal's row is marked. Once the family is there, a click on a star ends the journey."""
    figure, goal, link = picture.figure, picture.instance.goal, subject.move_link
    x, y = [figure.window.high - 14 * figure.pixel], [picture.y[goal]]
    picture.placer.occupy(x, y)
    figure.add("goal", figure.window, 2 * y, legend="the goal", **stroke(palette.GREEN_WASH, 7))
    if link and subject.story.stops[-1] == goal:
        hover = ["Finish here, and pay for the meals that are left"]
        star: Style = dots("star", 24, palette.GREEN) | {"cliponaxis": False}
        figure.add("finish", x, y, legend="finish here", hover=hover, links=[link(END)], **star)
