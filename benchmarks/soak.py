"""A bad day, on loopback: a class and a greedy address, a killed worker and a hung database."""

import math
import random
import time
from collections import Counter
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from itertools import count, pairwise, takewhile
from statistics import quantiles
from threading import Event
from typing import Any, NamedTuple

import psutil
import requests

import solvers
from benchmarks.common import Row, full_size, ms, print_table
from benchmarks.traffic import Job, job_of, memory
from solvers.testing.generator import Recipe, generate
from tests.harness import servers
from tests.harness.site import Site, fetch

SECONDS = 180
_CLASS, _GREEDY_CONNECTIONS = 30, 12
_SCHOOL, _GREEDY = "192.0.2.1", "2001:db8::{:x}"  # as a proxy would forward them
_PHASES = {"before": 2, "a worker is killed": 1, "the database is paused": 1, "after": 2}
_RIGHT, _UNLINKED, _NO_STORE, _ERROR = "right", "no link", "no store", "error"


class PageRequest(NamedTuple):
    method: str
    path: str
    form: dict[str, Any]
    job: Job


class Visit(NamedTuple):
    ended: float  # which decides its phase, so that a kill's victims count in the kill's
    seconds: float
    outcome: str


class Day:
    """What the visitors share."""

    def __init__(self, site: Site) -> None:
        self.site, self.is_over = site, Event()
        self.links: dict[str, Job | None] = {}  # all that were handed out, with what was sent
        tasks = solvers.TASKS.values()
        self.samples = [job_of(task, task.examples[0].text.encode()) for task in tasks]
        large = [job_of(task, full_size(task)) for task in tasks]
        self.on_the_projector = {site.share(job.task, job.data): job for job in large}
        self.links |= self.on_the_projector

    def send(self, address: str, method: str, path: str, **options: Any) -> requests.Response:
        headers = {"X-Forwarded-For": address}
        return fetch(method, self.site.url + path, headers=headers, **options)


def soak() -> None:
    settings = {"UPSOLVE_RATE_LIMIT": "", "UPSOLVE_PROXY_HOPS": "1"}  # "" is the default limit
    with (
        servers.postgresql() as postgresql,
        Site(postgresql(), settings) as site,
        ThreadPoolExecutor(_CLASS + _GREEDY_CONNECTIONS) as pool,
    ):
        day, idle = Day(site), memory(site)
        pupils = [pool.submit(_pupil, day, random.Random(seed)) for seed in range(_CLASS)]
        greedy = [pool.submit(_greedy, day, number) for number in range(_GREEDY_CONNECTIONS)]
        try:
            starts, megabytes = zip(*_misfortunes(site, postgresql), strict=True)
        finally:
            day.is_over.set()
        visits = [visit for pupil in pupils for visit in pupil.result()]
        got = sum((each.result() for each in greedy), Counter[str]())
        lost = sum(not _opens(day, link, number) for number, link in enumerate(day.links))
        store = site.get("/healthz").json()["store"]

    header = ("phase", "requests", "errors", "answers without a link", "stored links that got 503")
    spans = pairwise([*starts[:-1], math.inf])
    rows = [
        (phase, *_summary([v for v in visits if first <= v.ended < last]), f"{used:.0f}")
        for phase, (first, last), used in zip(_PHASES, spans, megabytes[1:], strict=True)
    ]
    rows.append(("in all", *_summary(visits), f"{megabytes[-1]:.0f}"))
    title = f"A class of {_CLASS} beside a greedy address, for {SECONDS} s"
    print_table(title, (*header, "95th percentile, ms", "memory at its end, MB"), rows)
    print(f"\nMemory at the start: {idle:.0f} MB. Links lost: {lost} of {len(day.links)}.", end=" ")
    print(f"The store is {store}. The greedy address got", _listed(got) + ".")
    if lost:
        raise SystemExit("a link that was handed out does not open")


def _misfortunes(site: Site, postgresql: servers.PostgreSQL) -> Iterator[tuple[float, float]]:
    """Lets the phases pass, and yields the time and the memory at each of their boundaries."""
    calm, killed, hung, after = (SECONDS * n / sum(_PHASES.values()) for n in _PHASES.values())

    def mark_after(seconds: float) -> tuple[float, float]:
        time.sleep(seconds)
        used = memory(site)
        return time.perf_counter(), used

    yield time.perf_counter(), memory(site)
    yield mark_after(calm)
    psutil.Process(site.process.pid).children()[0].kill()
    yield mark_after(killed)
    with servers.paused(postgresql.process):
        yield mark_after(hung)
    yield mark_after(after)


def _pupil(day: Day, rng: random.Random) -> list[Visit]:
    """Does something every two seconds or so."""
    acts = [_solve_a_sample, _solve_their_own, _follow_the_projector, _drag]
    visits: list[Visit] = []
    while not day.is_over.wait(rng.uniform(1, 3)):
        for method, path, form, job in rng.choice(acts)(day, rng):
            began = time.perf_counter()
            try:
                outcome = _judge(day, day.send(_SCHOOL, method, path, **form), job)
            except requests.RequestException:
                outcome = _ERROR
            ended = time.perf_counter()
            visits.append(Visit(ended, ended - began, outcome))
    return visits


def _solve_a_sample(day: Day, rng: random.Random) -> Iterator[PageRequest]:
    yield _upload(rng.choice(day.samples))


def _solve_their_own(day: Day, rng: random.Random) -> Iterator[PageRequest]:
    task = rng.choice(list(solvers.TASKS.values()))
    instance = generate(task, Recipe(size="medium", seed=rng.randrange(10**6)))
    yield _upload(job_of(task, task.format.write(instance).encode()))


def _follow_the_projector(day: Day, rng: random.Random) -> Iterator[PageRequest]:
    link, job = rng.choice(list(day.on_the_projector.items()))
    yield PageRequest("GET", link, {}, job)


def _drag(day: Day, rng: random.Random) -> Iterator[PageRequest]:
    """For a second, at the Edit view's pace."""
    frame = _preview(rng.choice(day.samples))
    for _ in range(5):
        yield frame
        time.sleep(0.2)


def _upload(job: Job) -> PageRequest:
    return PageRequest("POST", f"/{job.task}", {"files": {"file": job.data}}, job)


def _preview(job: Job) -> PageRequest:
    form = {"instance": job.data, "dragging": "1"}
    return PageRequest("POST", f"/{job.task}/edit/preview", {"data": form}, job._replace(title=""))


def _judge(day: Day, page: requests.Response, job: Job) -> str:
    if page.history:
        day.links[page.history[0].headers["Location"]] = job
    if page.status_code == 503 and "does not answer" in page.text:
        return _NO_STORE
    if page.status_code != 200 or job.title not in page.text:
        return _ERROR
    return _UNLINKED if "No link could be made" in page.text else _RIGHT


def _greedy(day: Day, number: int) -> Counter[str]:
    """One connection of many from all over an IPv6 network, which never pauses."""
    got, address = Counter[str](), _GREEDY.format(number + 1)
    for turn in takewhile(lambda _: not day.is_over.is_set(), count()):
        if number % 3 == 0:
            prize, (method, path, form, _) = "previews", _preview(day.samples[0])
        elif turn % 20 == number:
            prize, method, path, form = "packs", "GET", "/train/pack.zip", {}
        else:
            prize, method, path = "answers without a link", "POST", "/train/generate"
            form = {"data": {"size": "max", "seed": 2 + turn * _GREEDY_CONNECTIONS + number}}
        try:
            page = day.send(address, method, path, allow_redirects=False, **form)
        except requests.RequestException:
            got["broken connections"] += 1
            continue
        if page.status_code == 303:
            day.links[page.headers["Location"]] = None
        got[{200: prize, 303: "links"}.get(page.status_code, f"times {page.status_code}")] += 1
    return got


def _opens(day: Day, link: str, number: int) -> bool:
    """The server checks each instance against its link's digest."""
    page = day.send(f"2001:db8:1:{number:x}::1", "GET", f"{link}/input.txt")
    job = day.links[link]
    return page.status_code == 200 and (job is None or page.content == job.data)


def _summary(visits: list[Visit]) -> Row:
    outcomes = Counter(visit.outcome for visit in visits)
    waits = [visit.seconds for visit in visits]
    slow = ms(quantiles(waits, n=20, method="inclusive")[-1]) if len(waits) > 1 else "-"
    return len(visits), outcomes[_ERROR], outcomes[_UNLINKED], outcomes[_NO_STORE], slow


def _listed(got: Counter[str]) -> str:
    return ", ".join(f"{number} {what}" for what, number in got.most_common())
