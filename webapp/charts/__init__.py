"""Story -> Plotly figures. Each task has a package here, under its own name."""

from collections.abc import Iterable
from importlib import import_module
from typing import Any, Protocol, cast

import solvers
from solvers.task import Task
from webapp.charts.figure import Chart, Cue, Idea, Subject


class TaskCharts(Protocol):
    def charts_for(self, subject: Subject) -> list[Chart]:
        """The main chart first."""

    def cues(self, subject: Subject, steps: range) -> Iterable[Cue]: ...

    def idea(self) -> Idea: ...


def charts_for(subject: Subject) -> list[Chart]:
    return _of(subject.solution.task).charts_for(subject)


def cues(subject: Subject, steps: range) -> list[Cue]:
    return list(_of(subject.solution.task).cues(subject, steps))


def idea(task: Task[Any]) -> Idea:
    return _of(task).idea()


def warm_up() -> None:
    """Plotly loads its classes at first use, which takes a good part of a second."""
    for task in solvers.TASKS.values():
        solution = solvers.solve(task.name, task.examples[0].text)
        subject = Subject(solution, solution.story(1), 1)
        for chart in charts_for(subject):
            chart.draw(subject, None).to_json()


def _of(task: Task[Any]) -> TaskCharts:
    return cast(TaskCharts, import_module(f"{__name__}.{task.name}"))
