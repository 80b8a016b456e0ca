"""Lanterns' base picture: the ridge, and each lantern as a bar over the heights that it lights.

Lanterns count from 0 here, except in tags and texts.
"""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from solvers.lanterns.instance import Instance
from solvers.speed.arrays import Ints, inverse, sort_with_order
from solvers.words import span
from webapp.charts import palette
from webapp.charts.figure import Column, Figure, Panel, Style, Window
from webapp.charts.lanterns import framing
from webapp.charts.marks import box, capped, filled, paths, stroke, strokes
from webapp.charts.overview import extremes, note
from webapp.charts.placing import Placer
from webapp.charts.scales import round_ticks
from webapp.charts.screen import Screen, text_width
from webapp.charts.tags import TagKind, Tags, height_for

MAX_TAGS = 30
MAX_BARS = 120  # more lanterns in view are not drawn
_MAX_PEAKS = 500
_LANTERN = TagKind("lantern", "price", "square")
_SHOP = 0.44  # from a peak to either side of its shop
_LEAST_HEIGHT = 125


class Picture:
    """A view calls `open`, draws its own lanterns with `draw_bars`, and ends with `tag`."""

    def __init__(self, instance: Instance, screen: Screen, window: Window | None = None) -> None:
        zoom = window and framing.on_the_ridge(instance, window)
        figure = self.figure = Figure("Peak", framing.whole_ridge(instance), zoom, screen)
        figure.margin["l"] = round(30 + text_width(f"{instance.peaks:,}"))
        self.instance, self.x = instance, side_by_side(instance)
        self.heights = framing.heights_in(instance, figure.window)
        self.in_view = sold_in(instance, figure.window)
        peaks = np.arange(1, instance.peaks + 1)
        self.peaks = peaks[figure.window.meets(peaks - 1, peaks + 1)]
        if len(self.peaks) > _MAX_PEAKS:
            self.peaks = self.peaks[extremes(instance.height[self.peaks - 1], _MAX_PEAKS // 2)]
            note(figure, "the ridge is drawn with fewer peaks")
        self.is_tagged = len(self.in_view) <= MAX_TAGS
        self.has_bars = self.is_tagged or len(self.in_view) <= min(MAX_BARS, figure.plot_width / 8)

    def open(self, below: float = 0, links: Sequence[str] = ()) -> Panel:
        """Draw the ridge and the lanterns in view. Returns the room that was asked for `below`."""
        figure, heights = self.figure, self.heights
        least = max(_LEAST_HEIGHT, height_for(figure, len(self.in_view) if self.is_tagged else 0))
        at, under = figure.stack([least, below])
        most = max(3, int(figure.height_of(at) / 22))
        scale = round_ticks(max(1, heights.low), min(self.instance.peaks, heights.high), most)
        figure.panel("Height", *heights, at, **scale)
        self.placer = Placer.of(figure)
        self._ridge()
        if not self.has_bars:
            note(figure, f"of the {len(self.in_view):,} lanterns here, only bought ones are drawn")
        else:
            more = {"links": links} if links else {}
            self.draw_bars("for-sale", self.in_view, palette.MUTED, 2, "a lantern's light", **more)
        return under

    def bars(self, lanterns: Ints) -> tuple[Column, ...]:
        """Their ends, as columns x0, y0, x1, y1."""
        x = self.x[lanterns]
        return x, self.instance.bottom[lanterns], x, self.instance.top[lanterns]

    def draw_bars(
        self, uid: str, lanterns: Ints, colour: str, width: float, legend: str, **more: Any
    ) -> None:
        hover = [describe(self.instance, lantern) for lantern in lanterns]
        style = bar_style(colour, width if len(lanterns) <= MAX_TAGS else width / 2)
        strokes(self.figure, uid, self.bars(lanterns), hover, legend=legend, **style | more)

    def reach_style(self) -> Style:
        """The style of the part of the ridge that John can walk on."""
        return self._ridge_style(palette.INK, 3) | {"legend": "John can walk here"}

    def tag(self, lanterns: Ints, extras: Mapping[int, str] = {}) -> Tags:
        instance, peaks, ends = self.instance, self.peaks, self.bars(lanterns)
        low, high = self.heights
        ends = ends[0], np.clip(ends[1], low, high), ends[2], np.clip(ends[3], low, high)
        self.placer.cross(ends)
        if self._has_dots:
            self.placer.occupy(peaks, instance.height[peaks - 1])
        prices = instance.price[lanterns]
        return Tags(self.figure, self.placer, _LANTERN, lanterns + 1, ends, prices, extras)

    def describe(self, number: int) -> str:
        return describe(self.instance, number - 1)

    def describe_peaks(self, peaks: Ints) -> list[str]:
        return [f"Peak {peak}, height {self.instance.height[peak - 1]}" for peak in peaks.tolist()]

    @property
    def _has_dots(self) -> bool:
        return 1 / self.figure.pixel >= 9

    def _ridge_style(self, colour: str, width: float) -> Style:
        return capped(colour, width, "circle", 8) if self._has_dots else stroke(colour, width / 2)

    def _ridge(self) -> None:
        figure, peaks, (ground, sky) = self.figure, self.peaks, self.heights
        height = self.instance.height[peaks - 1]
        if len(peaks):
            x = [peaks[0] - 0.3, *peaks.tolist(), peaks[-1] + 0.3]
            figure.add("rock", x, [ground, *height.tolist(), ground], **filled(palette.ROCK))
        if self.is_tagged and len(self.in_view):
            shops = np.unique(self.instance.shop[self.in_view])
            columns = paths(box(shop - _SHOP, shop + _SHOP, ground, sky) for shop in shops)
            figure.add("shops", **columns, legend="shop", **filled(palette.STALL))
        figure.cursor("band", legend="lit heights", **filled(palette.BAND))
        style = self._ridge_style(palette.FAINT, 2) | {"legend": "ridge"}
        figure.add("peaks", peaks, height, hover=self.describe_peaks(peaks), **style)


def bar_style(colour: str, width: float) -> Style:
    return capped(colour, width, "line-ew", 7 + width)


def side_by_side(instance: Instance) -> np.ndarray:
    """Each lantern's place across: right and left of its peak in turn, and never on it."""
    shop, place = instance.shop, place_in_shop(instance)
    gap = np.minimum(0.24, 0.4 / ((np.bincount(shop)[shop] + 1) // 2))
    return (shop + (1 - 2 * (place % 2)) * (place // 2 + 1) * gap).round(4)


def place_in_shop(instance: Instance) -> Ints:
    """For each lantern, how many earlier ones its shop sells."""
    shops, order = sort_with_order(instance.shop)
    return (np.arange(len(shops)) - np.searchsorted(shops, shops))[inverse(order)]


def sold_in(instance: Instance, window: Window) -> Ints:
    return np.flatnonzero((instance.shop > window.low) & (instance.shop < window.high))


def describe(instance: Instance, lantern: int) -> str:
    shop, price, bottom, top = instance.lantern(lantern + 1)
    return (
        f"Lantern {lantern + 1}, price {price:,}<br>at peak {shop}, {span('height', bottom, top)}"
    )
