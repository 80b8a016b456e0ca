"""The rivals of a step: the standing offers of the groups that were bidding just before it."""

from typing import Any

import numpy as np

from solvers.invitation.rivals import Bidding
from solvers.invitation.story import Party
from webapp.charts.asking import question_links
from webapp.charts.figure import Subject, mark
from webapp.charts.invitation.party import CAPTIONS, caption, position
from webapp.charts.invitation.spans import Spans
from webapp.charts.placing import lines_mark

Marks = dict[str, dict[str, Any]]


def by_level(subject: Subject[Party], bidding: Bidding, step: int) -> Marks:
    """On the happiness panel: the best offers, one above another at the step's first turn."""
    story, bids = subject.story, bidding.at(step, most=5)
    if bids is None:
        return {}
    hover = [
        f"Group {group:,} offers {level:,} to {story.instance.name(place)}"
        for group, level, place in zip(bids.group, bids.level, bids.place, strict=True)
    ]
    dots = mark([story.turns[step - 1] + 1] * len(hover), bids.level)
    links = question_links(subject, bids.group)
    return {"bids": dots | {"hovertext": hover, "meta": {"links": links}}}


def in_the_party(subject: Subject[Party], bidding: Bidding, spans: Spans, step: int) -> Marks:
    """The bidding groups' spans, what each waiting animal is offered, and the rule for a tie."""
    story, instance = subject.story, subject.story.instance
    is_bidding = (bidding.first_step <= step) & (step <= bidding.last_step)

    first, last = (ends[np.tile(is_bidding, 2), None] for ends in instance.ranges())
    everyone = np.arange(instance.animals)
    levels = np.tile(instance.level[is_bidding], 2)[:, None]
    offer = (levels * ((first <= everyone) & (everyone <= last))).max(axis=0, initial=0)
    offer[instance.host - 1] = 0
    for place, size in zip(story.runs.place[:step], story.runs.size[:step], strict=True):
        offer[place : place + size] = 0
    places, winning = np.flatnonzero(offer), story.runs.happiness[step - 1]
    bids = bidding.at(step, most=1)
    tied_with = bids.tied_with if bids else None
    texts = [
        caption(subject, spans, "tie" if place == tied_with else "bid", f"{offer[place]:,}")
        for place in places
    ]
    x, row = position(instance, places)
    marks = {
        "bidding": lines_mark(spans.ends(is_bidding[spans.group])),
        "offers": mark(x, CAPTIONS * row) | {"text": texts},
    }
    if tied_with is not None:
        is_dog = story.runs.place[step - 1] < instance.dogs <= tied_with
        rule = f"<b>A tie at {winning:,} goes to {'dogs' if is_dog else 'the lower number'}</b>"
        middle = (1 + max(instance.dogs, instance.cats)) / 2
        marks["tie-rule"] = mark([middle], [spans.y.max() + 0.68]) | {"text": [rule]}
    return marks
