"""Lanterns' table f as it fills in, over the ridge with the current state's light and offers."""

from collections.abc import Callable

import numpy as np

from solvers.lanterns.instance import Instance
from solvers.lanterns.narrator import Cell, Offer, Scene, state_name
from solvers.lanterns.textbook import NEVER
from solvers.tracing.trace import Trace
from solvers.words import span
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
    points,
    short,
    stroke,
    texts,
)


class Table:
    title = "The table f(u, v), over the ridge"

    def __init__(self, trace: Trace[Instance, Scene], narrow: bool) -> None:
        self.events, self.narrow = trace.events, narrow
        instance = self.instance = trace.instance
        self.rows, self.columns = self.events[0].scene.rows, self.events[0].scene.columns
        self.window = Window(0.3, instance.peaks + 0.7).padded(0.02)
        width = self.window.high - self.window.low
        self.cell_width = 0.79 * width / instance.lanterns
        self.margin = self.window.low + 0.8 * width  # where the offers and the answers are listed
        self.font = 12 if instance.lanterns <= (7 if narrow else 12) else 10
        # Where the columns' tops, their lanterns and the table's upper edge are, in rows.
        self.header = -0.5 - instance.lanterns * (0.06 if narrow else 0.05) * np.array([1, 3, 4.4])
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
        self._ridge(figure)
        return figure

    def marks(self, step: int) -> Marks:
        kind, _, _, scene = self.events[step]
        if not scene.cell:
            lanterns = range(1, self.instance.lanterns + 1)
            marks = {"owned-labels": self._labels({j: f"#{j}" for j in lanterns})}
            if kind == "idea":
                marks["owned"] = paths(map(self._bar, lanterns))
            return marks | (self._ending(scene) if scene.answers else {})
        (u, v), chosen = scene.cell, scene.chosen
        low, high = scene.light[0] - 0.12, scene.light[-1] + 0.12
        owned = {u: f"<b>u</b> #{u}", v: f"<b>v</b> #{v}"} if u != v else {u: f"<b>u, v</b> #{u}"}
        marks = {
            "cell": paths([self._box(scene.cell)]),
            "offered": paths(self._box(cell) for cell in scene.offered_to if cell in self.known),
            "light": paths([box(*self.window, low, high)]),
            "stretch": points((peak, self.instance.height[peak - 1]) for peak in scene.stretch),
            "owned": paths(map(self._bar, owned)),
            "owned-labels": self._labels(owned, at_foot=True),
        }
        for uid, lapsed in (("standing", False), ("lapsed", True)):
            offers = [offer for offer in scene.offers if offer.lapsed == lapsed]
            marks[uid] = paths(self._bar(offer.lantern) for offer in offers)
            marks[f"{uid}-cells"] = paths(self._box(offer.leads_to) for offer in offers)
            marks[f"{uid}-labels"] = self._labels({o.lantern: f"#{o.lantern}" for o in offers})
        if kind in ("looks", "lapses", "takes", "takes_cover"):
            marks |= self._offers(scene)
        if chosen:
            marks["chosen"] = paths([self._bar(chosen.lantern)])
            marks["chosen-label"] = self._labels({chosen.lantern: f"<b>#{chosen.lantern}</b>"})
        if chosen and not chosen.lapsed:
            marks["path"] = self._path([scene.cell, chosen.leads_to])
        return marks

    def _offers(self, scene: Scene) -> Marks:
        lines = [self._terms(offer, offer == scene.chosen) for offer in scene.offers] or ["none"]
        gap = min(1, len(self.rows) / len(lines))
        places = [(self.margin, row * gap, text) for row, text in enumerate(lines)]
        colours = [palette.RED if offer.lapsed else palette.GREEN for offer in scene.offers]
        heading = (self.margin, self.header[0], "offers" if self.narrow else "offers: price + f")
        font = {"color": [palette.INK, *(colours or [palette.MUTED])]}
        return {"margin": texts([heading, *places]) | {"textfont": font}}

    def _ending(self, scene: Scene) -> Marks:
        answers = [
            (self.margin, row, f"#{j}: <b>{scene.answers[j - 1]:,}</b>")
            for row, j in enumerate(self.rows)
        ]
        bought = dict.fromkeys(lantern for cell in scene.path for lantern in cell)
        return {
            "margin": texts([(self.margin, self.header[0], "answers"), *answers]),
            "cell": paths(map(self._box, scene.path)),
            "path": self._path(list(scene.path)),
            "owned": paths(map(self._bar, bought)),
        }

    def _table(self, figure: Figure) -> None:
        instance, font = self.instance, self.font
        names = [
            f"<b>#{u}</b>" + ("" if self.narrow else f" from {instance.bottom[u - 1]}")
            for u in self.rows
        ]
        axis = ticks(range(len(names)), names) | {"showgrid": False}
        axis["tickfont"] = {"size": font, "color": palette.INK}
        figure.panel(
            "u" if self.narrow else "u gives the bottom",
            len(names) - 0.4,
            self.header[2],
            (0.42, 1),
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
        figure.cursor("path", mode="lines+markers", line=line(palette.INK, 1), marker=arrow)
        top = self.rows[0]
        heads = [(self._centre((top, v))[0], v) for v in self.columns]
        terse = instance.lanterns > (7 if self.narrow else 12)
        labels = [(x, self.header[1], f"<b>{'' if terse else '#'}{v}</b>") for x, v in heads]
        labels += [
            (x, self.header[0], f"{'≤' if terse else 'to '}{instance.top[v - 1]}") for x, v in heads
        ]
        figure.add("columns", **texts(labels), **lettering(size=font))
        across = texts(
            [(self.margin, self.header[1], "← v" if self.narrow else "← v gives the top")]
        )
        figure.add("across", **across, **lettering(palette.MUTED, "middle right", font))
        figure.add(
            "values",
            **texts((*self._centre(cell), _text(f, short)) for cell, (_, f) in self.known.items()),
            steps=[step for step, _ in self.known.values()],
            hover=(_told(cell, f) for cell, (_, f) in self.known.items()),
            **lettering(size=font),
        )
        figure.cursor("margin", **lettering(at="middle right", size=min(font, 11)))

    def _ridge(self, figure: Figure) -> None:
        instance, peaks = self.instance, self.instance.peaks
        heights = ticks(sorted({1, (1 + peaks) // 2, peaks})) | {"showgrid": False}
        figure.panel("Height", 0.6 - 0.14 * peaks, 1.16 * peaks + 0.4, (0, 0.4), **heights)
        figure.frame()
        figure.cursor("light", legend="light", **filled(palette.HIGHLIGHT))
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
        lanterns = range(1, instance.lanterns + 1)
        about = (self._about(lantern) for lantern in lanterns for _ in range(3))
        figure.add(
            "lanterns", **paths(map(self._bar, lanterns)), hover=about, **stroke(palette.FAINT, 2)
        )
        figure.cursor("chosen", **stroke(palette.BLUE_WASH, 14))
        figure.cursor("owned", **stroke(palette.ORANGE, 5))
        figure.cursor("standing", legend="offer", **stroke(palette.GREEN, 4))
        figure.cursor("lapsed", legend="lapsed ✗", **stroke(palette.RED, 3, "2px,2px"))
        figure.cursor("chosen-label", **lettering(at="top center"))
        figure.cursor("owned-labels", **lettering(palette.ORANGE, "top center", 11))
        figure.cursor("standing-labels", **lettering(palette.GREEN, "top center", 11))
        figure.cursor("lapsed-labels", **lettering(palette.RED, "top center", 11))

    def _centre(self, cell: Cell) -> Point:
        column = self.columns.index(cell[1])
        return self.window.low + (column + 0.5) * self.cell_width, self.rows.index(cell[0])

    def _box(self, cell: Cell) -> list[Point]:
        (x, y), half = self._centre(cell), 0.46 * self.cell_width
        return box(x - half, x + half, y - 0.44, y + 0.44)

    def _path(self, cells: list[Cell]) -> Mark:
        """Arrows from corner to corner, which pass between the numbers."""
        centres = map(self._centre, cells)
        shifted = points((x + 0.42 * self.cell_width, y + 0.42) for x, y in centres)
        return shifted | {"marker": {"size": [0, *[9] * (len(cells) - 1)]}}

    def _bar(self, lantern: int) -> list[Point]:
        """The heights that it lights, at its shop. Those of one shop stand side by side."""
        shop, _, bottom, top = self.instance.lantern(lantern)
        neighbours = (np.flatnonzero(self.instance.shop == shop) + 1).tolist()
        gap = min(self.instance.peaks / 60, 0.7 / len(neighbours))
        x = shop + gap * (neighbours.index(lantern) - (len(neighbours) - 1) / 2)
        extra = 0.12 if bottom < top else max(0.25, self.instance.peaks / 50)
        return [(x, bottom - extra), (x, top + extra)]

    def _labels(self, by_lantern: dict[int, str], *, at_foot: bool = False) -> Mark:
        ends = ((*self._bar(j)[0 if at_foot else 1], text) for j, text in by_lantern.items())
        return texts(ends) | {"textposition": "bottom center" if at_foot else "top center"}

    def _terms(self, offer: Offer, is_chosen: bool) -> str:
        price = int(self.instance.price[offer.lantern - 1])
        terms = f"{price:,} + {offer.cost - price:,}"
        text = f"#{offer.lantern}: {f'{offer.cost:,}' if self.narrow or len(terms) > 11 else terms}"
        text += " ✗" if offer.lapsed else ""
        return f"<b>{text}</b> ◂" if is_chosen else text

    def _about(self, lantern: int) -> str:
        shop, price, bottom, top = self.instance.lantern(lantern)
        return f"Lantern {lantern}: {span('height', bottom, top)}<br>for {price:,} at peak {shop}"


def _told(cell: Cell, value: int | None) -> str:
    name = state_name(*cell)
    return f"No state {name}" if value is None else f"f{name} = {_text(value, '{:,}'.format)}"


def _text(value: int | None, written: Callable[[int], str]) -> str:
    return "×" if value is None else "∞" if value == NEVER else written(value)
