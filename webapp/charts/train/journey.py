"""Plan's layer: a journey among the other trains, with its meals."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from solvers.speed.arrays import Ints
from solvers.train.rivals import Routes
from solvers.train.story import Journey
from webapp.charts import palette
from webapp.charts.asking import plan_name, question_links
from webapp.charts.figure import ChartSubject, Figure, StepUpdate, Window
from webapp.charts.overview import note
from webapp.charts.train import moves, rides, rivals, spending
from webapp.charts.train.timetable import (
    MAX_FAINT,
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

_CLOSE_UP = 8  # rides in view, when the chart follows a long journey
_COST_HEIGHT = 48


def draw(subject: ChartSubject[Journey], window: Window | None) -> Figure:
    story, routes, instance = subject.story, subject.rivals, subject.story.instance
    best = subject.best if isinstance(subject.best, Journey) else story
    figure = time_figure(instance, subject.screen, window)
    in_view = running(instance, figure.window)
    others, is_complete = _others(subject, figure)
    stops = [rides.stops_in(journey, figure.window) for journey in (story, best)]
    planets = np.concatenate([*stops, planets_of(instance, others)])
    picture = Picture(figure, instance, assign_rows(instance, best.stops), planets)
    meals = _meals(story, figure)
    cost_height = _COST_HEIGHT if is_complete else figure.plot_height / 3
    below = picture.open(meals, cost_height if shows_cost(subject) else 0)

    if isinstance(routes, Routes):
        rivals.slopes(subject, picture, routes, others)
    elif subject.move_link:
        moves.slopes(subject, picture, others)
    else:
        picture.slopes("trains", others, legend="train")
    if isinstance(subject.best, Journey) or (routes and not subject.best):
        rides.ahead(subject, picture, best)
    colour = palette.PURPLE if subject.best else palette.BLUE
    is_attempt = subject.best or subject.move_link
    rides.travelled(subject, picture, colour, plan_name(subject) if is_attempt else "best journey")
    spending.eaten(picture, story, meals)
    picture.family()

    tagged = np.flatnonzero(in_view)
    if len(tagged) > MAX_TAGS:
        ridden = story.trains[in_view[story.trains]]
        tagged = ridden if len(ridden) <= 1.5 * _CLOSE_UP else ridden[:0]
        if isinstance(routes, Routes):
            tagged = np.union1d(tagged, rivals.near_misses(routes, others))
    _tags(subject, picture, tagged, colour)
    if shows_cost(subject):
        spending.draw_cost(figure, story, below, None if best is story else best)
    return figure


def shows_cost(subject: ChartSubject[Any]) -> bool:
    """Only to compare two journeys, or where the trains are too many for a tag on each."""
    return isinstance(subject.best, Journey) or subject.story.instance.trains > MAX_TAGS


def step_updates(story: Journey, steps: range, best: Journey | None = None) -> Iterator[StepUpdate]:
    row, ends = assign_rows(story.instance, (best or story).stops), rides.leg_ends(story)
    for step in steps:
        if step == 0:
            yield step_update((0, 0), (0, 0), highlight=False)
            continue
        leg = story.legs[step - 1]
        rows = row[story.stops[leg // 2]], row[story.stops[(leg + 1) // 2]]
        on_the_way = step < len(story) - 1
        is_at_goal = leg == 2 * len(story.trains)
        times = story.leg_begins[leg], story.leg_begins[leg] if is_at_goal else ends[leg]
        moved = step_update(times, rows, highlight=on_the_way)
        if not on_the_way:  # the stay at the goal has no length to zoom to
            last_ride = int(story.leg_begins[-2]), int(story.leg_begins[-1])
            moved = moved._replace(focus={"timetable": last_ride})
        stretch = None
        if len(story.trains) > 1.5 * _CLOSE_UP:
            stretch = _stretch_of(story, leg) if on_the_way else _detour(story, best or story)
        yield moved._replace(frame={"timetable": stretch} if stretch else {})


def _detour(story: Journey, best: Journey) -> tuple[int, int] | None:
    """Where two long journeys differ, with a ride or two around it, unless that is most of them."""
    instance = story.instance
    differ = np.setxor1d(story.trains, best.trains, assume_unique=True)
    if not len(differ):
        return None
    times = instance.departure[differ].min(), instance.arrival[differ].max()
    first, last = (np.searchsorted(story.leg_begins, times) + np.array([-4, 4])).tolist()
    if last - first > 0.7 * len(story.leg_begins):
        return None
    low, high = story.leg_begins[max(0, first)], rides.leg_ends(story)[: last + 1][-1]
    return int(low) - 1, int(max(high, times[1])) + 1


def _stretch_of(story: Journey, leg: int) -> tuple[int, int]:
    """The times to zoom to at this leg of a long journey."""
    first = min(leg - leg % (2 * _CLOSE_UP), 2 * (len(story.trains) - _CLOSE_UP))
    times = Window(story.leg_begins[first], story.leg_begins[first + 2 * _CLOSE_UP])
    low, high = times.padded(0.04, least=1)
    return int(low), int(high)


def _others(subject: ChartSubject[Journey], figure: Figure) -> tuple[Ints, bool]:
    """The trains to draw beside the journey, and whether they are all those in view."""
    story, routes = subject.story, subject.rivals
    trains = np.flatnonzero(running(story.instance, figure.window))
    is_complete = len(trains) <= MAX_FAINT
    if isinstance(routes, Routes):
        trains, is_complete = rivals.chosen(story.instance, routes, figure.window)
    elif not is_complete:
        trains = trains[:0]
    if not is_complete:
        note(figure, f"of the other trains, {'only the best' if len(trains) else 'none'} are drawn")
    return trains[~np.isin(trains, story.trains, kind="table")], is_complete


def _meals(story: Journey, figure: Figure) -> Ints:
    """Those in view. Of many, only those eaten in view, and none if those are many too."""
    meals = meals_in(story.instance, figure.window)
    if len(meals) <= MAX_MEALS:
        return meals
    meals = np.flatnonzero(figure.window.meets(story.eaten.time, story.eaten.time))
    if len(meals) > MAX_MEALS:
        note(figure, f"the {len(meals):,} meals are not drawn")
        return meals[:0]
    note(figure, "meals that are eaten at other times are not drawn")
    return meals


def _tags(subject: ChartSubject[Journey], picture: Picture, trains: Ints, colour: str) -> None:
    story, tags = subject.story, picture.tag(trains)
    if subject.move_link:
        moves.draw_tags(subject, picture, tags, trains)
    else:
        tags.draw(picture.describe, question_links(subject, trains))
    is_tagged = np.isin(story.trains, trains, kind="table")
    tags.fill("taken", story.trains[is_tagged], colour, story.leg_step[1::2][is_tagged])
    rides.ring(subject, picture, tags.place_of(subject.other.row) if subject.other else None)
