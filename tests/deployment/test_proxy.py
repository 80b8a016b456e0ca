"""The nginx configuration in docs/deployment.md, with TLS and a path prefix, on loopback."""

import re
import subprocess

from bs4 import BeautifulSoup

from tests import tools
from tests.harness.processes import LOOPBACK, Daemon, free_port
from tests.harness.site import ROOT, Site, fetch
from tests.instances import generated


def configuration(folder, port, site):
    manual = (ROOT / "docs/deployment.md").read_text()
    server = re.search(r"```nginx\n(.*?)```", manual, re.DOTALL)[1]
    server = server.replace("listen 443", f"listen {LOOPBACK}:{port}")
    server = server.replace("http://127.0.0.1:8000", site.url).replace("/etc/ssl", str(folder))
    kinds = ("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
    scratch = "".join(f"{kind}_temp_path {kind};" for kind in kinds)
    return f"daemon off; master_process off; pid pid; events {{}} http {{ {scratch} {server} }}"


def test_links_and_assets_come_out_right(tmp_path):
    nginx, openssl, port = tools.program("nginx"), tools.program("openssl"), free_port()
    certify = "req -x509 -newkey rsa:2048 -nodes -keyout upsolve.key -out upsolve.pem -subj /CN=t"
    names = ["-addext", f"subjectAltName=IP:{LOOPBACK}"]
    subprocess.run([openssl, *certify.split(), *names], cwd=tmp_path, check=True)
    text, origin = generated("train", size="max"), f"https://{LOOPBACK}:{port}"
    trust = {"verify": tmp_path / "upsolve.pem"}

    with Site(tmp_path / "db", {"UPSOLVE_PROXY_HOPS": "1"}) as site:
        (tmp_path / "nginx.conf").write_text(configuration(tmp_path, port, site))
        with Daemon([nginx, "-p", tmp_path, "-c", "nginx.conf", "-e", "stderr"], port):
            forged = {"X-Forwarded-For": "192.0.2.7", "X-Forwarded-Prefix": "/other"}
            form = {"files": {"file": text}, "headers": forged}
            page = fetch("POST", f"{origin}/upsolve/train", **form, **trust)
            assert (page.status_code, page.url.startswith(f"{origin}/upsolve/train/1s")) == (
                200,
                True,
            )
            addresses = {
                value
                for element in BeautifulSoup(page.text, "html.parser").find_all()
                for name, value in element.attrs.items()
                if name in ("href", "src", "action", "data-source") and value != "#main"
            }
            assert len(addresses) > 20
            for address in addresses:
                assert address.startswith("/upsolve/")
                assert fetch("GET", origin + address, **trust).status_code == 200, address
        assert "192.0.2.7" not in site.log
