"""The released table of the charts that can be edited."""

from typing import Any, Protocol

from webapp import charts
from webapp.charts import invitation, lanterns, train
from webapp.charts.canvas import Canvas
from webapp.charts.figure import Cue, Subject

__path__: list[str] = []  # it was a package, whose modules can still be imported


class Painter(Protocol):
    def draw(self, subject: Subject[Any], before: Any) -> Canvas: ...

    def cue(self, subject: Subject[Any], step: int) -> Cue: ...


def cue(subject: Subject[Any], step: int) -> Cue:
    return charts.cues(subject, range(step, step + 1))[0]


# The table of old names gives each of these modules `cue`.
PAINTERS: dict[str, Any] = {
    "train": train.edit,
    "invitation": invitation.edit,
    "lanterns": lanterns.edit,
}
