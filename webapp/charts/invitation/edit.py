"""Edit's layer: where the groups and the first dog can be dragged, and a new group drawn."""

import numpy as np

from solvers.invitation.edits import AMONG_CATS, AMONG_DOGS
from solvers.invitation.instance import Instance
from solvers.invitation.story import Party
from webapp.charts import palette
from webapp.charts.canvas import Canvas, Piece, PieceShape, Scale, Zone, stride
from webapp.charts.figure import ChartSubject
from webapp.charts.invitation import party
from webapp.charts.invitation.groups import HOST_Y, Layout, Picture, Side, members
from webapp.charts.marks import lettering, texts


def draw(subject: ChartSubject[Party], before: Instance) -> Canvas:
    """No drag changes the axes, so `before` is not needed."""
    story, instance = subject.story, subject.story.instance
    layout = party.layout_of(subject)
    picture, spare = Picture(layout), instance.groups + 1
    party.lay_over(subject, picture)
    sides = layout.dogs, layout.cats
    hints = texts((sum(side.ends) / 2, spare, "draw a group here") for side in sides)
    picture.figure.add("spare", **hints, **lettering(palette.MUTED))

    host_x = float(layout.x(np.array([instance.host - 1]))[0])
    host = PieceShape(((host_x, HOST_Y),), ("star",), "y2", _scale(layout.dogs))
    left, _, right, _ = layout.ranges(layout.groups)
    ends = np.reshape([left, right], (2, 2, -1)).T.tolist()  # by group and side
    pieces = [_group(layout, group, ends[group]) for group in range(instance.groups)]
    pieces.append(Piece("host", 1, f"dog {instance.host}", (host,)))
    last_ones = [instance.dogs - 1, instance.animals - 1]
    places = np.arange(instance.animals) if layout.one_by_one else np.array(last_ones)
    for place, x, y in zip(places.tolist(), layout.x(places), layout.y(places), strict=True):
        body = PieceShape(((float(x), int(y)),), panel="y2")
        pieces.append(Piece(*instance.animal(place), party.fate(story, place), (body,)))
    zones = [
        Zone("group", ((left, 0.51), (right, spare + 0.49)), across=_scale(side), level=level)
        for side, level in zip(sides, (AMONG_DOGS, AMONG_CATS), strict=True)
        for left, right in [side.ends]
    ]
    hint = "Drag or draw a group, drag the star, or click a level"
    return Canvas(hint, picture.figure, pieces, zones)


def _scale(side: Side) -> Scale:
    return Scale(side.origin, side.unit, stride(2 * side.animals))


def _group(layout: Layout, group: int, ends: list[list[float]]) -> Piece:
    instance, row = layout.instance, group + 1
    shapes = []
    for (left, right), side in zip(ends, (layout.dogs, layout.cats), strict=True):
        handles = (f"{side.noun}s", f"first_{side.noun}", f"last_{side.noun}")
        shapes.append(PieceShape(((left, row), (right, row)), handles, "y", _scale(side)))
    about = f"{members(instance, group)}, level {instance.level[group]:,}"
    return Piece("group", row, about, (*shapes, PieceShape(((layout.middle, row),))))
