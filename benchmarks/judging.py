"""`upsolve judge` as a whole process, beside the last release. Today's suite has all its tests."""

import json
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path
from subprocess import DEVNULL, PIPE
from typing import NamedTuple

import solvers
from benchmarks.common import Row, Sources, print_table
from tests.harness import RELEASE
from tests.harness.site import ROOT, checkout
from webapp.presenting.programs import program_path

_WRONG = {  # each fails a test early in the suite
    "a wrong answer": '#include <bits/stdc++.h>\nint main() { puts("0"); }',
    "an endless loop": "int main() { for (volatile int i = 0;; i = 1) {} }",
}


class _Timing(NamedTuple):
    seconds: float  # until the verdicts are printed
    cpu_seconds: float
    verdicts: list[str]


def judging(sources: Sources) -> None:
    """Time some programs, and two wrong ones. Both sides must give the same verdicts."""
    tasks = solvers.TASKS.values()
    lessons = [(task.name, program_path(task, len(task.subtasks))) for task in tasks]
    lessons.append(("lanterns", program_path(solvers.TASKS["lanterns"], 2)))  # too slow for 100
    solvers.warm_up()
    with checkout(RELEASE) as old, tempfile.TemporaryDirectory() as folder:
        subprocess.run(
            [sys.executable, "-c", "import solvers, webapp.cli.stress; solvers.warm_up()"],
            cwd=old,
            check=True,
        )
        wrong = [("invitation", Path(folder, f"{name}.cpp")) for name in _WRONG]
        for _, source in wrong:
            source.write_text(_WRONG[source.stem])
        header = ("task", "program", f"{RELEASE}, s", "now, s", "share", "share of CPU time")
        print_table("Judging", header, _rows([*(sources or lessons), *wrong], old))


def _rows(programs: Sources, old: Path) -> Iterator[Row]:
    for task, source in programs:
        then, now = (_judge(root, task, source.absolute()) for root in (old, ROOT))
        if then.verdicts != now.verdicts:
            raise SystemExit(f"{source} got {then.verdicts}, and now gets {now.verdicts}")
        shares = now.seconds / then.seconds, now.cpu_seconds / then.cpu_seconds
        times = f"{then.seconds:.1f}", f"{now.seconds:.1f}"
        yield task, source.stem, *times, *map("{:.2f}".format, shares)


def _judge(root: Path, task: str, source: Path) -> _Timing:
    command = [sys.executable, "-m", "webapp", "judge", task, str(source), "--json"]
    began, cpu_before = time.perf_counter(), sum(os.times()[2:4])
    with subprocess.Popen(command, cwd=root, stdout=PIPE, stderr=DEVNULL) as process:
        assert process.stdout
        printed, seconds = process.stdout.readline(), time.perf_counter() - began
    cpu_seconds = sum(os.times()[2:4]) - cpu_before
    if not printed:
        raise SystemExit(f"{source} got no verdict; run `upsolve judge` on it to see why")
    verdicts = [each["verdict"] for each in json.loads(printed)["subtasks"]]
    return _Timing(seconds, cpu_seconds, verdicts)
