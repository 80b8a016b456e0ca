"""What the player steps through, be it a plan, an attempt or the solver at work."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, NamedTuple

from solvers.story import IMPOSSIBLE
from webapp import charts
from webapp.charts.figure import Cue, Subject

STEPS_PER_PAGE = 40


class Beat(NamedTuple):
    """One step."""

    number: int
    sentence: str
    cue: Cue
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
class Reel:
    length: int
    beats: Callable[[range], list[Beat]]
    rest: int  # the step that a link without ?step= opens on
    source: str | None = None  # answers ?step= with `page_json`; without it there is one page
    page_size: int = STEPS_PER_PAGE

    def page(self, step: int) -> list[Beat]:
        """The page of steps that holds this one."""
        first = step - step % self.page_size
        return self.beats(range(first, min(first + self.page_size, self.length)))

    def page_json(self, page: list[Beat]) -> dict[str, Any]:
        return {"steps": [beat.to_json() for beat in page], "size": self.page_size}


def sentence_reel(sentence: str) -> Reel:
    """For a view that has no steps."""
    return Reel(1, lambda steps: [Beat(0, sentence, Cue({}, {}))], 0)


def story_reel(
    subject: Subject,
    source: str | None,
    note: Callable[[int], str] = lambda step: "",
    dead_end: str = "",
) -> Reel:
    """A story's steps. It opens on the finished picture.

    A page that says elsewhere why the answer is -1 gives `dead_end`, for the last step to say.
    """
    story = subject.story

    def beats(steps: range) -> list[Beat]:
        told = []
        for number, cue in zip(steps, charts.cues(subject, steps), strict=True):
            _, sentence, total = story.step(number)
            if dead_end and total == IMPOSSIBLE:
                sentence = dead_end
            added = total - int(story.totals[number - 1]) if number and total != IMPOSSIBLE else 0
            told.append(Beat(number, sentence, cue, total, added, note(number)))
        return told

    return Reel(len(story), beats, len(story) - 1, source)
