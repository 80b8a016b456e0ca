"""Many users at once, on loopback. Every page is checked for the right answer."""

import random
import time
from collections.abc import Callable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from itertools import count
from statistics import quantiles
from typing import Any, NamedTuple

import psutil

import solvers
from benchmarks.common import Row, full_size, ms, print_table
from solvers.task import Task
from tests.harness.gauge import megabytes
from tests.harness.site import Site, fresh_site

SECONDS = 20
_LIGHT_CLIENTS, _CLASS = 4, 30


class Job(NamedTuple):
    task: str
    data: bytes
    title: str  # of the page with the right answer


class TimedReply(NamedTuple):
    seconds: float
    is_large: bool
    status: int
    is_right: bool


def traffic() -> None:
    tasks = solvers.TASKS.values()
    samples = [job_of(task, task.examples[0].text.encode()) for task in tasks]
    large = [  # more than the caches hold
        job_of(task, full_size(task, shape.name, seed))
        for task in tasks
        for shape in task.shapes
        for seed in (1, 2)
    ]
    header = ("clients", "pages a second", "95th percentile, ms", "full-size pages a second")
    print_table("Sample pages beside large ones", header, _neighbour_rows(samples, large))
    header2 = ("submissions", "full size", "5xx", "wrong", "95th percentile, ms", "peak memory, MB")
    print_table(f"{_CLASS} clients", header2, [_class_row(samples, large)])


def _neighbour_rows(samples: list[Job], large: list[Job]) -> Iterator[Row]:
    for neighbours, name in ((0, "alone"), (1, "and one that uploads full-size files")):
        with fresh_site() as site, ThreadPoolExecutor(_LIGHT_CLIENTS + 1) as pool:
            links = {job: site.share(job.task, job.data) for job in samples}
            light = _clients(pool, _LIGHT_CLIENTS, site, lambda d, n: d.choice(samples), links)
            heavy = _clients(pool, neighbours, site, lambda d, n: large[n % len(large)], {})
            small, big = _outcomes(light), _outcomes(heavy)
        if not all(outcome.is_right for outcome in small + big):
            raise SystemExit("a page had no answer, or the wrong one")
        rates = (f"{len(outcomes) / SECONDS:.1f}" for outcomes in (small, big))
        yield f"{_LIGHT_CLIENTS} {name}", next(rates), _p95(small), next(rates)


def _class_row(samples: list[Job], large: list[Job]) -> Row:
    turns = count()

    def choose(rng: random.Random, number: int) -> Job:
        return rng.choice(samples if next(turns) % 20 else large)

    with fresh_site() as site, ThreadPoolExecutor(_CLASS) as pool:
        idle = peak = memory(site)
        clients = _clients(pool, _CLASS, site, choose, {})
        while not all(client.done() for client in clients):
            peak = max(peak, memory(site))
            time.sleep(0.25)
    outcomes = _outcomes(clients)
    big = [outcome for outcome in outcomes if outcome.is_large]
    small = [outcome for outcome in outcomes if not outcome.is_large]
    failed = sum(outcome.status >= 500 for outcome in outcomes)
    wrong = sum(not outcome.is_right for outcome in outcomes) - failed
    waits = f"{_p95(small)} small, {_p95(big)} full size"
    return len(outcomes), len(big), failed, wrong, waits, f"{peak:.0f} ({idle:.0f} when idle)"


def job_of(task: Task[Any], data: bytes) -> Job:
    solution = solvers.solve(task.name, data)
    answer = solution.answers[solution.choose_start(None) - 1]
    return Job(task.name, data, f"<title>{task.title}: {answer} ")


def _clients(
    pool: ThreadPoolExecutor,
    number: int,
    site: Site,
    choose: Callable[[random.Random, int], Job],
    links: dict[Job, str],
) -> list[Future[list[TimedReply]]]:
    """Each opens a job's link, or uploads it if it has none, and goes on without a pause."""
    deadline = time.perf_counter() + SECONDS

    def work(rng: random.Random) -> list[TimedReply]:
        outcomes: list[TimedReply] = []
        while (began := time.perf_counter()) < deadline:
            job = choose(rng, len(outcomes))
            if job in links:
                page = site.get(links[job])
            else:
                page = site.post(f"/{job.task}", files={"file": job.data})
            elapsed, is_large = time.perf_counter() - began, len(job.data) > 1000
            outcomes.append(TimedReply(elapsed, is_large, page.status_code, job.title in page.text))
        return outcomes

    return [pool.submit(work, random.Random(seed)) for seed in range(number)]


def _outcomes(clients: list[Future[list[TimedReply]]]) -> list[TimedReply]:
    return [outcome for client in clients for outcome in client.result()]


def _p95(outcomes: list[TimedReply]) -> str:
    return ms(quantiles([outcome.seconds for outcome in outcomes], n=20)[-1])


def memory(site: Site) -> float:
    """Of the master and its workers, in MB."""
    master = psutil.Process(site.process.pid)
    return megabytes([master, *master.children()])
