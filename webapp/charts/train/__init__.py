"""Train's charts. The base picture is timetable.py.

Plan lays journey.py over it, or reach.py for a -1. Try it adds moves.py to the journey.
"""

from collections.abc import Iterable

from solvers.train.rivals import Routes
from solvers.train.story import Journey
from solvers.train.stranded import Stranded
from webapp.charts.figure import Chart, ChartSubject, Figure, StepUpdate, Window
from webapp.charts.train import counts, journey, reach
from webapp.charts.train.edit import draw as canvas
from webapp.charts.train.overtaking import idea
from webapp.charts.train.solver import SolverLayer as solver_drawing
from webapp.charts.train.timetable import MAX_FAINT, MAX_MEALS

__all__ = ["canvas", "charts_for", "idea", "solver_drawing", "step_updates"]


def charts_for(subject: ChartSubject[Journey | Stranded]) -> list[Chart[Journey | Stranded]]:
    title = "The journey and its cost" if journey.shows_cost(subject) else "The journey"
    if isinstance(subject.story, Stranded):
        title = "The planets that the family can reach"
    charts = [Chart("timetable", title, _draw)]
    instance = subject.story.instance
    is_crowded = instance.trains > MAX_FAINT or instance.meals > MAX_MEALS
    if is_crowded and isinstance(subject.rivals, Routes):
        charts.append(Chart("counts", "All the trains and meals, counted", counts.draw, "below"))
    return charts


def step_updates(subject: ChartSubject[Journey | Stranded], steps: range) -> Iterable[StepUpdate]:
    story, best = subject.story, subject.best
    if isinstance(story, Stranded):
        return reach.step_updates(story, steps)
    return journey.step_updates(story, steps, best if isinstance(best, Journey) else None)


def _draw(subject: ChartSubject[Journey | Stranded], window: Window | None) -> Figure:
    if isinstance(subject.story, Stranded):
        return reach.draw(subject.telling(subject.story), window)
    return journey.draw(subject.telling(subject.story), window)
