"""The two ways in which a user's input can be wrong."""

from solvers.words import span


class InputError(ValueError):
    """Input that is refused. `line` counts from 1; `reads_as` names a task that would accept it."""

    def __init__(self, finding: str, line: int | None = None, reads_as: str | None = None) -> None:
        self.finding = finding
        self.message = finding if line is None else f"line {line}: {finding}"
        self.line = line
        self.reads_as = reads_as
        super().__init__(self.message)


class RuleBroken(Exception):
    """A well-formed plan that the task's rules forbid. The text names the first rule broken."""


def check_number(noun: str, number: int, numbers: range) -> None:
    if number not in numbers:
        known = span(noun, numbers[0], numbers[-1]) if numbers else "none"
        raise InputError(f"there is no {noun} {number}; this input has {known}")
