"""Solver's layer: one state's two lanterns, its light, and the lanterns of its offers."""

from collections.abc import Iterable

import numpy as np

from solvers.lanterns.instance import Instance
from solvers.lanterns.narrator import Scene
from solvers.tracing.trace import Trace
from webapp.charts import palette
from webapp.charts.figure import Figure, lines_mark
from webapp.charts.lanterns.mountains import Picture, bar_style
from webapp.charts.lanterns.states import StateTables
from webapp.charts.marks import Marks, badges, box, lettering, points, stroke, texts
from webapp.charts.screen import FONT, Screen
from webapp.charts.tables import DataTable


class SolverLayer:
    title = "John's light in this state"
    about = (
        "The program fills in a table of states. In state (u, v), John's light goes from the "
        "bottom of lantern u to the top of lantern v. He may own more lanterns, for the heights "
        "between. f(u, v) is the least that he must still pay."
    )

    def __init__(self, trace: Trace[Instance, Scene], screen: Screen) -> None:
        self.events, self.instance, self.states = trace.events, trace.instance, StateTables(trace)
        picture = self.picture = Picture(self.instance, screen)
        picture.open()
        figure = picture.figure
        figure.cursor("reach", **picture.reach_style())
        figure.cursor("chosen", legend="this step", **stroke(palette.HIGHLIGHT, 14))
        figure.cursor("owned", legend="bought", **bar_style(palette.ORANGE, 5))
        figure.cursor("standing", legend="can be bought next", **bar_style(palette.GREEN, 3))
        figure.cursor("lapsed", legend="expired: out of reach", **bar_style(palette.RED, 3))
        self.tags = picture.tag(picture.in_view)
        self.tags.draw(picture.describe)
        colours = (palette.ORANGE, palette.ORANGE, palette.SURFACE)
        badges(figure, "owned-tags", [None], [None], [""], colours, self.tags.size, "square")
        sides = {"textposition": ["bottom center", "top center"]}
        figure.cursor("ends", **lettering(palette.ORANGE, size=FONT + 2) | sides)

    def figure(self) -> Figure:
        return self.picture.figure

    def tables(self, step: int) -> list[DataTable]:
        return self.states.at(step)

    def marks(self, step: int) -> Marks:
        scene = self.events[step].scene
        if not scene.cell:
            return self._owned(lantern for cell in scene.path for lantern in cell)
        u, v = self.picture.x[np.subtract(scene.cell, 1)]
        marks = self._owned(scene.cell) | {
            "ends": texts([(u, scene.light[0], "<b>u</b>"), (v, scene.light[-1], "<b>v</b>")]),
            "band": points(box(*self.figure().window, scene.light[0], scene.light[-1])),
            "reach": points((peak, self.instance.height[peak - 1]) for peak in scene.stretch),
        }
        for uid, lapsed in (("standing", False), ("lapsed", True)):
            marks |= self._bars(
                uid, (each.lantern for each in scene.offers if each.lapsed == lapsed)
            )
        return marks | self._bars("chosen", [scene.chosen.lantern] if scene.chosen else [])

    def _bars(self, uid: str, lanterns: Iterable[int]) -> Marks:
        rows = np.array(list(lanterns), np.int64) - 1
        return {uid: lines_mark(self.picture.bars(rows))} if len(rows) else {}

    def _owned(self, lanterns: Iterable[int]) -> Marks:
        places = {j: self.tags.place_of(j) for j in lanterns}
        tags = texts((*place, str(j)) for j, place in places.items() if place)
        return self._bars("owned", places) | {"owned-tags": tags}
