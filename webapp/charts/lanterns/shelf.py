"""The shelf under the ridge: a tag for each lantern, below its shop, with nothing else near it."""

from typing import Any, NamedTuple

import numpy as np

from solvers.lanterns.instance import Instance
from solvers.lanterns.story import Hike
from solvers.speed.arrays import Ints
from webapp.charts import palette
from webapp.charts.asking import question_links
from webapp.charts.figure import NO_STEP, Figure, Subject, Window, lanes, line, marker
from webapp.charts.lanterns import stock
from webapp.charts.placing import APART, badge_size, badges, plot_size

MAX_TAGS = 30
_DIGIT = 7.7  # pixels


class Shelf(NamedTuple):
    lanterns: Ints  # from 0
    x: np.ndarray
    row: Ints  # from the bottom
    size: int  # of a tag, in pixels
    priced: bool  # whether there is room for the prices

    @property
    def rows(self) -> int:
        return int(self.row.max(initial=0)) + 1

    @property
    def pixels(self) -> int:
        return self.rows * max(APART, self.size + 4) + 8


def lay_out(instance: Instance, lanterns: Ints, window: Window, *, narrow: bool) -> Shelf:
    """Each tag hangs straight under its lantern, in the lowest row that has room."""
    width, _ = plot_size(narrow=narrow)
    unit, size = (window.high - window.low) / width, badge_size(lanterns + 1)
    prices = np.array([_DIGIT * len(f"{price:,}") + 7 for price in instance.price[lanterns]])
    most = 3 if narrow else 4
    room = np.full(len(lanterns), max(APART, size + 4))
    priced = bool((room + prices).sum() <= 0.75 * most * width)
    room = (room + priced * prices) * unit
    left = stock.side_by_side(instance)[lanterns] - (size / 2 + 2) * unit
    row = lanes(left, left + room, most)
    if np.bincount(row, room).max(initial=0) > width * unit:
        row[np.argsort(left)] = np.arange(len(row)) % most
    for number in range(most):
        tags = np.flatnonzero(row == number)
        tags = tags[np.argsort(left[tags])]
        left[tags] = _pushed_apart(left[tags], room[tags], window)
    return Shelf(lanterns, (left + (size / 2 + 2) * unit).round(3), row, size, priced)


def hang(instance: Instance, figure: Figure, shelf: Shelf, heights: Window) -> None:
    """On the ridge's panel: a column for each shop, and a thread from each lantern down."""
    x, bottom, _, _ = stock.bars(instance, shelf.lanterns)
    ground = np.full(len(x), heights.low)
    figure.segments("threads", (x, ground, x, bottom), line=line(palette.THREAD, 1))
    shops = instance.shop[shelf.lanterns]
    corners: list[tuple[float | None, float | None]] = []
    for shop in np.unique(shops).tolist():
        half = round(abs(np.compress(shops == shop, x) - shop).max() + 0.08, 3)
        sides = (shop - half, shop - half, shop + half, shop + half, None)
        corners += zip(sides, (*heights, *heights[::-1], None), strict=True)
    across, up = ([corner[axis] for corner in corners] for axis in (0, 1))
    figure.add("stalls", across, up, mode="none", fill="toself", fillcolor=palette.STALL)


def draw(subject: Subject[Hike], figure: Figure, shelf: Shelf, at: tuple[float, float]) -> None:
    story, lanterns = subject.story, shelf.lanterns
    instance, top = story.instance, shelf.rows - 0.3
    figure.panel("", -0.6, top, at, showgrid=False, showticklabels=False)
    above = stock.side_by_side(instance)[lanterns]
    ends = (shelf.x, shelf.row, above, np.full(len(above), top))
    figure.segments("tag-threads", ends, line=line(palette.THREAD, 1))

    def tags(uid: str, chosen: np.ndarray, colours: tuple[str, Any, str], **more: Any) -> None:
        x, y = shelf.x[chosen], shelf.row[chosen]
        badges(figure, uid, x, y, lanterns[chosen] + 1, colours, shelf.size, "square", **more)

    step = stock.purchase_steps(story)[lanterns]
    owned = step < NO_STEP
    if isinstance(subject.best, Hike):
        best = stock.purchase_steps(subject.best)[lanterns] < NO_STEP
        rim = marker("square", shelf.size + 5, palette.RIVAL)
        figure.add("best-tags", shelf.x[best], shelf.row[best], mode="markers", marker=rim)
    if link := subject.move_link:
        links = ["" if mine else link(f"b{j + 1}") for j, mine in zip(lanterns, owned, strict=True)]
    else:
        links = question_links(subject, lanterns + 1)
    edge = np.where(_can_buy(subject, lanterns), palette.OFFER, palette.UNLIT).tolist()
    hover = [stock.describe(instance, lantern) for lantern in lanterns]
    colours = (palette.NIGHT, edge, palette.STARLIGHT)
    tags("tags", np.arange(len(lanterns)), colours, hover=hover, links=links)
    tags("bought-tags", owned, (palette.FLAME, palette.FLAME, palette.NIGHT), steps=step[owned])
    if shelf.priced:
        _prices(subject, figure, shelf, links)


def _prices(subject: Subject[Hike], figure: Figure, shelf: Shelf, links: list[str]) -> None:
    """Each beside its tag, over an unseen line that leads where the tag does."""
    texts = [f"{price:,}" for price in subject.story.instance.price[shelf.lanterns]]
    unit = (figure.window.high - figure.window.low) / plot_size(narrow=subject.narrow)[0]
    left = (shelf.x + (shelf.size / 2 + 4) * unit).round(3)
    right = (left + _DIGIT * unit * np.strings.str_len(np.array(texts, str))).round(3)
    figure.labels("prices", left, shelf.row, texts, palette.STARLIGHT, textposition="middle right")
    ends = (left, shelf.row, right, shelf.row)
    figure.segments("price-links", ends, links=links, line=line(palette.NIGHT, 0))
    key = {"mode": "markers", "marker": marker("square", 11, palette.NIGHT, palette.UNLIT)}
    figure.cursor("key", legend="" if subject.narrow else "lantern, price", **key)


def _can_buy(subject: Subject[Hike], lanterns: Ints) -> np.ndarray:
    """The tags that a learner may click right now."""
    story = subject.story
    if not subject.move_link:
        return np.zeros(len(lanterns), np.bool_)
    if not story.bought:
        return lanterns == story.start - 1
    return story.instance.shop[lanterns] == story.scenes[-1].peak


def _pushed_apart(left: np.ndarray, room: np.ndarray, window: Window) -> np.ndarray:
    """Rising left ends, moved about equally both ways until nothing overlaps or sticks out."""
    before = np.cumsum(room) - room
    packed = left - before
    even = (np.maximum.accumulate(packed) + np.minimum.accumulate(packed[::-1])[::-1]) / 2
    return even.clip(window.low, window.high - room.sum()) + before
