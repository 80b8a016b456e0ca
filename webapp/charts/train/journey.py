"""A journey on the timetable, among its rivals, above its meals and its cost."""

from collections.abc import Iterator

import numpy as np

from solvers.speed.arrays import Ints
from solvers.train.rivals import Routes
from solvers.train.story import Journey
from webapp.charts import palette
from webapp.charts.asking import plan_name, question_links
from webapp.charts.figure import Cue, Figure, Subject, Window
from webapp.charts.overview import note
from webapp.charts.train import moves, rides, rivals, spending
from webapp.charts.train.timetable import (
    Timetable,
    assign_rows,
    cue,
    planet_name,
    planets_of,
    time_axis,
)

_MAX_MEAL_MARKS = 30
_MAX_UNRANKED = 300  # trains that are all drawn, where no rivals tell which matter
_CLOSE_UP = 8  # rides
_GAP = 0.03  # between panels


def draw(subject: Subject[Journey], window: Window | None) -> Figure:
    story, routes = subject.story, subject.rivals
    instance = story.instance
    best = subject.best if isinstance(subject.best, Journey) else story
    figure = time_axis(rides.latest(instance), window)
    others, complete = np.zeros(0, np.int64), True
    if isinstance(routes, Routes):
        others, complete = rivals.chosen(instance, routes, figure.window)
        others = others[~np.isin(others, story.trains, kind="table")]
    stops = [rides.stops_in(journey, figure.window) for journey in (story, best)]
    planets = np.concatenate([*stops, planets_of(instance, others)])
    row = assign_rows(instance, best.stops)
    table = Timetable(figure, instance, row, planets, narrow=subject.narrow)
    at = _panels(subject, overview=not complete and not subject.best)
    table.start_panel(at["timetable"], lambda planet: planet_name(instance, planet))
    table.price_meals()

    if isinstance(routes, Routes):
        rivals.slopes(subject, table, routes, others)
        _journeys(subject, table)
        _marks(subject, table, best, routes, others, complete)
    else:
        _journeys(subject, table)
        if instance.trains <= _MAX_UNRANKED:
            moves.draw(subject, table)
        else:
            note(figure, "the other trains are in the Plan view")
    if subject.best and not complete:
        note(figure, "of the other trains, only the nearest rivals are drawn")
    table.family()
    if isinstance(routes, Routes) and "rivals" in at:
        rivals.panel(subject, table, routes, at["rivals"])
    if "meals" in at:
        spending.meals(figure, story, at["meals"], narrow=subject.narrow)
    against = None if best is story else best
    spending.cost(figure, story, at["cost"], against=against, narrow=subject.narrow)
    return figure


def cues(story: Journey, steps: range, best: Journey | None = None) -> Iterator[Cue]:
    row, ends = assign_rows(story.instance, (best or story).stops), rides.leg_ends(story)
    for step in steps:
        if step == 0:
            yield cue((0, 0), (0, 0), highlight=False)
            continue
        leg = story.legs[step - 1]
        rows = row[story.stops[leg // 2]], row[story.stops[(leg + 1) // 2]]
        on_the_way = step < len(story) - 1
        moved = cue((story.leg_begins[leg], ends[leg]), rows, highlight=on_the_way)
        if not on_the_way:  # the stay at the goal has no length to zoom to
            last_ride = int(story.leg_begins[-2]), int(story.leg_begins[-1])
            moved = moved._replace(focus={"timetable": last_ride})
        stretch = None
        if len(story.trains) > 1.5 * _CLOSE_UP:
            stretch = _stage_of(story, leg) if on_the_way else _detour(story, best or story)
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


def _stage_of(story: Journey, leg: int) -> tuple[int, int]:
    """A long journey is followed a few rides at a time."""
    first = min(leg - leg % (2 * _CLOSE_UP), 2 * (len(story.trains) - _CLOSE_UP))
    times = Window(story.leg_begins[first], story.leg_begins[first + 2 * _CLOSE_UP])
    low, high = times.padded(0.04, least=1)
    return int(low), int(high)


def _panels(subject: Subject[Journey], *, overview: bool) -> dict[str, tuple[float, float]]:
    """Where each panel goes. Those under the timetable are listed from the bottom up."""
    shares = {"cost": 0.11 if subject.narrow or overview else 0.14}
    if subject.story.instance.meals and not (overview and subject.narrow):
        shares["meals"] = 0.08 if overview else 0.1 if subject.narrow else 0.13
    if overview:
        shares["rivals"] = 0.48 if subject.narrow else 0.4
    at, bottom = {}, 0.0
    for name, share in shares.items():
        at[name] = bottom, bottom + share
        bottom += share + _GAP
    return at | {"timetable": (bottom, 1)}


def _journeys(subject: Subject[Journey], table: Timetable) -> None:
    """The best journey in blue, unless a learner is still looking for it, and another in purple."""
    best = subject.best or (subject.rivals and subject.story)
    if isinstance(best, Journey):
        rides.ahead(subject, table, best)
    if subject.best:
        rides.travelled(subject, table, palette.PURPLE, plan_name(subject))
    else:
        rides.travelled(subject, table, palette.BLUE, "best" if best and not subject.narrow else "")
    _meals_on_the_way(subject.story, table)


def _marks(
    subject: Subject[Journey],
    table: Timetable,
    best: Journey,
    routes: Routes,
    others: Ints,
    complete: bool,
) -> None:
    """The marks and then their words, so that each can keep clear of those before it."""
    story = subject.story
    rides.asked_about(subject, table)
    marked = best.trains[routes.taken[best.trains]]
    marked = rides.badges(subject, table, marked, "ride-badges", palette.BLUE)
    detour = story.trains[~routes.taken[story.trains]]
    detour = rides.badges(subject, table, detour, "detour-badges", palette.PURPLE)
    others = rivals.badges(subject, table, routes, others) if complete else others[:0]
    if not subject.best:
        rivals.labels(subject, table, routes, others)
    if not subject.narrow and len(marked) <= 8:
        for uid, trains, colour in (
            ("ride-labels", marked, palette.BLUE),
            ("detour-labels", detour, palette.PURPLE),
        ):
            table.label(uid, trains, "fare {fare:,}", colour, links=question_links(subject, trains))


def _meals_on_the_way(story: Journey, table: Timetable) -> None:
    """Repeat each meal's mark where the family is at that instant."""
    time = story.eaten.time
    meals = np.flatnonzero(table.figure.window.meets(time, time))
    if len(meals) > _MAX_MEAL_MARKS or table.narrow:
        return
    corners = table.y[np.repeat(story.stops, 2)[:-1]]
    for uid, chosen, style, _ in spending.free_and_paid(story, meals):
        y = np.interp(time[chosen], story.leg_begins, corners)
        table.sheet.occupy(time[chosen], y, small=True)
        table.figure.add(
            f"{uid}-on-the-way",
            time[chosen],
            y,
            hover=(f"Meal {meal:,}: {story.meal_fate(meal)}" for meal in chosen),
            steps=story.meal_step[chosen],
            mode="markers",
            marker=style,
        )
