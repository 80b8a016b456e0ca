"""Lanterns' charts. The base picture is mountains.py, and Plan and Try it lay ridge.py over it."""

from solvers.lanterns.story import Hike
from webapp.charts.figure import Chart, ChartSubject
from webapp.charts.lanterns import answers, ridge
from webapp.charts.lanterns.edit import draw as canvas
from webapp.charts.lanterns.ridge import step_updates
from webapp.charts.lanterns.solver import SolverLayer as solver_drawing
from webapp.charts.lanterns.widening import idea

__all__ = ["canvas", "charts_for", "idea", "solver_drawing", "step_updates"]


def charts_for(subject: ChartSubject[Hike]) -> list[Chart[Hike]]:
    return [
        Chart("ridge", f"Starting with lantern {subject.start}", ridge.draw),
        Chart("answers", "The answer for each start", answers.draw, place="beside"),
    ]
