"""Upsolve itself as a server process, with a small client."""

import os
import subprocess
import sys
import tempfile
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import requests

from tests.harness.processes import LOOPBACK, Daemon, free_port

ROOT = Path(__file__).parents[2]
BIN = Path(sys.executable).parent
GUNICORN = (BIN / "gunicorn", "webapp.wsgi:app", "--bind", LOOPBACK + ":{port}")


def fetch(method: str, url: str, **options: Any) -> requests.Response:
    with requests.Session() as session:
        session.trust_env = False  # loopback is never reached through a proxy
        return session.request(method, url, timeout=120, **options)


class Site(Daemon):
    """`command` has {port} where the port goes. `env` adds to this process's environment."""

    def __init__(
        self,
        database: str | Path,
        env: Mapping[str, str] = {},
        command: Sequence[str | Path] = GUNICORN,
        cwd: Path = ROOT,
        **options: Any,
    ) -> None:
        port = free_port()
        self.url = f"http://{LOOPBACK}:{port}"
        url = f"sqlite:///{database}" if isinstance(database, Path) else database
        usual = {"UPSOLVE_DATABASE_URL": url, "UPSOLVE_RATE_LIMIT": "off"}
        words = [str(word).replace("{port}", str(port)) for word in command]
        super().__init__(words, port, env={**os.environ, **usual, **env}, cwd=cwd, **options)

    def get(self, path: str, **options: Any) -> requests.Response:
        return fetch("GET", self.url + path, **options)

    def post(self, path: str, **options: Any) -> requests.Response:
        return fetch("POST", self.url + path, **options)

    def share(self, task: str, text: str | bytes) -> str:
        """Upload an instance, and return its link."""
        response = self.post(f"/{task}", files={"file": ("input", text)}, allow_redirects=False)
        if response.status_code != 303:
            raise RuntimeError(f"no link was made; the status was {response.status_code}")
        return response.headers["Location"]


@contextmanager
def fresh_site(env: Mapping[str, str] = {}) -> Iterator[Site]:
    """gunicorn with the default settings, an empty SQLite store and no rate limit."""
    with tempfile.TemporaryDirectory() as folder, Site(Path(folder) / "store", env) as site:
        yield site


@contextmanager
def checkout(commit: str) -> Iterator[Path]:
    """The files of an earlier commit of this repository, to measure beside."""
    with tempfile.TemporaryDirectory() as folder:
        archive = subprocess.check_output(["git", "archive", commit], cwd=ROOT)
        subprocess.run(["tar", "--extract"], input=archive, cwd=folder, check=True)
        yield Path(folder)


@contextmanager
def released_site(commit: str, env: Mapping[str, str] = {}) -> Iterator[Site]:
    """An earlier commit as a server, with an empty store."""
    with (
        checkout(commit) as root,
        Site(root / "store", {"PYTHONPATH": str(root), **env}, cwd=root) as site,
    ):
        yield site
