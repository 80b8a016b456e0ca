"""The released table of the charts that can be edited."""

from typing import Any, Protocol

from webapp import charts
from webapp.charts import invitation, lanterns, train
from webapp.charts.canvas import Canvas
from webapp.charts.figure import ChartSubject, StepUpdate

__path__: list[str] = []  # it was a package, whose modules can still be imported


class Painter(Protocol):
    def draw(self, subject: ChartSubject[Any], before: Any) -> Canvas: ...

    def cue(self, subject: ChartSubject[Any], step: int) -> StepUpdate: ...


def cue(subject: ChartSubject[Any], step: int) -> StepUpdate:
    return charts.step_updates(subject, range(step, step + 1))[0]


# The table of old names gives each of these modules `cue`.
PAINTERS: dict[str, Any] = {
    "train": train.edit,
    "invitation": invitation.edit,
    "lanterns": lanterns.edit,
}
