"""How questions and their answers speak of an instance's rows."""

from solvers.errors import InputError
from solvers.words import count, listing, span

MOST_NAMED = 4  # rows that a sentence lists; more are counted


def check_number(noun: str, number: int, numbers: range) -> None:
    if number not in numbers:
        known = span(noun, numbers[0], numbers[-1]) if numbers else "none"
        raise InputError(f"there is no {noun} {number}; this input has {known}")


def margin(extra: int) -> str:
    """'5 more', '5 less', 'the same'."""
    return f"{abs(extra):,} {'more' if extra > 0 else 'less'}" if extra else "the same"


def named(noun: str, rows: list[int]) -> str:
    """'train 3', 'trains 3 and 5', '12 trains'. Needs a row."""
    if len(rows) > MOST_NAMED:
        return count(len(rows), noun)
    return f"{noun}{'s' * (len(rows) > 1)} {listing(map(str, rows))}"


def one_of(noun: str, rows: list[int]) -> str:
    """'train 3', 'one of trains 3 and 5'. Needs a row."""
    return "one of " * (len(rows) > 1) + named(noun, rows)
