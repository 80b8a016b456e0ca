"""The picture of a large -1: the dogs and the cats as two strips, with whoever is left out."""

import numpy as np

from solvers.invitation.story import Party
from solvers.speed.arrays import Ints
from solvers.words import capital
from webapp.charts import palette
from webapp.charts.figure import Figure, Subject, Window, line, marker
from webapp.charts.invitation.party import ROWS, position
from webapp.charts.overview import Bins, note

_MAX_STRETCHES = 100
_MAX_LABELS = 12


def draw(subject: Subject[Party], window: Window | None) -> Figure:
    story = subject.story
    instance, (place, size, grouped) = story.instance, story.left_out
    whole = Window(1, max(instance.dogs, instance.cats)).padded(0.03, least=1)
    figure = Figure("Animal number", whole, window)
    figure.panel("", -2.4, 2.4, (0, 1), showgrid=False, **ROWS)
    herds = ([0.5, 0.5], [1, -1], [instance.dogs + 0.5, instance.cats + 0.5], [1, -1])
    figure.segments("herds", herds, legend="invited", line=line(palette.BLUE_WASH, 44))
    first, row = position(instance, place)
    last = first + size - 1
    middle = (np.maximum(first, figure.window.low) + np.minimum(last, figure.window.high)) / 2
    for uid, kind, side, colour, why in (
        ("ungrouped", False, 1, palette.RED, "in no group"),
        ("unreached", True, -1, palette.ORANGE, "only in groups never reached"),
    ):
        shown = np.flatnonzero((grouped == kind) & figure.window.meets(first, last))
        if len(shown) > _MAX_STRETCHES:
            _shares(figure, uid, (first[shown], last[shown], row[shown]), side, colour, why)
            note(figure, f"bars show the share that is {why}, from all {len(shown):,} stretches")
            continue
        names = [capital(name) for name in map(instance.name, place[shown], size[shown])]
        ends = (first[shown] - 0.5, row[shown], last[shown] + 0.5, row[shown])
        figure.segments(uid, ends, line=line(colour, 44))
        # One animal among a billion has no width, so a pointer marks each stretch.
        figure.add(
            f"{uid}-pointers",
            middle[shown],
            row[shown] + 0.42 * side,
            legend=why,
            hover=(f"{name}: {why}" for name in names),
            mode="markers",
            marker=marker("triangle-down" if side > 0 else "triangle-up", 14, colour),
        )
        if len(shown) <= _MAX_LABELS:
            right_half = middle[shown] > sum(figure.window) / 2
            where = ["middle left" if flag else "middle right" for flag in right_half]
            texts = (f"    <b>{name}</b>    " for name in names)
            y = row[shown] + 0.48 * side
            figure.labels(f"{uid}-labels", middle[shown], y, texts, colour, textposition=where)
    return figure


def _shares(
    figure: Figure, uid: str, stretches: tuple[Ints, Ints, Ints], side: int, colour: str, why: str
) -> None:
    """Bars that stand on each strip, or hang from it. Even one animal gets a bar that shows."""
    bins = Bins.over(figure.window, 60)
    for row, species in ((1, "dogs"), (-1, "cats")):
        first, last = (ends[stretches[2] == row] for ends in stretches[:2])
        begun = np.searchsorted(first, bins.edges)
        overhang = np.maximum(0, np.append(0, last + 1)[begun] - bins.edges.clip(0))
        counts = np.diff(np.append(0, np.cumsum(last - first + 1))[begun] - overhang)
        some = np.flatnonzero(counts)
        figure.add(
            f"{uid}-{species}",
            bins.middles[some],
            (side * (0.04 + 0.6 * counts[some] / bins.width)).round(3),
            legend="" if any(trace["name"] == why for trace in figure.traces) else why,
            hover=(f"{number:,} {species} here are {why}" for number in counts[some]),
            type="bar",
            base=row + 0.3 * side,
            width=0.85 * bins.width,
            marker={"color": colour},
        )
