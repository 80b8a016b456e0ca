"""A textbook program's trace -> the figure of its data. Each task has a module here."""

from collections.abc import Callable
from typing import Any, Protocol

from solvers.task import Task
from solvers.tracing.trace import Trace
from webapp.charts.figure import Figure
from webapp.charts.solver.invitation import Forest
from webapp.charts.solver.lanterns import Table
from webapp.charts.solver.marks import Marks
from webapp.charts.solver.train import Sweep


class Drawing(Protocol):
    title: str

    def figure(self) -> Figure: ...

    def marks(self, step: int) -> Marks: ...


_BY_TASK: dict[str, Callable[[Trace[Any, Any], bool], Drawing]] = {
    "train": Sweep,
    "invitation": Forest,
    "lanterns": Table,
}


def drawing(task: Task[Any], trace: Trace[Any, Any], *, narrow: bool) -> Drawing:
    return _BY_TASK[task.name](trace, narrow)
