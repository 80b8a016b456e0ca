"""The two panels under a journey: each meal's window, and the cost so far."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

import numpy as np

from solvers.speed.arrays import Ints, sort_with_order
from solvers.train.story import Journey
from solvers.words import count
from webapp.charts import palette
from webapp.charts.figure import Figure, Style, Window, lanes, line, marker
from webapp.charts.overview import note
from webapp.charts.placing import strokes
from webapp.charts.scales import round_ticks

_MAX_WINDOWS = 150
_MAX_CAPPED = 40  # more windows do without marks at their ends, if each has a length to show
_MAX_LABELS = 12
_BINS = 80
_MAX_PAYMENTS = 300
_HATCHED = {"shape": "/", "fillmode": "overlay", "size": 5}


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


def meals(figure: Figure, story: Journey, at: tuple[float, float], *, narrow: bool = False) -> None:
    instance = story.instance
    in_view = np.flatnonzero(figure.window.meets(instance.opens, instance.closes))
    if len(in_view) > _MAX_WINDOWS:
        eaten = np.flatnonzero(figure.window.meets(story.eaten.time, story.eaten.time))
        if len(eaten) > _MAX_WINDOWS:
            _meal_counts(figure, story, eaten, at, narrow)
            return
        note(figure, f"{count(len(in_view) - len(eaten), 'meal')} eaten at other times, not drawn")
        in_view = eaten
    _meal_windows(figure, story, in_view, at, narrow)


def cost(
    figure: Figure,
    story: Journey,
    at: tuple[float, float],
    *,
    against: Journey | None = None,
    narrow: bool = False,
) -> None:
    """What is paid so far, split into fares and meals, or else against the best journey's."""
    paid = _payments(story, figure.window)
    best = _payments(against, figure.window) if against else paid
    low = int(min(paid.total[0], best.total[0]))
    high = max(int(max(paid.total[-1], best.total[-1])), low + 1)
    top = high + 0.1 * (high - low)
    figure.panel(
        "Cost",
        low,
        top,
        at,
        **round_ticks(low, top, 3 if at[1] - at[0] > 0.12 else 2, narrow=narrow),
    )

    def curve(uid: str, of: Payments, y: Ints, colour: str, width: float, **style: Any) -> None:
        outline = {**line(colour, width), "shape": "hv"}
        figure.add(uid, of.time, y, mode="lines", line=outline, **style)

    hover = [
        f"By time {time:,.0f}: {total:,}<br>fares {fares:,}, meals {total - fares:,}"
        for time, total, fares in zip(paid.time, paid.total, paid.fares, strict=True)
    ]
    if against:
        curve("best-total", best, best.total, palette.BLUE_WASH, 6)
        curve("total", paid, paid.total, palette.PURPLE, 2, hover=hover, steps=paid.step)
        return
    fares = low + paid.fares - paid.fares[0]  # the bands split what is paid within the window
    for uid, y, colour, wash, texts in (
        ("total", paid.total, palette.ORANGE, palette.ORANGE_WASH, hover),
        ("fares", fares, palette.BLUE, palette.BLUE_WASH, None),
    ):
        curve(
            uid, paid, y, colour, 1.5, steps=paid.step, hover=texts, fill="tozeroy", fillcolor=wash
        )
    edges = np.array([low, fares[-1], paid.total[-1]])
    thick = np.flatnonzero(np.diff(edges) > (0.5 if narrow else 0.25) * (top - low))
    x, y = [figure.window.high] * len(thick), (edges[thick] + edges[thick + 1]) / 2
    names = (("fares ", "meals ")[band] for band in thick)
    where = {"textposition": "middle left", "steps": [paid.step[-1]] * len(thick)}
    figure.labels("bands", x, y, names, palette.INK, **where)


def _payments(story: Journey, window: Window) -> Payments:
    """A fare falls due at departure, and a meal when it is eaten. The last lasts to the edge."""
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


def _meal_windows(
    figure: Figure, story: Journey, meals: Ints, at: tuple[float, float], narrow: bool
) -> None:
    opens, closes = story.instance.opens[meals], story.instance.closes[meals]
    labelled = len(meals) <= _MAX_LABELS and not narrow
    room = (figure.window.high - figure.window.low) * (0.08 if labelled else 0.012)
    lane = np.zeros(story.instance.meals, np.int64)
    lane[meals] = y = lanes(opens, closes + room, most=4 if labelled or narrow else 8)
    figure.panel("Meals", y.max(initial=0) + 0.7, -0.7, at, showticklabels=False, showgrid=False)
    caps = marker("line-ns", 8 if labelled else 4, palette.MUTED, palette.MUTED)
    style: Style = {
        "mode": "lines" if len(meals) > _MAX_CAPPED and (opens < closes).all() else "lines+markers",
        "marker": caps,
        "line": line(palette.FAINT, 4 if labelled else 2),
    }

    def describe(meal: int) -> str:
        window = f"{story.instance.opens[meal]:,} to {story.instance.closes[meal]:,}"
        fate = f"<br>{story.meal_fate(meal)}" if story.meal_step[meal] < len(story) else ""
        return f"Meal {meal:,}, window {window}{fate}"

    strokes(figure, "windows", (opens, y, closes, y), hover=map(describe, meals), **style)
    for uid, chosen, mark, legend in free_and_paid(story, meals):
        figure.add(
            uid,
            story.eaten.time[chosen],
            lane[chosen],
            legend="" if narrow else legend,
            legendrank=1500,
            hover=map(describe, chosen),
            steps=story.meal_step[chosen],
            mode="markers",
            marker={**mark, "size": mark["size"] if labelled else 8},
        )
    if labelled:
        texts = (f"   meal {meal:,}" for meal in meals)
        figure.labels("meal-labels", closes, y, texts, palette.MUTED, textposition="middle right")


def _meal_counts(
    figure: Figure, story: Journey, meals: Ints, at: tuple[float, float], narrow: bool
) -> None:
    begin = int(story.eaten.time[meals].min())
    width = (int(story.eaten.time[meals].max()) - begin) // _BINS + 1
    tallest = np.bincount((story.eaten.time[meals] - begin) // width).max()
    title = "" if narrow else "Meals"  # it would run into the next one, and the legend says it
    figure.panel(title, 0, 1.05 * tallest, at, showticklabels=False, showgrid=False)
    for uid, chosen, mark, legend in free_and_paid(story, meals):
        bins = (story.eaten.time[chosen] - begin) // width
        counts = np.bincount(bins, minlength=_BINS)
        filled = np.flatnonzero(counts)
        starts = begin + filled * width
        figure.add(
            f"{uid}-counts",
            starts + (width - 1) / 2,
            counts[filled],
            legend=f"{legend}s",
            legendrank=1500,
            hover=(
                f"{number:,} {uid} from time {start:,} to {start + width - 1:,}"
                for number, start in zip(counts[filled], starts, strict=True)
            ),
            type="bar",
            width=0.85 * width,
            marker={"color": mark["color"], "pattern": _HATCHED if uid == "paid" else {}},
        )
