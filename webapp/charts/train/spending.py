"""The two panels under a journey: each meal's window, and the cost so far."""

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from solvers.speed.arrays import Ints, sort_with_order
from solvers.train.story import Journey
from webapp.charts import palette
from webapp.charts.figure import Figure, Style, lanes, line, marker, spread, ticks

_MAX_WINDOWS = 150
_MAX_LABELS = 16
_BINS = 80
_MAX_PAYMENTS = 300
_HATCHED = {"shape": "/", "fillmode": "overlay", "size": 5}


def free_and_paid(
    story: Journey, meals: Ints
) -> Iterator[tuple[str, Ints, Mapping[str, Any], str]]:
    """For each kind: a trace's name, its meals, their marker and their legend. Only meals that
    the story has reached count."""
    meals = meals[story.meal_step[meals] < len(story)]
    paid = story.eaten.price[meals] > 0
    yield "free", meals[~paid], marker("circle", 11, palette.GREEN, palette.SURFACE), "free meal"
    yield "paid", meals[paid], marker("diamond", 12, palette.ORANGE, palette.SURFACE), "paid meal"


def meals(figure: Figure, story: Journey, at: tuple[float, float]) -> None:
    instance = story.instance
    in_view = np.flatnonzero(figure.window.meets(instance.opens, instance.closes))
    if len(in_view) > _MAX_WINDOWS:
        eaten = np.flatnonzero(figure.window.meets(story.eaten.time, story.eaten.time))
        if len(eaten) > _MAX_WINDOWS:
            _meal_counts(figure, story, eaten, at)
            return
        note = f"Left out: the windows of {len(in_view) - len(eaten):,} meals eaten at other times."
        figure.notes.append(note)
        in_view = eaten
    _meal_windows(figure, story, in_view, at)


def cost(figure: Figure, story: Journey, at: tuple[float, float]) -> None:
    """A fare falls due at departure, and a meal when it is eaten."""
    instance, rides = story.instance, len(story.trains)
    paid = np.flatnonzero((story.eaten.price > 0) & (story.meal_step < len(story)))
    time = np.concatenate([[0], instance.departure[story.trains], story.eaten.time[paid]])
    amount = np.concatenate([[0], instance.fare[story.trains], story.eaten.price[paid]])
    step = np.concatenate([[0], story.leg_step[1::2], story.meal_step[paid]])
    time, order = sort_with_order(time)
    total = np.cumsum(amount[order])
    fares = np.cumsum(amount[order] * (order <= rides))

    first, last = np.maximum(np.searchsorted(time, figure.window, "right") - 1, 0)
    if last - first >= _MAX_PAYMENTS:
        figure.notes.append(f"The cost is exact at {_MAX_PAYMENTS} of {last - first:,} payments.")
    shown = np.append(spread(np.arange(first, last + 1), _MAX_PAYMENTS), last)
    x = [*time[shown[:-1]].tolist(), figure.window.high]
    steps = step[order[shown]]
    low = int(total[first])  # the bands split what is paid within the window
    high = max(int(total[last]), low + 1)
    ends = ticks([low, high], [f"{low:,}", f"{high:,}"])
    figure.panel("Cost", low, high + 0.1 * (high - low), at, **ends)
    hover = [
        f"By time {time[i]:,}: {total[i]:,}<br>fares {fares[i]:,}, meals {total[i] - fares[i]:,}"
        for i in shown
    ]
    lower, on_meals = low + fares - fares[first], "spent on meals" if len(paid) else ""
    for uid, y, legend, colour, wash in (
        ("total", total, on_meals, palette.ORANGE, palette.ORANGE_WASH),
        ("fares", lower, "on fares" if len(paid) else "spent", palette.BLUE, palette.BLUE_WASH),
    ):
        style = {"mode": "lines", "fill": "tozeroy", "fillcolor": wash}
        outline = {**line(colour, 1.5), "shape": "hv"}
        texts = hover if uid == "total" else None
        figure.add(uid, x, y[shown], legend=legend, hover=texts, steps=steps, line=outline, **style)


def _meal_windows(figure: Figure, story: Journey, meals: Ints, at: tuple[float, float]) -> None:
    opens, closes = story.instance.opens[meals], story.instance.closes[meals]
    labelled = len(meals) <= _MAX_LABELS
    room = (figure.window.high - figure.window.low) * (0.09 if labelled else 0.012)
    lane = np.zeros(story.instance.meals, np.int64)
    lane[meals] = y = lanes(opens, closes + room, most=4 if labelled else 8)
    figure.panel("Meals", y.max(initial=0) + 0.7, -0.7, at, showticklabels=False, showgrid=False)
    caps = marker("line-ns", 8 if labelled else 4, palette.MUTED, palette.MUTED)
    style: Style = {
        "mode": "lines+markers",
        "marker": caps,
        "line": line(palette.FAINT, 4 if labelled else 2),
    }
    figure.segments("windows", (opens, y, closes, y), **style)

    def describe(meal: int) -> str:
        window = f"{story.instance.opens[meal]:,} to {story.instance.closes[meal]:,}"
        fate = f"<br>{story.meal_fate(meal)}" if story.meal_step[meal] < len(story) else ""
        return f"Meal {meal:,}, window {window}{fate}"

    figure.hovers("windows-hover", (opens + closes) / 2, y, map(describe, meals))
    for uid, chosen, mark, legend in free_and_paid(story, meals):
        figure.add(
            uid,
            story.eaten.time[chosen],
            lane[chosen],
            legend=legend,
            hover=map(describe, chosen),
            steps=story.meal_step[chosen],
            mode="markers",
            marker={**mark, "size": mark["size"] if labelled else 8},
        )
    if labelled:
        texts = (f"   meal {meal:,}" for meal in meals)
        figure.labels("meal-labels", closes, y, texts, palette.MUTED, textposition="middle right")


def _meal_counts(figure: Figure, story: Journey, meals: Ints, at: tuple[float, float]) -> None:
    figure.notes.append(f"The {len(meals):,} meals are counted by when they are eaten.")
    begin = int(story.eaten.time[meals].min())
    width = (int(story.eaten.time[meals].max()) - begin) // _BINS + 1
    tallest = np.bincount((story.eaten.time[meals] - begin) // width).max()
    figure.panel("Meals", 0, 1.05 * tallest, at, nticks=3)
    for uid, chosen, mark, legend in free_and_paid(story, meals):
        bins = (story.eaten.time[chosen] - begin) // width
        counts, steps = np.bincount(bins, minlength=_BINS), np.zeros(_BINS, np.int64)
        np.maximum.at(steps, bins, story.meal_step[chosen])
        filled = np.flatnonzero(counts)
        starts = begin + filled * width
        figure.add(
            f"{uid}-counts",
            starts + (width - 1) / 2,
            counts[filled],
            legend=f"{legend}s",
            hover=(
                f"{number:,} {uid} from time {start:,} to {start + width - 1:,}"
                for number, start in zip(counts[filled], starts, strict=True)
            ),
            steps=steps[filled],
            type="bar",
            width=0.85 * width,
            marker={"color": mark["color"], "pattern": _HATCHED if uid == "paid" else {}},
        )
