"""A figure, together with where its rows can be dragged and where new ones can be drawn."""

from typing import NamedTuple

from webapp.charts.figure import Figure
from webapp.charts.marks import Point

_FINEST_DRAG = 250  # the most steps that a drag has along one axis


class Scale(NamedTuple):
    """A row's value v is drawn at `origin + unit * v`."""

    origin: float = 0
    unit: float = 1
    stride: int = 1  # what a drag snaps to, and an arrow key adds


class PieceShape(NamedTuple):
    """A point with one handle or none, or a line with three: its whole and each of its ends."""

    points: tuple[Point, ...]
    grips: tuple[str, ...] = ()  # the handles' names
    panel: str = "y"
    across: Scale = Scale()
    tag: Point | None = None  # the place of the handle for the whole line; by default its middle


class Piece(NamedTuple):
    """One row."""

    noun: str
    number: int
    about: str  # its numbers, in words
    shapes: tuple[PieceShape, ...]


class Zone(NamedTuple):
    """A drag that begins between these corners draws a new row."""

    noun: str
    corners: tuple[Point, Point]
    panel: str = "y"
    across: Scale = Scale()
    upright: bool = False  # whether the new line is vertical
    level: int | None = None  # if set, the new line is horizontal, and this is sent as its y


class Canvas(NamedTuple):
    hint: str  # tells the user what can be dragged
    figure: Figure
    pieces: list[Piece]
    zones: list[Zone]


def stride(length: float) -> int:
    """The step of a drag along an axis of this length: a power of ten that a mouse can hit."""
    return next(10**power for power in range(10) if length <= _FINEST_DRAG * 10**power)
