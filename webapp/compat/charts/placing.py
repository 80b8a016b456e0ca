"""The released ways to place marks and labels, for one of two sizes of screen."""

import re
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from webapp.charts.figure import Column, Figure, Window
from webapp.charts.placing import Placer
from webapp.charts.screen import LAPTOP, PHONE, Screen, text_width

APART = 26
LETTER = 6.8


def screen_for(narrow: bool, wide: Screen = LAPTOP) -> Screen:
    return PHONE if narrow else wide


def plot_size(*, narrow: bool) -> tuple[int, int]:
    return (290, 280) if narrow else (840, 370)


def solver_plot_size(*, narrow: bool) -> tuple[int, int]:
    return (290, 290) if narrow else (620, 370)


def apart(places: Sequence[float], gap: float, within: Window) -> list[float]:
    """Rising places, each moved a little so that they keep a gap, if there is room for it."""
    gap = min(gap, (within.high - within.low) / len(places))
    taken = gap * np.arange(len(places))
    packed = np.subtract(places, taken)
    even = (np.maximum.accumulate(packed) + np.minimum.accumulate(packed[::-1])[::-1]) / 2
    return list(even.clip(within.low + gap / 2, within.high - taken[-1] - gap / 2) + taken)


class Labels(NamedTuple):
    """The texts that found room."""

    of: list[int]  # which of those asked for
    x: list[float]
    y: list[float]
    text: list[str]
    side: list[str]

    def draw(self, figure: Figure, uid: str, colour: str, links: Sequence[str] = ()) -> None:
        kept = [links[place] for place in self.of] if links else None
        figure.labels(uid, self.x, self.y, self.text, colour, textposition=self.side, links=kept)


class Sheet(Placer):
    """The placer weighs lines and sides itself, so the arguments that tuned it have no effect."""

    def spots(self, ends: Sequence[Column], rows: Column = ()) -> tuple[np.ndarray, np.ndarray]:
        """A place for a mark on each line, or beside it if the line is full."""
        places = self.place(ends, APART - 3, np.zeros(len(ends[0])))
        return places.x, places.y

    def around(
        self,
        x: Column,
        y: Column,
        texts: Sequence[str],
        gap: float = 13,
        prefer: str = "middle right",
        most_ink: float = 6,
    ) -> Labels:
        """A clear place near each point for its text. A text with none is left out."""
        widths = [text_width(re.sub("<.*?>", "", text)) for text in texts]
        places = self.place((x, y, x, y), gap, widths)
        of = np.flatnonzero(places.has_text).tolist()
        sides = ["middle right"] * len(of)
        kept = [texts[i] for i in of]
        return Labels(of, places.x[of].tolist(), places.y[of].tolist(), kept, sides)
