"""A task's textbook program, and the steps that it takes on one small instance."""

from collections import defaultdict
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property, partial
from pathlib import Path
from types import ModuleType
from typing import Any, Generic, NamedTuple

from solvers.errors import InputError
from solvers.inputs.formats import Format, InstanceT
from solvers.tracing.narrator import SceneT, Seen, anchors
from solvers.tracing.watcher import watch
from solvers.words import count, listing

_BYTES_PER_LETTER = 4  # an estimate of an event's memory, from the length of its repr


class Event(NamedTuple, Generic[SceneT]):
    kind: str  # the narrator's method that told it
    sentence: str
    lines: range  # of the program, counted from 1
    scene: SceneT


@dataclass(frozen=True)
class Trace(Generic[InstanceT, SceneT]):
    instance: InstanceT
    events: list[Event[SceneT]]  # one for each step
    output: str  # what the program printed

    @cached_property
    def nbytes(self) -> int:
        return _BYTES_PER_LETTER * len(repr(self.events))

    def steps_of(self, kind: str) -> list[int]:
        return [step for step, event in enumerate(self.events) if event.kind == kind]


@dataclass(frozen=True)
class Textbook(Generic[InstanceT]):
    program: ModuleType  # its main() turns the input's text into the output's
    format: Format[InstanceT]
    narrator: Callable[[InstanceT, int], object]  # given the start whose answer it tells
    limits: Mapping[str, int]  # the most that can be traced, by the name of a header value
    miniature: Callable[[InstanceT, Any], InstanceT]  # one within the limits, given its story
    example: str  # an instance on which every kind of event happens

    @cached_property
    def source(self) -> str:
        return Path(self._file).read_text(encoding="utf-8")

    @property
    def reach(self) -> str:
        """'70 peaks and 16 lanterns'."""
        return listing(f"{most:,} {name}" for name, most in self.limits.items())

    def excess(self, instance: InstanceT) -> list[str]:
        """What the instance has too many of: ['2,000 peaks']."""
        sizes = {name: getattr(instance, name) for name in self.limits}
        over = (name for name in sizes if sizes[name] > self.limits[name])
        return [count(sizes[name], name.removesuffix("s")) for name in over]

    def trace(self, instance: InstanceT, start: int = 1) -> Trace[InstanceT, Any]:
        """Run the program on a checked instance. Raises InputError for one past the limits."""
        if excess := self.excess(instance):
            raise InputError(
                f"you can watch the solver only up to {self.reach}; "
                f"this input has {listing(excess)}"
            )
        narrator, source = self.narrator(instance, start), self.source.splitlines()
        events: list[Event[Any]] = []

        def tell(methods: list[tuple[str, range]], seen: Seen) -> None:
            for kind, lit in methods:
                sentences = getattr(narrator, kind)(seen)
                events.extend(Event(kind, sentence, lit, scene) for sentence, scene in sentences)

        stops: dict[bool, dict[int, list[tuple[str, range]]]]
        stops = {False: defaultdict(list), True: defaultdict(list)}
        for kind, anchor in anchors(narrator).items():
            line, lit = anchor.lines(source)
            stops[anchor.is_after][line].append((kind, lit))
        before, after = (
            {line: partial(tell, methods) for line, methods in by_line.items()}
            for by_line in stops.values()
        )
        run = partial(self.program.main, self.format.write(instance))
        return Trace(instance, events, watch(run, self._file, before, after) + "\n")

    @property
    def _file(self) -> str:
        return str(self.program.main.__code__.co_filename)
