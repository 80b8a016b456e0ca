"""Starts a process and learns how it ended: through `supervisor`, or directly on Windows."""

import ctypes
import marshal
import os
import select
import signal
import subprocess
import sys
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

import psutil

PROCESS_ERRORS = (psutil.Error, OSError, SystemError)  # on macOS, psutil raises all three
_NO_CRASH_DIALOGS = 0x8003


class Request(NamedTuple):
    command: list[str]  # its first word is a path
    environment: dict[str, str]
    folder: str
    streams: list[str]  # the files that stand for standard input, output and error
    stack: int  # in bytes
    seconds: int  # of CPU time, after which the system ends it


class Ending(NamedTuple):
    exit_code: int  # minus the signal's number, if one ended it
    seconds: float
    peak: int  # in bytes
    has_read: bool  # from standard input


class SupervisedLauncher:
    def __init__(self) -> None:
        self._supervisor = subprocess.Popen(
            [sys.executable, "-I", "-S", Path(__file__).with_name("supervisor.py")],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            bufsize=0,
            start_new_session=True,  # Ctrl-C is for Upsolve, which then cleans up in order
        )
        assert self._supervisor.stdin and self._supervisor.stdout
        self._requests, self._replies = self._supervisor.stdin, self._supervisor.stdout
        self._running: int | None = None

    def start(self, request: Request) -> int:
        self._requests.write(marshal.dumps(tuple(request)))
        pid, error = self._reply()
        if error:
            raise OSError(error, os.strerror(error))
        self._running = pid
        return pid

    def wait(self, seconds: float) -> Ending | None:
        if not select.select([self._replies], [], [], seconds)[0]:
            return None
        ending = Ending(*self._reply())
        self.kill()  # whatever it has left running
        self._running = None
        return ending

    def kill(self) -> None:
        """End the program and its process group."""
        if self._running:
            with suppress(ProcessLookupError, PermissionError):
                os.killpg(self._running, signal.SIGKILL)

    def close(self) -> None:
        self.kill()
        with self._supervisor:
            self._supervisor.kill()

    def _reply(self) -> Any:
        try:
            return marshal.load(self._replies)
        except EOFError:
            raise ChildProcessError("the process that runs your program was ended") from None


class PlainLauncher:
    """For Windows. It sets no limit and measures nothing, so the sandbox's samples must do."""

    def __init__(self) -> None:
        if sys.platform == "win32":  # a dialog would wait for a click, and look like a time-out
            ctypes.windll.kernel32.SetErrorMode(_NO_CRASH_DIALOGS)

    def start(self, request: Request) -> int:
        given, output, errors = map(Path, request.streams)
        self._given = given.open("rb", buffering=0)
        with output.open("ab") as stdout, errors.open("ab") as stderr:
            self._process = subprocess.Popen(
                request.command,
                stdin=self._given,
                stdout=stdout,
                stderr=stderr,
                cwd=request.folder,
                env=request.environment,
            )
        return self._process.pid

    def wait(self, seconds: float) -> Ending | None:
        try:
            exit_code = self._process.wait(seconds)
        except subprocess.TimeoutExpired:
            return None
        with self._given:
            return Ending(exit_code, 0.0, 0, self._given.tell() > 0)

    def kill(self) -> None:
        if self._process.poll() is None:
            with suppress(*PROCESS_ERRORS):
                for child in psutil.Process(self._process.pid).children(recursive=True):
                    child.kill()
            self._process.kill()

    def close(self) -> None:
        """The sandbox finds by its tag whatever is still running."""


def new_launcher() -> SupervisedLauncher | PlainLauncher:
    return PlainLauncher() if sys.platform == "win32" else SupervisedLauncher()
