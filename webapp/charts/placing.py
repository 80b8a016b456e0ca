"""Finds a clear place for each row's label: a round or square mark with a text at its right.

It works in pixels, with a point as a complex number and a box as (left, right, bottom, top).
"""

from collections.abc import Sequence
from typing import NamedTuple, Self

import numpy as np

from webapp.charts.figure import Column, Figure, Window
from webapp.charts.marks import Point

_CELL = 4  # pixels across one cell of the grid that counts the lines
_CLEARANCE = 1.5  # around every label
_AROUND_A_MARK = 11
_SHORT_LINE = 27  # a mark on a shorter line would hide it
_TAIL = np.array([0, 4j, 0, -4j])  # how far its corners are from its middle line
_END = 20  # covering a line's end is as bad as covering so many pixels of it
_SECOND_CHANCES = 3  # if up to this many find no room, try again with them first

# A mark goes on its line, near the middle if it can. Or else it goes beside the line.
_ON_LINE = 0.5 + np.array([0, 1, -1, 2, -2, 3, -3, 4, -4, 5, -5]) / 14
_BESIDE = [
    (share, distance * 1j ** (turn / 2))
    for distance in (24, 42, 64, 90)
    for share in (0.5, 0.25, 0.75)
    for turn in range(8)
]
_SHARE = np.tile([*_ON_LINE, *(share for share, _ in _BESIDE)], 2)
_SHIFT = np.tile([*0 * _ON_LINE, *(shift for _, shift in _BESIDE)], 2)
_HAS_TEXT = np.repeat([True, False], len(_SHARE) // 2)

# What makes a place worse, measured in pixels of other lines that the text covers.
_OFF_THE_LINE, _NO_TEXT, _NO_ROOM = 55, 400, 10_000
_UNDER_THE_MARK = 2.5  # times as bad as a line under the text, since the mark seems to name it
_USUAL_COST = (
    30 * abs(_SHARE - 0.5)
    + (_SHIFT != 0) * (_OFF_THE_LINE + 1.5 * abs(_SHIFT))
    + _NO_TEXT * ~_HAS_TEXT
    + _OFF_THE_LINE * (_HAS_TEXT & (_SHIFT.real < -2 * abs(_SHIFT.imag)))  # its text is on its tail
)


class Places(NamedTuple):
    """An entry for each label, in the axes' units."""

    x: np.ndarray
    y: np.ndarray
    tails: list[list[Point]]  # of those beside their lines: from the line, round the mark's middle
    has_text: np.ndarray  # whether its text found room
    found: np.ndarray  # whether the mark itself found room


class Placer:
    """One panel, and what has been drawn on it so far."""

    def __init__(self, across: Window, up: Window, width: float, height: float) -> None:
        self._corner, self._width, self._height = (across.low, up.low), width, height
        self._scale = width / (across.high - across.low), height / (up.high - up.low)
        self._lines = np.zeros((int(width) // _CELL + 1, int(height) // _CELL + 1))
        self._taken = np.zeros((4, 0))

    @classmethod
    def of(cls, figure: Figure) -> Self:
        """For the figure's current panel."""
        height = figure.height_of(figure.y_axis["domain"])
        return cls(figure.window, Window(*figure.y_axis["range"]), figure.plot_width, height)

    def cross(self, ends: Sequence[Column]) -> None:
        """Remember straight lines for labels to avoid, from columns x0, y0, x1, y1."""
        points = self._along(ends, np.linspace(0, 1, 60))
        lengths = abs(points[:, -1:] - points[:, :1]) / 60 + np.array([_END, *[0] * 58, _END])
        np.add.at(self._lines, self._cell(points.real, points.imag, self._lines), lengths)

    def occupy(self, x: Column, y: Column, *, small: bool = False) -> None:
        """Remember marks for labels to avoid. Labels may come closer to a small one."""
        boxes = _boxes(self._pixels(x, y), _AROUND_A_MARK / (2 if small else 1))
        self._taken = np.hstack([self._taken, boxes])

    def place(self, ends: Sequence[Column], size: float, widths: Column) -> Places:
        """For each line, a mark of this size and a text of its width. No two labels overlap."""
        on_line = self._along(ends, _SHARE)
        marks = on_line + _SHIFT
        bare = _boxes(marks, size / 2 + _CLEARANCE)
        boxes = np.array([bare[0], bare[1] + np.reshape(widths, (-1, 1)) * _HAS_TEXT, *bare[2:]])

        lengths = abs(np.diff(self._along(ends, np.array([0, 1]))))
        tails = _boxes(marks - _SHIFT / 2, 6)
        under_mark, under_all, under_tail = self._lines_under(np.stack([bare, boxes, tails], 1))
        others = (under_mark - (_SHIFT == 0) * lengths.clip(max=size + 2 * _CELL)).clip(0)
        cost = _USUAL_COST + _UNDER_THE_MARK * others + under_all - under_mark
        cost += 2 * _OFF_THE_LINE * ((lengths < _SHORT_LINE) & (_SHIFT == 0))
        cost += 4 * (abs(_SHIFT) > _SHORT_LINE) * under_tail
        is_outside = (boxes[0] < -_CELL) | (boxes[1] > self._width + size / 2)
        cost += _NO_ROOM * (is_outside | (abs(marks.imag / self._height - 0.5) > 0.5))
        cost += _NO_ROOM * ((boxes[2] < -2 * _CELL) | (boxes[3] > self._height + 2 * _CELL))

        good_places, before = (cost < _OFF_THE_LINE).sum(axis=1), self._taken
        choice, found = self._choose(boxes, cost, good_places)
        if 0 < np.count_nonzero(~found) <= _SECOND_CHANCES:
            self._taken = before
            choice, found = self._choose(boxes, cost, np.where(found, good_places, -1))
        moved = np.flatnonzero(found & (_SHIFT[choice] != 0))[:, None]
        tip, shift = on_line[moved, choice[moved]], _SHIFT[choice[moved]]
        corners = self._units(tip + shift * np.array([0, 1, 1, 1]) + _TAIL * shift / abs(shift))
        x, y = self._units(marks[np.arange(len(choice)), choice])
        return Places(x, y, np.dstack(corners).tolist(), _HAS_TEXT[choice] & found, found)

    def _choose(
        self, boxes: np.ndarray, cost: np.ndarray, turn: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray]:
        """Each label takes its best free place. The one with the lowest `turn` chooses first."""
        choice, found = np.zeros(len(cost), np.int64), np.zeros(len(cost), np.bool_)
        for label in np.argsort(turn, kind="stable"):
            left, right, bottom, top = boxes[:, label, None]
            taken = self._taken[:, :, None]
            meets = (left < taken[1]) & (right > taken[0]) & (bottom < taken[3]) & (top > taken[2])
            total = cost[label] + _NO_ROOM * meets.any(axis=0)
            choice[label], found[label] = total.argmin(), total.min() < _NO_ROOM
            if found[label]:
                self._taken = np.hstack([self._taken, boxes[:, label, choice[label], None]])
        return choice, found

    def _lines_under(self, boxes: np.ndarray) -> np.ndarray:
        """How many pixels of line each box covers."""
        sums = np.pad(self._lines.cumsum(axis=0).cumsum(axis=1), ((1, 0), (1, 0)))
        left, bottom = self._cell(boxes[0], boxes[2], sums)
        right, top = self._cell(boxes[1] + _CELL, boxes[3] + _CELL, sums)
        return sums[right, top] - sums[left, top] - sums[right, bottom] + sums[left, bottom]

    def _cell(self, x: np.ndarray, y: np.ndarray, grid: np.ndarray) -> tuple[np.ndarray, ...]:
        return tuple(
            (pixels / _CELL).clip(0, cells - 1).astype(np.int64)
            for pixels, cells in zip((x, y), grid.shape, strict=True)
        )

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
        enters, leaves = (((side - begin.real) / run).clip(0, 1) for side in (0, self._width))
        within = enters[:, None] + (leaves - enters)[:, None] * shares
        return begin[:, None] + (end - begin)[:, None] * within


def _boxes(middles: np.ndarray, half: float) -> np.ndarray:
    x, y = middles.real, middles.imag
    return np.array([x - half, x + half, y - half, y + half])
