"""Story -> Plotly figures. Each task has a package here, under its own name."""

from collections.abc import Iterable
from typing import Any, Protocol

import solvers
from solvers.task import Task
from webapp.charts import invitation, lanterns, train
from webapp.charts.figure import Chart, Cue, DrawnT, Idea, Subject


class TaskCharts(Protocol[DrawnT]):
    def charts_for(self, subject: Subject[DrawnT]) -> list[Chart[DrawnT]]:
        """The main chart first."""

    def cues(self, subject: Subject[DrawnT], steps: range) -> Iterable[Cue]: ...

    def idea(self) -> Idea: ...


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


def charts_for(subject: Subject) -> list[Chart]:
    return _BY_TASK[subject.solution.task.name].charts_for(subject)


def cues(subject: Subject, steps: range) -> list[Cue]:
    return list(_BY_TASK[subject.solution.task.name].cues(subject, steps))


def idea(task: Task[Any]) -> Idea:
    return _BY_TASK[task.name].idea()


def warm_up() -> None:
    """Load whatever drawing loads at first use."""
    for task in solvers.TASKS.values():
        solution = solvers.solve(task.name, task.examples[0].text)
        subject = Subject(solution, solution.story(1), 1)
        for chart in charts_for(subject):
            chart.draw(subject, None).to_json()
