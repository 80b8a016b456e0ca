"""From the released schema to today's, on SQLite and on PostgreSQL."""

import signal
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest
from sqlalchemy.exc import DBAPIError

from tests.databases import INPUTS, fill_as_released
from tests.tools import connected
from webapp.settings import Settings
from webapp.sharing.store import Store

DIE_AFTER = """
import os, signal, sys
import sqlalchemy as sql
from webapp.settings import Settings
from webapp.sharing.store import Store

@sql.event.listens_for(sql.Engine, "after_cursor_execute")
def die(connection, cursor, statement, *rest):
    if sys.argv[2] in statement:
        os.kill(os.getpid(), signal.SIGKILL)

Store(Settings(sys.argv[1])).is_up()
"""


@pytest.fixture
def released(database_url):
    fill_as_released(database_url)
    return database_url


def facts(url):
    with connected(url) as run:
        return dict(run("SELECT name, value FROM upsolve_facts").all())


def assert_whole(client, url):
    assert {link: client.get(f"{link}/input.txt").text for link in INPUTS} == INPUTS != {}
    store = client.application.extensions["upsolve"].store
    entries = store.entries()
    assert (facts(url)["schema_version"], len(entries)) == (2, len(INPUTS))
    assert sum(store.remove(task, digest) for task, digest, *_ in entries) > 0
    assert store.usage().used_bytes == 0


def test_servers_that_start_at_once_all_migrate(make_client, released):
    stores = [Store(Settings(released)) for _ in range(6)]
    together = threading.Barrier(len(stores))

    def start(store):
        together.wait()
        state = store.health()
        store.disconnect()
        return state

    with ThreadPoolExecutor(len(stores)) as pool:
        assert set(pool.map(start, stores)) == {"up"}
    assert_whole(make_client(database_url=released), released)


@pytest.mark.parametrize("statement", ["CREATE TABLE", "UPDATE upsolve_facts"])
def test_a_kill_in_the_middle_changes_nothing(make_client, released, statement):
    before = facts(released)
    died = subprocess.run([sys.executable, "-c", DIE_AFTER, released, statement])
    assert (died.returncode, facts(released)) == (-signal.SIGKILL, before)
    with pytest.raises(DBAPIError, match="upsolve_arrivals"), connected(released) as run:
        run("SELECT * FROM upsolve_arrivals")
    assert_whole(make_client(database_url=released), released)
