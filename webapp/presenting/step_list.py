"""The steps that the player goes through: of a plan, an attempt or the textbook program."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, NamedTuple

from solvers.story import IMPOSSIBLE
from webapp import charts
from webapp.charts.figure import ChartSubject, StepUpdate

STEPS_PER_PAGE = 40


class PlayerStep(NamedTuple):
    """One step."""

    number: int
    sentence: str
    cue: StepUpdate  # of the charts; the field keeps its released name
    total: int | None = None  # so far
    added: int = 0  # to the total, by this step
    note: str = ""  # for the side panel
    lines: tuple[int, int] | None = None  # of the code in the side panel: first and last

    def to_json(self) -> dict[str, Any]:
        """Totals pass 2^53, beyond which JavaScript rounds numbers, so they leave as strings."""
        total = None if self.total is None else str(self.total)
        fields = self._asdict() | {"total": total, "added": str(self.added)}
        return {name: fields[name] for name in fields if name != "cue"} | self.cue._asdict()


@dataclass(frozen=True)
class StepList:
    length: int
    beats: Callable[[range], list[PlayerStep]]  # makes these steps; the name is a released one
    rest: int  # the step that a link without ?step= opens on
    source: str | None = None  # the URL of further pages; None if there is only one
    page_size: int = STEPS_PER_PAGE
    tables: Callable[[int], str] | None = None  # the side panel's HTML at a step

    def page(self, step: int) -> list[PlayerStep]:
        """The page of steps that holds this one."""
        first = step - step % self.page_size
        return self.beats(range(first, min(first + self.page_size, self.length)))

    def page_json(self, page: list[PlayerStep]) -> dict[str, Any]:
        steps = [step.to_json() for step in page]
        if self.tables:
            steps = [step | {"tables": self.tables(step["number"])} for step in steps]
        return {"steps": steps, "size": self.page_size}


def single_step(sentence: str) -> StepList:
    """For a view that has no steps."""
    return StepList(1, lambda steps: [PlayerStep(0, sentence, StepUpdate({}, {}))], 0)


def story_steps(
    subject: ChartSubject,
    source: str | None,
    note: Callable[[int], str] = lambda step: "",
    dead_end: str = "",
) -> StepList:
    """A story's steps. It opens on the finished picture.

    `dead_end` replaces the last sentence of a -1, for a page that gives the reason elsewhere.
    """
    story = subject.story

    def make_steps(steps: range) -> list[PlayerStep]:
        made = []
        for number, update in zip(steps, charts.step_updates(subject, steps), strict=True):
            _, sentence, total = story.step(number)
            if dead_end and total == IMPOSSIBLE:
                sentence = dead_end
            added = total - int(story.totals[number - 1]) if number and total != IMPOSSIBLE else 0
            made.append(PlayerStep(number, sentence, update, total, added, note(number)))
        return made

    return StepList(len(story), make_steps, len(story) - 1, source)
