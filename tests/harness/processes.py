"""A server process that listens on a loopback port, and is always ended again."""

import os
import signal
import socket
import subprocess
import tempfile
import time
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any, Self

LOOPBACK = "127.0.0.1"
_START_SECONDS = 240  # enough to compile every kernel on a slow machine


def free_port() -> int:
    """It must not listen: a child that another thread starts holds a copy for a moment."""
    with socket.socket() as probe:
        probe.bind((LOOPBACK, 0))
        return probe.getsockname()[1]


class Daemon:
    """Returns once the port is open. It runs in a process group of its own, with its children."""

    def __init__(self, command: Sequence[str | Path], port: int, **options: Any) -> None:
        self.port = port
        self._log = tempfile.TemporaryFile("a+b")  # noqa: SIM115 (closed on leaving the context)
        self.process = subprocess.Popen(
            command, stdout=self._log, stderr=self._log, start_new_session=True, **options
        )
        try:
            self._wait_for_port()
        except BaseException:
            self.kill()
            raise

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        self.kill()
        self._log.close()

    @property
    def log(self) -> str:
        self._log.seek(0)
        return self._log.read().decode(errors="replace")

    def kill(self) -> None:
        """SIGKILL, to the whole group at once."""
        if self.process.returncode is None:
            os.killpg(self.process.pid, signal.SIGKILL)
            self.process.wait()

    def _wait_for_port(self) -> None:
        deadline = time.monotonic() + _START_SECONDS
        while self.process.poll() is None and time.monotonic() < deadline:
            with suppress(OSError), socket.create_connection((LOOPBACK, self.port), timeout=1):
                return
            time.sleep(0.05)
        raise RuntimeError(f"{self.process.args!r} did not start:\n{self.log}")
