"""Runs a user's program once: no shell, a time limit, a cap on output, nothing left behind."""

import os
import signal
import subprocess
import sys
import tempfile
import threading
import uuid
from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import IO, NamedTuple

import psutil

from solvers import InputError

MAX_OUTPUT_BYTES = 1024 * 1024
_KEPT_ERROR_BYTES = 2048
_TAG = "UPSOLVE_STRESS_RUN"


class Run(NamedTuple):
    output: str
    errors: str  # the end of standard error
    exit_code: int
    timed_out: bool
    flooded: bool  # it was stopped for printing too much


class Program:
    """A context manager. On leaving it, even descendants that left the process group are ended."""

    def __init__(self, command: Sequence[str], time_limit: float) -> None:
        self._command, self._time_limit = command, time_limit
        self._tag = uuid.uuid4().hex

    def __enter__(self) -> "Program":
        return self

    def __exit__(self, *error: object) -> None:
        self._end_strays()

    def run(self, text: str) -> Run:
        with tempfile.TemporaryFile() as given:
            given.write(text.encode())
            given.seek(0)
            return self._watch(self._start(given))

    def _start(self, given: IO[bytes]) -> subprocess.Popen[bytes]:
        try:
            return subprocess.Popen(
                self._command,
                stdin=given,
                stdout=subprocess.PIPE,
                stderr=subprocess.PIPE,
                bufsize=0,
                env=os.environ | {_TAG: self._tag},
                start_new_session=True,
            )
        except OSError as error:
            raise InputError(f'cannot run "{self._command[0]}": {error.strerror}') from None

    def _watch(self, process: subprocess.Popen[bytes]) -> Run:
        output, errors, timed_out = bytearray(), bytearray(), threading.Event()

        def keep_output(chunk: bytes) -> None:
            if len(output) <= MAX_OUTPUT_BYTES:
                output.extend(chunk)
            if len(output) > MAX_OUTPUT_BYTES:
                _end_group(process)

        def keep_errors(chunk: bytes) -> None:
            errors[:] = (errors + chunk)[-_KEPT_ERROR_BYTES:]

        def expire() -> None:
            timed_out.set()
            _end_group(process)

        alarm = threading.Timer(self._time_limit, expire)
        try:
            readers = [_drain(process.stdout, keep_output), _drain(process.stderr, keep_errors)]
            alarm.start()
            process.wait()
        finally:
            alarm.cancel()
            _end_group(process)
            process.wait()
        for reader in readers:
            reader.join(0.2)
            if reader.is_alive():  # a descendant outside the group still holds the pipe
                self._end_strays()
                reader.join(1)
        return Run(
            output.decode(errors="replace"),
            errors.decode(errors="replace"),
            process.returncode,
            timed_out.is_set(),
            flooded=len(output) > MAX_OUTPUT_BYTES,
        )

    def _end_strays(self) -> None:
        """End the processes that inherited this program's tag, and only those."""
        for process in psutil.process_iter():
            with suppress(psutil.Error):
                if process.environ().get(_TAG) == self._tag:
                    process.kill()


def _drain(pipe: IO[bytes] | None, keep: Callable[[bytes], None]) -> threading.Thread:
    def read() -> None:
        assert pipe
        with pipe:
            while chunk := pipe.read(65536):
                keep(chunk)

    reader = threading.Thread(target=read, daemon=True)
    reader.start()
    return reader


def _end_group(process: subprocess.Popen[bytes]) -> None:
    with suppress(ProcessLookupError, PermissionError):
        if sys.platform == "win32":
            process.kill()
        else:
            os.killpg(process.pid, signal.SIGKILL)
