"""A plan told step by step. The solver's plans and a learner's attempts are told the same way."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterator
from typing import Any, NamedTuple

from typing_extensions import TypeVar

from solvers.errors import InputError, check_number
from solvers.speed.arrays import Ints

IMPOSSIBLE = -1


class Step(NamedTuple):
    number: int
    sentence: str
    total: int


class Story(ABC):
    """Step 0 is the opening position. The last step of a whole plan is the finished picture."""

    totals: Ints
    """The running total after each step. It ends on the answer."""

    subjects: dict[str, range]
    """What `locate` can be asked about: a noun, and the numbers that go with it."""

    def __len__(self) -> int:
        return len(self.totals)

    @property
    def answer(self) -> int:
        return int(self.totals[-1])

    @property
    def nbytes(self) -> int:
        """About how much memory it keeps alive, besides its instance."""
        return self.totals.nbytes

    def step(self, number: int) -> Step:
        return Step(number, self.sentence(number), int(self.totals[number]))

    def locate(self, subject: str, number: int) -> tuple[int, str]:
        """The step that deals with, say, cat 731000000, and a sentence on what happens to it."""
        if subject not in self.subjects:
            raise InputError(f"ask about one of these: {', '.join(self.subjects)}")
        check_number(subject, number, self.subjects[subject])
        return self._locate(subject, number)

    @abstractmethod
    def summary(self) -> str:
        """One sentence on what the answer is made of."""

    @abstractmethod
    def sentence(self, step: int) -> str: ...

    @abstractmethod
    def explanation(self) -> dict[str, Any]:
        """The plan as plain data, in the task's own numbering."""

    def lazy_explanation(self) -> dict[str, Any]:
        """The same, but a long list in it may be an iterator."""
        return self.explanation()

    @abstractmethod
    def records(self) -> Iterator[tuple[object, ...]]:
        """The same plan as a table; the first record names the columns."""

    @abstractmethod
    def _locate(self, subject: str, number: int) -> tuple[int, str]: ...


StoryT = TypeVar("StoryT", bound=Story, default=Story, covariant=True)
"""A task's own kind of story. Code that knows no task leaves it at its default."""
