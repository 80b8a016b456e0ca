"""Story -> Plotly figures. Each task has one package here, under its own name.

A package has one base picture. Plan, Solver, Edit and Try it each draw a layer over it.
"""

from collections.abc import Iterable
from typing import Any, Protocol

import solvers
from solvers.task import Task
from solvers.tracing.trace import Trace
from webapp.charts import invitation, lanterns, train
from webapp.charts.canvas import Canvas
from webapp.charts.figure import Chart, ChartSubject, DrawnT, Figure, Idea, StepUpdate
from webapp.charts.marks import Marks
from webapp.charts.screen import Screen
from webapp.charts.tables import DataTable


class Drawing(Protocol):
    """The Solver view's figure, with its marks and its tables at each step of the program."""

    title: str
    about: str  # what the program does, for someone who comes in at any step

    def figure(self) -> Figure: ...

    def marks(self, step: int) -> Marks: ...

    def tables(self, step: int) -> list[DataTable]: ...


class TaskCharts(Protocol[DrawnT]):
    def charts_for(self, subject: ChartSubject[DrawnT]) -> list[Chart[DrawnT]]:
        """For Plan and Try it. The main chart comes first."""

    def step_updates(self, subject: ChartSubject[DrawnT], steps: range) -> Iterable[StepUpdate]:
        """For Plan, Edit and Try it."""

    def canvas(self, subject: ChartSubject[DrawnT], before: Any) -> Canvas:
        """For Edit. The axes are those of the instance `before`, so they hold still in a drag."""

    def solver_drawing(self, trace: Trace[Any, Any], screen: Screen) -> Drawing: ...

    def idea(self) -> Idea:
        """For the lesson."""


def _pair(task: Task[Any, DrawnT], charts: TaskCharts[DrawnT]) -> tuple[str, TaskCharts[Any]]:
    """Here mypy checks that a task's charts draw the stories that its solver tells."""
    return task.name, charts


_BY_TASK = dict(
    [
        _pair(solvers.train.TASK, train),
        _pair(solvers.invitation.TASK, invitation),
        _pair(solvers.lanterns.TASK, lanterns),
    ]
)


def charts_for(subject: ChartSubject) -> list[Chart]:
    return _BY_TASK[subject.solution.task.name].charts_for(subject)


def step_updates(subject: ChartSubject, steps: range) -> list[StepUpdate]:
    return list(_BY_TASK[subject.solution.task.name].step_updates(subject, steps))


def canvas(subject: ChartSubject, before: Any) -> Canvas:
    drawn = _BY_TASK[subject.solution.task.name].canvas(subject, before)
    drawn.figure.drop_hovers()  # the handles lie over the chart, and have tips of their own
    return drawn


def solver_drawing(task: Task[Any], trace: Trace[Any, Any], screen: Screen) -> Drawing:
    return _BY_TASK[task.name].solver_drawing(trace, screen)


def idea(task: Task[Any]) -> Idea:
    return _BY_TASK[task.name].idea()


def warm_up() -> None:
    """Load whatever drawing loads at first use."""
    for task in solvers.TASKS.values():
        solution = solvers.solve(task.name, task.examples[0].text)
        subject = ChartSubject(solution, solution.story(1), 1)
        for chart in charts_for(subject):
            chart.draw(subject, None).to_json()
