"""The solvers in a warm process: time beside the peers, growth with size, and memory."""

import re
import time
from collections.abc import Iterator, Mapping, Sequence
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path
from statistics import geometric_mean, median
from typing import Any, NamedTuple

import solvers
from benchmarks.common import (
    Peers,
    Row,
    full_size,
    median_seconds,
    ms,
    output_of,
    print_table,
    run_seconds,
)
from solvers.task import Task
from solvers.testing.suite import suite_for

Official = Mapping[str, Sequence[Path]]  # folders of NAME.in and NAME.ans, by task

_ROUNDS = 7
_ONE_CORNER_IN = 3
_MERE_START = 0.01  # seconds: a peer that takes less has done little but start
_OUTCLASSED = 1.3  # a peer that takes this many times the fastest runs only once
_COLUMNS = ("answer", "with story")


class TimedInput(NamedTuple):
    kind: str
    name: str
    data: bytes


class Timing(NamedTuple):
    case: TimedInput
    has_answer: bool
    ours: Sequence[float]  # as in _COLUMNS
    peer: float | None

    def ratios(self) -> list[float]:
        return [self.peer / each for each in self.ours] if self.peer else []

    def is_counted(self) -> bool:
        return self.peer is not None and self.peer >= _MERE_START


def speed(peers: Peers, official: Official) -> None:
    solvers.warm_up()
    summary: list[Row] = []
    for task in solvers.TASKS.values():
        cases = _cases(task, official[task.name])
        timings = [_time(task, case, peers[task.name]) for case in cases]
        header = ("instance", "fastest peer, ms", *(f"{name}, ms (ratio)" for name in _COLUMNS))
        print_table(task.title, header, map(_row, timings))
        summary += _summary(task, [timing for timing in timings if timing.is_counted()])
    columns = ("answer, mean", "answer, worst", "answer and story, mean")
    print_table("The fastest peer's time over ours", ("task", "instances", *columns), summary)
    print("\nMeans are geometric, and leave out the answer -1.")


def growth() -> None:
    solvers.warm_up()
    header = ("task", "time for ten times the rows, worst shape", "memory for one solve, MB")
    rows = (
        (task.title, _worst_growth(task), "{:.0f} ({:.0f} with its story)".format(*_memory(task)))
        for task in solvers.TASKS.values()
    )
    print_table("Growth and memory", header, rows)


def _cases(task: Task[Any], folders: Sequence[Path]) -> Iterator[TimedInput]:
    for shape in task.shapes:
        yield TimedInput("shapes", shape.name, full_size(task, shape.name))
    trials = suite_for(task, subtask=task.subtasks[-1].number)
    corners = [trial for trial in trials if trial.kind == "corner" and trial.size == "max"]
    for corner in corners[::_ONE_CORNER_IN]:
        data = task.format.write(corner.make()).encode()
        yield TimedInput("corners", corner.title.removeprefix("max "), data)
    for path in (path for folder in folders for path in sorted(folder.glob("*.in"))):
        data = path.read_bytes()
        ours, jury = output_of(task, data).split(), path.with_suffix(".ans").read_text().split()
        if jury[-len(ours) :] != ours:  # a marker for the contest's grader may come first
            raise SystemExit(f"{path}: the answer is {ours[:3]}, and the jury's is not")
        yield TimedInput("official", path.name, data)


def _time(task: Task[Any], case: TimedInput, peers: Sequence[Path]) -> Timing:
    """In turns, so that a slow spell of the machine hits both sides."""
    solution = solvers.solve(task.name, case.data)
    plain = task.format.write(solution.instance).encode()  # peers skip no titles
    output = solution.output
    ours: list[tuple[float, float]] = []
    theirs: dict[Path, list[float]] = {peer: [] for peer in peers}
    for _ in range(_ROUNDS):
        for peer, runs in theirs.items():
            runs.append(run_seconds([peer], plain, output))
        bar = _OUTCLASSED * min(map(min, theirs.values()), default=0)
        theirs = {peer: runs for peer, runs in theirs.items() if min(runs) <= bar}
        ours.append(_answer_and_story(task, case.data))
    medians = [median(column) for column in zip(*ours, strict=True)]
    peer_time = min(map(median, theirs.values()), default=None)
    return Timing(case, set(output.split()) != {"-1"}, medians, peer_time)


def _answer_and_story(task: Task[Any], data: bytes) -> tuple[float, float]:
    """The seconds from the bytes to the output, and from the bytes to the story."""
    began = time.perf_counter()
    solution = solvers.solve(task.name, data)
    _ = solution.output
    answered = time.perf_counter()
    solution.story()
    return answered - began, time.perf_counter() - began


def _row(timing: Timing) -> Row:
    name = timing.case.name + ("" if timing.has_answer else " (-1)")
    if timing.peer is None:
        return name, "", *map(ms, timing.ours)
    cells = (f"{ms(ours)} ({timing.peer / ours:.1f})" for ours in timing.ours)
    return name + ("" if timing.is_counted() else " (too small to count)"), ms(timing.peer), *cells


def _summary(task: Task[Any], timings: Sequence[Timing]) -> Iterator[Row]:
    for kind in ("shapes", "corners", "official", "all"):
        chosen = [timing for timing in timings if kind in (timing.case.kind, "all")]
        if answered := [timing.ratios() for timing in chosen if timing.has_answer]:
            answer, story = map(geometric_mean, zip(*answered, strict=True))
            worst = min(timing.ratios()[0] for timing in chosen)
            cells = (f"{ratio:.1f}" for ratio in (answer, worst, story))
            yield task.title, f"{kind}: {len(chosen)}", *cells


def _worst_growth(task: Task[Any]) -> str:
    counts = {section.length for section in task.format.sections}
    tenth = {each.name: each.by_size[-1] // 10 for each in task.parameters if each.name in counts}
    factors = {
        shape.name: median_seconds(output_of, task, full_size(task, shape.name))
        / median_seconds(output_of, task, full_size(task, shape.name, **tenth))
        for shape in task.shapes
    }
    worst = max(factors, key=factors.__getitem__)
    return f"{factors[worst]:.1f}× ({worst})"


def _memory(task: Task[Any]) -> list[float]:
    """The worst of the shapes, each in a new process."""
    inputs = [full_size(task, shape.name) for shape in task.shapes]
    with ProcessPoolExecutor(1, get_context("spawn"), max_tasks_per_child=1) as pool:
        peaks = list(pool.map(_peaks, [task.name] * len(inputs), inputs))
    return [max(column) for column in zip(*peaks, strict=True)]


def _peaks(name: str, data: bytes) -> tuple[float, float]:
    solvers.warm_up()
    Path("/proc/self/clear_refs").write_text("5")  # Linux forgets the peak so far
    warm = _peak_megabytes()
    solution = solvers.solve(name, data)
    solved = _peak_megabytes()
    solution.story()
    return solved - warm, _peak_megabytes() - warm


def _peak_megabytes() -> float:
    (kibibytes,) = re.findall(r"VmHWM:\s*(\d+)", Path("/proc/self/status").read_text())
    return int(kibibytes) * 1024 / 1e6
