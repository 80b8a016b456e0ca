"""A journey's own lines on the timetable: pale where it is still to go, bold where it has been."""

import numpy as np

from solvers.speed.arrays import Ints
from solvers.train.story import Journey
from webapp.charts import palette
from webapp.charts.asking import draw_ring, question_links
from webapp.charts.figure import ChartSubject, Style, Window, line
from webapp.charts.marks import Point, stroke, strokes
from webapp.charts.overview import extremes, note
from webapp.charts.train.timetable import MAX_BOLD, Picture

_MERGED_PARTS = 100


def leg_ends(story: Journey) -> Ints:
    """The stay at the goal lasts until the last meal."""
    return np.append(story.leg_begins[1:], story.eaten.time.max(initial=story.leg_begins[-1]))


def stops_in(story: Journey, window: Window) -> Ints:
    legs = _legs_in(story, window)
    return story.stops[np.append(legs // 2, (legs + 1) // 2)]


def ahead(subject: ChartSubject, table: Picture, best: Journey) -> None:
    """The whole best journey, in a pale colour. Its steps or another plan are drawn over it."""
    legs = _legs_in(best, table.figure.window)
    if len(legs) > 2 * MAX_BOLD:
        legs = _merged(best, table, legs)
    corners = np.union1d(legs, legs + 1)
    times = np.append(0, leg_ends(best))[corners]
    y = table.y[best.stops[np.minimum(corners // 2, len(best.trains))]]
    style = stroke(palette.BLUE_WASH, 9 if subject.best else 4)
    table.figure.add("best", times, y, legend="best journey", **style)


def travelled(subject: ChartSubject[Journey], table: Picture, colour: str, legend: str) -> None:
    story, figure = subject.story, table.figure
    legs = _legs_in(story, figure.window)
    legs = legs[story.leg_step[legs] < len(story)]
    style: Style = {"legend": legend, "line": line(colour, 3 if subject.best else 4)}
    if len(legs) > 2 * MAX_BOLD:
        note(
            figure,
            f"the {np.count_nonzero(legs % 2):,} trains of the journey are drawn as one line",
        )
        legs = _merged(story, table, legs)
        trains, instance = story.trains[legs // 2], story.instance
        figure.add(
            "journey",
            instance.arrival[trains],
            table.y[instance.target[trains]],
            hover=map(table.describe, trains.tolist()),
            links=question_links(subject, trains),
            steps=story.leg_step[legs],
            mode="lines",
            **style,
        )
        return
    waits, aboard = legs[legs % 2 == 0], legs[legs % 2 == 1]
    y, steps = table.y[story.stops[waits // 2]], story.leg_step[waits]
    ends = story.leg_begins[waits], y, leg_ends(story)[waits], y
    table.placer.cross(ends)
    strokes(
        figure,
        "waits",
        ends,
        steps=steps,
        legend="waiting",
        hover=map(story.sentence, steps),
        line=line(colour, 2.5, "dot" if len(legs) < 100 else "solid"),
    )
    trains = story.trains[aboard // 2]
    table.slopes(
        "rides", trains, story.leg_step[aboard], links=question_links(subject, trains), **style
    )


def ring(subject: ChartSubject, picture: Picture, tag: Point | None) -> None:
    """Around the train in question, at its tag if it has one."""
    if not (other := subject.other):
        return
    departure, origin, arrival, target = picture.ends(np.array([other.row]))
    middle = (departure + arrival)[0] / 2, (origin + target)[0] / 2
    draw_ring(picture.figure, other, tag or middle)


def _legs_in(story: Journey, window: Window) -> Ints:
    return np.flatnonzero(window.meets(story.leg_begins, leg_ends(story)))


def _merged(story: Journey, picture: Picture, legs: Ints) -> Ints:
    """The rides that go farthest up and down in each stretch of the journey."""
    aboard = legs[legs % 2 == 1]
    return aboard[extremes(picture.y[story.stops[(aboard + 1) // 2]], _MERGED_PARTS)]
