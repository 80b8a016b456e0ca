"""A journey's own lines on the timetable: pale where it is still to go, bold where it has been."""

import numpy as np

from solvers.speed.arrays import Ints
from solvers.train.instance import Instance
from solvers.train.story import Journey
from webapp.charts import palette
from webapp.charts.asking import question_links
from webapp.charts.figure import Style, Subject, Window, line, marker
from webapp.charts.overview import extremes, note
from webapp.charts.placing import strokes
from webapp.charts.train.timetable import MAX_BOLD, MAX_LABELS, Timetable, running

_MERGED_PARTS = 100


def latest(instance: Instance) -> int:
    return int(max(instance.arrival.max(initial=0), instance.closes.max(initial=0)))


def leg_ends(story: Journey) -> Ints:
    return np.append(story.leg_begins[1:], latest(story.instance))


def stops_in(story: Journey, window: Window) -> Ints:
    legs = _legs_in(story, window)
    return story.stops[np.append(legs // 2, (legs + 1) // 2)]


def ahead(subject: Subject, table: Timetable, best: Journey) -> None:
    """The best journey at every step. Another plan is drawn over it."""
    legs = _legs_in(best, table.figure.window)
    style = line(palette.BLUE_WASH, 9 if subject.best else 4)
    legend = "best" if subject.best else ""
    if len(legs) > 2 * MAX_BOLD:
        legs = _merged(best, table, legs)
    corners = np.union1d(legs, legs + 1)
    times = np.append(best.leg_begins, latest(best.instance))[corners]
    y = table.y[best.stops[np.minimum(corners // 2, len(best.trains))]]
    table.figure.add("best", times, y, legend=legend, legendrank=1, mode="lines", line=style)
    table.sheet.cross((times[:-1], y[:-1], times[1:], y[1:]))


def travelled(subject: Subject[Journey], table: Timetable, colour: str, legend: str) -> None:
    story, figure = subject.story, table.figure
    legs = _legs_in(story, figure.window)
    legs = legs[story.leg_step[legs] < len(story)]
    style: Style = {
        "legend": legend,
        "legendrank": 2,
        "line": line(colour, 3 if subject.best else 4),
    }
    if len(legs) > 2 * MAX_BOLD:
        note(figure, f"the {np.count_nonzero(legs % 2):,} rides are merged into one line")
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
    table.sheet.cross(ends)
    strokes(
        figure,
        "waits",
        ends,
        steps=steps,
        hover=[story.sentence(step).replace("; ", "<br>") for step in steps],
        line=line(colour, 2.5, "dot" if len(legs) < 100 else "solid"),
    )
    trains = story.trains[aboard // 2]
    table.slopes(
        "rides", trains, story.leg_step[aboard], links=question_links(subject, trains), **style
    )


def badges(subject: Subject, table: Timetable, trains: Ints, uid: str, colour: str) -> Ints:
    """Mark the trains in view, if they are few. Returns those marked."""
    trains = trains[running(table.instance, table.figure.window)[trains]]
    if len(trains) > (MAX_LABELS if table.numbered and not subject.narrow else 6):
        return trains[:0]
    hover, links = map(table.describe, trains.tolist()), question_links(subject, trains)
    table.badges(uid, trains, colour, palette.SURFACE, hover=hover, links=links)
    return trains


def asked_about(subject: Subject, table: Timetable) -> None:
    """Ring the train in question, which among thousands would be lost."""
    if not subject.other:
        return
    train = np.array([subject.other.row])
    if running(table.instance, table.figure.window)[train].all():
        colour = palette.RED if subject.other.kind == "without" else palette.PURPLE
        ring = {**marker("circle-open", 32, colour), "line": {"width": 2.5}}
        hover = [table.describe(subject.other.row)]
        table.figure.add("asked", *table.middles(train), hover=hover, mode="markers", marker=ring)


def _legs_in(story: Journey, window: Window) -> Ints:
    return np.flatnonzero(window.meets(story.leg_begins, leg_ends(story)))


def _merged(story: Journey, table: Timetable, legs: Ints) -> Ints:
    """The rides that go farthest up and down in each stretch of the journey."""
    aboard = legs[legs % 2 == 1]
    return aboard[extremes(table.y[story.stops[(aboard + 1) // 2]], _MERGED_PARTS)]
