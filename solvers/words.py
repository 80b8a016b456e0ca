"""Small pieces of English for messages and for the sentences of a story.

An amount has commas, as in "1,200 trains". A number that names something has none, as in "train
1200". A word stands between any two numbers, except in a list of such names.
"""

from collections.abc import Iterable, Sequence

_IN_ASCII = str.maketrans(
    {"≤": "<=", "≥": ">=", "≠": "!=", "×": "x", "·": "*", "→": "->", "…": "..."}
    | dict.fromkeys("\N{MINUS SIGN}\N{EN DASH}", "-")
    | dict.fromkeys("\N{LEFT SINGLE QUOTATION MARK}\N{RIGHT SINGLE QUOTATION MARK}", "'")
)


def count(number: int, noun: str) -> str:
    """'1 train', '1,200 trains'."""
    return f"{number:,} {noun}" + ("" if number == 1 else "s")


def listing(words: Iterable[str]) -> str:
    """'a', 'a and b', 'a, b and c'."""
    *most, last = words
    return f"{', '.join(most)} and {last}" if most else last


def numbered(noun: str, numbers: Sequence[int]) -> str:
    """'train 3', 'trains 3 and 5'. Needs a number."""
    return f"{noun}{'s' * (len(numbers) > 1)} {listing(map(str, numbers))}"


def ordinal(number: int) -> str:
    """'1st', '12th', '23rd'."""
    endings = {} if number % 100 in (11, 12, 13) else {1: "st", 2: "nd", 3: "rd"}
    return f"{number}{endings.get(number % 10, 'th')}"


def span(noun: str, first: int, last: int) -> str:
    """'cat 2', 'cats 2 to 4'."""
    return f"{noun} {first}" if first == last else f"{noun}s {first} to {last}"


def capital(text: str) -> str:
    """Upper-case the first letter and leave the rest alone."""
    return text[:1].upper() + text[1:]


def uncapitalised(text: str) -> str:
    """Lower-case the first letter and leave the rest alone."""
    return text[:1].lower() + text[1:]


def in_ascii(text: str) -> str:
    """For a console that may lack other signs. One that is not known here becomes "?"."""
    return text.translate(_IN_ASCII).encode("ascii", "replace").decode()


def excerpt(text: str) -> str:
    """A user's text, made short and printable enough to quote in a message."""
    shown = "".join(char if char.isprintable() else "?" for char in text[:40])
    return shown + ("..." if len(text) > 40 else "")
