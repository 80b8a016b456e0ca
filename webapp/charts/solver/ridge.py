"""Lanterns' ridge under the table: a bar for each lantern, and what a state owns and is offered."""

from collections.abc import Iterable

import numpy as np

from solvers.lanterns.instance import Instance
from solvers.lanterns.narrator import Scene
from solvers.words import span
from webapp.charts import palette
from webapp.charts.figure import Figure, Style, Window, marker, ticks
from webapp.charts.placing import LETTER
from webapp.charts.solver.marks import (
    Mark,
    Marks,
    Point,
    apart,
    box,
    filled,
    lettering,
    paths,
    plot_size,
    points,
    short,
    stroke,
    texts,
)

_ABOVE, _BELOW = 43, 21  # pixels kept clear of bars: for numbers and prices, and for u and v


class Ridge:
    def __init__(self, instance: Instance, window: Window, share: float, narrow: bool) -> None:
        """It takes a `share` of the figure's height."""
        self.instance, self.window, self.share, self.narrow = instance, window, share, narrow
        width, height = plot_size(narrow=narrow)
        self.letter = LETTER * (window.high - window.low) / width
        self.pixel = (instance.peaks - 0.76) / (share * height - _ABOVE - _BELOW)  # in heights
        self.numbers, self.prices = (instance.peaks + 0.12 + up * self.pixel for up in (33, 19))
        lanterns = sorted(range(1, instance.lanterns + 1), key=self._bar)
        letters = max(3, *(len(short(price)) for price in instance.price.tolist()))
        places = apart([self._bar(j)[0][0] for j in lanterns], (letters + 1) * self.letter, window)
        self.tags = dict(zip(lanterns, places, strict=True))  # where each number and price is
        self.is_crowded = len(lanterns) * 4 * LETTER > width

    def draw(self, figure: Figure) -> None:
        instance, peaks = self.instance, self.instance.peaks
        heights = sorted({1, (1 + peaks) // 2, peaks})
        names = [*map(str, heights[:-1]), f"height {peaks}", "price", "lantern"]
        axis = ticks([*heights, self.prices, self.numbers], names) | {"showgrid": False}
        axis["tickfont"] = {"size": 11, "color": palette.MUTED}
        low, high = 0.88 - _BELOW * self.pixel, peaks + 0.12 + _ABOVE * self.pixel
        figure.panel("", low, high, (0, self.share), **axis)
        figure.frame()
        figure.cursor("light", legend="light", **filled(palette.HIGHLIGHT))
        figure.add("threads", **paths(map(self._thread, self.tags)), **_thread_style(palette.FAINT))
        figure.cursor("owned-threads", **_thread_style(palette.ORANGE))
        ridge = list(enumerate(instance.height.tolist(), 1))
        hover = (f"Peak {peak}, height {height}" for peak, height in ridge)
        figure.add("ridge", **points(ridge), hover=hover, **stroke(palette.MUTED, 1.2))
        walkable = stroke(palette.INK, 3) | {"mode": "lines+markers"}
        figure.cursor(
            "stretch",
            legend="" if self.narrow else "in reach",
            marker=marker("circle", 6, palette.INK),
            **walkable,
        )
        about = (self._about(lantern) for lantern in self.tags for _ in range(3))
        figure.add("lanterns", **self.bars(self.tags), hover=about, **stroke(palette.FAINT, 3))
        figure.cursor("chosen", **stroke(palette.BLUE_WASH, 12))
        figure.cursor("owned", **stroke(palette.ORANGE, 5))
        figure.cursor("standing", legend="offer", **stroke(palette.GREEN, 4))
        figure.cursor("lapsed", legend="lapsed ✗", **stroke(palette.RED, 3, "2px,2px"))
        size = 10 if self.is_crowded else 11
        # Where labels collide the first one wins, so these take the place of the plain numbers.
        figure.cursor("owned-labels", **lettering(palette.ORANGE, size=size))
        figure.cursor("standing-labels", **lettering(palette.GREEN, size=size))
        figure.cursor("lapsed-labels", **lettering(palette.RED, size=size))
        figure.cursor("ends", **lettering(palette.ORANGE, size=11))
        figure.add("numbers", **self._numbers(self.tags), **lettering(size=size))
        prices = ((x, self.prices, short(int(instance.price[j - 1]))) for j, x in self.tags.items())
        figure.add("prices", **texts(prices), **lettering(size=size))

    def marks(self, scene: Scene) -> Marks:
        if not scene.cell:
            return {}
        marks = self._ends(*scene.cell) | {
            "light": paths([box(*self.window, scene.light[0] - 0.12, scene.light[-1] + 0.12)]),
            "stretch": points((peak, self.instance.height[peak - 1]) for peak in scene.stretch),
        }
        roles = {
            "owned": sorted(set(scene.cell)),
            "standing": [offer.lantern for offer in scene.offers if not offer.lapsed],
            "lapsed": [offer.lantern for offer in scene.offers if offer.lapsed],
        }
        for uid, lanterns in roles.items():
            marks |= {uid: self.bars(lanterns), f"{uid}-labels": self._numbers(lanterns)}
        if scene.chosen:
            marks["chosen"] = self.bars([scene.chosen.lantern])
        return marks

    def bars(self, lanterns: Iterable[int]) -> Mark:
        return paths(map(self._bar, lanterns))

    def _ends(self, u: int, v: int) -> Marks:
        """Names the state's lanterns below all the bars."""
        names = {u: f"<b>u</b> #{u}", v: f"<b>v</b> #{v}"} if u != v else {u: f"<b>u, v</b> #{u}"}
        feet = sorted((self._bar(j)[0], name) for j, name in names.items())
        places = apart([x for (x, _), _ in feet], 7 * self.letter, self.window)
        pairs = list(zip(feet, places, strict=True))
        return {
            "ends": texts((x, 0.88 - 12 * self.pixel, name) for (_, name), x in pairs),
            "owned-threads": paths(
                [foot, (foot[0], 0.88), (x, 0.88 - 5 * self.pixel)] for (foot, _), x in pairs
            ),
        }

    def _numbers(self, lanterns: Iterable[int]) -> Mark:
        sign = "" if self.is_crowded else "#"
        return texts((self.tags[j], self.numbers, f"{sign}{j}") for j in lanterns)

    def _thread(self, lantern: int) -> list[Point]:
        """From the top of a bar to its price."""
        x, top = self._bar(lantern)[1]
        clear = self.instance.peaks + 0.12 + 2 * self.pixel
        return [(x, top), (x, clear), (self.tags[lantern], self.prices - 7 * self.pixel)]

    def _bar(self, lantern: int) -> list[Point]:
        """The heights that it lights, at its shop. Those of one shop stand side by side."""
        shop, _, bottom, top = self.instance.lantern(lantern)
        neighbours = (np.flatnonzero(self.instance.shop == shop) + 1).tolist()
        gap = min(self.instance.peaks / 35, 0.7 / len(neighbours))
        x = shop + gap * (neighbours.index(lantern) - (len(neighbours) - 1) / 2)
        extra = 0.12 if bottom < top else max(0.12, 3 * self.pixel)
        return [(x, bottom - extra), (x, top + extra)]

    def _about(self, lantern: int) -> str:
        shop, price, bottom, top = self.instance.lantern(lantern)
        return f"Lantern {lantern}: {span('height', bottom, top)}<br>for {price:,} at peak {shop}"


def _thread_style(colour: str) -> Style:
    return stroke(colour, 1, "2px,2px")
