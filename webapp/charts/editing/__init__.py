"""The charts that can be edited: a whole instance, laid out so that a drag moves nothing else."""

from typing import Any, Protocol

from webapp.charts.editing import invitation, lanterns, train
from webapp.charts.editing.canvas import Canvas
from webapp.charts.figure import Cue, Subject


class Painter(Protocol):
    def draw(self, subject: Subject[Any], before: Any) -> Canvas:
        """The axes are those of the instance `before`, so that they hold still during a drag."""

    def cue(self, subject: Subject[Any], step: int) -> Cue: ...


PAINTERS: dict[str, Painter] = {"train": train, "invitation": invitation, "lanterns": lanterns}
