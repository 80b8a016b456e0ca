"""The one way to label a row: its number in a mark on its line, and its price joined to that.

A view may colour the mark, and add one more number after the price.
"""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from solvers.speed.arrays import Ints
from webapp.charts import palette
from webapp.charts.figure import Column, Figure, Style
from webapp.charts.marks import Point, badge_size, badges, capped, lettering
from webapp.charts.placing import Placer
from webapp.charts.scales import short
from webapp.charts.screen import text_width

_HEIGHT, _PADDING = 16, 7  # of the strip behind a price
_MAX_PRICED = 30  # more tags than this show only their numbers
_LONGEST_NUMBER = 999  # a longer one is written beside a dot, in place of the price
_AREA, _TALLEST = 7500, 420  # the pixels that a tag needs, and a limit on the panel's height


class TagKind(NamedTuple):
    """What a task's tags stand for."""

    noun: str
    price: str
    symbol: str


def height_for(figure: Figure, tags: int) -> float:
    """How tall a panel must be to hold so many tags."""
    return min(_TALLEST, _AREA * min(tags, _MAX_PRICED) / figure.plot_width)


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
    ) -> None:
        """`extras` has, by row, the longest number that the view will add after its price."""
        self._figure, self._kind = figure, kind
        self._is_dot = rows.max(initial=0) > _LONGEST_NUMBER
        self.size = 10 if self._is_dot else badge_size(rows)
        words = [f"{kind.noun} {row}" for row in rows] if self._is_dot else map(short, prices)
        self._prices = np.array(list(words), str)
        self._widths = np.array([text_width(text) + _PADDING for text in self._prices])
        more = [text_width(extras[row]) + _PADDING if row in extras else 0 for row in rows.tolist()]
        is_priced = len(rows) <= _MAX_PRICED
        places = placer.place(ends, max(self.size, _HEIGHT), (self._widths + more) * is_priced)
        self._places = places._replace(side=places.side * places.found * is_priced)
        self._rows = rows
        self._index = {row: i for i, row in enumerate(rows.tolist()) if places.found[i]}

    def place_of(self, row: int) -> Point | None:
        if (i := self._index.get(row)) is None:
            return None
        return float(self._places.x[i]), float(self._places.y[i])

    def draw(
        self, describe: Callable[[int], str], links: Sequence[str] = (), edge: Any = palette.MUTED
    ) -> None:
        """`links` has an entry for each row, and so may the colour of the `edge`."""
        figure, places, kind = self._figure, self._places, self._kind
        each_link = np.array(links or [""] * len(self._rows), str)
        moved = places.found & ((places.x != places.line_x) | (places.y != places.line_y))
        ends = [column[moved] for column in (places.line_x, places.line_y, places.x, places.y)]
        pointer: Style = capped(palette.STRIP, 3, "circle", 7) | {"legendrank": 3}
        figure.segments("tag-lines", ends, legend=f"points to its {kind.noun}", **pointer)

        priced = np.flatnonzero(places.side)
        begin, words = np.full(len(priced), self.size / 2), self._prices[priced].tolist()
        legend = "" if self._is_dot else kind.price
        self._strips("prices", priced, begin, words, palette.STRIP, legend, each_link[priced])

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
        self, uid: str, rows: Column, words: Sequence[str], legend: str, **when: Column
    ) -> None:
        """Add a number after the prices of these rows. `when` may give `steps` and `until`."""
        side = self._places.side
        kept = [i for i, row in enumerate(rows) if row in self._index and side[self._index[row]]]
        chosen = np.array([self._index[rows[i]] for i in kept], np.int64)
        begin, shown = self.size / 2 + self._widths[chosen], [words[i] for i in kept]
        steps = {name: [column[i] for i in kept] for name, column in when.items()}
        self._strips(uid, chosen, begin, shown, palette.PURPLE_WASH, legend, None, **steps)

    def _marks(self, uid: str, chosen: Ints, colours: tuple[Any, Any, Any], **more: Any) -> None:
        x, y = self._places.x[chosen], self._places.y[chosen]
        if self._is_dot:
            more["mode"] = "markers"
        numbers = self._rows[chosen]
        badges(self._figure, uid, x, y, numbers, colours, self.size, self._kind.symbol, **more)

    def _strips(
        self,
        uid: str,
        chosen: Ints,
        begin: np.ndarray,
        words: list[str],
        colour: str,
        legend: str,
        links: np.ndarray | None,
        **when: Any,
    ) -> None:
        """Texts on strips that begin so many pixels from the middles of their marks."""
        figure, places, y = self._figure, self._places, self._places.y[chosen]
        end = begin + [text_width(text) + _PADDING for text in words]

        def x(pixels: np.ndarray) -> np.ndarray:
            return (places.x[chosen] + places.side[chosen] * pixels * figure.pixel).round(3)

        joined = begin - _HEIGHT / 4 if links is not None else begin + _HEIGHT / 2
        strip: Style = capped(colour, _HEIGHT, "circle", _HEIGHT) | {"cliponaxis": False}
        figure.segments(f"{uid}-strips", (x(joined), y, x(end - _HEIGHT / 2), y), **strip, **when)
        more: Style = lettering() | when | {"fillcolor": colour, "legendrank": 2}  # for the legend
        listed = None if links is None else links.tolist()
        figure.add(uid, x((begin + end) / 2), y, text=words, legend=legend, links=listed, **more)
