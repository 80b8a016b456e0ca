"""Released ways to run a command, and to report on its failure."""

import math
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Self

from webapp.cli.judge.diagnosis import Diagnosis
from webapp.cli.judge.failures import Failure
from webapp.cli.judge.sandbox import MAX_OUTPUT_BYTES, Limits, Run, Sandbox
from webapp.cli.judge.submissions import Submission

__all__ = ["MAX_OUTPUT_BYTES", "ROUNDS", "Program", "Run", "clues"]

ROUNDS = {"tiny": 40, "small": 15, "medium": 3, "max": 1}  # of every shape
_STACK_MEGABYTES = 1024


class Program:
    """Runs a command in the current folder, timed by the clock and with no limit on memory."""

    def __init__(self, command: Sequence[str], time_limit: float) -> None:
        self._command = command
        self._limits = Limits(math.inf, _STACK_MEGABYTES, clock=time_limit, ceiling=math.inf)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        """Each run has cleaned up after itself."""

    def run(self, text: str) -> Run:
        with Sandbox(self._command, self._limits, Path.cwd()) as sandbox:
            return sandbox.run(text)


def clues(entry: Submission, failure: Failure, site: str) -> Iterator[str]:
    return Diagnosis(entry, failure).hints(site)
