"""The nginx configuration in docs/deployment.md, with TLS and a path prefix, on loopback."""

import re
import subprocess

import pytest
from bs4 import BeautifulSoup

from solvers.inputs.plain_text import MAX_BYTES
from tests import tools
from tests.harness.processes import LOOPBACK, Daemon, free_port
from tests.harness.site import ROOT, Site, fetch
from tests.instances import generated
from webapp.guards import throttle

SERVER = re.search(r"```nginx\n(.*?)```", (ROOT / "docs/deployment.md").read_text(), re.DOTALL)[1]


def configuration(folder, port, site):
    server = SERVER.replace("listen 443", f"listen {LOOPBACK}:{port}")
    server = server.replace("http://127.0.0.1:8000", site.url).replace("/etc/ssl", str(folder))
    kinds = ("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
    scratch = "".join(f"{kind}_temp_path {kind};" for kind in kinds)
    return f"daemon off; master_process off; pid pid; events {{}} http {{ {scratch} {server} }}"


@pytest.fixture(scope="module")
def proxied(tmp_path_factory):
    """The site, a function that sends a request for a path to nginx, and nginx."""
    nginx, openssl = tools.program("nginx"), tools.program("openssl")
    folder = tmp_path_factory.mktemp("proxy")
    certify = "req -x509 -newkey rsa:2048 -nodes -keyout upsolve.key -out upsolve.pem -subj /CN=t"
    names = ["-addext", f"subjectAltName=IP:{LOOPBACK}"]
    subprocess.run([openssl, *certify.split(), *names], cwd=folder, check=True, capture_output=True)
    settings = {"UPSOLVE_PROXY_HOPS": "1", "UPSOLVE_WORKERS": "1", "UPSOLVE_RATE_LIMIT": "60/hour"}
    with Site(folder / "db", settings) as site:
        port = free_port()
        (folder / "nginx.conf").write_text(configuration(folder, port, site))

        def send(method, path, **options):
            url = f"https://{LOOPBACK}:{port}{path}"
            return fetch(method, url, verify=folder / "upsolve.pem", **options)

        with Daemon([nginx, "-p", folder, "-c", "nginx.conf", "-e", "stderr"], port) as proxy:
            yield site, send, proxy


def test_links_assets_and_refusals_come_out_right(proxied):
    site, send, _ = proxied
    text = generated("train", size="max")
    forged = {"X-Forwarded-For": "192.0.2.7", "X-Forwarded-Prefix": "/other"}
    page = send("POST", "/upsolve/train", files={"file": text}, headers=forged)
    assert page.status_code == 200
    assert re.match(rf"https://{LOOPBACK}:\d+/upsolve/train/1s", page.url)
    addresses = {
        value
        for element in BeautifulSoup(page.text, "html.parser").find_all()
        for name, value in element.attrs.items()
        if name in ("href", "src", "action", "data-source") and not value.startswith("#")
    }
    assert len(addresses) > 20
    for address in addresses:
        assert address.startswith("/upsolve/")
        assert send("GET", address).status_code == 200, address
    assert "192.0.2.7" not in site.log

    solve = "/upsolve/api/v1/train/solve"
    for _ in range(5):
        assert "larger than 32 MB" in send("POST", solve, data=bytes(MAX_BYTES + 1)).text
    assert 429 in (site.post("/train/generate").status_code for _ in range(61))
    for _ in range(15):
        assert "Too many requests" in send("POST", solve, data=text).text
        assert "Too many requests" in site.post("/train", data=text).text


def test_nginx_logs_no_link(proxied):
    _, send, proxy = proxied
    link = "/train/1iAwMBFB4o"
    too_long = {"Content-Length": str(2 * MAX_BYTES)}
    assert send("GET", f"/upsolve{link}", headers=too_long).status_code == 413
    assert link not in proxy.log


def test_nginx_waits_for_a_pack_that_queues_and_is_then_built():
    assert int(re.search(r"proxy_read_timeout (\d+)s", SERVER)[1]) >= 2 * throttle._PACK_SECONDS
