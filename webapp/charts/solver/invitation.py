"""Invitation's forest: the groups by falling level, over the blocks that they connect."""

from itertools import accumulate, combinations, pairwise

import numpy as np

from solvers.invitation.instance import Instance
from solvers.invitation.narrator import Scene
from solvers.tracing.trace import Trace
from solvers.words import capital, count
from webapp.charts import palette
from webapp.charts.figure import Figure, Window, marker, ticks
from webapp.charts.solver.marks import (
    Mark,
    Marks,
    Point,
    bare_axis,
    box,
    filled,
    lettering,
    paths,
    points,
    short,
    stroke,
    texts,
)

_MAX_ANIMALS = 36  # of more, a block shows only its first and its last
_MAX_CLIQUE = 12
_OUTLINED, _LETTERED = 8, 14  # the least sizes of a dot for those
_COLOURS = (palette.BLUE, palette.ORANGE, palette.GREEN, palette.SCALE[3], palette.SCALE[0])
_EDGES = ("chains", "crosses", "bridges")


class Forest:
    title = "The groups, and the edges kept"

    def __init__(self, trace: Trace[Instance, Scene], narrow: bool) -> None:
        self.events, self.narrow = trace.events, narrow
        instance = self.instance = trace.instance
        self.cut_at = trace.steps_of("cuts")[0]
        self.cuts = self.events[-1].scene.cuts
        self.sizes = [end - start for start, end in pairwise(self.cuts)]
        self.in_full = instance.animals <= _MAX_ANIMALS
        dots = [size if self.in_full else min(size, 2) for size in self.sizes]
        gap = max(1, sum(dots) // 25)  # between the dogs and the cats
        starts = [
            start + gap * (cut >= instance.dogs)
            for start, cut in zip(accumulate(dots, initial=0), self.cuts, strict=True)
        ]
        self.dots = [range(start, start + size) for start, size in zip(starts, dots, strict=False)]
        self.width = self.dots[-1].stop
        self.margin = 1.02 * self.width - 0.3  # where the sums are listed
        self.dot = max(4, min(16, (200 if narrow else 420) // self.width))  # in pixels
        self.font = 12 if instance.groups <= (8 if narrow else 13) else 10
        self.row = {self.events[s].scene.group: row for row, s in enumerate(trace.steps_of("turn"))}
        self.sums = trace.steps_of("adds")
        self.names = self._name_components()

    def figure(self) -> Figure:
        figure = Figure("", Window(-0.8, self.width * 1.28))
        figure.layout["xaxis"] |= bare_axis() | {"title": None}
        self._groups(figure)
        self._animals(figure)
        key = "Colours: components. Stripes: blocks"
        figure.notes.append(f"{key}." if self.in_full else f"{key}, with sizes.")
        return figure

    def marks(self, step: int) -> Marks:
        kind, _, _, scene = self.events[step]
        alone = palette.SURFACE if self.dot >= _OUTLINED else palette.FAINT
        names = [name for name, dots in zip(self.names[step], self.dots, strict=True) for _ in dots]
        colours = [alone if n is None else _COLOURS[n % len(_COLOURS)] for n in names]
        needed = self.instance.animals - 1
        tally = f"{short(scene.tree_edges)} of {short(needed)}<br>edges"
        marks: Marks = {
            "animals": {"marker": {"color": colours}},
            "tally": texts([(self.margin, 0, f"<b>{tally}</b>")]),
        }
        if self.dot >= _LETTERED:
            # Plotly removes an empty text for good, so a dot without a letter gets a space.
            marks["animals"]["text"] = [" " if n is None else chr(ord("a") + n) for n in names]
        if step >= self.cut_at:
            blocks = [(dots[0] - 0.44, dots[-1] + 0.44) for dots in self.dots]
            marks["stripes"] = marks["blocks"] = paths(box(*ends, -9, 99) for ends in blocks)
        if scene.group is not None:
            marks["turn"] = self._turn(self.row[scene.group])
        if kind == "prim":
            marks |= self._clique()
        elif kind == "turn" and scene.group is not None:
            marks["busy"] = paths([(a, 0), (b, 0)] for a, b in self._ranges(scene.group))
        elif kind == "skips":
            first, last = scene.blocks
            marks["busy"] = paths([[(self.dots[first][0], 0), (self.dots[last][-1], 0)]])
        elif kind in _EDGES:
            edge = paths([self._edge(kind, scene)])
            marks |= {"busy": edge} if scene.edges else {"busy": edge, "refused": edge}
        return marks

    def _groups(self, figure: Figure) -> None:
        level = self.instance.level
        groups = [group for group in self.row if group is not None]
        names = [f"#{group}: <b>{short(level[group - 1])}</b>" for group in groups]
        axis = ticks(range(len(groups)), names) | {"showgrid": False}
        axis["tickfont"] = {"size": self.font, "color": palette.INK}
        figure.panel("Group and level", len(groups) - 0.4, -1.3, (0.38, 1), **axis)
        figure.cursor("stripes", **filled(palette.GRID))
        figure.cursor("turn", **filled(palette.HIGHLIGHT))
        bars = [
            [(begin - 0.3, row), (end + 0.3, row)]
            for row, group in enumerate(groups)
            for begin, end in self._ranges(group)
        ]
        hover = [text for group in groups for text in [self._about(group)] * 6]
        thickness = 9 if len(groups) <= 10 else 5
        figure.add("ranges", **paths(bars), hover=hover, **stroke(palette.MUTED, thickness))
        cats = self.dots[self.cuts.index(self.instance.dogs)][0]
        herds = [(-0.5, -0.9, "<b>Dogs</b>"), (cats - 0.5, -0.9, "<b>Cats</b>")]
        herds.append((self.margin, -0.9, "<b>Adds</b>"))
        figure.add("herds", **texts(herds), **lettering(at="middle right"))
        edges = [self.events[step].scene.edges for step in self.sums]
        sums = [added * int(level[group - 1]) for added, group in zip(edges, groups, strict=True)]
        products = [
            ("" if self.narrow else f"{short(added)} × {short(level[group - 1])} = ")
            + f"<b>{short(total)}</b>"
            for group, added, total in zip(groups, edges, sums, strict=True)
        ]
        figure.add(
            "sums",
            **texts((self.margin, row, text) for row, text in enumerate(products)),
            steps=self.sums,
            hover=(f"{count(e, 'edge')}, {s:,} in all" for e, s in zip(edges, sums, strict=True)),
            **lettering(at="middle right", size=self.font),
        )

    def _animals(self, figure: Figure) -> None:
        figure.panel("", 3.3, -1, (0, 0.38), **bare_axis())
        figure.cursor("blocks", **filled(palette.GRID))
        figure.cursor("busy", **stroke(palette.HIGHLIGHT, self.dot + 9))
        kept = {
            step: self._edge(kind, scene)
            for step, (kind, _, _, scene) in enumerate(self.events)
            if kind in _EDGES and scene.edges
        }
        steps = [step for step, edge in kept.items() for _ in range(len(edge) + 1)]
        style = stroke(palette.INK, 2)
        figure.add("edges", **paths(kept.values()), steps=steps, legend="edge kept", **style)
        figure.cursor("clique", **stroke(palette.MUTED, 1))
        figure.cursor("refused", legend="edge not kept", **stroke(palette.RED, 2.5, "dot"))
        outline = palette.INK if self.dot >= _OUTLINED else None
        blocks = list(zip(self.cuts, self.sizes, self.dots, strict=False))
        places = [(cut, size, x - dots[0], x) for cut, size, dots in blocks for x in dots]
        figure.add(
            "animals",
            **points((x, 0) for *_, x in places),
            hover=(
                capital(self.instance.name(cut + i) if self.in_full else self.instance.name(cut, n))
                for cut, n, i, _ in places
            ),
            mode="markers+text",
            text=[" "] * len(places),
            marker=marker("circle", self.dot, palette.SURFACE, outline),
            textfont={"color": palette.SURFACE, "size": 10},
        )
        labels = [((dots[0] + dots[-1]) / 2, -0.6, f" {short(size)} ") for _, size, dots in blocks]
        if self.in_full:
            labels = [(x, -0.6, str(self.instance.animal(cut + i)[1])) for cut, _, i, x in places]
        font = 9 if self.narrow else 11
        figure.add("numbers", **texts(labels), **lettering(palette.MUTED, size=font))
        figure.cursor("tally", **lettering(at="middle right"))

    def _name_components(self) -> list[list[int | None]]:
        """For each step and block. Of two components that merge, the older keeps its name."""
        names: list[int | None] = [None] * len(self.sizes)
        by_step, born = [], 0
        for kind, _, _, scene in self.events:
            if kind in _EDGES and scene.edges:
                root = scene.components[scene.blocks[0]]
                members = {block for block, each in enumerate(scene.components) if each == root}
                name = min((n for b in members if (n := names[b]) is not None), default=born)
                born = max(born, name + 1)
                names = [name if block in members else old for block, old in enumerate(names)]
            by_step.append(names)
        return by_step

    def _edge(self, kind: str, scene: Scene) -> list[Point]:
        """Straight along a chain, and an arc from a dog to a cat."""
        one, other = self.dots[scene.blocks[0]], self.dots[scene.blocks[-1]]
        if kind != "bridges":
            return (
                [(one[0], 0), (one[-1], 0)] if kind == "chains" else [(one[-1], 0), (other[0], 0)]
            )
        return self._arc(one[0], other[0])

    def _arc(self, left: int, right: int) -> list[Point]:
        radius, angles = (right - left) / 2, np.linspace(0, np.pi, 25)
        depth = 0.6 + 5 * radius / self.width
        return [(left + radius * (1 - np.cos(a)), depth * np.sin(a)) for a in angles]

    def _clique(self) -> Marks:
        """Every edge of the smallest group, unless they are too many to tell apart."""
        groups = (self._ranges(group) for group in self.row if group is not None)
        members = [[x for first, last in ends for x in range(first, last + 1)] for ends in groups]
        row = min(range(len(members)), key=lambda row: len(members[row]))
        if len(members[row]) > _MAX_CLIQUE:
            return {}
        arcs = paths(self._arc(*pair) for pair in combinations(members[row], 2))
        return {"turn": self._turn(row), "clique": arcs}

    def _turn(self, row: int) -> Mark:
        return paths([box(-1, 2 * self.width, row - 0.45, row + 0.45)])

    def _ranges(self, group: int) -> list[tuple[int, int]]:
        """The first and the last dot of its dogs, and of its cats."""
        first, last = (ends[group - 1 :: self.instance.groups] for ends in self.instance.ranges())
        return [
            (self.dots[self.cuts.index(begin)][0], self.dots[self.cuts.index(end + 1) - 1][-1])
            for begin, end in zip(first, last, strict=True)
        ]

    def _about(self, group: int) -> str:
        instance = self.instance
        first, last = (ends[group - 1 :: instance.groups].tolist() for ends in instance.ranges())
        herds = (instance.name(a, b - a + 1) for a, b in zip(first, last, strict=True))
        return f"Group {group}, level {instance.level[group - 1]:,}<br>{' and '.join(herds)}"
