"""The solvers in a warm process: time beside the peers, growth with size, and memory."""

import re
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path
from statistics import geometric_mean, median
from typing import Any

import solvers
from benchmarks.common import (
    REPEATS,
    Peers,
    Row,
    full_size,
    median_seconds,
    ms,
    output_of,
    print_table,
    run_seconds,
    seconds,
)
from solvers.task import Task


def speed(peers: Peers) -> None:
    for task in solvers.TASKS.values():
        header = ("shape", "Upsolve, ms", "fastest peer, ms", "ratio")
        print_table(task.title, header, _speed_rows(task, peers))


def growth(peers: Peers) -> None:
    header = ("task", "time for ten times the rows, worst shape", "memory for one solve, MB")
    rows = (
        (task.title, _worst_growth(task), "{:.0f} ({:.0f} with its story)".format(*_memory(task)))
        for task in solvers.TASKS.values()
    )
    print_table("Growth and memory", header, rows)


def _speed_rows(task: Task[Any], peers: Peers) -> Iterator[Row]:
    ratios = []
    for shape in task.shapes:
        data = full_size(task, shape.name)
        output = output_of(task, data)
        rounds = [  # in turns, so that a slow spell of the machine hits both sides
            [seconds(output_of, task, data)]
            + [run_seconds([peer], data, output) for peer in peers[task.name]]
            for _ in range(REPEATS)
        ]
        ours, *theirs = map(median, zip(*rounds, strict=True))
        has_answer = set(output.split()) != {"-1"}
        name = shape.name if has_answer else f"{shape.name} (-1, not in the mean)"
        if not theirs:
            yield name, ms(ours), "", ""
            continue
        yield name, ms(ours), ms(min(theirs)), f"{min(theirs) / ours:.1f}"
        if has_answer:
            ratios.append(min(theirs) / ours)
    if ratios:
        yield "**geometric mean**", "", "", f"**{geometric_mean(ratios):.1f}**"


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
