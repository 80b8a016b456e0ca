"""The picture of a -1: the earliest way to each planet, and the missed trains to the goal."""

from collections.abc import Iterator

import numpy as np

from solvers.speed.arrays import Ints
from solvers.train.story import NOT_YET
from solvers.train.stranded import Stranded
from webapp.charts import palette
from webapp.charts.figure import Cue, Figure, Subject, Window, line, marker
from webapp.charts.train.timetable import (
    FEW_PLANETS,
    MAX_BOLD,
    MAX_FAINT,
    MAX_LABELS,
    Timetable,
    assign_rows,
    cue,
    time_axis,
)


def draw(subject: Subject[Stranded], window: Window | None) -> Figure:
    story = subject.story
    instance = story.instance
    figure = time_axis(int(instance.arrival.max(initial=0)), window)
    times = instance.departure[story.trains], instance.arrival[story.trains]
    ranks = np.flatnonzero(figure.window.meets(*times))
    ends = [instance.origin[story.trains[ranks]], instance.target[story.trains[ranks]]]
    table = Timetable(figure, instance, _rows(story), np.concatenate(ends if window else [[0, -1]]))
    table.start_panel((0, 1), lambda planet: _row_name(story, planet))

    plain = instance.target != instance.goal
    plain[story.trains] = False
    table.faint(plain, "other train")
    _stays(story, table)
    ranks = figure.thin(ranks, MAX_BOLD, "earliest trains")
    trains = story.trains[ranks]
    bold = line(palette.BLUE, 4 if len(trains) <= MAX_LABELS else 2)
    table.slopes("rides", trains, ranks + 1, legend="earliest train to a planet", line=bold)
    table.label("ride-labels", trains, "  <b>train {train:,}</b>", palette.BLUE, steps=ranks + 1)
    _missed(story, table)
    table.family()
    if not instance.trains:
        middle = [sum(figure.window) / 2], [(table.first + table.last) / 2]
        figure.labels("empty", *middle, ["The timetable has no trains."], palette.MUTED)
    return figure


def cues(story: Stranded, steps: range) -> Iterator[Cue]:
    instance, row = story.instance, _rows(story)
    for step in steps:
        if step == 0:
            yield cue((0, 0), (0, 0), highlight=False)
        elif step > len(story.trains):
            yield Cue({}, {})
        else:
            train = story.trains[step - 1]
            times = instance.departure[train], instance.arrival[train]
            yield cue(times, (row[instance.origin[train]], row[instance.target[train]]))


def _rows(story: Stranded) -> Ints:
    reached = story.instance.target[story.trains]
    row = assign_rows(story.instance, np.concatenate([[0], reached, [story.instance.goal]]))
    if len(reached) > FEW_PLANETS:  # or the last planet reached would seem to touch the goal
        row[story.instance.goal] += len(reached) // 6
    return row


def _row_name(story: Stranded, planet: int) -> str:
    name = f"goal {planet:,}" if planet == story.instance.goal else f"{planet:,}"
    return f"<b>{name}</b> · never" if story.earliest[planet] == NOT_YET else f"<b>{name}</b>"


def _stays(story: Stranded, table: Timetable) -> None:
    """From its earliest arrival on, the family can be on a planet at any time."""
    planets = np.append(0, story.instance.target[story.trains])
    steps = np.flatnonzero(table.shown[planets])
    if len(steps) > MAX_LABELS:
        return
    y, since = table.y[planets[steps]], story.earliest[planets[steps]]
    ends = (since, y, np.full(len(y), table.figure.whole.high), y)
    style = line(palette.BLUE, 2, "dot")
    table.figure.segments("stays", ends, steps=steps, legend="can be there", line=style)


def _missed(story: Stranded, table: Timetable) -> None:
    instance, figure = story.instance, table.figure
    trains = table.in_view(instance.target == instance.goal)
    trains = figure.thin(trains, MAX_FAINT, "trains to the goal")
    style = line(palette.RED, 2.5 if len(trains) <= MAX_LABELS else 1, "dash")
    table.slopes("missed", trains, remark=lambda t: f"<br>It {story.why_missed(t)}", line=style)
    figure.add(
        "missed-departures",
        instance.departure[trains],
        table.y[instance.origin[trains]],
        legend="missed train to the goal",
        hover=(f"Train {train:,} {story.why_missed(train)}" for train in trains),
        mode="markers",
        marker=marker("x", 12 if len(trains) <= MAX_LABELS else 6, palette.RED),
    )
    table.label("missed-labels", trains, "  train {train:,}", palette.RED)
