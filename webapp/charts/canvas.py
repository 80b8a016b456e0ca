"""A figure, together with where its rows can be held and where new ones can be drawn."""

from typing import NamedTuple

from webapp.charts.figure import Figure
from webapp.charts.marks import Point

_FINEST_DRAG = 250  # strides along a scale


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
    tag: Point | None = None  # where a line is held as a whole, if not at its middle


class Piece(NamedTuple):
    """One row."""

    noun: str
    number: int
    about: str  # its numbers, in words
    shapes: tuple[PieceShape, ...]


class Zone(NamedTuple):
    """A stroke that begins between these corners adds a row."""

    noun: str
    corners: tuple[Point, Point]
    panel: str = "y"
    across: Scale = Scale()
    upright: bool = False  # whether the stroke keeps the x at which it began
    level: int | None = None  # the y that a stroke reports, if it keeps the height it began at


class Canvas(NamedTuple):
    hint: str  # what to do with it
    figure: Figure
    pieces: list[Piece]
    zones: list[Zone]


def stride(length: float) -> int:
    """The least power of ten that a pointer can still tell apart on a scale so long."""
    return next(10**power for power in range(10) if length <= _FINEST_DRAG * 10**power)
