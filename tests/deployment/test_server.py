"""The site under a real gunicorn or waitress, on loopback."""

import fcntl
import http.client
import os
import resource
import signal
import socket
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor, as_completed
from contextlib import suppress
from itertools import islice

import psutil
import pytest
import requests
from platformdirs import user_cache_path

import solvers
from solvers.inputs.plain_text import MAX_BYTES
from tests.harness.processes import LOOPBACK
from tests.harness.site import Site
from tests.instances import TRAIN, generated
from webapp.guards import bodies

SOLVE = "/api/v1/train/solve"
HEADROOM = 1024**3
WITHOUT_GUNICORN = "import sys; sys.modules['gunicorn'] = None; import webapp.__main__"


def large(seed):
    return generated("train", size="medium", seed=seed, M=3000)


def test_every_link_handed_out_survives_sigkill(database_url, make_client):
    handed_out, enough = {}, threading.Event()

    def keep_saving(site, seeds):
        with suppress(requests.RequestException):
            for seed in seeds:
                handed_out[seed] = site.share("train", large(seed))
                if len(handed_out) >= 40:
                    enough.set()

    with ThreadPoolExecutor(8) as pool, Site(database_url) as site:
        savers = [pool.submit(keep_saving, site, range(first, 800, 8)) for first in range(8)]
        assert enough.wait(120)
    assert [saver.exception() for saver in savers] == [None] * 8
    assert len(handed_out) < 800, "the server died while saves were under way"
    restarted = make_client(database_url=database_url)
    for seed, link in handed_out.items():
        assert restarted.get(f"{link}/input.txt").text == large(seed)


def test_a_request_under_way_is_answered_before_shutdown(tmp_path):
    with Site(tmp_path / "db", {"UPSOLVE_WORKERS": "1"}) as site:
        site.get("/healthz")
        with socket.create_connection((LOOPBACK, site.port), timeout=60) as connection:
            head = f"POST {SOLVE} HTTP/1.1\r\nHost: x\r\nContent-Length: {len(TRAIN)}\r\n"
            connection.sendall(f"{head}Expect: 100-continue\r\n\r\n".encode())
            assert b"100 Continue" in connection.recv(1000)
            site.process.send_signal(signal.SIGTERM)
            with pytest.raises(subprocess.TimeoutExpired):
                site.process.wait(1.5)
            connection.sendall(TRAIN.encode())
            response = http.client.HTTPResponse(connection)
            response.begin()
            assert b'"output":"40\\n"' in response.read()
        assert site.process.wait(60) == 0


def test_without_gunicorn_waitress_serves(tmp_path):
    text = generated("train", size="max")
    command = [sys.executable, "-c", WITHOUT_GUNICORN, "serve", "--port", "{port}"]
    with Site(tmp_path / "db", command=command, cwd=tmp_path) as site:
        output = site.get(site.share("train", text) + "/output.txt").text
        assert output == solvers.solve("train", text).output
        link = site.share("train", TRAIN)
        assert site.get(link).status_code == 200
        assert "larger than 32 MB" in site.post(SOLVE, data=bytes(MAX_BYTES + 1)).text
        assert site.log.index("Compiling the solvers") < site.log.index("waitress")
        assert f"http://{LOOPBACK}:{site.port}" in site.log
        assert "GET /train/<key> 200" in site.log
        assert link.split("/")[-1] not in site.log


def test_with_more_heavy_requests_than_threads_small_pages_are_still_served(tmp_path):
    """No pack can be built while this holds their lock, so every request for one must wait."""
    lock = tmp_path / "upsolve/packs/lanterns-tiny.lock"
    lock.parent.mkdir(parents=True)
    kernels = os.environ.get("NUMBA_CACHE_DIR") or str(user_cache_path("upsolve"))
    settings = {"UPSOLVE_WORKERS": "1", "UPSOLVE_THREADS": "8"}
    settings |= {"XDG_CACHE_HOME": str(tmp_path), "NUMBA_CACHE_DIR": kernels}
    with ThreadPoolExecutor(20) as pool, Site(tmp_path / "db", settings) as site:
        with lock.open("w") as held:
            fcntl.flock(held, fcntl.LOCK_EX)
            asked = [pool.submit(site.get, "/lanterns/pack.zip?size=tiny") for _ in range(20)]
            answers = (each.result() for each in as_completed(asked))
            refusals = {(r.status_code, r.headers["Retry-After"]) for r in islice(answers, 14)}
            assert refusals == {(503, "10")}
            assert [site.get(path).status_code for path in ("/healthz", "/")] == [200, 200]
            assert site.post(SOLVE, data=large(1)).status_code == 200  # in one pack's place
        assert sorted(answer.status_code for answer in answers) == [200] * 5 + [503]


@pytest.fixture(scope="module")
def capped(tmp_path_factory):
    """One worker, whose memory and processor time the kernel caps."""
    with Site(tmp_path_factory.mktemp("capped") / "db", {"UPSOLVE_WORKERS": "1"}) as site:
        site.get("/healthz")
        (worker,) = psutil.Process(site.process.pid).children()
        worker.rlimit(resource.RLIMIT_AS, (worker.memory_info().vms + HEADROOM,) * 2)
        worker.rlimit(resource.RLIMIT_CPU, (120, 120))
        yield site
        assert worker.is_running()


def filled(unit):
    return unit * ((MAX_BYTES - 1024) // len(unit))


HUGE_INPUTS = {
    "huge counts": (lambda: b"99999999999 99999999999 1", "too large"),
    "counts without rows": (lambda: b"100000 100000 100000", "the input ends here"),
    "one long number": (lambda: filled(b"9"), "too large"),
    "numbers without end": (lambda: filled(b"2 "), "numbers"),
    "lines without end": (lambda: filled(b"2\n"), "number"),
    "blank lines": (lambda: filled(b"\n"), "no line of numbers"),
    "titles": (lambda: filled(b"a\n"), "starts with a number"),
    "wide characters": (lambda: filled("\U0001f682\xa0".encode()), "no line of numbers"),
    "a call without end": (lambda: b"solve(2, 0, 0, {" + filled(b"1,"), "solve("),
    "brackets": (lambda: b"solve(2, 0, 0, " + filled(b"{}"), "solve("),
    "binary": (lambda: filled(bytes(range(256))), "binary"),
    "zip": (lambda: b"PK\x03\x04" + filled(b"\x00\x01"), "zip archive"),
}


@pytest.mark.parametrize("kind", HUGE_INPUTS)
def test_huge_bad_input_is_refused_within_the_caps(capped, kind):
    make, words = HUGE_INPUTS[kind]
    for response in (
        capped.post(SOLVE, data=make()),
        capped.post("/train", files={"file": make()}),
    ):
        assert (response.status_code, words in response.text) == (400, True), response.text[:300]
        assert len(response.content) < 500_000


@pytest.mark.parametrize("path", [SOLVE, "/train"])
@pytest.mark.parametrize("chunked", [False, True], ids=["declared", "chunked"])
def test_the_refusal_of_a_body_over_the_limit_reaches_its_sender(capped, path, chunked):
    megabytes = 60
    connection = http.client.HTTPConnection(LOOPBACK, capped.port, timeout=60)
    headers = {} if chunked else {"Content-Length": str(megabytes * 2**20)}
    connection.request("POST", path, (b"1 " * 2**19 for _ in range(megabytes)), headers)
    response = connection.getresponse()
    assert (response.status, b"larger than 32 MB" in response.read()) == (413, True)
    connection.close()


def test_a_large_body_for_no_page_gets_its_404(capped):
    connection = http.client.HTTPConnection(LOOPBACK, capped.port, timeout=60)
    connection.request("POST", "/nowhere", bytes(MAX_BYTES))
    assert connection.getresponse().status == 404
    connection.close()


def refused_upload(site):
    """A connection that has promised an endless body, and has had its answer."""
    connection = socket.create_connection((LOOPBACK, site.port), timeout=120)
    connection.sendall(
        f"POST {SOLVE} HTTP/1.1\r\nHost: x\r\nContent-Length: {2**40}\r\n\r\n".encode()
    )
    response = http.client.HTTPResponse(connection)
    response.begin()
    assert (response.status, b"32 MB" in response.read()) == (413, True)
    return connection


def test_only_so_much_of_a_refused_body_is_read(capped):
    with refused_upload(capped) as connection, pytest.raises(ConnectionError):
        for _ in range(2 * bodies.DISCARD_BYTES // 2**20):
            connection.sendall(bytes(2**20))


def test_a_refused_sender_that_falls_silent_is_hung_up_on(capped):
    with refused_upload(capped) as connection:
        assert connection.recv(1) == b""


def test_the_largest_legal_bodies_pass_within_the_caps(capped):
    text = generated("train", "extreme", "max")
    output = solvers.solve("train", text).output
    assert capped.post(SOLVE, data=iter([text.encode("utf-16")])).json()["output"] == output
    for form in ({"data": {"instance": text}}, {"files": {"instance": (None, text)}}):
        link = capped.post("/train", allow_redirects=False, **form).headers["Location"]
        assert capped.get(f"{link}/output.txt").text == output
    body = {"instance": text, "plan": capped.get(f"{link}/explanation.json").json()}
    assert capped.post("/api/v1/train/check", json=body).json()["cost"] == output.strip()
