"""Invitation's charts. The base picture is groups.py, and Plan and Try it lay party.py over it.

A party with too many groups for a row each leads with order.py.
"""

from collections.abc import Iterator

from solvers.invitation.rivals import OpenGroups
from solvers.invitation.story import Party
from webapp.charts.figure import Chart, ChartSubject, StepUpdate
from webapp.charts.invitation import happiness, order, party
from webapp.charts.invitation.edit import draw as canvas
from webapp.charts.invitation.groups import MAX_ANIMALS, MAX_GROUPS
from webapp.charts.invitation.solver import SolverLayer as solver_drawing
from webapp.charts.invitation.tree import idea

__all__ = ["canvas", "charts_for", "idea", "solver_drawing", "step_updates"]


def charts_for(subject: ChartSubject[Party]) -> list[Chart[Party]]:
    story, instance = subject.story, subject.story.instance
    by_turn = Chart("order", "The happiness at each turn", order.draw)
    by_group = Chart("party", "Who is invited, and when", party.draw)
    if instance.animals > MAX_ANIMALS and story.failed:
        by_group = Chart("left-out", "Who is never invited", party.draw)
    elif instance.animals > MAX_ANIMALS and instance.groups > MAX_GROUPS:
        return [by_turn, by_group._replace(place="below")]
    return [by_group, by_turn._replace(place="below")]


def step_updates(subject: ChartSubject[Party], steps: range) -> Iterator[StepUpdate]:
    story, open_groups = subject.story, None if subject.best else subject.rivals
    layout = party.layout_of(subject)
    for step in steps:
        if not 1 <= step <= len(story.runs.size):
            yield StepUpdate({}, {})
            continue
        marks = order.marks(story, step - 1) | party.step_marks(story, layout, step - 1)
        if isinstance(open_groups, OpenGroups):
            marks |= happiness.offers(subject, open_groups, step)
            marks |= party.offers(story, open_groups, layout, step)
        turns = int(story.turns[step - 1]) + 1, int(story.turns[step])
        yield StepUpdate(marks, {"order": turns}, order.frame(story, step - 1))
