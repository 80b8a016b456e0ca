"""`upsolve store`, beside running sites, on SQLite and on PostgreSQL."""

import re

import pytest
from click.testing import CliRunner

from tests.harness.processes import LOOPBACK, free_port
from tests.instances import TRAIN, generated
from tests.pages import share
from webapp.cli import main
from webapp.sharing import links, store

FIRST, SECOND = (generated("train", size="medium", seed=seed) for seed in (1, 2))


def run(url, *words):
    return CliRunner().invoke(main, ["store", *words], env={"UPSOLVE_DATABASE_URL": url})


def used_bytes(url):
    return int(re.search(r"(\d+) bytes", run(url, "status").stdout)[1])


def test_status_and_list_agree_with_the_site(make_client, database_url, monkeypatch):
    monkeypatch.setattr(store, "_ROWS_AT_ONCE", 2)
    client = make_client(database_url=database_url)
    made = [share(client, "train", text) for text in (FIRST, SECOND)]
    client.environ_base["REMOTE_ADDR"] = "192.0.2.7"
    made.append(share(client, "lanterns", generated("lanterns", size="max")))
    listed = run(database_url, "list").stdout
    rows = {link: rest for link, *rest in map(str.split, listed.splitlines())}
    sizes, times, senders = zip(*(rows.pop(link) for link in made), strict=True)
    assert (rows, sum(map(int, sizes))) == ({}, used_bytes(database_url))
    assert all(re.fullmatch(r"20\d\d-\d\d-\d\dT[\d:]{8}Z", time) for time in times)
    assert senders[0] == senders[1] != senders[2] != "192.0.2.7"
    assert re.search(r"state: +up\ninstances: +3\n", run(database_url, "status").stdout)


def test_a_removed_instance_is_gone_from_every_route_of_every_worker(make_client, database_url):
    workers = [make_client(database_url=database_url) for _ in range(2)]
    kept = share(workers[0], "train", SECOND)
    before, link = used_bytes(database_url), share(workers[0], "train", FIRST)
    requests = [
        (method, re.sub(r"<.*?>", "x", rule.rule.replace("/<task:task>/<key:key>", link)))
        for rule in workers[0].application.url_map.iter_rules()
        for method in rule.methods & {"GET", "POST"}
        if "<key:key>" in rule.rule
    ] + [("GET", f"{link}?without=1")]
    assert len(requests) > 10
    for worker in workers:
        assert worker.get(link).status_code == 200
        for method, path in requests:  # which fills the caches
            worker.open(path, method=method)

    assert run(database_url, "remove", f"https://example.org/club{link}?step=3").exit_code == 0
    for worker in workers:
        for method, path in requests:
            page = worker.open(path, method=method)
            assert (page.status_code, "input is gone" in page.text) == (410, True), path
        assert worker.get(f"{kept}/input.txt").text == SECOND
    assert used_bytes(database_url) == before
    again = run(database_url, "remove", link)
    assert (again.exit_code, "already removed" in again.stderr) == (2, True)
    assert share(workers[0], "train", FIRST) == link, "whoever has the instance may send it again"
    assert workers[1].get(f"{link}/input.txt").text == FIRST


def test_a_bad_link_removes_nothing(client, tmp_path):
    url, link = f"sqlite:///{tmp_path}/db", share(client, "train", FIRST)
    refusals = {
        "holds its whole input": [link, share(client, "train", TRAIN)],
        "incomplete or damaged": [link, link[:-1]],
        "is not a link": [link, "train"],
        "is not stored here": [f"/lanterns/{links.stored_key('lanterns', link[9:-8])}"],
    }
    for words, given in refusals.items():
        result = run(url, "remove", *given)
        assert (result.exit_code, words in result.stderr) == (2, True), result.stderr
    assert client.get(link).status_code == 200


@pytest.mark.parametrize("command", ["status", "list"])
def test_a_store_that_is_down_is_an_error_without_the_password(command):
    result = run(f"postgres://me:hunter2@{LOOPBACK}:{free_port()}/db?password=hunter2", command)
    assert (result.exit_code, "does not answer" in result.stderr) == (2, True)
    assert "hunter2" not in result.output
