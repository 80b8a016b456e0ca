"""What a task writes in order to tell its textbook program's work: a method for each event.

    @after_end_of("Join")
    def joins(self, seen: Seen) -> Sentences[Scene]:
        yield f"Train {seen.new.train} joins the queue.", Scene(...)

A method names a region of the program, and is called at that region's last line. It reads the
program's variables from `seen`, changes none, and yields a sentence and a scene for each step.
"""

from collections.abc import Callable, Iterator, Sequence
from types import SimpleNamespace
from typing import Any, NamedTuple

from typing_extensions import TypeVar

from solvers.tracing.regions import region

SceneT = TypeVar("SceneT", default=Any)
MethodT = TypeVar("MethodT", bound=Callable[..., Any])

Seen = SimpleNamespace
Sentences = Iterator[tuple[str, SceneT]]


class RegionAnchor(NamedTuple):
    name: str
    is_after: bool
    lit: str | None  # the region to light; by default its own

    def lines(self, source: Sequence[str]) -> tuple[int, range]:
        """The line to stop at and the lit ones, counted from 1."""
        return region(self.name, source)[-1], region(self.lit or self.name, source)


def before_end_of(name: str, lit: str | None = None) -> Callable[[MethodT], MethodT]:
    """Call the method whenever this region's last line is about to run."""
    return anchoring(RegionAnchor(name, False, lit))


def after_end_of(name: str, lit: str | None = None) -> Callable[[MethodT], MethodT]:
    """Call the method whenever this region's last line has run."""
    return anchoring(RegionAnchor(name, True, lit))


def anchors(narrator: object) -> dict[str, RegionAnchor]:
    """By the name of the method, in the order of the class."""
    members = vars(type(narrator)).items()
    return {name: method.anchor for name, method in members if hasattr(method, "anchor")}


def anchoring(anchor: object) -> Callable[[MethodT], MethodT]:
    def mark(method: MethodT) -> MethodT:
        vars(method)["anchor"] = anchor
        return method

    return mark
