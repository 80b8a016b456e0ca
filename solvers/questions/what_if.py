"""The best plan that uses one row, or does without it."""

from dataclasses import dataclass
from typing import Any, Generic, Literal, SupportsIndex

from solvers.errors import InputError
from solvers.story import StoryT
from solvers.words import excerpt

QuestionKind = Literal["using", "without"]


@dataclass(frozen=True, eq=False)
class WhatIf(Generic[StoryT]):
    kind: QuestionKind
    noun: str
    row: int
    start: int
    optimum: int  # the answer when nothing is asked
    story: StoryT  # of the plan, or of why there is none
    sentence: str  # where the difference goes, or why there is no plan

    @property
    def cost(self) -> int:
        return self.story.answer

    @property
    def title(self) -> str:
        return f"{'With' if self.kind == 'using' else 'Without'} {self.noun} {self.row}"

    @property
    def nbytes(self) -> int:
        return self.story.nbytes

    def explanation(self) -> dict[str, Any]:
        return self.story.explanation()

    def report(self, *, lazy: bool = False) -> dict[str, Any]:
        """What the API and `upsolve solve --json` answer."""
        explanation = self.story.lazy_explanation() if lazy else self.explanation()
        return {"cost": str(self.cost), "message": self.sentence, "explanation": explanation}


def one_question(using: int | None, without: int | None) -> tuple[QuestionKind, int]:
    if (using is None) == (without is None):
        raise InputError('ask one question at a time: either "using" or "without"')
    kind: QuestionKind = "without" if using is None else "using"
    row: object = without if using is None else using
    if not isinstance(row, SupportsIndex) or isinstance(row, bool):
        raise InputError(f"{kind} must be a whole number, not {excerpt(repr(row))}")
    return kind, int(row)
