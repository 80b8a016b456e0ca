"""Solver's layer: the table f as it fills in, and on the ridge one state's light and offers."""

from collections.abc import Callable, Iterable, Sequence
from itertools import pairwise

import numpy as np

from solvers.lanterns.instance import Instance
from solvers.lanterns.narrator import Cell, Offer, Scene, state_name
from solvers.lanterns.textbook import NEVER
from solvers.tracing.trace import Trace
from webapp.charts import palette
from webapp.charts.figure import Figure, Panel, line, lines_mark, marker, ticks
from webapp.charts.lanterns.mountains import Picture, bar_style
from webapp.charts.marks import (
    Mark,
    Marks,
    Point,
    badges,
    box,
    filled,
    lettering,
    paths,
    points,
    stroke,
    texts,
)
from webapp.charts.scales import short
from webapp.charts.screen import FONT, LINE, Screen, text_width

_TALLEST_ROW = 30
_MORE_ROWS = 2.3  # the columns' headings above the table, and the offers below it
_OFFER, _EXPIRED = "offer", "expired offer"


class SolverLayer:
    title = "f(u, v) is left to pay. Lantern u gives the light's bottom, v its top"

    def __init__(self, trace: Trace[Instance, Scene], screen: Screen) -> None:
        self.events, instance = trace.events, trace.instance
        self.instance, self.picture = instance, Picture(instance, screen)
        self.rows, self.columns = self.events[0].scene.rows, self.events[0].scene.columns
        self.known: dict[Cell, tuple[int, int | None]] = {}  # a cell's step, and its value
        for step, (kind, _, _, scene) in enumerate(self.events):
            if scene.cell and (kind == "never" or scene.value is not None):
                self.known[scene.cell] = (step, scene.value)

        figure, lines = self.picture.figure, instance.lanterns + _MORE_ROWS
        words = [_text(value, short) for _, value in self.known.values()]
        cell = 4 + max(map(text_width, [*words, str(instance.lanterns)]))
        figure.margin["l"] = round(28 + text_width(f"u = {instance.lanterns}"))
        around = figure.margin["l"] + figure.margin["r"]
        figure.min_width = round(around + cell * instance.lanterns)
        width = (figure.size.width - around) / instance.lanterns
        height = min(_TALLEST_ROW, max(LINE - 1, 0.48 * figure.plot_height / lines))
        self.font = int(max(FONT, min(0.6 * height, FONT * width / cell)))
        self.cell_width = width * figure.pixel
        above, _ = self.picture.open(above=lines * height)
        self._ridge()
        self._table(above)

    def figure(self) -> Figure:
        return self.picture.figure

    def marks(self, step: int) -> Marks:
        kind, _, _, scene = self.events[step]
        if not scene.cell:
            return self._ending(scene) if scene.answers else {}
        (u, v), offered = scene.cell, scene.offered_to
        lit = (
            [c for c in self.known if u == c[0] or v == c[1]] if kind == "neighbours" else [(u, v)]
        )
        marks = self._owned(scene.cell) | {
            "cell": paths(map(self._box, lit)),
            "offered": paths(self._box(cell) for cell in offered if cell in self.known),
            "band": points(box(*self.figure().window, scene.light[0], scene.light[-1])),
            "reach": points((peak, self.instance.height[peak - 1]) for peak in scene.stretch),
        }
        for uid, lapsed in (("standing", False), ("lapsed", True)):
            offers = [offer for offer in scene.offers if offer.lapsed == lapsed]
            marks[f"{uid}-cells"] = paths(self._box(offer.leads_to) for offer in offers)
            marks |= self._bars(uid, (offer.lantern for offer in offers))
        if kind in ("looks", "lapses", "takes", "takes_cover"):
            marks |= self._offers(scene)
        if scene.chosen:
            marks |= self._bars("chosen", [scene.chosen.lantern])
        if scene.chosen and not scene.chosen.lapsed:
            marks["path"] = self._path([scene.cell, scene.chosen.leads_to])
        return marks

    def _ridge(self) -> None:
        picture, figure = self.picture, self.figure()
        figure.cursor("reach", **picture.reach_style())
        figure.cursor("chosen", **stroke(palette.HIGHLIGHT, 14))
        figure.cursor("owned", legend="bought", **bar_style(palette.ORANGE, 5))
        figure.cursor("standing", legend=_OFFER, **bar_style(palette.GREEN, 3))
        figure.cursor("lapsed", legend=_EXPIRED, **bar_style(palette.RED, 3))
        self.tags = picture.tag(picture.in_view)
        self.tags.draw(picture.describe)
        colours = (palette.ORANGE, palette.ORANGE, palette.SURFACE)
        badges(figure, "owned-tags", [None], [None], [""], colours, self.tags.size, "square")

    def _table(self, at: Panel) -> None:
        figure, rows = self.figure(), len(self.rows)
        is_roomy = self.cell_width > (text_width(f"v = {rows}") + 4) * figure.pixel
        names = ["" if is_roomy else "v =", *(f"u = <b>{u}</b>" for u in self.rows)]
        axis = ticks(range(-1, rows), names) | {"showgrid": False}
        figure.panel("Lantern", rows + _MORE_ROWS - 1.5, -1.5, at, **axis)
        figure.y_axis["tickfont"] |= {"color": palette.INK}
        boxes = paths(map(self._box, self.known))
        figure.add("cells", **boxes, legend="state", **filled(palette.GRID))
        figure.cursor("offered", legend="gets an offer", **filled(palette.BLUE_WASH))
        figure.cursor("cell", legend="this step", **filled(palette.HIGHLIGHT))
        starts = paths(self._box((j, j)) for j in self.rows)
        clear = filled("rgba(0,0,0,0)")  # so that the legend shows a box, not a line
        figure.add("starts", **starts, legend="start", **clear | stroke(palette.MUTED, 1))
        figure.cursor("standing-cells", legend=_OFFER, **clear | stroke(palette.GREEN, 1.5))
        figure.cursor("lapsed-cells", legend=_EXPIRED, **clear | stroke(palette.RED, 1.5))
        arrow = {**marker("arrow", 9, palette.INK), "angleref": "previous"}
        style = {"mode": "lines+markers", "line": line(palette.INK, 1.5), "marker": arrow}
        figure.cursor("path", legend="next state", **style)

        name = "v = <b>{}</b>" if is_roomy else "<b>{}</b>"
        labels = [(self._centre((self.rows[0], v))[0], -1, name.format(v)) for v in self.columns]
        figure.add("columns", **texts(labels), **lettering())
        for uid, legend, is_kind in (
            ("values", "a value of f", lambda f: f not in (None, NEVER)),
            ("hopeless", "cannot finish", lambda f: f == NEVER),
            ("no-states", "no such state", lambda f: f is None),
        ):
            cells = {cell: (step, f) for cell, (step, f) in self.known.items() if is_kind(f)}
            if cells:
                figure.add(
                    uid,
                    **texts(
                        (*self._centre(cell), _text(f, short)) for cell, (_, f) in cells.items()
                    ),
                    steps=[step for step, _ in cells.values()],
                    hover=(_told(cell, f) for cell, (_, f) in cells.items()),
                    legend=legend,
                    **lettering(size=self.font),
                )
        figure.cursor("list", **lettering(at="middle right"))

    def _bars(self, uid: str, lanterns: Iterable[int]) -> Marks:
        rows = np.array(list(lanterns), np.int64) - 1
        return {uid: lines_mark(self.picture.bars(rows))} if len(rows) else {}

    def _owned(self, lanterns: Iterable[int]) -> Marks:
        places = {j: self.tags.place_of(j) for j in lanterns}
        tags = texts((*place, str(j)) for j, place in places.items() if place)
        return self._bars("owned", places) | {"owned-tags": tags}

    def _offers(self, scene: Scene) -> Marks:
        """The cheapest that fit under the table. The one that the sentence names is among them."""
        figure, heading = self.figure(), "Offers:" if scene.offers else "No offers"
        apart = 10 + max((text_width(_offer_text(offer)) for offer in scene.offers), default=0)
        shown = list(scene.offers[: max(1, int((figure.plot_width - 55) / apart))])
        if scene.chosen and scene.chosen not in shown:
            shown[-1:] = [scene.chosen]
        labels, colours = [(1.0, heading)], [palette.INK]
        for place, offer in enumerate(shown):
            text = _offer_text(offer)
            labels.append((55 + apart * place, f"<b>{text}</b>" if offer == scene.chosen else text))
            colours.append(palette.RED if offer.lapsed else palette.GREEN)
        left, y = figure.window.low, len(self.rows) + 0.3
        row = texts((left + x * figure.pixel, y, text) for x, text in labels)
        return {"list": row | {"textfont": {"color": colours}}}

    def _ending(self, scene: Scene) -> Marks:
        bought = dict.fromkeys(lantern for cell in scene.path for lantern in cell)
        marks = {"cell": paths(map(self._box, scene.path)), "path": self._path(scene.path)}
        return marks | self._owned(bought)

    def _centre(self, cell: Cell) -> Point:
        column = self.columns.index(cell[1])
        return self.figure().window.low + (column + 0.5) * self.cell_width, self.rows.index(cell[0])

    def _box(self, cell: Cell) -> list[Point]:
        (x, y), half = self._centre(cell), 0.47 * self.cell_width
        return box(x - half, x + half, y - 0.47, y + 0.47)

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


def _offer_text(offer: Offer) -> str:
    return f"lantern {offer.lantern}, pay {short(offer.cost)}" + " ✗" * offer.lapsed


def _told(cell: Cell, value: int | None) -> str:
    name = state_name(*cell)
    return f"No state {name}" if value is None else f"f{name} = {_text(value, '{:,}'.format)}"


def _text(value: int | None, written: Callable[[int], str]) -> str:
    return "×" if value is None else "∞" if value == NEVER else written(value)
