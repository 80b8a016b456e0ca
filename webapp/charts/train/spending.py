"""What a journey pays: where each meal is eaten, and the cost so far."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

import numpy as np

from solvers.speed.arrays import Ints, sort_with_order
from solvers.train.story import Journey
from webapp.charts import palette
from webapp.charts.figure import Figure, Panel, Window, line, marker
from webapp.charts.scales import fitted_ticks, rounded_up
from webapp.charts.train.timetable import Picture

_MAX_ON_THE_WAY = 30
_MAX_PAYMENTS = 300


class Payments(NamedTuple):
    time: list[float]
    total: Ints  # so far
    fares: Ints
    step: Ints


def free_and_paid(
    story: Journey, meals: Ints
) -> Iterator[tuple[str, Ints, Mapping[str, Any], str]]:
    """For each kind: a trace's name, its meals, their marker and their legend. Only meals that
    the story has reached count."""
    meals = meals[story.meal_step[meals] < len(story)]
    paid = story.eaten.price[meals] > 0
    yield "free", meals[~paid], marker("circle", 11, palette.GREEN, palette.SURFACE), "free meal"
    yield "paid", meals[paid], marker("diamond", 12, palette.ORANGE, palette.SURFACE), "paid meal"


def eaten(picture: Picture, story: Journey, meals: Ints) -> None:
    """A mark on each meal's line at the time it is eaten, and one where the family is then."""
    stops = picture.y[np.repeat(story.stops, 2)[:-1]]
    for uid, chosen, style, legend in free_and_paid(story, meals):
        time = story.eaten.time[chosen]
        more: dict[str, Any] = {
            "legend": legend,
            "hover": [f"Meal {meal}: {story.meal_fate(meal)}" for meal in chosen],
            "steps": story.meal_step[chosen],
            "mode": "markers",
            "marker": style if len(meals) <= _MAX_ON_THE_WAY else {**style, "size": 7},
        }
        picture.figure.add(uid, time, picture.meal_row[chosen], yaxis="y2", **more)
        if len(meals) <= _MAX_ON_THE_WAY:
            y = np.interp(time, story.leg_begins, stops)
            picture.figure.add(f"{uid}-on-the-way", time, y, **more)
            picture.placer.occupy(time, y, small=True)


def draw_cost(figure: Figure, story: Journey, at: Panel, against: Journey | None = None) -> None:
    """What is paid so far, split into fares and meals, or else against the best journey's."""
    paid = _payments(story, figure.window)
    best = _payments(against, figure.window) if against else paid
    low = int(min(paid.total[0], best.total[0]))
    top = low + rounded_up(1.05 * (int(max(paid.total[-1], best.total[-1])) - low))
    scale = fitted_ticks(figure, low, top, max(3, int(figure.height_of(at) / 30)))
    figure.panel("Cost", low, max(top, low + 1), at, **scale)

    def curve(uid: str, of: Payments, y: Ints, colour: str, width: float, **style: Any) -> None:
        outline = {**line(colour, width), "shape": "hv"}
        figure.add(uid, of.time, y, mode="lines", line=outline, **style)

    hover = [
        f"By time {time:,.0f}, paid {total:,}<br>for fares {fares:,}, for meals {total - fares:,}"
        for time, total, fares in zip(paid.time, paid.total, paid.fares, strict=True)
    ]
    if against:
        curve("best-total", best, best.total, palette.BLUE_WASH, 6)
        curve("total", paid, paid.total, palette.PURPLE, 2, hover=hover, steps=paid.step)
        return
    fares = low + paid.fares - paid.fares[0]  # the bands split what is paid within the window
    for uid, y, under, colour, wash, legend in (
        ("total", paid.total, fares, palette.ORANGE, palette.ORANGE_WASH, "cost of meals"),
        ("fares", fares, low, palette.BLUE, palette.BLUE_WASH, "cost of fares"),
    ):
        band = {"fill": "tozeroy", "fillcolor": wash, "legend": legend if (y > under).any() else ""}
        texts = hover if uid == "total" else None
        curve(uid, paid, y, colour, 1.5, steps=paid.step, hover=texts, **band)


def _payments(story: Journey, window: Window) -> Payments:
    """A fare is paid at departure, and a meal when it is eaten. The line ends at the right edge."""
    instance, rides = story.instance, len(story.trains)
    paid = np.flatnonzero((story.eaten.price > 0) & (story.meal_step < len(story)))
    time = np.concatenate([[0], instance.departure[story.trains], story.eaten.time[paid]])
    amount = np.concatenate([[0], instance.fare[story.trains], story.eaten.price[paid]])
    step = np.concatenate([[0], story.leg_step[1::2], story.meal_step[paid]])
    time, order = sort_with_order(time)
    total = np.cumsum(amount[order])
    fares = np.cumsum(amount[order] * (order <= rides))
    first, last = np.maximum(np.searchsorted(time, window, "right") - 1, 0)
    shown = np.arange(first, last + 1)
    if len(shown) > _MAX_PAYMENTS:  # those on either side of each of so many even instants
        instants = np.linspace(*window, _MAX_PAYMENTS // 2)
        before = np.searchsorted(time, instants, "right") - 1
        shown = np.unique(np.append(before, before + 1).clip(first, last))
    times, shown = [*time[shown].tolist(), window.high], np.append(shown, last)
    return Payments(times, total[shown], fares[shown], step[order[shown]])
