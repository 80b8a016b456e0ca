"""Solver's layer: the blocks, the edges that are kept, and what each group adds to the sum."""

from itertools import combinations

import numpy as np

from solvers.invitation.instance import Instance
from solvers.invitation.narrator import Scene
from solvers.tracing.trace import Trace
from solvers.words import count
from webapp.charts import palette
from webapp.charts.figure import Figure, lines_mark
from webapp.charts.invitation.groups import Layout, Picture, each_place
from webapp.charts.marks import Mark, Marks, Point, box, filled, lettering, paths, stroke, texts
from webapp.charts.scales import short
from webapp.charts.screen import LINE, Screen, text_width

_ARCS = 34  # pixels above the animals
_MAX_CLIQUE = 12
_FAR = 999  # beyond the edges of both panels
_EDGES = ("chains", "crosses", "bridges")


class SolverLayer:
    title = "The answer is the sum of the levels of the kept edges"

    def __init__(self, trace: Trace[Instance, Scene], screen: Screen) -> None:
        self.events, self.instance = trace.events, trace.instance
        cuts = np.array(self.events[-1].scene.cuts)
        self.first, self.last = cuts[:-1], cuts[1:] - 1  # of each block
        self.parts = self._name_parts()
        self.sums = self._sums(trace, in_full=screen.width > 600)
        right = 4 + max(map(text_width, self.sums.values()), default=0)
        self.layout = Layout(self.instance, screen, np.arange(self.instance.groups), right)
        self.picture = Picture(self.layout, above=_ARCS)
        self._right_side = self.figure().window.high - self.layout.pixel / 2  # inside, or hidden
        self._groups(trace.steps_of("cuts")[0])
        self._animals()

    def figure(self) -> Figure:
        return self.picture.figure

    def marks(self, step: int) -> Marks:
        kind, _, _, scene = self.events[step]
        tally = f"<b>{short(scene.tree_edges)}</b> of {short(self.instance.animals - 1)} edges"
        corner = self._right_side, self.picture.top + 1.5 * LINE, tally
        marks = self._parts(step) | {"tally": texts([corner])}
        if scene.group is not None:
            marks["turn"] = self._row(scene.group)
        if kind == "prim":
            marks |= self._clique()
        elif kind == "skips":
            marks["busy"] = paths(
                [self._along(self.first[scene.blocks[0]], self.last[scene.blocks[1]])]
            )
        elif kind in _EDGES:
            edge = paths([self._edge(kind, scene)])
            marks |= {"busy": edge} if scene.edges else {"busy": edge, "refused": edge}
        return marks

    def _sums(self, trace: Trace[Instance, Scene], *, in_full: bool) -> dict[int, str]:
        """What a group adds, by the step that ends its turn."""
        sums = {}
        for step in trace.steps_of("adds"):
            scene = self.events[step].scene
            level = int(self.instance.level[(scene.group or 0) - 1])
            product = f"{short(scene.edges)} × {short(level)} = " if in_full else "+"
            sums[step] = product + short(scene.edges * level)
        return sums

    def _groups(self, cut_at: int) -> None:
        figure = self.figure()
        left, _, right, _ = self.layout.bars(self.first, self.last, 0)
        blocks = paths(box(*ends, -_FAR, _FAR) for ends in zip(left, right, strict=True))
        since = [cut_at] * len(blocks["x"])
        style = filled(palette.STALL) | stroke(palette.FAINT, 0.7)
        figure.add(
            "blocks", **blocks, steps=since, legend="block of animals with the same groups", **style
        )
        figure.cursor("turn", legend="this step", **filled(palette.HIGHLIGHT))
        self.picture.draw_groups()
        scenes = [self.events[step].scene for step in self.sums]
        rows = zip(scenes, self.sums.values(), strict=True)
        figure.add(
            "sums",
            **texts((self._right_side, scene.group or 0, f"\xa0{text}") for scene, text in rows),
            steps=list(self.sums),
            legend="added to the total",
            hover=(f"Group {scene.group} keeps {count(scene.edges, 'edge')}" for scene in scenes),
            **lettering(at="middle right"),
        )

    def _animals(self) -> None:
        figure = self.figure()
        figure.return_to("y2")
        figure.cursor("busy", **stroke(palette.HIGHLIGHT, 12))
        kept = {
            step: self._edge(kind, scene)
            for step, (kind, _, _, scene) in enumerate(self.events)
            if kind in _EDGES and scene.edges
        }
        steps = [step for step, edge in kept.items() for _ in range(len(edge) + 1)]
        style = stroke(palette.INK, 2)
        figure.add(
            "edges", **paths(kept.values()), steps=steps or None, legend="edge kept", **style
        )
        figure.cursor("clique", legend="edge of one group", **stroke(palette.MUTED, 1))
        figure.cursor("refused", legend="edge not kept", **stroke(palette.RED, 2.5, "dot"))
        self.picture.draw_animals()
        figure.cursor("parts", **stroke(palette.STRIP, LINE))
        style = lettering() | {"text": ["a"], "fillcolor": palette.STRIP}  # for the legend
        figure.cursor("letters", legend="same letter: connected", **style)
        figure.cursor("tally", **lettering(at="middle left"))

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
        """Under each block, a strip with the letter of its connected part."""
        layout, names = self.layout, self.parts[step]
        blocks = [block for block, name in enumerate(names) if name is not None]
        y = float(layout.caption_y(np.array([0]))[0]) if layout.one_by_one else 0
        left, _, right, _ = ends = layout.bars(self.first[blocks], self.last[blocks], y)
        letters = texts(
            ((begin + end) / 2, y, chr(ord("a") + (names[block] or 0)))
            for begin, end, block in zip(left, right, blocks, strict=True)
            if end - begin > 9 * layout.pixel
        )
        return {"parts": lines_mark(ends), "letters": letters} if blocks else {}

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
