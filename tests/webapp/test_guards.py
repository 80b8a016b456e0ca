"""Settings, headers, logs, the rate limit and the queue for heavy work."""

import logging
import re
import threading
from concurrent.futures import ThreadPoolExecutor
from dataclasses import fields

import pytest

import solvers
from solvers import InputError
from tests import tools
from tests.harness.processes import LOOPBACK, Daemon, free_port
from tests.harness.site import ROOT
from tests.instances import TRAIN, generated
from tests.pages import share, soup
from webapp.app import create_app
from webapp.guards import throttle
from webapp.settings import Settings

FORWARDED = {"X-Forwarded-Prefix": "/club", "X-Forwarded-For": "192.0.2.7"}


def solve(client, text=TRAIN, **options):
    return client.post("/api/v1/train/solve", data=text, **options)


def test_every_setting_is_documented_with_its_default():
    manual = (ROOT / "docs/deployment.md").read_text()
    rows = dict(re.findall(r"^\| `UPSOLVE_(\w+)` \| (?:`(.*?)`)?", manual, re.MULTILINE))
    assert rows == {field.name.upper(): str(field.default) for field in fields(Settings)}


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("WORKERS", "0"),
        ("CACHE_MB", "lots"),
        ("RATE_LIMIT", "slow"),
        ("RATE_LIMIT_STORAGE", "paper://"),
        ("DATABASE_URL", "a file"),
        ("DATABASE_URL", "sqlite://"),
        ("DATABASE_URL", "mysql:///upsolve"),
    ],
)
def test_a_bad_setting_is_named(name, value):
    with pytest.raises(InputError, match=f"UPSOLVE_{name} "):
        create_app(Settings.from_environment({f"UPSOLVE_{name}": value}))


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


def test_servers_share_a_rate_limit_and_survive_its_loss(make_client, tmp_path):
    port = free_port()
    command = [tools.program("redis-server"), "--bind", LOOPBACK, "--port", str(port)]
    with Daemon(command, port, cwd=tmp_path):
        shared = {"rate_limit": "2/minute", "rate_limit_storage": f"redis://{LOOPBACK}:{port}"}
        one, other = make_client(**shared), make_client(**shared)
        assert [solve(client).status_code for client in (one, other, one)] == [200, 200, 429]
    assert solve(one).status_code == 200


def test_heavy_work_queues_while_light_work_goes_on(make_client, monkeypatch):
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
    assert second.headers["Retry-After"] == "10"
    assert solve(client, large).status_code == 200
