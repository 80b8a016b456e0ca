"""Lanterns' table f as it fills in, over the ridge with the current state's light and offers."""

from collections.abc import Callable, Sequence
from itertools import pairwise

import numpy as np

from solvers.lanterns.instance import Instance
from solvers.lanterns.narrator import Cell, Offer, Scene, state_name
from solvers.lanterns.textbook import NEVER
from solvers.tracing.trace import Trace
from webapp.charts import palette
from webapp.charts.figure import Figure, Window, line, marker, ticks
from webapp.charts.solver.marks import (
    Mark,
    Marks,
    Point,
    box,
    filled,
    lettering,
    paths,
    plot_size,
    short,
    stroke,
    texts,
)
from webapp.charts.solver.ridge import Ridge


class Table:
    title = "The table f(u, v), over the ridge"

    def __init__(self, trace: Trace[Instance, Scene], narrow: bool) -> None:
        self.events, self.narrow = trace.events, narrow
        instance = self.instance = trace.instance
        self.rows, self.columns = self.events[0].scene.rows, self.events[0].scene.columns
        self.window = Window(0.3, instance.peaks + 0.7).padded(0.02)
        width = self.window.high - self.window.low
        self.cell_width = 0.76 * width / instance.lanterns
        self.margin = self.window.low + 0.78 * width  # where the box of offers or answers begins
        self.ridge = Ridge(instance, self.window, 0.46 if instance.lanterns <= 8 else 0.38, narrow)
        self.font = 12 if instance.lanterns <= (7 if narrow else 12) else 10
        # Where the columns' tops, their lanterns and the table's upper edge are, in rows.
        self.header = -0.5 - instance.lanterns * (0.07 if narrow else 0.055) * np.array([1, 3, 4.4])
        self.known: dict[Cell, tuple[int, int | None]] = {}  # a cell's step, and its value
        for step, (kind, _, _, scene) in enumerate(self.events):
            if scene.cell and (kind == "never" or scene.value is not None):
                self.known[scene.cell] = (step, scene.value)

    def figure(self) -> Figure:
        figure = Figure("", self.window)
        every = -(-self.instance.peaks // (7 if self.narrow else 14))
        peaks = range(1, self.instance.peaks + 1, every)
        figure.layout["xaxis"] |= {"title": None, "showgrid": False}
        figure.layout["xaxis"] |= ticks(peaks, [f"peak {peaks[0]}", *map(str, peaks[1:])])
        if not self.narrow:
            figure.notes.append("Framed: a start (j, j). ×: no such state. ∞: no way to finish.")
        self._table(figure)
        self.ridge.draw(figure)
        return figure

    def marks(self, step: int) -> Marks:
        kind, _, _, scene = self.events[step]
        if kind == "idea":
            return {"owned": self.ridge.bars(self.rows)}
        if not scene.cell:
            return self._ending(scene) if scene.answers else {}
        (u, v), offered = scene.cell, scene.offered_to
        lit = (
            [c for c in self.known if u == c[0] or v == c[1]] if kind == "neighbours" else [(u, v)]
        )
        marks = self.ridge.marks(scene) | {
            "cell": paths(map(self._box, lit)),
            "offered": paths(self._box(cell) for cell in offered if cell in self.known),
        }
        for uid, lapsed in (("standing-cells", False), ("lapsed-cells", True)):
            marks[uid] = paths(self._box(o.leads_to) for o in scene.offers if o.lapsed == lapsed)
        if kind in ("looks", "lapses", "takes", "takes_cover"):
            marks |= self._offers(scene)
        if scene.chosen and not scene.chosen.lapsed:
            marks["path"] = self._path([scene.cell, scene.chosen.leads_to])
        return marks

    def _offers(self, scene: Scene) -> Marks:
        lines = [
            (
                self._terms(offer, offer == scene.chosen),
                palette.RED if offer.lapsed else palette.GREEN,
            )
            for offer in scene.offers
        ]
        heading = "Offers" if self.narrow else "Offers: price + f"
        return self._listing(heading, lines or [("none", palette.MUTED)])

    def _ending(self, scene: Scene) -> Marks:
        written = short if self.narrow else "{:,}".format
        answers = [
            (f"#{j}: {written(cost)}", palette.INK) for j, cost in enumerate(scene.answers, 1)
        ]
        bought = dict.fromkeys(lantern for cell in scene.path for lantern in cell)
        return self._listing("Answers", answers) | {
            "cell": paths(map(self._box, scene.path)),
            "path": self._path(scene.path),
            "owned": self.ridge.bars(bought),
        }

    def _listing(self, heading: str, lines: list[tuple[str, str]]) -> Marks:
        """Coloured lines in a box beside the table, spaced as text is and not as its rows are."""
        top, bottom = (self.header[0] + self.header[1]) / 2, len(self.rows) - 0.45
        height = (0.98 - self.ridge.share) * plot_size(narrow=self.narrow)[1]
        gap = min(15 * (bottom - self.header[2]) / height, (bottom - top) / (len(lines) + 1.4))
        lines = [(f"<b>{heading}</b>", palette.INK), *lines]
        places = (
            (self.margin, top + (row + 0.7) * gap, f" {text}")
            for row, (text, _) in enumerate(lines)
        )
        right = self.window.padded(-0.002).high
        return {
            "list-box": paths([box(self.margin, right, top, top + (len(lines) + 0.4) * gap)]),
            "list": texts(places) | {"textfont": {"color": [colour for _, colour in lines]}},
        }

    def _table(self, figure: Figure) -> None:
        instance, font = self.instance, self.font
        names = [f"<b>#{u}</b> from {instance.bottom[u - 1]}" for u in self.rows]
        terse = instance.lanterns > (7 if self.narrow else 12)
        corner = {self.header[1]: "u ↓  v →"} if self.narrow else {}
        corner |= {self.header[0]: "to"} if terse else {}
        axis = ticks([*corner, *range(len(names))], [*corner.values(), *names]) | {
            "showgrid": False
        }
        axis["tickfont"] = {"size": font, "color": palette.INK}
        figure.panel(
            "" if self.narrow else "u gives the bottom",
            len(names) - 0.4,
            self.header[2],
            (self.ridge.share + 0.02, 1),
            **axis,
        )
        figure.add("cells", **paths(map(self._box, self.known)), **filled(palette.GRID))
        figure.cursor(
            "offered", legend="" if self.narrow else "offered to", **filled(palette.BLUE_WASH)
        )
        figure.cursor("cell", **filled(palette.HIGHLIGHT))
        starts = paths(self._box((j, j)) for j in self.rows)
        figure.add("starts", **starts, **stroke(palette.MUTED, 1))
        figure.cursor("standing-cells", **stroke(palette.GREEN, 2))
        figure.cursor("lapsed-cells", **stroke(palette.RED, 2, "dot"))
        arrow = {**marker("arrow", 9, palette.INK), "angleref": "previous"}
        figure.cursor("path", mode="lines+markers", line=line(palette.INK, 1.5), marker=arrow)
        top = self.rows[0]
        heads = [(self._centre((top, v))[0], v) for v in self.columns]
        labels = [(x, self.header[1], f"<b>{'' if terse else '#'}{v}</b>") for x, v in heads]
        labels += [
            (x, self.header[0], f"{'' if terse else 'to '}{instance.top[v - 1]}") for x, v in heads
        ]
        figure.add("columns", **texts(labels), **lettering(size=font))
        if not self.narrow:
            across = texts([(self.margin, self.header[1:].mean(), "← v gives the top")])
            figure.add("across", **across, **lettering(palette.MUTED, "middle right", font))
        figure.add(
            "values",
            **texts((*self._centre(cell), _text(f, short)) for cell, (_, f) in self.known.items()),
            steps=[step for step, _ in self.known.values()],
            hover=(_told(cell, f) for cell, (_, f) in self.known.items()),
            **lettering(size=font),
        )
        figure.cursor("list-box", **filled(palette.BAND) | stroke(palette.BLUE, 1))
        figure.cursor(
            "list", **lettering(at="middle right", size=10 if self.narrow else min(font, 11))
        )

    def _centre(self, cell: Cell) -> Point:
        column = self.columns.index(cell[1])
        return self.window.low + (column + 0.5) * self.cell_width, self.rows.index(cell[0])

    def _box(self, cell: Cell) -> list[Point]:
        (x, y), half = self._centre(cell), 0.46 * self.cell_width
        return box(x - half, x + half, y - 0.44, y + 0.44)

    def _path(self, cells: Sequence[Cell]) -> Mark:
        arrows = [self._arrow(*pair) for pair in pairwise(cells)]
        sizes = [size for arrow in arrows for size in (*[0] * (len(arrow) - 1), 9, 0)]
        return paths(arrows) | {"marker": {"size": sizes or 0}}

    def _arrow(self, source: Cell, target: Cell) -> list[Point]:
        """From side to side along the gaps between the cells, so that it crosses no number."""
        (x0, y0), (x1, y1) = self._centre(source), self._centre(target)
        leaves = self.cell_width * (-1 if x1 < x0 else 1)
        enters = self.cell_width * (-1 if x1 > x0 else 1)
        out, back = x0 + leaves / 2, x1 + enters / 2
        across = [] if np.isclose(out, back) else [(out, y0 - 0.5), (back, y0 - 0.5)]
        return [(x0 + 0.3 * leaves, y0), (out, y0), *across, (back, y1), (x1 + 0.27 * enters, y1)]

    def _terms(self, offer: Offer, is_chosen: bool) -> str:
        price = int(self.instance.price[offer.lantern - 1])
        terms = f"{price:,} + {offer.cost - price:,}"
        if self.narrow or len(terms) > 11:
            terms = short(offer.cost) if self.narrow else f"{offer.cost:,}"
        text = f"#{offer.lantern}: {terms}"
        text += " ✗" if offer.lapsed else ""
        return f"<b>{text}</b> ◂" if is_chosen else text


def _told(cell: Cell, value: int | None) -> str:
    name = state_name(*cell)
    return f"No state {name}" if value is None else f"f{name} = {_text(value, '{:,}'.format)}"


def _text(value: int | None, written: Callable[[int], str]) -> str:
    return "×" if value is None else "∞" if value == NEVER else written(value)
