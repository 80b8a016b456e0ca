"""The lanterns on the ridge: each a bar over the heights that it lights, at its shop.

Lanterns count from 0 here.
"""

from typing import Any

import numpy as np

from solvers.lanterns.instance import Instance
from solvers.lanterns.story import Hike
from solvers.speed.arrays import Ints, inverse, sort_with_order
from webapp.charts import palette
from webapp.charts.asking import question_links
from webapp.charts.figure import NO_STEP, Column, Figure, Style, Subject, Window, line, marker
from webapp.charts.overview import Bins, density, note, tally
from webapp.charts.placing import strokes

MAX_BARS = 120
_MAX_BOLD = 30


def side_by_side(instance: Instance) -> np.ndarray:
    """Each lantern's place across. Those of one shop huddle, far closer than two peaks stand."""
    shop, place = instance.shop, place_in_shop(instance)
    stock = np.bincount(shop)[shop]
    middle = np.where(stock > 1, stock // 2 - 0.5, 0)  # none of several hides under the peak
    return (shop + (place - middle) * np.minimum(0.16, 0.56 / stock)).round(4)


def place_in_shop(instance: Instance) -> Ints:
    """For each lantern, how many earlier ones its shop sells."""
    shops, order = sort_with_order(instance.shop)
    return (np.arange(len(shops)) - np.searchsorted(shops, shops))[inverse(order)]


def sold_in(instance: Instance, window: Window) -> Ints:
    return np.flatnonzero((instance.shop > window.low) & (instance.shop < window.high))


def bars(instance: Instance, lanterns: Ints) -> tuple[Column, ...]:
    """Their ends, as columns x0, y0, x1, y1."""
    x = side_by_side(instance)[lanterns]
    return x, instance.bottom[lanterns], x, instance.top[lanterns]


def purchase_steps(story: Hike) -> Ints:
    """For each lantern, the step that buys it."""
    step = np.full(story.instance.lanterns, NO_STEP)
    step[np.array(list(story.bought), np.int64) - 1] = list(story.bought.values())
    return step


def describe(instance: Instance, lantern: int) -> str:
    shop, price, bottom, top = instance.lantern(lantern + 1)
    where = f"at peak {shop:,}, heights {bottom:,} to {top:,}"
    return f"Lantern {lantern + 1:,}, price {price:,}<br>{where}"


def for_sale(subject: Subject[Hike], figure: Figure, in_view: Ints, heights: Window) -> None:
    if len(in_view) > MAX_BARS:
        _haze(subject.story.instance, figure, in_view, heights)
        return
    few = len(in_view) <= _MAX_BOLD
    style = {"line": line(palette.UNLIT, 1)}
    if few:
        style = _capped(subject.story.instance, in_view, palette.UNLIT, 2)
    _draw_bars(subject, figure, "for-sale", in_view, **style)


def bought(subject: Subject[Hike], figure: Figure, in_view: Ints) -> None:
    """The purchases as they are made, and behind them those of the best hike if this is another."""
    if isinstance(subject.best, Hike):
        _purchases(subject, subject.best, figure, in_view, "best", palette.RIVAL, 2.2)
    _purchases(subject, subject.story, figure, in_view, "bought", palette.FLAME, 1)


def _purchases(
    subject: Subject[Hike],
    story: Hike,
    figure: Figure,
    in_view: Ints,
    uid: str,
    colour: str,
    weight: float,
) -> None:
    instance, step = story.instance, purchase_steps(story)
    lanterns = in_view[step[in_view] < NO_STEP]
    if story is not subject.story:
        step[:] = 0
    legend = "best hike" if story is not subject.story else "bought"
    if len(lanterns) <= MAX_BARS:
        width = weight * (5 if len(lanterns) <= _MAX_BOLD else 2)
        style = _capped(instance, lanterns, colour, width)
        style |= {"steps": step[lanterns], "legend": legend}
        _draw_bars(subject, figure, uid, lanterns, **style)
        return
    bins = Bins.over(figure.window, MAX_BARS)
    column = bins.of(instance.shop[lanterns])
    used = np.unique(column)

    def least(values: Ints) -> Ints:
        found = np.full(bins.number, NO_STEP)
        np.minimum.at(found, column, values[lanterns])
        return found[used]

    ends = (bins.middles[used], least(instance.bottom), bins.middles[used], -least(-instance.top))
    figure.segments(uid, ends, steps=least(step), legend=legend, line=line(colour, 4 * weight))


def _draw_bars(
    subject: Subject[Hike], figure: Figure, uid: str, lanterns: Ints, **style: Any
) -> None:
    instance = subject.story.instance
    hover = [describe(instance, lantern) for lantern in lanterns]
    links = question_links(subject, lanterns + 1)
    strokes(figure, uid, bars(instance, lanterns), hover=hover, links=links, **style)


def _capped(instance: Instance, lanterns: Ints, colour: str, width: float) -> Style:
    """A lantern that lights one height has no length, so each end gets a cap."""
    size = np.where(instance.bottom[lanterns] == instance.top[lanterns], 16, 3 + width)
    cap = {
        **marker("line-ew", 0, colour, colour),
        "size": np.repeat(size, 3).tolist(),
        "opacity": 1,
    }
    return {"mode": "lines+markers", "line": line(colour, width), "marker": cap}


def _haze(instance: Instance, figure: Figure, lanterns: Ints, heights: Window) -> None:
    """For each stretch of peaks, how many of its lanterns shine in each band of heights."""
    across, up = Bins.over(figure.window, 50), Bins.over(heights, 30)
    seen = lanterns[heights.meets(instance.bottom[lanterns], instance.top[lanterns])]
    column, shape = across.of(instance.shop[seen]), (up.number + 1, across.number)
    change = tally(up.of(instance.bottom[seen]), column, shape)
    change -= tally(up.of(instance.top[seen]) + 1, column, shape)
    counts = change.cumsum(axis=0)[:-1]
    what = "of the lanterns sold here shine here"
    density(figure, "haze", across.middles, up.middles, counts, what, palette.HAZE, zsmooth="fast")
    note(figure, f"the haze counts all {len(lanterns):,} lanterns by shop and height")
