"""How questions and their answers speak of an instance's rows."""

from solvers.words import count, numbered

MOST_NAMED = 4  # rows that a sentence lists; more are counted


def margin(extra: int) -> str:
    """'5 more', '5 less', 'the same'."""
    return f"{abs(extra):,} {'more' if extra > 0 else 'less'}" if extra else "the same"


def named(noun: str, rows: list[int]) -> str:
    """'train 3', 'trains 3 and 5', '12 trains'. Needs a row."""
    return count(len(rows), noun) if len(rows) > MOST_NAMED else numbered(noun, rows)


def one_of(noun: str, rows: list[int]) -> str:
    """'train 3', 'one of trains 3 and 5'. Needs a row."""
    return "one of " * (len(rows) > 1) + named(noun, rows)
