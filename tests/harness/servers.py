"""A PostgreSQL of one's own on loopback, and a way to make any server hang."""

import os
import pwd
import shutil
import signal
import subprocess
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

import psutil
import psycopg

from tests.harness.processes import LOOPBACK, Daemon, free_port


def find(program: str) -> str | None:
    debian = ["/usr/sbin", *sorted(map(str, Path("/usr/lib/postgresql").glob("*/bin")))[::-1]]
    return shutil.which(program, path=os.pathsep.join([os.environ["PATH"], *debian]))


def unprivileged() -> dict[str, Any]:
    """Options for `subprocess` that give up root, if this process has it."""
    if os.geteuid():
        return {}
    nobody = pwd.getpwnam("nobody")
    return {"user": nobody.pw_uid, "group": nobody.pw_gid, "extra_groups": []}


@contextmanager
def open_folder() -> Iterator[Path]:
    """A temporary folder that an unprivileged process can write to."""
    with tempfile.TemporaryDirectory() as folder:
        Path(folder).chmod(0o777)
        yield Path(folder)


class PostgreSQL(Daemon):
    def __call__(self) -> str:
        """The URL of a new, empty database."""
        address, name = f"postgres://upsolve@{LOOPBACK}:{self.port}", f"test_{time.monotonic_ns()}"
        with psycopg.connect(f"{address}/postgres", autocommit=True) as connection:
            connection.execute(f"CREATE DATABASE {name}")
        return f"{address}/{name}"


@contextmanager
def postgresql() -> Iterator[PostgreSQL]:
    initdb, postgres = find("initdb") or "initdb", find("postgres") or "postgres"
    with open_folder() as folder:
        options = {"cwd": folder, **unprivileged()}
        setup = [initdb, "data", "--username=upsolve", "--auth=trust", "--no-sync", "--locale=C"]
        subprocess.run([*setup, "--encoding=UTF8"], check=True, capture_output=True, **options)
        port = free_port()
        command = [postgres, "-D", "data", "-h", LOOPBACK, "-p", str(port), "-k", ""]
        with PostgreSQL(command, port, **options) as server:
            while "ready to accept connections" not in server.log:
                time.sleep(0.05)
            try:
                yield server
            finally:  # its children leave the process group, so it must end them itself
                server.process.send_signal(signal.SIGQUIT)
                server.process.wait(60)


@contextmanager
def paused(server: subprocess.Popen[bytes]) -> Iterator[None]:
    """Its connections stay open and its port takes new ones, but nothing is answered."""
    parent = psutil.Process(server.pid)
    parent.suspend()
    children = parent.children()
    try:
        for child in children:
            with suppress(psutil.NoSuchProcess):
                child.suspend()
        yield
    finally:
        for process in [*children, parent]:
            with suppress(psutil.NoSuchProcess):
                process.resume()
