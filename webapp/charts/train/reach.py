"""Plan's layer for a -1: the earliest way to each planet, and the missed trains to the goal."""

from collections.abc import Iterator

import numpy as np

from solvers.speed.arrays import Ints
from solvers.train.story import Journey
from solvers.train.stranded import Stranded
from webapp.charts import palette
from webapp.charts.asking import question_links
from webapp.charts.figure import ChartSubject, Figure, StepUpdate, Style, Window, line
from webapp.charts.marks import dots, stroke
from webapp.charts.overview import extremes, note
from webapp.charts.tags import Tags
from webapp.charts.train import rides
from webapp.charts.train.timetable import (
    FEW_PLANETS,
    MAX_BOLD,
    MAX_FAINT,
    MAX_LABELS,
    MAX_MEALS,
    MAX_TAGS,
    Picture,
    assign_rows,
    meals_in,
    planets_of,
    running,
    step_update,
    time_figure,
)


def draw(subject: ChartSubject[Stranded], window: Window | None) -> Figure:
    story, instance = subject.story, subject.story.instance
    figure = time_figure(instance, subject.screen, window)
    in_view = running(instance, figure.window)
    drawn = np.flatnonzero(in_view)
    if len(drawn) > MAX_FAINT:
        note(figure, f"most of the {len(drawn):,} trains are not drawn")
        drawn = np.union1d(story.trains[in_view[story.trains]], _nearly_caught(story, in_view))
    picture = Picture(figure, instance, _rows(story), planets_of(instance, drawn))
    meals = meals_in(instance, figure.window)
    picture.open(meals if len(meals) <= MAX_MEALS else meals[:0])
    lay_over(subject, picture, drawn)
    return figure


def lay_over(subject: ChartSubject[Stranded], picture: Picture, trains: Ints) -> Tags:
    """Draw these trains, each as an earliest way, a missed train or another one."""
    story = subject.story
    missed = _nearly_caught(story, running(story.instance, picture.figure.window))
    others = np.setdiff1d(trains, np.append(story.trains, missed))
    picture.slopes("trains", others, legend="train", links=question_links(subject, others))
    if isinstance(subject.best, Journey):
        rides.ahead(subject, picture, subject.best)
    colour = palette.PURPLE if subject.other else palette.BLUE
    _stays(story, picture, colour)
    _earliest(subject, picture, np.flatnonzero(np.isin(story.trains, trains)), colour)
    _missed(subject, picture, missed)
    picture.family()

    tagged = trains if len(trains) <= MAX_TAGS else missed[:6]
    tags = picture.tag(tagged)
    tags.draw(picture.describe, question_links(subject, tagged))
    ranks = np.flatnonzero(np.isin(story.trains, tagged))
    tags.fill("taken", story.trains[ranks], colour, ranks + 1)
    rides.ring(subject, picture, tags.place_of(subject.other.row) if subject.other else None)
    return tags


def step_updates(story: Stranded, steps: range) -> Iterator[StepUpdate]:
    instance, row = story.instance, _rows(story)
    for step in steps:
        if step == 0:
            yield step_update((0, 0), (0, 0), highlight=False)
        elif step > len(story.trains):
            yield StepUpdate({}, {})
        else:
            train = story.trains[step - 1]
            times = instance.departure[train], instance.arrival[train]
            yield step_update(times, (row[instance.origin[train]], row[instance.target[train]]))


def _rows(story: Stranded) -> Ints:
    instance = story.instance
    row = assign_rows(instance, np.append(0, instance.target[story.trains]))
    if instance.planets > FEW_PLANETS:  # or the last planet reached would seem to touch the goal
        row[instance.goal] += row.max() // 6
    return row


def _nearly_caught(story: Stranded, in_view: np.ndarray) -> Ints:
    """The missed trains in view; of very many, those that are missed by the least."""
    instance, trains = story.instance, story.to_goal[in_view[story.to_goal]]
    lateness = story.earliest[instance.origin[trains]] - instance.departure[trains]
    trains = trains[np.argsort(lateness, kind="stable")]
    return trains[: MAX_LABELS if in_view.sum() > MAX_FAINT else None]


def _stays(story: Stranded, picture: Picture, colour: str) -> None:
    """From its earliest arrival on, the family can be on a planet at any time."""
    planets = np.append(0, story.instance.target[story.trains])
    since = np.append(0, story.instance.arrival[story.trains])
    steps = np.flatnonzero(np.isin(planets, picture.planets) & (story.earliest[planets] == since))
    if len(steps) > MAX_LABELS:
        return
    y = picture.y[planets[steps]]
    ends = (since[steps], y, np.full(len(y), picture.figure.whole.high), y)
    style = stroke(colour, 2, "dot")
    picture.figure.segments("stays", ends, steps=steps, legend="can be on the planet", **style)


def _earliest(subject: ChartSubject[Stranded], picture: Picture, ranks: Ints, colour: str) -> None:
    instance, trains = subject.story.instance, subject.story.trains[ranks]
    style: Style = {
        "legend": "earliest way there",
        "line": line(colour, 4 if len(trains) <= MAX_LABELS else 2),
    }
    if len(trains) <= MAX_BOLD:
        picture.slopes("rides", trains, ranks + 1, links=question_links(subject, trains), **style)
        return
    note(picture.figure, f"one line joins the earliest arrivals on {len(trains):,} planets")
    kept = extremes(picture.y[instance.target[trains]], 100)
    x, y = instance.arrival[trains[kept]], picture.y[instance.target[trains[kept]]]
    hover = map(picture.describe, trains[kept].tolist())
    picture.figure.add("front", x, y, hover=hover, steps=ranks[kept] + 1, mode="lines", **style)


def _missed(subject: ChartSubject[Stranded], picture: Picture, trains: Ints) -> None:
    story, few = subject.story, len(trains) <= 6
    picture.slopes(
        "missed",
        trains,
        remark=lambda train: f"<br>It {story.why_missed(train)}",
        links=question_links(subject, trains),
        legend="missed train",
        line=line(palette.RED, 2.5 if few else 1, "dot"),
    )
    picture.figure.add(
        "missed-departures",
        story.instance.departure[trains],
        picture.y[story.instance.origin[trains]],
        legend="leaves without the family",
        hover=(f"Train {train} {story.why_missed(train)}" for train in trains),
        **dots("x", 12 if few else 7, palette.RED),
    )
