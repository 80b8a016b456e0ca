"""Train's charts: a railway timetable diagram, or the planets within reach if there is no way."""

from collections.abc import Iterable

from solvers.train.story import Journey
from solvers.train.stranded import Stranded
from webapp.charts.figure import Chart, Cue, Figure, Subject, Window
from webapp.charts.train import journey, reach
from webapp.charts.train.overtaking import idea

__all__ = ["charts_for", "cues", "idea"]


def charts_for(subject: Subject[Journey | Stranded]) -> list[Chart[Journey | Stranded]]:
    if isinstance(subject.story, Stranded):
        return [Chart("timetable", "How far the trains get", _draw)]
    return [Chart("timetable", "The journey, its meals and its cost", _draw)]


def cues(subject: Subject[Journey | Stranded], steps: range) -> Iterable[Cue]:
    story, best = subject.story, subject.best
    if isinstance(story, Stranded):
        return reach.cues(story, steps)
    return journey.cues(story, steps, best if isinstance(best, Journey) else None)


def _draw(subject: Subject[Journey | Stranded], window: Window | None) -> Figure:
    if isinstance(subject.story, Stranded):
        return reach.draw(subject.telling(subject.story), window)
    return journey.draw(subject.telling(subject.story), window)
