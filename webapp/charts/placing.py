"""Finds clear places for the marks that can be clicked, and for their labels.

Places are worked out in the pixels of a typical screen, with a point as a complex number.
"""

import re
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

import numpy as np

from solvers.speed.arrays import Ints
from webapp.charts import palette
from webapp.charts.figure import Column, Figure, Style, Window, mark, marker

APART = 26  # pixels from one mark's middle to the next, enough for a finger
LETTER, _LINE = 6.8, 13  # the room that a label's text takes
_SHARES = 0.5 + np.array([0, 1, -1, 2, -2, 3, -3, 4, -4, 5, -5]) / 14
_ASIDE = np.array([0, 1, -1, 2, -2]) * APART
_SIDES = {
    "middle right": 1,
    "middle left": -1,
    "top right": 1 + 1j,
    "bottom left": -1 - 1j,
    "bottom right": 1 - 1j,
    "top left": -1 + 1j,
    "top center": 1j,
    "bottom center": -1j,
}


def plot_size(*, narrow: bool) -> tuple[int, int]:
    """About how many pixels the main chart has within its axes."""
    return (290, 280) if narrow else (840, 370)


class Labels(NamedTuple):
    """The texts that found room."""

    of: list[int]  # which of those asked for
    x: list[float]
    y: list[float]
    text: list[str]
    side: list[str]

    def draw(self, figure: Figure, uid: str, colour: str, links: Sequence[str] = ()) -> None:
        """`links` has an entry for each text that was asked for."""
        kept = [links[place] for place in self.of] if links else None
        figure.labels(uid, self.x, self.y, self.text, colour, textposition=self.side, links=kept)


class Sheet:
    """One panel, and what has been drawn on it so far."""

    def __init__(self, across: Window, up: Window, width: float, height: float) -> None:
        self._corner, self._size = (across.low, up.low), complex(width, height)
        self._scale = width / (across.high - across.low), height / (up.high - up.low)
        self._ink = np.zeros(0, complex)  # points along the lines
        self._marks = np.zeros(0, complex)
        self._room = np.zeros(0)  # that each mark wants around its middle
        self._texts = np.zeros(0, complex)  # points along the labels

    def cross(self, ends: Sequence[Column]) -> None:
        """Note straight lines, from columns x0, y0, x1, y1."""
        self._ink = np.append(self._ink, self._along(ends, np.linspace(0, 1, 40)))

    def occupy(self, x: Column, y: Column, *, small: bool = False) -> None:
        """Note marks. A small one cannot be clicked, so others may come closer to it."""
        self._marks = np.append(self._marks, self._pixels(x, y))
        self._room = np.append(self._room, np.full(len(x), 15 if small else APART))

    def spots(self, ends: Sequence[Column], rows: Column = ()) -> tuple[np.ndarray, np.ndarray]:
        """A place for a mark on each line, or beside it if the line is full. Earlier lines win.

        Marks keep off the heights in `rows`, where they would look like stops.
        """
        levels = self._pixels(np.zeros(len(rows)), rows).imag
        choices = (self._along(ends, _SHARES)[:, None] + _ASIDE[:, None]).reshape(
            -1, len(_ASIDE) * len(_SHARES)
        )
        for places in choices:
            crowding = (self._room - abs(places[:, None] - self._marks)).max(axis=1, initial=0)
            cost = 1e4 * ~self._holds(places) + 30 * crowding + np.arange(len(places))
            cost += 12 * (abs(places.imag[:, None] - levels) < 8).any(axis=1)
            cost += 60 * (np.arange(len(places)) >= len(_SHARES))
            cost[: len(_SHARES)] += 2 * _count_within(places[: len(_SHARES)], self._ink, 10) ** 0.5
            self._marks = np.append(self._marks, places[cost.argmin()])
            self._room = np.append(self._room, APART)
        return self._units(self._marks[len(self._marks) - len(choices) :])

    def around(
        self,
        x: Column,
        y: Column,
        texts: Sequence[str],
        gap: float = 13,
        prefer: str = "middle right",
        most_ink: float = 6,
    ) -> Labels:
        """The clearest side of each point for its text. A text with no clear side is left out."""
        names = sorted(_SIDES, key=lambda name: name != prefer)
        ways = np.array([_SIDES[name] for name in names])
        found = []
        for index, (point, text) in enumerate(zip(self._pixels(x, y), texts, strict=True)):
            half = len(re.sub("<.*?>", "", text)) * LETTER / 2
            anchors = point + gap * ways / abs(ways)
            middles = anchors + half * ways.real + 0.5j * _LINE * ways.imag
            blocked = _covered(self._marks, middles, half, 8)
            blocked += _covered(self._texts, middles, half, _LINE / 2)
            corner = complex(half, _LINE / 2)
            blocked += ~(self._holds(middles - corner) & self._holds(middles + corner))
            ink = _covered(self._ink, middles, half, 3)
            side = np.where(blocked, np.inf, ink).argmin()
            if not blocked[side] and ink[side] <= most_ink:
                self._texts = np.append(self._texts, middles[side] + np.linspace(-half, half, 9))
                found.append((index, *map(float, self._units(anchors[side])), text, names[side]))
        return Labels._make([row[field] for row in found] for field in range(len(Labels._fields)))

    def _pixels(self, x: Column, y: Column) -> np.ndarray:
        across, up = np.subtract(x, self._corner[0]), np.subtract(y, self._corner[1])
        return across * self._scale[0] + 1j * up * self._scale[1]

    def _units(self, pixels: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        x, y = pixels.real / self._scale[0], pixels.imag / self._scale[1]
        return (x + self._corner[0]).round(3), (y + self._corner[1]).round(3)

    def _along(self, ends: Sequence[Column], shares: np.ndarray) -> np.ndarray:
        """Points on the part of each line that lies between the panel's sides."""
        begin, end = self._pixels(ends[0], ends[1]), self._pixels(ends[2], ends[3])
        run = np.maximum((end - begin).real, 1e-9)
        enters, leaves = (((side - begin.real) / run).clip(0, 1) for side in (0, self._size.real))
        within = enters[:, None] + (leaves - enters)[:, None] * shares
        return begin[:, None] + (end - begin)[:, None] * within

    def _holds(self, points: np.ndarray) -> np.ndarray:
        away = points - self._size / 2
        return (abs(away.real) <= self._size.real / 2) & (abs(away.imag) <= self._size.imag / 2)


def strokes(
    figure: Figure,
    uid: str,
    ends: Sequence[Column],
    hover: Iterable[str],
    steps: Column | None = None,
    **style: Any,
) -> None:
    """Rows as straight lines. Plotly hovers over points only, so each has one at its middle."""
    texts = list(hover)
    names = [name for text in texts for name in (text.partition("<br>")[0], "", "")]
    figure.segments(uid, ends, steps=steps, hovertext=names, **style)
    middles = (np.add(ends[axis], ends[axis + 2]) / 2 for axis in (0, 1))
    figure.hovers(f"{uid}-hover", next(middles), next(middles), texts, steps=steps)


def lines_mark(ends: Sequence[Column]) -> dict[str, Any]:
    """Separate straight lines for a cue, from columns x0, y0, x1, y1."""
    x, y = (zip(ends[axis], ends[axis + 2], strict=True) for axis in (0, 1))
    return mark(*([value for pair in pairs for value in (*pair, None)] for pairs in (x, y)))


def badge_size(numbers: Ints) -> int:
    return max(20, 6 + 7 * len(str(numbers.max(initial=0))))


def badges(
    figure: Figure,
    uid: str,
    x: Column,
    y: Column,
    numbers: Column,
    colours: tuple[Any, Any, Any] = (palette.SURFACE, palette.MUTED, palette.INK),
    size: int = 20,
    symbol: Any = "circle",
    **more: Any,
) -> None:
    """Marks that hold their rows' own numbers. The colours are the fill, the edge and the ink."""
    fill, edge, ink = colours
    texts = [str(number) for number in numbers]
    font = {
        "color": ink,
        "size": 13 if size > 8 * max(map(len, texts), default=0) + 12 else 11,
        "weight": 700,
    }
    style: Style = {
        "mode": "markers+text",
        "marker": marker(symbol, size, fill, edge),
        "textfont": font,
    }
    figure.add(uid, x, y, text=texts, cliponaxis=False, **style | more)


def _count_within(points: np.ndarray, others: np.ndarray, reach: float) -> np.ndarray:
    return (abs(points[:, None] - others) < reach).sum(axis=1)


def _covered(points: np.ndarray, middles: np.ndarray, half: float, margin: float) -> np.ndarray:
    """How many points lie under a line of text, for each of the places that it might take."""
    away = points - middles[:, None]
    return ((abs(away.real) < half + margin) & (abs(away.imag) < _LINE / 2 + margin)).sum(axis=1)
