"""Runs a program as a contest does: CPU time, peak memory, a deep stack and a cap on output.

It limits and measures, and leaves no process behind. It is no defence against a hostile program.
"""

import math
import os
import shutil
import tempfile
import threading
import uuid
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from time import monotonic
from typing import NamedTuple, Self

import psutil

from solvers import InputError
from webapp.cli.judge.launchers import PROCESS_ERRORS, Ending, Request, new_launcher

MEBIBYTE = 1024 * 1024
MAX_OUTPUT_BYTES = MEBIBYTE
KEPT_ERROR_BYTES = 256 * 1024  # enough for a sanitizer's whole report
_MAX_ERROR_BYTES = 16 * MEBIBYTE  # on disk, at one time
_SAMPLE_SECONDS = 0.02
_TAG = "UPSOLVE_STRESS_RUN"


class Limits(NamedTuple):
    seconds: float  # of CPU time
    megabytes: float  # the judge's memory limit in MiB, which is the size of the stack too
    clock: float | None = None  # seconds by the clock, in place of the usual backstop
    ceiling: float | None = None  # MiB at which a run is stopped, if it may pass `megabytes`

    @property
    def backstop(self) -> float:
        """Ends a program that waits instead of computing. It is generous, for a busy machine."""
        return self.clock or 3 * self.seconds + 5

    @property
    def most_megabytes(self) -> float:
        return self.ceiling or self.megabytes


class NamedFiles(NamedTuple):
    """The files that a program uses in place of the standard streams."""

    inputs: tuple[str, ...] = ()
    output: str | None = None


class Run(NamedTuple):
    output: str
    errors: str  # the end of standard error
    exit_code: int
    timed_out: bool
    flooded: bool  # it printed too much
    out_of_memory: bool = False
    seconds: float = 0.0  # of CPU time
    megabytes: float = 0.0  # at its peak, in MiB
    has_read: bool = True  # anything from standard input


class Stopped(Exception):
    """A run was ended early, because its result is no longer wanted."""


class Sandbox:
    """A context manager. On leaving it, even descendants that left the process group are ended.

    The program runs in `folder`, or else in a temporary folder that is emptied before each run.
    """

    def __init__(
        self,
        command: Sequence[str],
        limits: Limits,
        folder: Path | None = None,
        variables: dict[str, str] | None = None,
    ) -> None:
        self.limits, self.files = limits, NamedFiles()
        self._name, self._arguments = command[0], (command, limits, folder, variables)
        self._command = [str(Path(shutil.which(command[0]) or command[0]).absolute()), *command[1:]]
        self._tag: str | None = uuid.uuid4().hex
        self._environment = os.environ | (variables or {}) | {_TAG: self._tag}
        self._home = tempfile.TemporaryDirectory(prefix="upsolve-", ignore_cleanup_errors=True)
        self._streams = [Path(self._home.name, name) for name in ("input", "output", "errors")]
        self.scratch = Path(self._home.name, "scratch")
        self.scratch.mkdir()
        self._folder, self.has_own_folder = folder or self.scratch, folder is None
        self._launcher = new_launcher()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        self._launcher.close()
        if self._tag:
            self._end_leftover_processes()
        self._home.cleanup()

    def copy(self) -> "Sandbox":
        """Another sandbox for the program, to run at the same time. Exit it before this one."""
        other = Sandbox(*self._arguments)
        other.files, other._environment = self.files, self._environment
        other._tag = None  # its processes carry our tag, so our exit ends them
        return other

    def run(self, text: str | bytes, stop: threading.Event | None = None) -> Run:
        """Raises Stopped if another thread sets `stop`."""
        self._lay_out(text.encode() if isinstance(text, str) else text)
        limits, (_, output, errors) = self.limits, self._streams
        if self.files.output:
            output = self.scratch / self.files.output
        try:
            watch = _Watch(self._start(), limits, [self._streams[1], output], errors)
            while not (ending := self._launcher.wait(_SAMPLE_SECONDS)):
                if stop and stop.is_set():
                    self._launcher.kill()
                    while not self._launcher.wait(_SAMPLE_SECONDS):
                        pass
                    raise Stopped
                if watch.must_stop():
                    self._launcher.kill()
        except KeyboardInterrupt:  # or the launcher's late reply would be read as the next run's
            self._launcher.close()
            self._launcher = new_launcher()
            raise
        was_opened = self._streams[0].stat().st_atime > 0  # by opening /dev/stdin
        return watch.result(ending, output)._replace(has_read=ending.has_read or was_opened)

    def _lay_out(self, given: bytes) -> None:
        """Every file is new, so that nothing left over from one run can reach the next."""
        if any(self.scratch.iterdir()):
            shutil.rmtree(self.scratch, ignore_errors=True)
            self.scratch.mkdir(exist_ok=True)
        for path, content in zip(self._streams, (given, b"", b""), strict=True):
            path.unlink(missing_ok=True)
            path.write_bytes(content)
        os.utime(self._streams[0], (0, 0))
        for name in self.files.inputs:
            (self.scratch / name).parent.mkdir(parents=True, exist_ok=True)
            (self.scratch / name).write_bytes(given)
            os.utime(self.scratch / name, (0, 0))  # so that reading and writing it both show

    def _start(self) -> int:
        request = Request(
            self._command,
            self._environment,
            str(self._folder),
            [str(path) for path in self._streams],
            stack=math.ceil(self.limits.megabytes) * MEBIBYTE,
            seconds=math.ceil(self.limits.backstop) * (os.cpu_count() or 1) + 1,
        )
        try:
            return self._launcher.start(request)
        except OSError as error:
            raise InputError(f'cannot run "{self._name}": {error.strerror or error}') from None

    def _end_leftover_processes(self) -> None:
        """End the processes that inherited this sandbox's tag, and only those."""
        for pid in psutil.pids():
            with suppress(*PROCESS_ERRORS):
                process = psutil.Process(pid)
                if process.environ().get(_TAG) == self._tag:
                    process.kill()


class _Watch:
    """Samples a run that takes a while. Most runs are over before the first sample."""

    def __init__(self, pid: int, limits: Limits, outputs: list[Path], errors: Path) -> None:
        self._pid, self._limits, self._outputs, self._errors = pid, limits, outputs, errors
        self._deadline = monotonic() + limits.backstop
        self._family: list[psutil.Process] = []
        self._samples, self._seconds, self._peak, self._is_late = 0, 0.0, 0, False
        self._dropped_errors = b""

    def must_stop(self) -> bool:
        self._sample()
        self._is_late = monotonic() > self._deadline
        if _size(self._errors) > _MAX_ERROR_BYTES:
            self._dropped_errors = self._end_of_errors()
            os.truncate(self._errors, 0)
        return any(self._excesses())

    def result(self, ending: Ending, output: Path) -> Run:
        self._seconds = max(self._seconds, ending.seconds)
        self._peak = max(self._peak, ending.peak)
        return Run(
            _read(output, 0, MAX_OUTPUT_BYTES + 1).decode(errors="replace"),
            self._end_of_errors().decode(errors="replace"),
            ending.exit_code,
            *self._excesses(),
            self._seconds,
            self._peak / MEBIBYTE,
        )

    def _excesses(self) -> tuple[bool, bool, bool]:
        """Whether it is over the limits on time, output and memory."""
        return (
            self._is_late or self._seconds > self._limits.seconds,
            max(map(_size, self._outputs)) > MAX_OUTPUT_BYTES,
            self._peak > self._limits.most_megabytes * MEBIBYTE,
        )

    def _sample(self) -> None:
        self._samples += 1
        with suppress(*PROCESS_ERRORS):
            self._family = self._family or [psutil.Process(self._pid)]
            if self._samples % 25 == 0:  # looking for children reads the whole process table
                self._family[1:] = self._family[0].children(recursive=True)
        for process in self._family:
            with suppress(*PROCESS_ERRORS):
                self._seconds = max(self._seconds, sum(process.cpu_times()[:4]))
                self._peak = max(self._peak, process.memory_info().rss)

    def _end_of_errors(self) -> bytes:
        begin = max(0, _size(self._errors) - KEPT_ERROR_BYTES)
        end = self._dropped_errors + _read(self._errors, begin, KEPT_ERROR_BYTES)
        return end[-KEPT_ERROR_BYTES:]


def _size(path: Path) -> int:
    try:
        return path.stat().st_size
    except FileNotFoundError:
        return 0


def _read(path: Path, begin: int, most: int) -> bytes:
    if not _size(path):
        return b""
    with path.open("rb") as file:
        file.seek(begin)
        return file.read(most)
