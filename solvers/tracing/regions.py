"""The named regions of a textbook program. They read as ordinary headings:

    # Board: pay for the wait, and for the train.
    eaten = ...

A region begins at a comment, or a line of a docstring, that opens with a name and a colon. It
ends before the next such line, an empty line or one that is indented less.
"""

import re
from collections.abc import Sequence
from functools import cache

_HEADING = re.compile(r" *(?:# )?([A-Z][a-z]*(?: [a-z]+)*): ")


def region(name: str, source: Sequence[str]) -> range:
    """Its lines, counted from 1."""
    names = list(map(_name_in, source))
    if names.count(name) != 1:
        raise LookupError(f"{names.count(name)} regions are named {name!r}; exactly one must be")
    first = last = names.index(name)
    for line, heading in zip(source[first + 1 :], names[first + 1 :], strict=True):
        if heading or not line.strip() or _indent(line) < _indent(source[first]):
            break
        last += 1
    return range(first + 1, last + 2)


@cache
def _name_in(line: str) -> str | None:
    heading = _HEADING.match(line)
    return heading[1] if heading else None


def _indent(line: str) -> int:
    return len(line) - len(line.lstrip())
