"""The store, on SQLite and on a real PostgreSQL."""

import sqlite3
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager

import pytest
import sqlalchemy as sql

import solvers
from solvers.speed.arrays import ints
from tests.harness.processes import LOOPBACK, free_port
from tests.instances import TRAIN, generated
from tests.pages import share, soup, text_of, upload
from webapp.settings import Settings
from webapp.sharing import links, store

LARGE = generated("train", size="medium")
ANSWER = solvers.solve("train", LARGE).output.strip()


@contextmanager
def connected(url):
    engine = sql.create_engine(url.replace("postgres://", "postgresql+psycopg://"))
    with engine.begin() as connection:
        yield connection.exec_driver_sql
    engine.dispose()


def assert_answers_without_a_link(client, cause):
    page = upload(client, "train", LARGE)
    assert (page.status_code, text_of(page, "#answer")) == (200, ANSWER)
    assert cause in text_of(page, "[role=alert]")
    assert soup(page).select_one("script.figure")
    assert soup(page).select("[data-copy], [href*='/1s'], .chart[data-source]") == []
    assert text_of(client.get(share(client, "train", TRAIN)), "#answer") == "40"


def test_a_link_opens_after_a_restart(make_client, database_url):
    link = share(make_client(database_url=database_url), "train", LARGE)
    assert make_client(database_url=database_url).get(f"{link}/input.txt").text == LARGE


def test_small_instances_and_the_api_store_nothing(make_client, database_url):
    client = make_client(database_url=database_url)
    share(client, "train", TRAIN)
    client.post("/api/v1/train/solve", data=LARGE)
    client.get("/healthz")
    with connected(database_url) as run:
        assert run("SELECT count(*) FROM upsolve_instances").scalar() == 0


def test_simultaneous_first_saves_of_one_instance_all_succeed(database_url):
    stores = [store.Store(Settings(database_url)) for _ in range(8)]
    numbers, together = ints(range(5000)), threading.Barrier(len(stores))

    def save(one):
        together.wait()
        try:
            return one.share("train", numbers)
        finally:
            one.disconnect()

    with ThreadPoolExecutor(len(stores)) as pool:
        assert set(pool.map(save, stores)) == {links.make_key("train", numbers)}
    with connected(database_url) as run:
        (size,) = run("SELECT length(data) FROM upsolve_instances").one()
        assert run("SELECT value FROM upsolve_facts WHERE name = 'used_bytes'").scalar() == size


def test_a_new_file_that_another_process_is_setting_up_is_waited_for(client, tmp_path):
    other = sqlite3.connect(tmp_path / "db", check_same_thread=False)
    other.execute("BEGIN IMMEDIATE")
    threading.Timer(0.3, other.close).start()
    assert client.get("/healthz").json["store"] == "up"


def test_a_full_store_refuses_new_instances_and_evicts_nothing(make_client, database_url):
    old = generated("train", size="medium", seed=2)
    link = share(make_client(database_url=database_url), "train", old)
    client = make_client(database_url=database_url, store_quota_mb=0)
    assert_answers_without_a_link(client, "store is full")
    assert share(client, "train", old) == link
    assert client.get(f"{link}/input.txt").text == old


def test_a_locked_store(make_client, database_url, monkeypatch):
    monkeypatch.setattr(store, "PATIENCE", 1)
    client = make_client(database_url=database_url)
    client.get("/healthz")
    with connected(database_url) as run:
        run("UPDATE upsolve_facts SET value = value")
        assert_answers_without_a_link(client, "busy or out of reach")
    assert client.get(share(client, "train", LARGE)).status_code == 200


@pytest.mark.parametrize("kind", ["no server", "no folder", "no database"])
def test_a_store_that_is_down(make_client, tmp_path, kind):
    link = share(make_client(), "train", generated("train", size="medium", seed=2))
    (tmp_path / "file").write_text("This is not a database. " * 100)
    url = {
        "no server": f"postgresql://nobody@{LOOPBACK}:{free_port()}/none",
        "no folder": f"sqlite:///{tmp_path}/file/db",
        "no database": f"sqlite:///{tmp_path}/file",
    }[kind]
    client = make_client(database_url=url)
    assert_answers_without_a_link(client, "out of reach")
    assert client.get("/healthz").json == {"status": "ok", "store": "down"}
    response = client.get(link)
    assert (response.status_code, response.headers["Retry-After"]) == (503, "30")


def test_a_damaged_row_never_opens_as_another_instance(make_client, database_url):
    client = make_client(database_url=database_url)
    first, _ = (share(client, "train", generated("train", size="medium", seed=s)) for s in (1, 2))
    with connected(database_url) as run:
        other = f"SELECT data FROM upsolve_instances WHERE digest <> '{first[9:-8]}'"
        run(f"UPDATE upsolve_instances SET data = ({other})")
    assert "copy of this instance is damaged" in client.get(first).text


def test_a_database_of_a_later_version_is_left_alone(make_client, database_url):
    make_client(database_url=database_url).get("/healthz")
    with connected(database_url) as run:
        run("UPDATE upsolve_facts SET value = 99 WHERE name = 'schema_version'")
    assert_answers_without_a_link(make_client(database_url=database_url), "newer version")
