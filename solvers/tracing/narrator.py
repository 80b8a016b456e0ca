"""What a task writes in order to tell its textbook program's work: a method for each event.

    @after("queue.append(new)")
    def joins(self, seen: Seen) -> Told[Scene]:
        yield f"Train {seen.new.train} joins the queue.", Scene(...)

A method names its line by a piece of text that only this line holds. It reads the program's
variables from `seen`, changes none, and yields a sentence and a scene for each step, if any.
"""

from collections.abc import Callable, Iterator, Sequence
from types import SimpleNamespace
from typing import Any, NamedTuple

from typing_extensions import TypeVar

SceneT = TypeVar("SceneT", default=Any)
MethodT = TypeVar("MethodT", bound=Callable[..., Any])

Seen = SimpleNamespace
Told = Iterator[tuple[str, SceneT]]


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
    return _anchoring(Anchor(text, False, lit))


def after(text: str, lit: tuple[str, str] | None = None) -> Callable[[MethodT], MethodT]:
    """Call the method whenever this line has run."""
    return _anchoring(Anchor(text, True, lit))


def anchors(narrator: object) -> dict[str, Anchor]:
    """By the name of the method, in the order of the class."""
    members = vars(type(narrator)).items()
    return {name: method.anchor for name, method in members if hasattr(method, "anchor")}


def _anchoring(anchor: Anchor) -> Callable[[MethodT], MethodT]:
    def mark(method: MethodT) -> MethodT:
        vars(method)["anchor"] = anchor
        return method

    return mark


def _line_of(text: str, source: Sequence[str]) -> int:
    found = [number for number, line in enumerate(source, 1) if text in line]
    if len(found) != 1:
        raise LookupError(f"{len(found)} lines hold {text!r}, and an anchor needs exactly one")
    return found[0]
