"""The store, on SQLite and on a real PostgreSQL."""

import shutil
import sqlite3
import threading
import time
import weakref
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
import sqlalchemy as sql

import solvers
from solvers.speed.arrays import ints
from solvers.task import Task
from tests.harness.processes import LOOPBACK, free_port
from tests.harness.servers import paused
from tests.instances import TRAIN, generated
from tests.pages import share, soup, text_of, upload
from tests.tools import connected
from webapp.settings import Settings
from webapp.sharing import links, store
from webapp.sharing.database import Database
from webapp.sharing.watchdog import Overdue

LARGE = generated("train", size="medium")
ANSWER = solvers.solve("train", LARGE).output.strip()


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
        assert_answers_without_a_link(client, "busy or does not answer")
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
    assert_answers_without_a_link(client, "does not answer")
    assert client.get("/healthz").json == {"status": "ok", "store": "down"}
    response = client.get(link)
    assert (response.status_code, response.headers["Retry-After"]) == (503, "30")


def test_a_damaged_row_never_opens_as_another_instance(make_client, database_url):
    client = make_client(database_url=database_url)
    first, _ = (share(client, "train", generated("train", size="medium", seed=s)) for s in (1, 2))
    with connected(database_url) as run:
        other = f"SELECT data FROM upsolve_instances WHERE digest <> '{first[9:-8]}'"
        run(f"UPDATE upsolve_instances SET data = ({other})")
    assert "copy of this input is damaged" in client.get(first).text


def test_a_database_of_a_later_version_is_left_alone(make_client, database_url):
    make_client(database_url=database_url).get("/healthz")
    with connected(database_url) as run:
        run("UPDATE upsolve_facts SET value = 99 WHERE name = 'schema_version'")
    assert_answers_without_a_link(make_client(database_url=database_url), "newer version")


def noise(seed, megabytes=1.0):
    """Numbers that take just under this much room, since they do not compress."""
    return ints(np.random.default_rng(seed).integers(2**32, size=int(megabytes * 262_000)))


@pytest.fixture
def make_store(database_url):
    stores = []

    def make(**settings):
        stores.append(store.Store(Settings(database_url, **settings)))
        return stores[-1]

    yield make
    for each in stores:
        each.disconnect()


def fits(keeper, numbers, address):
    try:
        return bool(keeper.share("train", numbers, address))
    except store.StoreError as error:
        assert "daily share" in str(error)
        return False


def test_an_address_gets_a_tenth_of_the_quota_a_day_from_all_workers(make_store, monkeypatch):
    workers = [make_store(store_quota_mb=40) for _ in range(6)]
    with ThreadPoolExecutor(6) as pool:
        taken = list(pool.map(fits, workers, map(noise, range(6)), ["greedy"] * 6))
    assert sum(taken) == 4
    restarted = make_store(store_quota_mb=40)
    assert not fits(restarted, noise(10), "greedy")
    assert fits(restarted, noise(taken.index(True)), "greedy"), "what is stored costs nothing"
    assert fits(restarted, noise(11), "another")
    assert fits(restarted, noise(12), None), "the command line has no share"
    tomorrow = time.time() + 24 * 3600 + 1
    monkeypatch.setattr(time, "time", lambda: tomorrow)
    assert fits(restarted, noise(10), "greedy")


def test_the_smallest_share_holds_the_longest_instance_of_any_task(task, tmp_path):
    longest = task.format.numbers(solvers.read(task.name, generated(task.name, size="max"))[0])
    keeper = store.Store(Settings(f"sqlite:///{tmp_path}/db", store_quota_mb=4))
    assert fits(keeper, noise(1, 4)[: len(longest)], "one")
    keeper.disconnect()


def test_past_its_share_an_ipv6_network_gets_the_answer_and_the_reason(make_client, monkeypatch):
    monkeypatch.setattr(store, "FULL_SIZE_BYTES", 30_000)
    client = make_client(store_quota_mb=1, daily_share_percent=1)
    for seed in range(2, 12):
        client.environ_base["REMOTE_ADDR"] = f"2001:db8:0:1::{seed}"
        client.post("/train/generate", data={"size": "medium", "seed": seed})
    assert_answers_without_a_link(client, "daily share")
    reply = upload(client, "train", LARGE, headers={"Accept": "application/json"}).json
    assert (reply["link"], "daily share" in reply["why"]) == (None, True)
    client.environ_base["REMOTE_ADDR"] = "2001:db8:0:2::1"
    share(client, "train", LARGE)


def test_every_worker_sees_the_store_fill_and_empty(make_store, caplog):
    saver, watcher = make_store(store_quota_mb=1), make_store(store_quota_mb=1)
    key = saver.share("train", noise(1, 0.5))
    assert (watcher.health(), caplog.text) == ("up", "")
    saver.share("train", noise(2, 0.42))
    assert "The store is nearly full: 0.9 of 1 MB" in caplog.text
    assert watcher.health() == "nearly full"
    with pytest.raises(store.StoreError, match="store is full"):
        saver.share("train", noise(3, 0.3))
    assert "The store is full" in caplog.text
    assert (watcher.health(), make_store(store_quota_mb=2).health()) == ("full", "up")
    saver.remove("train", links.read_key("train", key).digest)
    assert (watcher.health(), "has room again" in caplog.text) == ("up", True)


def test_a_full_disk_under_the_store_is_named(tmp_path, monkeypatch):
    keeper = store.Store(Settings(f"sqlite:///{tmp_path}/db"))
    assert keeper.health() == "up"

    def cap(connection, *_):
        connection.execute("PRAGMA max_page_count = 1")  # as small as it is now

    sql.event.listen(sql.Pool, "checkout", cap)
    try:
        with pytest.raises(store.StoreError, match="disk of the server's store is full"):
            keeper.share("train", noise(1))
    finally:
        sql.event.remove(sql.Pool, "checkout", cap)
    usage = shutil.disk_usage(".")._replace(free=1000)
    monkeypatch.setattr(shutil, "disk_usage", lambda path: usage)
    assert (keeper.health(), keeper.usage().used_bytes) == ("full", 0)
    keeper.disconnect()


def test_answers_go_on_while_postgresql_hangs(make_client, new_postgresql, monkeypatch, caplog):
    monkeypatch.setattr(store, "PATIENCE", 1)
    url = new_postgresql()
    client = make_client(database_url=url)
    link = share(client, "train", generated("train", size="medium", seed=2))
    with paused(new_postgresql.process):
        assert_answers_without_a_link(client, "does not answer")
        assert client.get("/healthz").json["store"] == "down"
        assert client.get(link).status_code == 503
        assert caplog.text.count("gave no answer in") == 1, "only the first one waits that long"
    while client.get("/healthz").json["store"] != "up":
        time.sleep(0.05)
    assert client.get(link).status_code == 200
    share(client, "train", LARGE)


def test_a_connection_that_hangs_for_good_is_given_up(new_postgresql):
    database = Database(new_postgresql(), patience=1)
    ended = threading.Event()

    def hang(connection):
        try:
            connection.exec_driver_sql("SELECT pg_sleep(3600)")
        finally:
            ended.set()

    database.run(lambda connection: None)
    with pytest.raises(Overdue):
        database.run(hang)
    assert ended.wait(60)
    database.disconnect()


@pytest.mark.parametrize("settings", [{"store_quota_mb": 0}, {"cache_mb": 1}], ids=str)
def test_no_instance_stays_in_memory_that_the_cache_does_not_count(
    make_client, monkeypatch, settings
):
    """A story holds its instance, but weighs only what it adds."""
    client, columns, solve = make_client(**settings), [], Task.solve

    def watched(task, instance, *notes):
        columns.append(weakref.ref(instance.fare))
        return solve(task, instance, *notes)

    monkeypatch.setattr(Task, "solve", watched)
    text = generated("train", size="medium", M=50_000)
    assert upload(client, "train", text, follow_redirects=True).status_code == 200
    client.application.extensions["upsolve"].cache.make_way_for(noise(1, 17))
    assert {column() is None for column in columns} == {True}
