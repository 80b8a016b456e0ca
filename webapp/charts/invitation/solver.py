"""Solver's layer: the blocks, the edges that are kept, and the components that they make."""

from itertools import combinations, groupby

import numpy as np

from solvers.invitation.instance import Instance
from solvers.invitation.narrator import Scene
from solvers.tracing.trace import Trace
from webapp.charts import palette
from webapp.charts.figure import Figure, lines_mark
from webapp.charts.invitation.groups import Layout, Picture, each_place
from webapp.charts.invitation.sums import sums_table
from webapp.charts.marks import Mark, Marks, Point, box, filled, lettering, paths, stroke, texts
from webapp.charts.screen import LINE, Screen
from webapp.charts.tables import DataTable

_ARCS = 34  # pixels above the animals
_MAX_CLIQUE = 12
_FAR = 999  # beyond the edges of both panels
_EDGES = ("chains", "crosses", "bridges")


class SolverLayer:
    title = "The edges that are kept"
    about = (
        "An edge joins two animals of one group, and stands for one invitation. The program takes "
        "the groups from the highest level down. It keeps an edge only if its two animals are not "
        "connected yet."
    )

    def __init__(self, trace: Trace[Instance, Scene], screen: Screen) -> None:
        self.trace, self.events, self.instance = trace, trace.events, trace.instance
        cuts = np.array(self.events[-1].scene.cuts)
        self.first, self.last = cuts[:-1], cuts[1:] - 1  # of each block
        self.parts = self._name_parts()
        self.layout = Layout(self.instance, screen, np.arange(self.instance.groups))
        self.picture = Picture(self.layout, above=_ARCS)
        self.kept = {
            step: self._edge(kind, scene)
            for step, (kind, _, _, scene) in enumerate(self.events)
            if kind in _EDGES and scene.edges
        }
        self._groups(trace.steps_of("cuts")[0])
        self._animals()

    def figure(self) -> Figure:
        return self.picture.figure

    def tables(self, step: int) -> list[DataTable]:
        return [sums_table(self.trace, step)]

    def marks(self, step: int) -> Marks:
        kind, _, _, scene = self.events[step]
        marks = self._parts(step)
        if scene.group is not None:
            marks["turn"] = self._row(scene.group)
        if kind == "prim":
            marks |= self._clique()
        elif kind == "skips":
            marks["busy"] = paths(
                [self._along(self.first[scene.blocks[0]], self.last[scene.blocks[1]])]
            )
        elif kind == "adds":
            own = (at for at in self.kept if self.events[at].scene.group == scene.group)
            marks["busy"] = paths(self.kept[at] for at in own)
        elif kind in _EDGES:
            edge = paths([self._edge(kind, scene)])
            marks |= {"busy": edge} if scene.edges else {"busy": edge, "refused": edge}
        return marks

    def _groups(self, cut_at: int) -> None:
        figure = self.figure()
        left, _, right, _ = self.layout.bars(self.first, self.last, 0)
        blocks = paths(box(*ends, -_FAR, _FAR) for ends in zip(left, right, strict=True))
        since = [cut_at] * len(blocks["x"])
        legend = "block (animals in the same groups)"
        figure.add("blocks", **blocks, steps=since, legend=legend, **filled(palette.STALL))
        figure.cursor("turn", legend="this step", **filled(palette.HIGHLIGHT))
        self.picture.draw_groups()

    def _animals(self) -> None:
        figure = self.figure()
        figure.return_to("y2")
        figure.cursor("busy", **stroke(palette.HIGHLIGHT, 12))
        steps = [step for step, edge in self.kept.items() for _ in range(len(edge) + 1)]
        style = stroke(palette.INK, 2)
        figure.add(
            "edges", **paths(self.kept.values()), steps=steps or None, legend="edge kept", **style
        )
        figure.cursor("clique", legend="edge of one group", **stroke(palette.MUTED, 1))
        figure.cursor("refused", legend="edge not kept", **stroke(palette.RED, 2.5, "dot"))
        self.picture.draw_animals()
        figure.cursor("parts", **stroke(palette.PURPLE_WASH, LINE))
        style = lettering() | {"text": ["A"], "fillcolor": palette.PURPLE_WASH}  # for the legend
        figure.cursor("letters", legend="component (connected animals)", **style)

    def _name_parts(self) -> list[list[int | None]]:
        """Each block's connected part, by step. Of two that merge, the first letter stays."""
        names: list[int | None] = [None] * len(self.first)
        by_step = []
        for kind, _, _, scene in self.events:
            if kind in _EDGES and scene.edges:
                root = scene.components[scene.blocks[0]]
                members = {block for block, each in enumerate(scene.components) if each == root}
                unused = min(set(range(len(names))) - set(names), default=0)
                name = min((n for b in members if (n := names[b]) is not None), default=unused)
                names = [name if block in members else old for block, old in enumerate(names)]
            by_step.append(names)
        return by_step

    def _parts(self, step: int) -> Marks:
        """Under the animals, strips with the letters of their components."""
        layout, names, strips = self.layout, self.parts[step], []
        is_dog = self.first < self.instance.dogs
        for (name, _), run in groupby(range(len(names)), lambda b: (names[b], is_dog[b])):
            if name is not None:
                blocks = list(run)
                strips.append((self.first[blocks[0]], self.last[blocks[-1]], name))
        if not strips:
            return {}
        first, last, letters = np.transpose(strips)
        y = float(layout.caption_y(np.array([0]))[0]) if layout.one_by_one else 0
        left, _, right, _ = ends = layout.bars(first, last, y)
        labels = texts(
            ((begin + end) / 2, y, chr(ord("A") + letter))
            for begin, end, letter in zip(left, right, letters, strict=True)
            if end - begin > 9 * layout.pixel
        )
        return {"parts": lines_mark(ends), "letters": labels}

    def _edge(self, kind: str, scene: Scene) -> list[Point]:
        one, other = scene.blocks[0], scene.blocks[-1]
        if kind == "chains":
            return self._along(self.first[one], self.last[one])
        return self._arc(
            self.last[one] if kind == "crosses" else self.first[one], self.first[other]
        )

    def _along(self, first: int, last: int) -> list[Point]:
        """An arc from each of these animals to the next, or one line if they are a strip."""
        if self.layout.one_by_one and first < last:
            return [point for place in range(first, last) for point in self._arc(place, place + 1)]
        left, right = self.layout.x(np.array([first, last]))
        return [(left, -12), (right, -12)]

    def _arc(self, one: int, other: int) -> list[Point]:
        layout, ends = self.layout, np.array([one, other])
        (left, right), angles = layout.x(ends), np.linspace(0, np.pi, 13)
        share, width = (1 - np.cos(angles)) / 2, self.figure().whole.high
        feet = -layout.size / 2 if layout.one_by_one else -10
        rise = 7 + (_ARCS + 16) * abs(right - left) / width
        return list(zip(left + share * (right - left), feet - rise * np.sin(angles), strict=True))

    def _clique(self) -> Marks:
        """Every edge of the smallest group, unless they are too many to tell apart."""
        first, last = (ends.reshape(2, -1) for ends in self.instance.ranges())
        sizes = last - first + 1
        group = int(sizes.sum(axis=0).argmin())
        if sizes[:, group].sum() > _MAX_CLIQUE:
            return {}
        pairs = combinations(each_place(first[:, group], sizes[:, group]), 2)
        return {"turn": self._row(group + 1), "clique": paths(self._arc(*pair) for pair in pairs)}

    def _row(self, group: int) -> Mark:
        return paths([box(*self.figure().window, group - 0.48, group + 0.48)])
