"""The most memory that the server takes, with default settings, beside the last release.

Each server starts with empty caches, so it compiles the solvers. Then a class sends instances,
and opens a what-if, the values and Edit for each. Then the class does so again with new ones,
while the server builds a test pack and each task's check.h, which the release did not have.
"""

import random
import tempfile
from collections import Counter
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import AbstractContextManager
from functools import partial
from itertools import cycle, islice

import requests

import solvers
from benchmarks.common import Row, full_size, print_table
from benchmarks.traffic import Job, job_of
from tests.harness import RELEASE
from tests.harness.gauge import Gauge
from tests.harness.site import Site, fresh_site, released_site

StartSite = Callable[[dict[str, str]], AbstractContextManager[Site]]  # from its environment
_CLIENTS, _LARGE, _SMALL = 30, 60, 300
_REFUSED = (429, 503)
_BUILT = ["/invitation/pack.zip", *(f"/{task}/check.h" for task in solvers.TASKS)]


def memory() -> None:
    header = ("server", "while", "peak, MB", "seconds", "CPU seconds", "refused", "wrong")
    jobs = [_jobs(seed) for seed in (1, 2)]
    servers: dict[str, StartSite] = {RELEASE: partial(released_site, RELEASE), "now": fresh_site}
    rows = ((name, *row) for name, start in servers.items() for row in _rows(start, *jobs))
    print_table(f"{_CLIENTS} clients send {_LARGE} full-size and {_SMALL} small ones", header, rows)


def _jobs(seed: int) -> list[Job]:
    """The tasks take turns, and so do the shapes of each."""
    jobs = []
    for task in solvers.TASKS.values():
        shapes = islice(cycle(task.shapes), _LARGE // len(solvers.TASKS))
        for number, shape in enumerate(shapes, 100 * seed):
            jobs.append(job_of(task, full_size(task, shape.name, number)))
        jobs += [job_of(task, task.examples[0].text.encode())] * (_SMALL // len(solvers.TASKS))
    random.Random(seed).shuffle(jobs)
    return jobs


def _rows(start: StartSite, first: list[Job], second: list[Job]) -> Iterator[Row]:
    with (
        tempfile.TemporaryDirectory() as folder,
        Gauge() as gauge,
        start({"XDG_CACHE_HOME": folder, "NUMBA_CACHE_DIR": folder}) as site,
    ):
        site.get("/healthz")
        yield "it compiles", *gauge.read(), "", ""
        tally = _visit_all(site, first)
        yield "the class works", *gauge.read(), tally["refused"], tally["wrong"]
        with ThreadPoolExecutor(len(_BUILT)) as pool:
            builds = pool.map(partial(_download, site), _BUILT)
            tally = _visit_all(site, second) + Counter(builds)
        yield "it builds as well", *gauge.read(), tally["refused"], tally["wrong"]


def _download(site: Site, path: str) -> str:
    with _browser() as browser, browser.get(site.url + path, stream=True) as response:
        return "refused" if response.status_code in _REFUSED else "done"


def _browser() -> requests.Session:
    browser = requests.Session()
    browser.trust_env = False  # loopback is never reached through a proxy
    return browser


def _visit_all(site: Site, jobs: list[Job]) -> Counter[str]:
    with ThreadPoolExecutor(_CLIENTS) as pool:
        return Counter(pool.map(partial(_visit, site), jobs))


def _visit(site: Site, job: Job) -> str:
    """Over one connection, as a browser would."""
    with _browser() as browser:
        pages = [browser.post(f"{site.url}/{job.task}", files={"file": job.data})]
        if pages[0].ok:
            pages += [
                browser.get(pages[0].url + view) for view in ("?without=2", "/values", "/edit")
            ]
    if any(page.status_code in _REFUSED for page in pages):
        return "refused"
    return "done" if job.title in pages[0].text and all(page.ok for page in pages) else "wrong"
