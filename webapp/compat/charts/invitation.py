"""The released parts of Invitation's charts."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from solvers.invitation.instance import Instance
from solvers.invitation.rivals import OpenGroups
from solvers.invitation.story import Party
from solvers.speed.arrays import Bools, Ints
from webapp.charts import palette
from webapp.charts.asking import question_links
from webapp.charts.figure import ChartSubject, Figure, ticks
from webapp.charts.invitation import happiness, party
from webapp.charts.invitation.groups import Layout, describe
from webapp.charts.marks import Marks, stroke, strokes
from webapp.charts.screen import LAPTOP
from webapp.compat.charts.colours import SCALE

__all__ = ["Marks", "describe"]

ROWS = ticks([1, -1], ["<b>Dogs</b>", "<b>Cats</b>"])  # as `position` places them
CAPTIONS = 0.34


class Spans(NamedTuple):
    """The drawn groups' dogs, followed by their cats."""

    group: Ints
    left: np.ndarray
    right: np.ndarray
    y: np.ndarray

    @property
    def crowded(self) -> bool:
        """Whether the rows are too many for a label above each."""
        return bool(np.ptp(self.y) > 10)

    def ends(self, chosen: np.ndarray) -> tuple[np.ndarray, ...]:
        return self.left[chosen], self.y[chosen], self.right[chosen], self.y[chosen]


def lay_out(story: Party) -> Spans:
    layout = _layout(story)
    left, y, right, _ = map(np.asarray, layout.ranges(layout.groups))
    return Spans(np.tile(layout.groups, 2), left, right, y)


def draw(subject: ChartSubject[Party], figure: Figure, spans: Spans) -> None:
    instance, links = subject.story.instance, question_links(subject, spans.group + 1)
    hover = [describe(instance, group) for group in spans.group]
    ends = (spans.left, spans.y, spans.right, spans.y)
    strokes(figure, "groups", ends, hover, links=links, **stroke(palette.FAINT, 4))
    texts = (f"group {group + 1}: <b>{instance.level[group]:,}</b>" for group in spans.group)
    figure.labels("group-labels", (spans.left + spans.right) / 2, spans.y, texts, palette.INK)


def marks(story: Party, spans: Spans, run: int) -> Marks:
    return party.step_marks(story, _layout(story), run)


def by_level(subject: ChartSubject[Party], bidding: OpenGroups, step: int) -> Marks:
    return happiness.offers(subject, bidding, step)


def in_the_party(
    subject: ChartSubject[Party], bidding: OpenGroups, spans: Spans, step: int
) -> Marks:
    return party.offers(subject.story, bidding, party.layout_of(subject), step)


def caption(subject: ChartSubject[Party], spans: Spans, *lines: str) -> str:
    """Those of the lines that fit the width of one animal."""
    return "<br>".join(text for text in lines if party.layout_of(subject).fits([text]))


def shades(instance: Instance, happiness: Ints) -> Iterator[tuple[Bools, str, str]]:
    """The levels in up to five bands: which values fall into each, its colour and its name."""
    levels = np.unique(instance.level)
    bands = np.array_split(levels, min(len(levels), len(SCALE)))
    colours = np.linspace(len(SCALE) - 1, 0, len(bands)).round().astype(int)[::-1]
    for band, colour in zip(bands, colours, strict=True):
        name = f"{band[0]:,}" if len(band) == 1 else f"{band[0]:,} to {band[-1]:,}"
        yield (happiness >= band[0]) & (happiness <= band[-1]), SCALE[colour], name


def colours_of(instance: Instance, happiness: Ints) -> list[str]:
    colours = np.empty(len(happiness), object)
    for chosen, colour, _ in shades(instance, happiness):
        colours[chosen] = colour
    return colours.tolist()


def _layout(story: Party) -> Layout:
    return Layout(story.instance, LAPTOP, party.groups_drawn(story), scrolls=False)
