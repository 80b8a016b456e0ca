"""Train's charts: a railway timetable diagram, or the planets within reach if there is no way."""

from collections.abc import Iterable

from solvers.train.stranded import Stranded
from webapp.charts.figure import Chart, Cue, Subject
from webapp.charts.train import journey, reach
from webapp.charts.train.overtaking import idea

__all__ = ["charts_for", "cues", "idea"]


def charts_for(subject: Subject) -> list[Chart]:
    if isinstance(subject.story, Stranded):
        return [Chart("timetable", "How far the trains get", reach.draw)]
    return [Chart("timetable", "The journey, its meals and its cost", journey.draw)]


def cues(subject: Subject, steps: range) -> Iterable[Cue]:
    return (reach if isinstance(subject.story, Stranded) else journey).cues(subject.story, steps)
