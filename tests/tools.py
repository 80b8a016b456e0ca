"""The other programs that tests need. A test is skipped if its program is not installed."""

import os
import subprocess
from contextlib import contextmanager
from subprocess import DEVNULL

import pytest
import sqlalchemy as sql

from tests.harness import servers
from tests.harness.processes import LOOPBACK, Daemon, free_port

COMPILERS = {  # as on Linux, on a Mac and on Windows
    "gcc": ["g++"],
    "clang": ["clang++", "-stdlib=libc++"],
    "mingw": ["x86_64-w64-mingw32-g++"],
}


def program(name):
    return servers.find(name) or pytest.skip(f"{name} is not installed; .ci/run names its package")


def compiler(name):
    """The words of its command."""
    command, *flags = COMPILERS[name]
    return [program(command), *flags]


@contextmanager
def wine(folder):
    """Yields the variables of a Wine of its own. Its server stays up, since it is slow to start."""
    variables = {"WINEPREFIX": str(folder), "WINEDEBUG": "-all", "LC_ALL": "C.UTF-8"}
    quiet = {"env": os.environ | variables, "stdout": DEVNULL, "stderr": DEVNULL}
    server = program("wineserver")
    subprocess.run([server, "--persistent"], check=True, **quiet)
    try:
        subprocess.run([program("wine"), "wineboot", "--init"], check=True, **quiet)
        yield variables
    finally:
        subprocess.run([server, "--kill"], **quiet)


def postgresql():
    """A context that gives a server. Call that for the URL of an empty database."""
    program("initdb")
    return servers.postgresql()


@contextmanager
def redis():
    """Yields the server, and its URL."""
    port = free_port()
    command = [program("redis-server"), "--bind", LOOPBACK, "--port", str(port), "--save", ""]
    with servers.open_folder() as folder, Daemon(command, port, cwd=folder) as server:
        yield server, f"redis://{LOOPBACK}:{port}"


@contextmanager
def connected(url):
    """Yields a function that runs SQL, all of it in one transaction."""
    engine = sql.create_engine(url.replace("postgres://", "postgresql+psycopg://"))
    with engine.begin() as connection:
        yield connection.exec_driver_sql
    engine.dispose()
