"""Compare my output: the first difference, and where the user's number may come from."""

from collections.abc import Sequence
from itertools import accumulate, takewhile
from typing import Any, NamedTuple
from urllib.parse import quote

from flask import request

from solvers import Solution
from solvers.questions.what_if import WhatIf
from solvers.task import Mistake
from solvers.verdicts.causes import is_small, matching_mistakes, numbers_in, rival_with_total
from solvers.verdicts.outputs import Comparison, compare, wrong_number
from webapp.presenting.arguments import within
from webapp.presenting.cases import Case
from webapp.presenting.view_page import start_of
from webapp.services import services

_MAX_LINKED_OUTPUT = 1000  # characters of an address, which also holds the key
_MAX_LINKED_WORD = 80  # letters; even at 12 characters of an address each, one word fits


class Compared(NamedTuple):
    case: Case
    output: str
    verdict: Comparison
    printed: int | None = None  # the first wrong answer, if it is a number
    mistakes: Sequence[Mistake] = ()  # that would give this output
    rival: WhatIf | None = None  # a plan whose total is that number

    @property
    def is_too_large_for_mistakes(self) -> bool:
        solution = self.case.solution
        return self.printed is not None and not is_small(solution.task, solution.instance)

    @property
    def rival_question(self) -> dict[str, int]:
        return {self.rival.kind: self.rival.row} if self.rival else {}

    def link(self, **query: Any) -> str:
        """The Plan view from the start that is wrong, with as much of the output as fits."""
        assert self.verdict.start is not None
        start = start_of(self.case, self.verdict.start)
        return self.case.url(**start, **query, **_linked_output(self.output, self.verdict.start))


def asked_comparison(case: Case) -> Compared | None:
    solution = case.solution
    if (output := _asked_output(solution)) is None:
        return None
    verdict = compare(solution, output)
    if verdict.start is None or (printed := wrong_number(solution, output, verdict.start)) is None:
        return Compared(case, output, verdict)
    # The wrong solvers are slow even on what fits in a link.
    services().throttle.enter_heavy(is_solved=True)
    numbers = numbers_in(output, len(solution.answers))
    mistakes = matching_mistakes(solution, numbers) if numbers else []
    rival = rival_with_total(solution, case.rivals(verdict.start), verdict.start, printed)
    return Compared(case, output, verdict, printed, mistakes, rival)


def _linked_output(output: str, wrong_line: int) -> dict[str, Any]:
    """The whole output if it fits in a link, or else the part that begins at its wrong line."""
    if _fits(output):
        return {"output": output}
    words = output.removeprefix("\ufeff").split(maxsplit=wrong_line + _MAX_LINKED_OUTPUT)
    lines = (f"{word[:_MAX_LINKED_WORD]}\n" for word in words[wrong_line - 1 :])
    longest = max(takewhile(_fits, accumulate(lines)), key=len, default="")
    return {"line": wrong_line, "output": longest}


def _fits(output: str) -> bool:
    return len(output) <= _MAX_LINKED_OUTPUT and len(quote(output)) <= _MAX_LINKED_OUTPUT


def _asked_output(solution: Solution) -> str | None:
    """With ?line=, the output is given from that line on, and the lines before it were right."""
    if "output" not in request.values:
        return None
    line = within(request.args, "line", range(1, len(solution.answers) + 2), default=1)
    before = "".join(f"{answer}\n" for answer in solution.answers[: line - 1])
    return before + request.values["output"]
