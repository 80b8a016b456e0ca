"""check.h's size, its time, and the mutants that it kills."""

import os
import subprocess
import sys
import tempfile
import time
import tomllib
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import solvers
from benchmarks.common import Row, Sources, print_table, seconds
from benchmarks.mutants import CACHE, REASONS
from benchmarks.mutants.hunting import KILLED, Hunt, Subject, Tests
from benchmarks.mutants.mutating import digest, mutants_of
from benchmarks.mutants.programs import built_from
from solvers import TASKS
from solvers.task import Task
from webapp.check_header.writing import data_of, header
from webapp.presenting.programs import program_path

_MOST_BYTES, _MOST_SECONDS, _LEAST_SHARE = 400_000, 20, 0.95
_SITE = "http://127.0.0.1:8000"


def check_header(sources: Sources, mutants: int) -> None:
    """Fails if a header is over 400 kB, takes over 20 s, or kills under 95% of the mutants."""
    subjects = [Subject(TASKS[name], source, built_from) for name, source in sources] or [
        Subject(task, program_path(task, len(task.subtasks)), built_from, len(task.subtasks))
        for task in TASKS.values()
    ]
    solvers.warm_up()
    with tempfile.TemporaryDirectory() as folder:
        bench = _Bench(Path(folder))
        tasks = {subject.task.name: subject.task for subject in subjects}
        columns = ["task", "kB", "CPU time to make, s"]
        print_table("check.h", columns, map(bench.make_header, tasks.values()))
        columns = ["program", "built with", "to build, s", "to run, s", "CPU time, s"]
        rows = (bench.time(subject, level) for subject in subjects for level in ("-O2", "-O0"))
        print_table("A right program with check.h", columns, rows)
        if mutants:
            columns = ["program", "killed by the suite of stress", "of those, by check.h", "share"]
            print_table("One-token mutants", columns, bench.hunt(subjects, mutants))
    print("", *bench.missed_mutants, sep="\n")
    if bench.missed_targets:
        sys.exit("\n".join(bench.missed_targets))


class _Bench:
    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self.missed_targets: list[str] = []
        self.missed_mutants: list[str] = []

    def make_header(self, task: Task[Any]) -> Row:
        began, folder = time.process_time(), self._folder / task.name
        data = data_of(task)
        spent = time.process_time() - began
        text = header(task, data, _SITE, with_main=bool(task.grader))
        folder.mkdir()
        (folder / "no_main.h").write_text(header(task, data, _SITE, with_main=False))
        (folder / "check.h").write_text(text)
        if len(text) >= _MOST_BYTES:
            self.missed_targets.append(f"The header of {task.title} is too large.")
        return task.title, len(text) // 1000, f"{spent:.1f}"

    def time(self, subject: Subject, level: str) -> Row:
        task, program = subject.task, self._folder / "program"
        included = self._folder / task.name / "check.h"
        command: list[str | Path] = ["g++", level, "-w", "-include", included]
        command += ["-I", task.grader] if task.grader else []
        building = seconds(subprocess.check_call, [*command, subject.source, "-o", program])
        before = os.times()
        run = subprocess.run([program], capture_output=True, text=True)
        _, _, user, system, clock = (a - b for a, b in zip(os.times(), before, strict=True))
        if run.returncode or clock > _MOST_SECONDS:
            self.missed_targets.append(f"{subject.name} {level} is wrong or slow:\n{run.stdout}")
        return subject.name, level, *(f"{each:.1f}" for each in (building, clock, user + system))

    def hunt(self, subjects: list[Subject], most: int) -> Iterator[Row]:
        """The header is loaded into the very executables that met the suite, as a library."""
        all_killed = all_caught = 0
        explained = tomllib.loads(REASONS.read_text())
        for subject in subjects:
            task, library = subject.task, self._folder / "check.so"
            source, cache = self._folder / task.name / "no_main.h", CACHE / task.name
            flags = ["-O1", "-w", "-shared", "-fPIC", "-x", "c++"]
            subprocess.run(["g++", *flags, source, "-o", library], check=True)
            hunt = Hunt(subject, Tests(task, "max", subject.subtask, self._folder), cache)
            fates = hunt.fates(mutants_of(subject.source)[:most], explained.get(subject.name, {}))
            killed = caught = 0
            for mutant, fate in fates:
                if fate.outcome != KILLED:
                    continue
                program, loaded = cache / digest(mutant.text) / "solution", {"LD_PRELOAD": library}
                report = subprocess.run([program], env=loaded, capture_output=True).stdout
                killed += 1
                if _SITE.encode() in report:  # only a failure has a link
                    caught += 1
                else:
                    where = f"{subject.name}:{mutant.line}, {mutant.change}"
                    self.missed_mutants.append(f"Missed {where}, which fails on: {fate.evidence}")
            all_killed, all_caught = all_killed + killed, all_caught + caught
            yield _share(subject.name, killed, caught)
        if all_caught < _LEAST_SHARE * all_killed:
            self.missed_targets.append("The header kills too few mutants.")
        yield _share("in all", all_killed, all_caught)


def _share(name: str, killed: int, caught: int) -> Row:
    return name, killed, caught, f"{caught / killed:.1%}" if killed else ""
