"""Anchors that name a line by a piece of text that only this line holds."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from solvers.tracing.narrator import MethodT, anchoring


class Anchor(NamedTuple):
    text: str
    is_after: bool
    lit: tuple[str, str] | None  # the first and the last line to light; by default its own

    def lines(self, source: Sequence[str]) -> tuple[int, range]:
        """Its own line and the lit ones, counted from 1."""
        first, last = (_line_of(text, source) for text in self.lit or (self.text, self.text))
        return _line_of(self.text, source), range(first, last + 1)


def before(text: str, lit: tuple[str, str] | None = None) -> Callable[[MethodT], MethodT]:
    """Call the method whenever this line is about to run."""
    return anchoring(Anchor(text, False, lit))


def after(text: str, lit: tuple[str, str] | None = None) -> Callable[[MethodT], MethodT]:
    """Call the method whenever this line has run."""
    return anchoring(Anchor(text, True, lit))


def _line_of(text: str, source: Sequence[str]) -> int:
    found = [number for number, line in enumerate(source, 1) if text in line]
    if len(found) != 1:
        raise LookupError(f"{len(found)} lines hold {text!r}, and an anchor needs exactly one")
    return found[0]
