"""Invitation's charts: the party animal by animal, the order at any size, and who is left out."""

from collections.abc import Iterator

from solvers.invitation.rivals import Bidding
from solvers.invitation.story import Party
from webapp.charts.figure import Chart, Cue, Subject
from webapp.charts.invitation import bids, left_out, order, party
from webapp.charts.invitation.tree import idea

__all__ = ["charts_for", "cues", "idea"]


def charts_for(subject: Subject[Party]) -> list[Chart[Party]]:
    title = "The order, and happiness by turn: its area is the sum"
    charts = [Chart("order", title, order.draw)]
    if subject.story.instance.animals <= party.MAX_ANIMALS:
        charts.insert(0, Chart("party", "Who is invited at which turn", party.draw))
    elif subject.story.failed:
        charts.insert(0, Chart("left-out", "Who is left out", left_out.draw))
    return [charts[0], *(chart._replace(place="below") for chart in charts[1:])]


def cues(subject: Subject[Party], steps: range) -> Iterator[Cue]:
    story, bidding = subject.story, None if subject.best else subject.rivals
    spans = party.lay_out(story) if story.instance.animals <= party.MAX_ANIMALS else None
    for step in steps:
        if not 1 <= step <= len(story.runs.size):
            yield Cue({}, {})
            continue
        marks = order.marks(story, step - 1)
        if spans is not None:
            marks |= party.marks(story, spans, step - 1)
        if isinstance(bidding, Bidding):
            marks |= bids.by_level(subject, bidding, step)
            if spans is not None:
                marks |= bids.in_the_party(subject, bidding, spans, step)
        turns = int(story.turns[step - 1]) + 1, int(story.turns[step])
        yield Cue(marks, {"order": turns}, order.frame(story, step - 1))
