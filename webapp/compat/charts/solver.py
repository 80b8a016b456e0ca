"""The released drawings of the Solver view, which took a flag for a phone."""

from typing import Any, NamedTuple

from solvers.task import Task
from solvers.tracing.trace import Trace
from webapp import charts
from webapp.charts import Drawing
from webapp.charts.invitation.solver import SolverLayer as InvitationLayer
from webapp.charts.lanterns.solver import SolverLayer as LanternsLayer
from webapp.charts.screen import LAPTOP_BESIDE_CODE
from webapp.charts.train.solver import SolverLayer as TrainLayer
from webapp.compat.charts.placing import screen_for

__all__ = ["Drawing"]
__path__: list[str] = []  # it was a package, whose modules can still be imported


def drawing(task: Task[Any], trace: Trace[Any, Any], *, narrow: bool) -> Drawing:
    return charts.solver_drawing(task, trace, screen_for(narrow, LAPTOP_BESIDE_CODE))


class Label(NamedTuple):
    x: float
    y: float
    text: str
    side: str


class Sweep(TrainLayer):
    def __init__(self, trace: Trace[Any, Any], narrow: bool) -> None:
        super().__init__(trace, screen_for(narrow, LAPTOP_BESIDE_CODE))


class Forest(InvitationLayer):
    def __init__(self, trace: Trace[Any, Any], narrow: bool) -> None:
        super().__init__(trace, screen_for(narrow, LAPTOP_BESIDE_CODE))


class Table(LanternsLayer):
    def __init__(self, trace: Trace[Any, Any], narrow: bool) -> None:
        super().__init__(trace, screen_for(narrow, LAPTOP_BESIDE_CODE))
