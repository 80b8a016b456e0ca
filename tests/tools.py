"""The other programs that tests need. A test is skipped if its program is not installed."""

from contextlib import contextmanager

import pytest
import sqlalchemy as sql

from tests.harness import servers
from tests.harness.processes import LOOPBACK, Daemon, free_port


def program(name):
    return servers.find(name) or pytest.skip(f"{name} is not installed; .ci/run names its package")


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
