"""The picture of a -1: the earliest way to each planet, and the missed trains to the goal."""

from collections.abc import Iterator

import numpy as np

from solvers.speed.arrays import Ints
from solvers.train.story import NOT_YET, Journey
from solvers.train.stranded import Stranded
from webapp.charts import palette
from webapp.charts.asking import question_links
from webapp.charts.figure import Cue, Figure, Style, Subject, Window, line, marker
from webapp.charts.overview import Bins, extremes, note
from webapp.charts.scales import round_ticks
from webapp.charts.train import rides
from webapp.charts.train.timetable import (
    FEW_PLANETS,
    MAX_BOLD,
    MAX_FAINT,
    MAX_LABELS,
    Timetable,
    assign_rows,
    cue,
    planet_name,
    planets_of,
    running,
    time_axis,
)


def draw(subject: Subject[Stranded], window: Window | None) -> Figure:
    story = subject.story
    instance = story.instance
    figure = time_axis(int(instance.arrival.max(initial=0)), window)
    in_view = running(instance, figure.window)
    overview = in_view.sum() > MAX_FAINT
    ranks, missed = np.flatnonzero(in_view[story.trains]), _nearly_caught(story, in_view)
    drawn = np.append(story.trains[ranks], missed) if overview else np.flatnonzero(in_view)
    table = Timetable(
        figure, instance, _rows(story), planets_of(instance, drawn), narrow=subject.narrow
    )
    table.start_panel((0.28 if overview else 0, 1), lambda planet: _row_name(subject, planet))

    plain = in_view & (not overview)
    plain[story.trains] = plain[missed] = False
    links = question_links(subject, np.flatnonzero(plain))
    others = table.faint(plain, "" if subject.narrow else "other train", links=links)
    if isinstance(subject.best, Journey):
        rides.ahead(subject, table, subject.best)
    colour = palette.PURPLE if subject.other else palette.BLUE
    _stays(story, table, colour)
    _earliest(subject, table, ranks, colour)
    _missed(subject, table, missed)
    rides.badges(subject, table, story.trains, "ride-badges", colour)
    rides.badges(
        subject, table, missed[: len(missed) * (len(missed) <= 6)], "missed-badges", palette.RED
    )
    if len(others) <= MAX_LABELS and table.numbered:
        hover = map(table.describe, others.tolist())
        table.badges("badges", others, palette.SURFACE, palette.FAINT, hover=hover, links=links)
    rides.asked_about(subject, table)
    table.family()
    if overview:
        _departures(subject, figure, np.flatnonzero(in_view), (0, 0.24))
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
    instance = story.instance
    row = assign_rows(instance, np.append(0, instance.target[story.trains]))
    if instance.planets > FEW_PLANETS:  # or the last planet reached would seem to touch the goal
        row[instance.goal] += row.max() // 6
    return row


def _row_name(subject: Subject[Stranded], planet: int) -> str:
    never = subject.story.earliest[planet] == NOT_YET and not subject.other
    return planet_name(subject.story.instance, planet) + " · never" * bool(never)


def _nearly_caught(story: Stranded, in_view: np.ndarray) -> Ints:
    """The missed trains in view; of very many, those that are missed by the least."""
    instance, trains = story.instance, story.to_goal[in_view[story.to_goal]]
    lateness = story.earliest[instance.origin[trains]] - instance.departure[trains]
    trains = trains[np.argsort(lateness, kind="stable")]
    return trains[: MAX_LABELS if in_view.sum() > MAX_FAINT else None]


def _stays(story: Stranded, table: Timetable, colour: str) -> None:
    """From its earliest arrival on, the family can be on a planet at any time."""
    planets = np.append(0, story.instance.target[story.trains])
    since = np.append(0, story.instance.arrival[story.trains])
    steps = np.flatnonzero(np.isin(planets, table.planets) & (story.earliest[planets] == since))
    if len(steps) > MAX_LABELS:
        return
    y = table.y[planets[steps]]
    ends = (since[steps], y, np.full(len(y), table.figure.whole.high), y)
    style = line(colour, 2, "dot")
    table.figure.segments("stays", ends, steps=steps, legend="can be there", line=style)


def _earliest(subject: Subject[Stranded], table: Timetable, ranks: Ints, colour: str) -> None:
    instance, trains = subject.story.instance, subject.story.trains[ranks]
    style: Style = {
        "legend": "earliest way",
        "line": line(colour, 4 if len(trains) <= MAX_LABELS else 2),
    }
    if len(trains) <= MAX_BOLD:
        table.slopes("rides", trains, ranks + 1, links=question_links(subject, trains), **style)
        return
    note(table.figure, f"one line joins the earliest arrivals on {len(trains):,} planets")
    kept = extremes(table.y[instance.target[trains]], 100)
    x, y = instance.arrival[trains[kept]], table.y[instance.target[trains[kept]]]
    hover = map(table.describe, trains[kept].tolist())
    table.figure.add("front", x, y, hover=hover, steps=ranks[kept] + 1, mode="lines", **style)


def _missed(subject: Subject[Stranded], table: Timetable, trains: Ints) -> None:
    story, few = subject.story, len(trains) <= 6
    table.slopes(
        "missed",
        trains,
        remark=lambda train: f"<br>It {story.why_missed(train)}",
        links=question_links(subject, trains),
        line=line(palette.RED, 2.5 if few else 1, "dash"),
    )
    table.figure.add(
        "missed-departures",
        story.instance.departure[trains],
        table.y[story.instance.origin[trains]],
        legend="missed",
        hover=(f"Train {train:,} {story.why_missed(train)}" for train in trains),
        mode="markers",
        marker=marker("x", 12 if few else 7, palette.RED),
    )


def _departures(
    subject: Subject[Stranded], figure: Figure, trains: Ints, at: tuple[float, float]
) -> None:
    story, bins = subject.story, Bins.over(figure.window, 50)
    column = bins.of(story.instance.departure[trains])
    tallest = np.bincount(column).max()
    figure.panel("Trains", 0, 1.05 * tallest, at, **round_ticks(0, tallest, 3))
    boardable = story.boardable[trains]
    for name, chosen, colour in (
        ("can board", boardable, palette.BLUE),
        ("no boarding", ~boardable, palette.FAINT),
    ):
        counts = np.bincount(column[chosen], minlength=bins.number)
        hover = (f"{name.capitalize()}: {number:,}" for number in counts)
        style: Style = {"type": "bar", "width": 0.85 * bins.width, "marker": {"color": colour}}
        figure.add(name.replace(" ", "-"), bins.middles, counts, legend=name, hover=hover, **style)
    note(
        figure,
        f"the bars count all {len(trains):,} trains, of which {boardable.sum():,} can be boarded",
    )
