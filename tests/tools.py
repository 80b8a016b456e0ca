"""The other programs that tests need. A test is skipped if its program is not installed."""

import os
import pwd
import shutil
import signal
import subprocess
import tempfile
import time
from contextlib import contextmanager
from pathlib import Path

import psycopg
import pytest

from tests.harness.processes import LOOPBACK, Daemon, free_port


def program(name):
    debian = ["/usr/sbin", *sorted(map(str, Path("/usr/lib/postgresql").glob("*/bin")))[::-1]]
    found = shutil.which(name, path=os.pathsep.join([os.environ["PATH"], *debian]))
    return found or pytest.skip(f"{name} is not installed; .ci/run names its package")


def unprivileged():
    """Options for `subprocess` that give up root, if this process has it."""
    if os.geteuid():
        return {}
    nobody = pwd.getpwnam("nobody")
    return {"user": nobody.pw_uid, "group": nobody.pw_gid, "extra_groups": []}


@contextmanager
def open_folder():
    """A temporary folder that an unprivileged process can write to."""
    with tempfile.TemporaryDirectory() as folder:
        Path(folder).chmod(0o777)
        yield Path(folder)


@contextmanager
def postgresql():
    """Yields a function that makes an empty database and returns its URL."""
    initdb, postgres, port = program("initdb"), program("postgres"), free_port()
    with open_folder() as folder:
        options = {"cwd": folder, **unprivileged()}
        setup = [initdb, "data", "--username=upsolve", "--auth=trust", "--no-sync", "--locale=C"]
        subprocess.run([*setup, "--encoding=UTF8"], check=True, capture_output=True, **options)
        command = [postgres, "-D", "data", "-h", LOOPBACK, "-p", str(port), "-k", ""]
        with Daemon(command, port, **options) as server:
            while "ready to accept connections" not in server.log:
                time.sleep(0.05)
            address = f"postgres://upsolve@{LOOPBACK}:{port}"

            def new_database():
                name = f"test_{time.monotonic_ns()}"
                with psycopg.connect(f"{address}/postgres", autocommit=True) as connection:
                    connection.execute(f"CREATE DATABASE {name}")
                return f"{address}/{name}"

            try:
                yield new_database
            finally:  # its children leave the process group, so it must end them itself
                server.process.send_signal(signal.SIGINT)
                server.process.wait(60)
