"""The groups of a small party, each as a span above its dogs and another below its cats."""

from typing import NamedTuple

import numpy as np

from solvers.invitation.instance import Instance
from solvers.invitation.pieces import CLOSED
from solvers.invitation.story import Party
from solvers.speed.arrays import Ints
from webapp.charts import palette
from webapp.charts.asking import question_links
from webapp.charts.figure import NO_STEP, Figure, Subject, lanes, line
from webapp.charts.invitation.shades import shades
from webapp.charts.overview import note
from webapp.charts.placing import strokes

_MAX_GROUPS = 16
_FIRST_LANE, _LANE = 1.75, 0.62
_ALL_LANES = 3.8  # the most height that the lanes share, so that the animals keep theirs


class Spans(NamedTuple):
    """The drawn groups' dog spans, followed by their cat spans."""

    group: Ints
    left: np.ndarray
    right: np.ndarray
    y: np.ndarray

    @property
    def crowded(self) -> bool:
        """Whether the lanes leave each other, and the animals, less height than they want."""
        return bool(np.ptp(self.y) > 2 * _FIRST_LANE + _ALL_LANES + 1)

    def ends(self, chosen: np.ndarray) -> tuple[np.ndarray, ...]:
        return self.left[chosen], self.y[chosen], self.right[chosen], self.y[chosen]


def lay_out(story: Party) -> Spans:
    """Place the groups that invite the most, and any that the party does without."""
    instance = story.instance
    guests = np.bincount(story.runs.group, story.runs.size, minlength=instance.groups)
    if story.without:
        guests[story.without - 1] = instance.animals
    groups = np.sort(np.argsort(-guests, kind="stable")[:_MAX_GROUPS])
    left = np.array([instance.first_dog[groups], instance.first_cat[groups]]) - 0.38
    right = np.array([instance.last_dog[groups], instance.last_cat[groups]]) + 0.38
    spare = np.maximum(0, max(instance.dogs, instance.cats) / 10 - (right - left)) / 2  # for labels
    dogs, cats = (
        lanes(begin, end, _MAX_GROUPS)
        for begin, end in zip(left - spare, right + spare, strict=True)
    )
    pitch = min(_LANE, max(0.4, _ALL_LANES / (1 + dogs.max() + cats.max())))
    y = np.concatenate([_FIRST_LANE + pitch * dogs, -_FIRST_LANE - 0.25 - pitch * cats])
    return Spans(np.tile(groups, 2), left.ravel(), right.ravel(), y.round(3))


def draw(subject: Subject[Party], figure: Figure, spans: Spans) -> None:
    story, groups = subject.story, spans.group
    instance = story.instance
    if instance.groups > _MAX_GROUPS:
        busiest = f"the {_MAX_GROUPS} that invite the most are drawn"
        note(figure, f"of the {instance.groups:,} groups, {busiest}")
    hover = np.array([describe(instance, group) for group in groups])
    links = np.array(question_links(subject, groups + 1))
    banned = groups + 1 == story.without
    for uid, chosen, legend, style in (
        ("groups", ~banned, "not open", line(palette.FAINT, 3, "dot")),
        ("banned", banned, f"without group {story.without}", line(palette.RED, 3, "dash")),
    ):
        more = {"hover": hover[chosen].tolist(), "links": links[chosen].tolist()}
        strokes(figure, uid, spans.ends(chosen), legend=legend, line=style, **more)
    opened = np.array([_step_of(story, opener) for opener in story.runs.opener[groups]])
    for number, (chosen, colour, _) in enumerate(shades(instance, instance.level[groups])):
        style = line(colour, 4)
        figure.segments(f"open-{number}", spans.ends(chosen), steps=opened[chosen], line=style)
    name = "#" if subject.narrow else "group "
    texts = (f"{name}{group + 1:,}: <b>{instance.level[group]:,}</b>" for group in groups)
    share, side = np.full(len(groups), 0.5), "top center"
    if spans.crowded:  # on the spans, and staggered from lane to lane
        lane = np.unique(spans.y, return_inverse=True)[1]
        share, side = 0.2 + 0.15 * (2 * lane % 5), "middle center"
    left, right = (
        np.maximum(spans.left, figure.window.low),
        np.minimum(spans.right, figure.window.high),
    )
    x = np.where(left < right, left + share * (right - left), spans.left).round(2)
    where = {"textposition": side, "links": links.tolist()}
    figure.labels(
        "group-labels", x, spans.y + 0.12 * (not spans.crowded), texts, palette.INK, **where
    )


def describe(instance: Instance, group: int) -> str:
    dogs = f"dogs {instance.first_dog[group]:,} to {instance.last_dog[group]:,}"
    cats = f"cats {instance.first_cat[group]:,} to {instance.last_cat[group]:,}"
    return f"Group {group + 1:,}, level {instance.level[group]:,}<br>{dogs}, {cats}"


def _step_of(story: Party, place: int) -> int:
    if place == CLOSED:
        return NO_STEP
    run = story.run_holding(place)
    return 0 if run is None else run + 1
