"""Lanterns' charts: the ridge at night for one start, and the answers from every start."""

from solvers.lanterns.story import Hike
from webapp.charts.figure import Chart, Subject
from webapp.charts.lanterns import answers, ridge
from webapp.charts.lanterns.ridge import cues
from webapp.charts.lanterns.widening import idea

__all__ = ["charts_for", "cues", "idea"]


def charts_for(subject: Subject[Hike]) -> list[Chart[Hike]]:
    return [
        Chart("ridge", f"The ridge, starting with lantern {subject.start:,}", ridge.draw),
        Chart("answers", "Cost by start: click one", answers.draw, place="beside"),
    ]
