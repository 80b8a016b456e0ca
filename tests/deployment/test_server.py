"""The site under a real gunicorn or waitress, on loopback."""

import http.client
import resource
import signal
import socket
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress

import psutil
import pytest
import requests

import solvers
from solvers.inputs.plain_text import MAX_BYTES
from tests.harness.processes import LOOPBACK
from tests.harness.site import BIN, Site
from tests.instances import TRAIN, generated

SOLVE = "/api/v1/train/solve"
HEADROOM = 1024**3
WITHOUT_GUNICORN = "import sys; sys.modules['gunicorn'] = None; import webapp.__main__"


def large(seed):
    return generated("train", size="medium", seed=seed, M=3000)


def test_every_link_handed_out_survives_sigkill(database_url):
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
    with Site(database_url) as site:
        for seed, link in handed_out.items():
            assert site.get(f"{link}/input.txt").text == large(seed)


def test_two_servers_open_each_others_links(new_postgresql):
    url = new_postgresql()
    with Site(url) as one, Site(url) as other:
        for seed, (maker, opener) in enumerate([(one, other), (other, one)]):
            link = maker.share("train", large(seed))
            assert opener.get(f"{link}/input.txt").text == large(seed)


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


@pytest.mark.parametrize(
    ("start", "banner"),
    [
        ([BIN / "upsolve"], "Starting gunicorn"),
        ([sys.executable, "-c", WITHOUT_GUNICORN], "waitress"),
    ],
    ids=["gunicorn", "waitress"],
)
def test_serve(tmp_path, start, banner):
    text = generated("train", size="max")
    with Site(tmp_path / "db", command=[*start, "serve", "--port", "{port}"], cwd=tmp_path) as site:
        assert site.get(site.share("train", text) + "/output.txt").text == (
            solvers.solve("train", text).output
        )
        link = site.share("train", TRAIN)
        assert site.get(link).status_code == 200
        assert site.log.index("Compiling the solvers") < site.log.index(banner)
        assert f"http://{LOOPBACK}:{site.port}" in site.log
        assert "GET /train/<key> 200" in site.log
        assert link.split("/")[-1] not in site.log


@pytest.fixture(scope="module")
def capped(tmp_path_factory):
    """One worker, whose memory and processor time the kernel caps."""
    settings = {"UPSOLVE_WORKERS": "1"}
    with Site(tmp_path_factory.mktemp("capped") / "db", settings) as site:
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
    "blank lines": (lambda: filled(b"\n"), "holds no numbers"),
    "titles": (lambda: filled(b"a\n"), "starts with a number"),
    "wide characters": (lambda: filled("\U0001f682\xa0".encode()), "holds no numbers"),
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
def test_a_body_over_the_limit_is_refused(capped, path, chunked):
    connection = http.client.HTTPConnection(LOOPBACK, capped.port, timeout=60)
    headers = {} if chunked else {"Content-Length": str(33 * 2**20)}
    with suppress(ConnectionError):  # the server need not read the rest
        connection.request("POST", path, (b"1 " * 2**19 for _ in range(33)), headers)
    response = connection.getresponse()
    assert (response.status, b"larger than 32 MiB" in response.read()) == (413, True)
    connection.close()


def test_the_largest_legal_bodies_pass_within_the_caps(capped):
    text = generated("train", "extreme", "max")
    output = solvers.solve("train", text).output
    assert capped.post(SOLVE, data=iter([text.encode("utf-16")])).json()["output"] == output
    for form in ({"data": {"instance": text}}, {"files": {"instance": (None, text)}}):
        link = capped.post("/train", allow_redirects=False, **form).headers["Location"]
        assert capped.get(f"{link}/output.txt").text == output
    body = {"instance": text, "plan": capped.get(f"{link}/explanation.json").json()}
    assert capped.post("/api/v1/train/check", json=body).json()["cost"] == output.strip()
