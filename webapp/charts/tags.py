"""The one way to label a row: its number in a mark on its line, and its price to the right of that.

A view may colour the mark, and write a number of its own after the price or in its place.
"""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from solvers.speed.arrays import Ints
from webapp.charts import palette
from webapp.charts.figure import Column, Figure, Style
from webapp.charts.marks import Point, badge_size, badges, capped, filled, lettering, paths
from webapp.charts.placing import Placer
from webapp.charts.scales import short
from webapp.charts.screen import text_width

_EDGE = palette.MUTED
_HEIGHT, _PADDING = 16, 7  # of the strip behind a price
MAX_PRICED = 30  # more tags than this show only their numbers
_LONGEST_NUMBER = 999  # a longer one is written beside a dot, in place of the price
_AREA, _TALLEST = 6000, 420  # the pixels that a tag needs, and a limit on the panel's height


class TagKind(NamedTuple):
    """What a task's tags stand for."""

    noun: str
    price: str
    symbol: str


def height_for(figure: Figure, tags: int) -> float:
    """How tall a panel must be to hold so many tags."""
    return min(_TALLEST, _AREA * min(tags, MAX_PRICED) / figure.plot_width)


class Tags:
    def __init__(
        self,
        figure: Figure,
        placer: Placer,
        kind: TagKind,
        rows: Ints,
        ends: Sequence[Column],
        prices: Ints,
        extras: Mapping[int, str],
        replace: bool = False,
    ) -> None:
        """`extras` has, by row, the longest number that will follow its price, or `replace` it."""
        self._figure, self._kind, self._rows = figure, kind, rows
        self._is_dot = rows.max(initial=0) > _LONGEST_NUMBER
        self.size = 10 if self._is_dot else badge_size(rows)
        words = [f"{kind.noun} {row}" for row in rows] if self._is_dot else map(short, prices)
        self._prices = np.array(list(words), str)
        widths = np.array([text_width(text) + _PADDING for text in self._prices])
        self._before_extras = widths * (not replace)
        more = [text_width(extras[row]) + _PADDING if row in extras else 0 for row in rows.tolist()]
        is_priced = len(rows) <= MAX_PRICED
        widths = np.maximum(widths, self._before_extras + more) * is_priced
        places = placer.place(ends, max(self.size, _HEIGHT), widths)
        self._places = places._replace(has_text=places.has_text & is_priced)
        self._index = {row: i for i, row in enumerate(rows.tolist()) if places.found[i]}
        if places.tails:
            figure.add("tag-tails", **paths(places.tails), **filled(_EDGE))

    def place_of(self, row: int) -> Point | None:
        if (i := self._index.get(row)) is None:
            return None
        return float(self._places.x[i]), float(self._places.y[i])

    def draw(
        self, describe: Callable[[int], str], links: Column = (), edge: Any = _EDGE, **when: Any
    ) -> None:
        """By row: `links`, the colour of the `edge` if it varies, and `when` the price shows."""
        places, kind = self._places, self._kind
        each_link = np.array([*links] or [""] * len(self._rows), str)

        legend, rows = "" if self._is_dot else kind.price, self._rows.tolist()
        self._strips("prices", rows, self._prices, palette.STRIP, legend, links=each_link, **when)

        shown = np.flatnonzero(places.found)
        edges = np.broadcast_to(edge, len(self._rows))[shown].tolist()
        self._marks(
            "tags",
            shown,
            (palette.SURFACE, edges, palette.INK),
            legend=kind.noun,
            legendrank=1,
            hover=map(describe, self._rows[shown].tolist()),
            links=each_link[shown].tolist(),
        )

    def fill(self, uid: str, rows: Column, colour: str, steps: Column) -> None:
        """Colour the marks of these rows, each from its step on."""
        kept = [i for i, row in enumerate(rows) if row in self._index]
        chosen = np.array([self._index[rows[i]] for i in kept], np.int64)
        self._marks(uid, chosen, (colour, colour, palette.SURFACE), steps=[steps[i] for i in kept])

    def extend(
        self, uid: str, rows: Column, words: Column, colour: str, legend: str, **when: Column
    ) -> None:
        """Write the extras of these rows. `when` may give `steps` and `until`."""
        self._strips(uid, rows, words, colour, legend, self._before_extras, **when)

    def _marks(self, uid: str, chosen: Ints, colours: tuple[Any, Any, Any], **more: Any) -> None:
        x, y = self._places.x[chosen], self._places.y[chosen]
        if self._is_dot:
            more["mode"] = "markers"
        numbers = self._rows[chosen]
        badges(self._figure, uid, x, y, numbers, colours, self.size, self._kind.symbol, **more)

    def _strips(
        self,
        uid: str,
        rows: Column,
        words: Column,
        colour: str,
        legend: str,
        indents: np.ndarray | None = None,
        **columns: Column,
    ) -> None:
        """Texts on strips. Without `indents`, in pixels for each tag, they touch their marks."""
        figure, places, index = self._figure, self._places, self._index
        kept = [i for i, row in enumerate(rows) if row in index and places.has_text[index[row]]]
        chosen = np.array([index[rows[i]] for i in kept], np.int64)
        more: Style = {name: np.take(column, kept).tolist() for name, column in columns.items()}
        text, y = [str(words[i]) for i in kept], places.y[chosen]
        indent = np.zeros(len(kept)) if indents is None else indents[chosen]
        width = np.array([text_width(each) + _PADDING for each in text])

        def x(pixels: np.ndarray) -> np.ndarray:
            return (places.x[chosen] + (self.size / 2 + indent + pixels) * figure.pixel).round(3)

        ends = x(np.where(indent, _HEIGHT / 2, -_HEIGHT / 4)), y, x(width - _HEIGHT / 2), y
        strip: Style = capped(colour, _HEIGHT, "circle", _HEIGHT) | {"cliponaxis": False}
        when = {name: column for name, column in more.items() if name != "links"}
        figure.segments(f"{uid}-strips", ends, **strip, **when)
        more |= lettering() | {"fillcolor": colour, "legendrank": 2}  # for the legend
        figure.add(uid, x(width / 2), y, text=text, legend=legend, **more)
