"""Small pieces of English for messages and for the sentences of a story.

An amount has commas, as in "1,200 trains". A number that names something has none, as in "train
1200". A word stands between any two numbers, except in a list of such names.
"""

from collections.abc import Iterable


def count(number: int, noun: str) -> str:
    """'1 train', '1,200 trains'."""
    return f"{number:,} {noun}" + ("" if number == 1 else "s")


def listing(words: Iterable[str]) -> str:
    """'a', 'a and b', 'a, b and c'."""
    *most, last = words
    return f"{', '.join(most)} and {last}" if most else last


def span(noun: str, first: int, last: int) -> str:
    """'cat 2', 'cats 2 to 4'."""
    return f"{noun} {first}" if first == last else f"{noun}s {first} to {last}"


def capital(text: str) -> str:
    """Upper-case the first letter and leave the rest alone."""
    return text[:1].upper() + text[1:]


def uncapitalised(text: str) -> str:
    """Lower-case the first letter and leave the rest alone."""
    return text[:1].lower() + text[1:]


def excerpt(text: str) -> str:
    """A user's text, made short and printable enough to quote in a message."""
    shown = "".join(char if char.isprintable() else "?" for char in text[:40])
    return shown + ("..." if len(text) > 40 else "")
