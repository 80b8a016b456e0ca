"""The released parts of Lanterns' charts."""

from collections.abc import Iterable
from typing import Any, NamedTuple

import numpy as np

from solvers.lanterns.instance import Instance
from solvers.lanterns.narrator import Scene
from solvers.lanterns.rivals import PurchaseOptions
from solvers.lanterns.story import Hike
from solvers.speed.arrays import Bools, Ints
from webapp.charts import palette
from webapp.charts.asking import question_links
from webapp.charts.figure import (
    NO_STEP,
    ChartSubject,
    Column,
    Figure,
    Panel,
    Window,
    lines_mark,
    pack_rows,
)
from webapp.charts.lanterns import framing
from webapp.charts.lanterns.mountains import (
    MAX_BARS,
    MAX_TAGS,
    bar_style,
    describe,
    side_by_side,
)
from webapp.charts.lanterns.ridge import can_buy, purchase_steps
from webapp.charts.marks import (
    Mark,
    Marks,
    badge_size,
    badges,
    bare_axis,
    box,
    dots,
    filled,
    lettering,
    points,
    stroke,
    strokes,
    texts,
)
from webapp.charts.screen import text_width
from webapp.compat.charts.density import count_lanterns
from webapp.compat.charts.placing import APART, plot_size

__all__ = ["MAX_TAGS"]


def views(story: Hike, *, narrow: bool) -> list[tuple[int, int] | None]:
    return framing.follow(story, 8 if narrow else 12)


def bars(instance: Instance, lanterns: Ints) -> tuple[Column, ...]:
    x = side_by_side(instance)[lanterns]
    return x, instance.bottom[lanterns], x, instance.top[lanterns]


def for_sale(subject: ChartSubject[Hike], figure: Figure, in_view: Ints, heights: Window) -> None:
    if len(in_view) > MAX_BARS:
        count_lanterns(figure, subject.story.instance, in_view, heights)
        return
    instance, links = subject.story.instance, question_links(subject, in_view + 1)
    hover, style = [describe(instance, j) for j in in_view], bar_style(palette.MUTED, 2)
    strokes(figure, "for-sale", bars(instance, in_view), hover, links=links, **style)


def bought(subject: ChartSubject[Hike], figure: Figure, in_view: Ints) -> None:
    instance, steps = subject.story.instance, purchase_steps(subject.story)
    if isinstance(subject.best, Hike):
        best = in_view[purchase_steps(subject.best)[in_view] < NO_STEP]
        figure.segments("best", bars(instance, best), **bar_style(palette.BLUE_WASH, 12))
    mine, style = in_view[steps[in_view] < NO_STEP], bar_style(palette.ORANGE, 5)
    figure.segments("bought", bars(instance, mine), steps=steps[mine], legend="bought", **style)


def draw_offers(subject: ChartSubject[Hike], figure: Figure) -> None:
    figure.cursor("offers", legend="could be bought", **bar_style(palette.GREEN, 3))
    figure.cursor("offer-totals", **lettering(palette.GREEN, "top center"))


def offer_marks(
    subject: ChartSubject[Hike], shopping: PurchaseOptions, step: int, window: Window
) -> Marks:
    if not (offers := shopping.at(step)):
        return {}
    x, _, _, top = ends = bars(subject.story.instance, offers.lantern[:12] - 1)
    totals = (f"#{j} → <b>{n:,}</b>" for j, n in zip(offers.lantern, offers.total, strict=True))
    return {"offers": lines_mark(ends), "offer-totals": texts(zip(x, top, totals, strict=False))}


class Shelf(NamedTuple):
    """Rows of tags under the ridge."""

    lanterns: Ints  # from 0
    x: np.ndarray
    row: Ints  # from the bottom
    size: int  # of a tag, in pixels
    priced: bool

    @property
    def rows(self) -> int:
        return int(self.row.max(initial=0)) + 1

    @property
    def pixels(self) -> int:
        return self.rows * max(APART, self.size + 4) + 8


def lay_out(instance: Instance, lanterns: Ints, window: Window, *, narrow: bool) -> Shelf:
    x, size = side_by_side(instance)[lanterns], badge_size(lanterns + 1)
    room = np.array([size + 8 + text_width(f"{price:,}") for price in instance.price[lanterns]])
    pixel = (window.high - window.low) / plot_size(narrow=narrow)[0]
    return Shelf(lanterns, x, pack_rows(x, x + room * pixel, MAX_TAGS), size, priced=True)


def hang(instance: Instance, figure: Figure, shelf: Shelf, heights: Window) -> None:
    """A line from each lantern down to the shelf."""
    x, bottom, _, _ = bars(instance, shelf.lanterns)
    figure.segments("threads", (x, [heights.low] * len(x), x, bottom), **stroke(palette.FAINT, 1))


def draw(subject: ChartSubject[Hike], figure: Figure, shelf: Shelf, at: Panel) -> None:
    instance, numbers = subject.story.instance, shelf.lanterns + 1
    figure.panel("", -0.6, shelf.rows - 0.3, at, **bare_axis())
    link = subject.move_link
    links = [link(f"b{j}") for j in numbers] if link else question_links(subject, numbers)
    hover = [describe(instance, lantern) for lantern in shelf.lanterns]
    edge = np.where(can_buy(subject, shelf.lanterns), palette.GREEN, palette.MUTED).tolist()
    steps = purchase_steps(subject.story)[shelf.lanterns]

    def tags(uid: str, chosen: Bools, colours: tuple[str, Any, str], **more: Any) -> None:
        x, y = shelf.x[chosen], shelf.row[chosen]
        badges(figure, uid, x, y, numbers[chosen], colours, shelf.size, "square", **more)

    if isinstance(subject.best, Hike):
        best = purchase_steps(subject.best)[shelf.lanterns] < NO_STEP
        rim = dots("square", shelf.size + 5, palette.BLUE)
        figure.add("best-tags", shelf.x[best], shelf.row[best], **rim)
    tags("tags", numbers > 0, (palette.SURFACE, edge, palette.INK), hover=hover, links=links)
    orange, owned = (palette.ORANGE, palette.ORANGE, palette.SURFACE), steps < NO_STEP
    tags("bought-tags", owned, orange, steps=steps[owned])
    if shelf.priced:
        prices = (f"    {price:,}" for price in instance.price[shelf.lanterns])
        figure.labels(
            "prices", shelf.x, shelf.row, prices, palette.INK, textposition="middle right"
        )


class Ridge:
    """The ridge as the lowest panel of a figure, with one state of the textbook program on it."""

    def __init__(self, instance: Instance, window: Window, share: float, narrow: bool) -> None:
        self.instance, self.window, self.share, self.narrow = instance, window, share, narrow

    def draw(self, figure: Figure) -> None:
        instance, every = self.instance, range(1, self.instance.lanterns + 1)
        figure.panel("Height", *framing.heights_in(instance, self.window), (0, self.share))
        figure.cursor("light", legend="lit heights", **filled(palette.BAND))
        figure.add("ridge", **points(enumerate(instance.height, 1)), **stroke(palette.FAINT, 2))
        figure.cursor("stretch", **stroke(palette.INK, 3))
        figure.add("lanterns", **self.bars(every), **bar_style(palette.MUTED, 2))
        for uid, colour in (
            ("owned", palette.ORANGE),
            ("standing", palette.GREEN),
            ("lapsed", palette.RED),
        ):
            figure.cursor(uid, **bar_style(colour, 4))
        x, _, _, top = bars(instance, np.arange(instance.lanterns))
        figure.labels(
            "numbers", x, top, (f"#{j}: {instance.price[j - 1]:,}" for j in every), palette.INK
        )

    def marks(self, scene: Scene) -> Marks:
        if not scene.cell:
            return {}
        return {
            "light": points(box(*self.window, scene.light[0], scene.light[-1])),
            "stretch": points((peak, self.instance.height[peak - 1]) for peak in scene.stretch),
            "owned": self.bars(scene.cell),
            "standing": self.bars(offer.lantern for offer in scene.offers if not offer.lapsed),
            "lapsed": self.bars(offer.lantern for offer in scene.offers if offer.lapsed),
        }

    def bars(self, lanterns: Iterable[int]) -> Mark:
        rows = np.array(list(lanterns), np.int64) - 1
        return lines_mark(bars(self.instance, rows)) if len(rows) else points([])
