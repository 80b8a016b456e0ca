"""A journey on the timetable, above its meals and its cost."""

from collections.abc import Iterator

import numpy as np

from solvers.speed.arrays import Ints
from solvers.train.story import Journey, route
from webapp.charts import palette
from webapp.charts.figure import Cue, Figure, Subject, Window, line, marker, spread
from webapp.charts.train import spending
from webapp.charts.train.timetable import MAX_BOLD, Timetable, assign_rows, cue, time_axis

_MAX_MEAL_MARKS = 30
_MERGED_POINTS = 250


def draw(subject: Subject[Journey], window: Window | None) -> Figure:
    story = subject.story
    instance = story.instance
    figure = time_axis(_latest(story), window)
    legs = np.flatnonzero(figure.window.meets(story.leg_begins, _leg_ends(story)))
    planets = story.stops[np.concatenate([legs // 2, (legs + 1) // 2])]
    table = Timetable(figure, instance, assign_rows(instance, story.stops), planets)
    table.start_panel((0.43 if instance.meals else 0.24, 1), lambda p: _row_name(story, table, p))

    not_taken = np.ones(instance.trains, np.bool_)
    not_taken[story.trains] = False
    others = table.faint(not_taken, "other train: #, fare")
    told = legs[story.leg_step[legs] < len(story)]
    if len(told) > 2 * MAX_BOLD:
        _merged_legs(story, table, told)
    else:
        _legs(story, table, told)
    table.label("faint-labels", others, "  #{train} · {fare:,}", palette.MUTED)
    if subject.move_link:
        figure.add(
            "moves",
            *table.middles(others),
            hover=(f"Board train {t}<br>{route(instance, t)}" for t in others),
            links=(subject.move_link(f"t{train}") for train in others),
            mode="markers",
            marker=marker("circle", 12, palette.SURFACE, palette.BLUE),
        )
    _meals_on_the_way(story, table)
    table.family()
    if instance.meals:
        spending.meals(figure, story, at=(0.21, 0.40))
    spending.cost(figure, story, at=(0, 0.17))
    return figure


def cues(story: Journey, steps: range) -> Iterator[Cue]:
    row, ends = assign_rows(story.instance, story.stops), _leg_ends(story)
    for step in steps:
        if step == 0:
            yield cue((0, 0), (0, 0), highlight=False)
            continue
        leg = story.legs[step - 1]
        rows = row[story.stops[leg // 2]], row[story.stops[(leg + 1) // 2]]
        yield cue((story.leg_begins[leg], ends[leg]), rows, highlight=step < len(story) - 1)


def _latest(story: Journey) -> int:
    return int(max(story.instance.arrival.max(initial=0), story.instance.closes.max(initial=0)))


def _leg_ends(story: Journey) -> Ints:
    return np.append(story.leg_begins[1:], _latest(story))


def _row_name(story: Journey, table: Timetable, planet: int) -> str:
    name = f"goal {planet:,}" if planet == story.instance.goal else f"{planet:,}"
    price = story.instance.meal_price[planet]
    has_room = table.last - table.first < 12 and price < 10**4
    return f"<b>{name}</b> · meal {price:,}" if story.instance.meals and has_room else name


def _legs(story: Journey, table: Timetable, legs: Ints) -> None:
    waits, rides = legs[legs % 2 == 0], legs[legs % 2 == 1]
    begin, end = story.leg_begins[waits], _leg_ends(story)[waits]
    y, steps = table.y[story.stops[waits // 2]], story.leg_step[waits]
    style = line(palette.BLUE, 2.5, "dot" if len(legs) < 100 else "solid")
    table.figure.segments("waits", (begin, y, end, y), steps=steps, legend="wait", line=style)
    hover = (story.sentence(step).replace("; ", "<br>") for step in steps)
    table.figure.hovers("waits-hover", (begin + end) / 2, y, hover, steps=steps)
    trains, steps = story.trains[rides // 2], story.leg_step[rides]
    table.slopes("rides", trains, steps, legend="ride", line=line(palette.BLUE, 4))
    text = " <b>train {train:,} · fare {fare:,}</b>"
    if len(trains) > 3:
        text = " <b>#{train} · {fare:,}</b>" if len(trains) <= 8 else " <b>#{train}</b>"
    table.label("ride-labels", trains, text, palette.BLUE, steps=steps)


def _merged_legs(story: Journey, table: Timetable, legs: Ints) -> None:
    rides = legs[legs % 2 == 1]
    note = f"The {len(rides):,} rides are merged into one line through {_MERGED_POINTS} of them."
    table.figure.notes.append(note)
    rides = spread(rides, _MERGED_POINTS)
    trains, instance = story.trains[rides // 2], story.instance
    table.figure.add(
        "journey",
        instance.arrival[trains],
        table.y[instance.target[trains]],
        legend="journey",
        hover=(f"Train {train:,}<br>{route(instance, train)}" for train in trains.tolist()),
        steps=story.leg_step[rides],
        mode="lines",
        line=line(palette.BLUE, 4),
    )


def _meals_on_the_way(story: Journey, table: Timetable) -> None:
    """Repeat each meal's mark where the family is at that instant."""
    time = story.eaten.time
    meals = np.flatnonzero(table.figure.window.meets(time, time))
    if len(meals) > _MAX_MEAL_MARKS:
        return
    corners = table.y[np.repeat(story.stops, 2)[:-1]]
    for uid, chosen, style, _ in spending.free_and_paid(story, meals):
        table.figure.add(
            f"{uid}-on-the-way",
            time[chosen],
            np.interp(time[chosen], story.leg_begins, corners),
            hover=(f"Meal {meal:,}: {story.meal_fate(meal)}" for meal in chosen),
            steps=story.meal_step[chosen],
            mode="markers",
            marker=style,
        )
