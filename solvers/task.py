"""The interface that every task fills in, and that all shared code is written against."""

from __future__ import annotations

import operator
import time
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Generic, NamedTuple

from numpy.typing import NDArray

from solvers.editing.editor import TEXT_ONLY, Editor
from solvers.errors import InputError
from solvers.inputs.formats import Format, InstanceT
from solvers.questions.base import Questions, RivalsT
from solvers.questions.values import Values
from solvers.questions.what_if import WhatIf, one_question
from solvers.shapes import NO_CORNERS, Axis, Corners, Parameter, Shape
from solvers.speed.arrays import bytes_in
from solvers.story import IMPOSSIBLE, Story, StoryT
from solvers.tracing.trace import Textbook

_ANSWER_BYTES = 40  # an int, and its place in a list


class Solved(NamedTuple, Generic[StoryT, RivalsT]):
    """What a solver returns. Work that only a story needs waits until `tell` is called."""

    answers: Sequence[int]  # one for each start; a task without starts has one answer
    tell: Callable[[int], StoryT]  # from a start, counted from 1, to its story
    kept: Iterable[NDArray[Any]] = ()  # the tables that `tell` reads
    questions: Questions[StoryT, RivalsT] | None = None


class Move(NamedTuple):
    code: str  # short, and safe in a link
    label: str


class Position(NamedTuple, Generic[StoryT]):
    """Where a learner's moves have led."""

    story: StoryT
    moves: list[Move]  # worth offering next
    finished: bool


class Subtask(NamedTuple):
    number: int
    points: int
    limits: str
    fits: Callable[[Any], bool]
    caps: Mapping[str, int] = {}  # the most that it allows of each generator parameter


class Mistake(NamedTuple):
    """One of the lesson's usual mistakes, as a solver for small instances that makes it."""

    name: str  # its anchor in the lesson
    title: str
    answers: Callable[[Any], list[int]]
    alike: Callable[[int, int], bool] = operator.eq  # whether two wrong answers count as the same


class Challenge(NamedTuple):
    """To find an instance on which a usual mistake gives a wrong answer."""

    mistake: Mistake
    idea: str  # the wrong idea, in words that do not say where it fails
    first: str  # the instance to begin with, on which the wrong idea is right
    smallest: str  # of the instances known to break it, one with the fewest numbers
    why: Callable[[Any], str]  # given the right story of a start on which it is wrong


class Example(NamedTuple):
    title: str
    text: str


@dataclass(frozen=True)
class Task(Generic[InstanceT, StoryT, RivalsT]):
    name: str
    title: str
    contest: str
    format: Format[InstanceT]
    subtasks: tuple[Subtask, ...]
    examples: tuple[Example, ...]
    solver: Callable[[InstanceT], Solved[StoryT, RivalsT]]
    naive: Callable[[InstanceT], list[int]]
    replay: Callable[[InstanceT, Any], int]  # a plan's cost; raises RuleBroken
    play: Callable[[InstanceT, int, Sequence[str]], Position[StoryT]]  # a start and moves
    playable: Callable[[InstanceT], bool]  # small enough to draw in full
    parameters: tuple[Parameter, ...]
    shapes: tuple[Shape, ...]  # the first is the default
    simpler: Callable[[InstanceT], Iterator[InstanceT]]  # smaller instances, for the shrinker
    start_noun: str | None = None  # what a start is, where the output has a line for each
    grader: Path | None = None  # C++ files to link against, where contestants write a function
    time_limit: float = 1.0  # the judge's, in seconds
    memory_limit: int = 1024  # in MiB
    editor: Editor[InstanceT, StoryT] = TEXT_ONLY
    corners: Corners = NO_CORNERS
    axes: tuple[Axis, ...] = ()  # for the shrinker, beside the rows of the format
    textbook: Textbook[InstanceT] | None = None  # the plain program that the Solver view runs
    mistakes: tuple[Mistake, ...] = ()
    large_tests: Callable[[], Iterable[list[int]]] = tuple  # described as in testing/progressions
    maximises: bool = False  # the answer is the highest total, and not the lowest
    challenges: tuple[Challenge, ...] = ()
    # The mistakes that no small instance shows, each with large instances that do and do not. Their
    # `answers` must be quick at that size.
    large_mistakes: Mapping[Mistake, Callable[[], list[InstanceT]]] = field(default_factory=dict)

    def solve(
        self, instance: InstanceT, notes: Sequence[str] = ()
    ) -> Solution[InstanceT, StoryT, RivalsT]:
        """Needs an instance that has passed the format's limits."""
        began = time.perf_counter()
        solved = self.solver(instance)
        return Solution(self, instance, list(notes), solved, time.perf_counter() - began)


@dataclass(frozen=True, eq=False, repr=False)
class Solution(Generic[InstanceT, StoryT, RivalsT]):
    task: Task[InstanceT, StoryT, RivalsT]
    instance: InstanceT
    notes: list[str]
    solved: Solved[StoryT, RivalsT]
    seconds: float  # that the solver took

    @property
    def answers(self) -> Sequence[int]:
        return self.solved.answers

    @property
    def output(self) -> str:
        """Exactly what the judge expects."""
        return "".join(f"{answer}\n" for answer in self.answers)

    @property
    def subtasks(self) -> list[int]:
        return [subtask.number for subtask in self.task.subtasks if subtask.fits(self.instance)]

    @property
    def nbytes(self) -> int:
        """About how much memory it keeps alive."""
        columns = self.task.format.columns(self.instance)
        later = self.solved.questions.nbytes if self.solved.questions else 0
        return bytes_in(*columns, *self.solved.kept) + _ANSWER_BYTES * len(self.answers) + later

    @property
    def questions(self) -> Questions[StoryT, RivalsT]:
        if self.solved.questions is None:
            raise InputError(f"{self.task.title} answers no questions about its rows")
        return self.solved.questions

    def choose_start(self, start: int | None) -> int:
        """The given start, checked; by default the first one that has an answer."""
        if start is None:
            return next((j for j, cost in enumerate(self.answers, 1) if cost != IMPOSSIBLE), 1)
        if 1 <= start <= len(self.answers):
            return start
        if self.task.start_noun is None:
            raise InputError(f"{self.task.title} has one answer, so it takes no start")
        raise InputError(f"start must be a {self.task.start_noun} from 1 to {len(self.answers)}")

    def story(self, start: int | None = None) -> StoryT:
        return self.solved.tell(self.choose_start(start))

    def explain(self, start: int | None = None) -> dict[str, Any]:
        """Why the answer is what it is, as plain data."""
        return self.story(start).explanation()

    def what_if(
        self, using: int | None = None, without: int | None = None, start: int | None = None
    ) -> WhatIf[StoryT]:
        """The best plan that uses one row, or does without it."""
        kind, row = one_question(using, without)
        start = self.choose_start(start)
        return self.questions.what_if(kind, row, start, self.answers[start - 1])

    def rivals(self, story: Story) -> RivalsT:
        """What a plan was chosen over. Needs one of this solution's own stories."""
        return self.questions.rivals(story)

    def values(self) -> Values:
        """The solver's inner numbers, to compare with a program's debug output."""
        return self.questions.values()

    def report(
        self,
        *,
        explain: bool,
        start: int | None = None,
        using: int | None = None,
        without: int | None = None,
        lazy: bool = False,
    ) -> dict[str, Any]:
        """What the API and `upsolve solve --json` answer. If lazy, a list may be an iterator."""
        start = self.choose_start(start)
        report: dict[str, Any] = {
            "task": self.task.name,
            "output": self.output,
            "subtasks": self.subtasks,
            "notes": self.notes,
            "explanation": None,
        }
        if explain:
            story = self.story(start)
            report["explanation"] = story.lazy_explanation() if lazy else story.explanation()
        if using is not None or without is not None:
            report["what_if"] = self.what_if(using, without, start).report(lazy=lazy)
        return report
