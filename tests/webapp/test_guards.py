"""Headers, logs, bodies, the rate limit and the queue for heavy work."""

import logging
import socket
import tempfile
import threading
import time
from concurrent.futures import ThreadPoolExecutor, as_completed
from itertools import count
from pathlib import Path

import limits
import pytest

import solvers
from tests import tools
from tests.harness.servers import paused
from tests.instances import TRAIN, generated
from tests.pages import share, soup
from webapp.guards import bodies, rates, throttle
from webapp.settings import Settings

FORWARDED = {"X-Forwarded-Prefix": "/club", "X-Forwarded-For": "192.0.2.7"}


def solve(client, text=TRAIN, **options):
    return client.post("/api/v1/train/solve", data=text, **options)


@pytest.mark.parametrize("path", ["/", "/nowhere", "/api/v1/nowhere", "/static/js/theme.js"])
def test_security_headers(client, path):
    headers = client.get(path).headers
    assert headers["Content-Security-Policy"].startswith("default-src 'self';")
    assert "script-src" not in headers["Content-Security-Policy"]
    assert headers["X-Content-Type-Options"] == "nosniff"


def test_a_crash_shows_no_trace_and_logs_no_instance(client, monkeypatch, caplog):
    link = share(client, "train", TRAIN)
    monkeypatch.delattr(solvers.Solution, "story")
    with caplog.at_level(logging.INFO):
        page = client.get(link + "?step=1")
    assert (page.status_code, bool(soup(page).select("header.site"))) == (500, True)
    assert "AttributeError" not in page.text
    assert "AttributeError" in caplog.text
    assert "GET /train/<key> 500" in caplog.text
    assert link.split("/")[-1] not in caplog.text


def test_forwarded_headers_count_only_when_configured(make_client):
    for hops, prefix, second_status in ((0, "/train/", 429), (1, "/club/train/", 200)):
        client = make_client(proxy_hops=hops, rate_limit="1/minute")
        response = client.post("/train", data={"instance": TRAIN}, headers=FORWARDED)
        assert response.location.startswith(prefix)
        assert solve(client, headers={"X-Forwarded-For": "192.0.2.8"}).status_code == second_status


def test_the_rate_limit_covers_costly_requests_only(make_client):
    client = make_client(rate_limit="2/minute")
    link = share(client, "train", TRAIN)
    assert [solve(client).status_code for _ in range(2)] == [200, 429]
    assert 1 <= int(solve(client).headers["Retry-After"]) <= 60
    assert client.get("/train/pack.zip").status_code == 429
    assert [client.get(path).status_code for path in ("/", link, "/healthz")] == [200] * 3


def test_by_default_thirty_people_can_each_solve_every_three_seconds(client):
    assert {solve(client).status_code for _ in range(30 * 20)} == {200}


def test_servers_share_a_rate_limit_and_survive_its_pause_and_its_loss(make_client, caplog):
    with tools.redis() as (server, url):
        shared = {"rate_limit": "2/hour", "rate_limit_storage": url}
        one, other = make_client(**shared), make_client(**shared)
        assert [solve(client).status_code for client in (one, other, one)] == [200, 200, 429]
        with paused(server.process):
            assert {solve(one).status_code for _ in range(5)} == {200}
        assert caplog.text.count("requests go uncounted") == 1
        while solve(one).status_code != 429:
            time.sleep(0.05)
        assert "works again" in caplog.text
    assert solve(one).status_code == 200


@pytest.mark.parametrize(
    ("first", "second", "are_one"),
    [
        ("2001:db8:0:1::1", "2001:DB8:0:1:ffff::2", True),
        ("2001:db8:0:1::1", "[2001:db8:0:1::2]:4711", True),
        ("2001:db8:0:1::1", "2001:db8:0:2::1", False),
        ("192.0.2.7", "::ffff:192.0.2.7", True),
        ("192.0.2.7", "192.0.2.7:4711", True),
        ("::ffff:192.0.2.7", "::ffff:192.0.2.8", False),
    ],
)
def test_what_counts_as_one_address(make_client, first, second, are_one):
    client = make_client(rate_limit="1/hour")
    statuses = [solve(client, environ_base={"REMOTE_ADDR": a}).status_code for a in (first, second)]
    assert statuses == [200, 429 if are_one else 200]


@pytest.mark.parametrize("method", ["GET", "POST"])
def test_frequent_requests_have_a_wider_limit_of_their_own(make_client, method):
    client = make_client(rate_limit="2/hour")
    client.application.add_url_rule(
        "/drag", "drag", throttle.frequent(lambda: ""), methods=[method]
    )
    assert [client.open("/drag", method=method).status_code for _ in range(41)] == [200] * 40 + [
        429
    ]
    assert solve(client).status_code == 200


def test_by_default_thirty_people_can_drag_at_once_five_times_a_second(client):
    per_minute = limits.parse(Settings.rate_limit).amount * rates.FREQUENT_PER_REQUEST
    assert per_minute >= 30 * 5 * 60
    app, everyone_is_in = client.application, threading.Barrier(30, timeout=60)

    @app.before_request
    def wait_for_the_others():
        everyone_is_in.wait()

    app.add_url_rule("/drag", "drag", throttle.frequent(lambda: time.sleep(0.01) or ""))
    with ThreadPoolExecutor(30) as pool:
        assert set(pool.map(lambda _: app.test_client().get("/drag").status_code, range(30))) == {
            200
        }


@pytest.mark.parametrize("failing", [1, 2], ids=["the spool", "the form parser's file"])
def test_a_full_disk_during_an_upload_is_the_servers_fault(client, monkeypatch, caplog, failing):
    text, opened, real = generated("train", size="max"), count(1), tempfile.TemporaryFile
    multipart = (
        b'--b\r\nContent-Disposition: form-data; name="file"; filename="a"\r\n\r\n%s\r\n--b--'
    )
    form = {"data": multipart % text.encode(), "content_type": "multipart/form-data; boundary=b"}

    def temporary_file(**options):
        return Path("/dev/full").open("w+b") if next(opened) == failing else real(**options)

    monkeypatch.setattr(tempfile, "TemporaryFile", temporary_file)
    page = client.post("/train", **form)
    assert (page.status_code, "disk is full" in page.text) == (507, True)
    assert "No space left on device" in caplog.text
    assert client.post("/train", **form).status_code == 303


@pytest.mark.parametrize(("length", "status"), [(10_000, 408), (2**40, 413)])
def test_a_sender_who_stalls_does_not_keep_a_thread(client, monkeypatch, length, status):
    monkeypatch.setattr(bodies, "SILENCE_SECONDS", 0.01)
    monkeypatch.setattr(bodies, "DISCARD_SECONDS", 0.01)
    monkeypatch.setattr(bodies, "DISCARD_SILENCE_SECONDS", None)  # as if it sent a byte at times
    theirs, ours = socket.socketpair()
    with theirs, ours, ours.makefile("rb") as body:
        theirs.sendall(b"3 3 1")
        as_gunicorn = {"gunicorn.socket": ours, "wsgi.input": body, "wsgi.input_terminated": True}
        with solve(
            client, environ_overrides=as_gunicorn | {"CONTENT_LENGTH": str(length)}
        ) as reply:
            assert reply.status_code == status
        assert theirs.recv(1) == b""


def test_heavy_work_queues_while_light_work_goes_on(make_client, monkeypatch, caplog):
    client, large = make_client(heavy_jobs=1), generated("train", size="medium", M=2000)
    entered, release, real_solve = threading.Event(), threading.Event(), solvers.solve

    def slow_solve(name, data):
        if len(data) > len(TRAIN):
            entered.set()
            release.wait(60)
        return real_solve(name, data)

    monkeypatch.setattr(solvers, "solve", slow_solve)
    monkeypatch.setattr(throttle, "QUEUE_SECONDS", 0.05)
    with ThreadPoolExecutor() as pool:
        first = pool.submit(solve, client.application.test_client(), large)
        assert entered.wait(60)
        second, light = solve(client, large), solve(client)
        release.set()
    assert (first.result().status_code, second.status_code, light.status_code) == (200, 503, 200)
    assert (second.headers["Retry-After"], "overloaded" in caplog.text) == ("10", True)
    assert solve(client, large).status_code == 200


def test_a_full_queue_refuses_the_rest_at_once_but_lets_another_address_in(make_client):
    app, release = make_client(threads=8, heavy_jobs=1).application, threading.Event()

    @app.get("/heavy")
    def heavy():
        throttle.current_throttle().enter_heavy()
        return str(release.wait(60))

    def ask(address):
        return app.test_client().get("/heavy", environ_base={"REMOTE_ADDR": address}).status_code

    with ThreadPoolExecutor(11) as pool:
        greedy = as_completed([pool.submit(ask, "192.0.2.7") for _ in range(10)])
        assert [next(greedy).result() for _ in range(4)] == [503] * 4
        other = pool.submit(ask, "192.0.2.8")
        assert next(greedy).result() == 503
        release.set()
        assert [each.result() for each in (other, *greedy)] == [200] * 6
