"""The questions that every task answers about its solution, in the instance's own row numbers."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import Any, Generic, NamedTuple

from typing_extensions import TypeVar

from solvers.errors import InputError, check_number
from solvers.questions.values import Values
from solvers.questions.what_if import QuestionKind, WhatIf
from solvers.story import StoryT


class Suggestion(NamedTuple):
    """A row that is worth asking about."""

    row: int
    remark: str


class Rivals(ABC):
    """What a best plan was chosen over. Each task adds the arrays that its chart draws."""

    nbytes: int
    """About how much memory it keeps alive, besides its solution."""

    suggestions_title = ""

    def suggestions(self, most: int) -> list[Suggestion]:
        """Where to begin asking, if the chart does not make that plain."""
        return []

    def candidates(self, total: int, most: int) -> list[int]:
        """Rows whose `question` may lead to a plan with this total, the likeliest first."""
        return [each.row for each in self.suggestions(most)]

    @abstractmethod
    def summary(self) -> str:
        """How close the alternatives came, over the whole plan."""

    @abstractmethod
    def sentence(self, step: int) -> str:
        """The alternatives at one step of the story; empty where there was nothing to choose."""

    @abstractmethod
    def question(self, row: int) -> QuestionKind | None:
        """The question about this row that the best plan does not answer already, if any."""


RivalsT = TypeVar("RivalsT", bound=Rivals, default=Rivals, covariant=True)


class BestContinuation(NamedTuple):
    """The best that can still be made of a learner's moves."""

    total: int
    move: str | None  # the code of a next move that keeps this total within reach


class Questions(ABC, Generic[StoryT, RivalsT]):
    """Making one costs nothing: each answer is worked out when it is asked for."""

    noun: str
    """What a row is."""

    rows: range
    kinds: tuple[QuestionKind, ...] = ("using", "without")

    nbytes: int = 0
    """The most memory that it comes to keep alive, besides the solver's tables."""

    def what_if(self, kind: QuestionKind, row: int, start: int, optimum: int) -> WhatIf[StoryT]:
        """Needs a start that exists, and its answer."""
        if kind not in self.kinds:
            raise InputError(
                f"you cannot choose a {self.noun}, because the rules decide every step; "
                f"ask what happens without a {self.noun}"
            )
        check_number(self.noun, row, self.rows)
        story, sentence = self._other_plan(kind, row, start, optimum)
        return WhatIf(kind, self.noun, row, start, optimum, story, sentence)

    @abstractmethod
    def rivals(self, story: Any) -> RivalsT:
        """Needs a best story of this solution."""

    @abstractmethod
    def values(self) -> Values: ...

    @abstractmethod
    def best_continuation(self, start: int, codes: Sequence[str]) -> BestContinuation:
        """Needs legal moves."""

    @abstractmethod
    def _other_plan(
        self, kind: QuestionKind, row: int, start: int, optimum: int
    ) -> tuple[StoryT, str]:
        """The best plan that obeys the question, and how it differs from the best of all."""
