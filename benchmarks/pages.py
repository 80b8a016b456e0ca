"""What one user waits for: the result page of a full-size file, and its first chart."""

from collections.abc import Iterator
from statistics import geometric_mean, median
from typing import Any

from playwright.sync_api import Browser, sync_playwright

import solvers
from benchmarks.common import (
    REPEATS,
    Peers,
    Row,
    full_size,
    ms,
    output_of,
    print_table,
    run_seconds,
    seconds,
)
from solvers.task import Task
from tests.harness import chromium
from tests.harness.site import Site, fresh_site
from tests.tasks import FACTS

_SEEDS = range(1, 4)
_WHEN_DRAWN = """window.drawn = new Promise((resolve) => new MutationObserver(() => {
  if (document.querySelector('.plot[aria-busy="false"]')) resolve(performance.now());
}).observe(document, { subtree: true, attributeFilter: ["aria-busy"] }))"""
_BYTES = """["navigation", "resource"].flatMap((kind) => performance.getEntriesByType(kind))
  .filter(({ name }) => !name.includes("/vendor/"))
  .reduce((sum, entry) => sum + entry.decodedBodySize, 0)"""


def pages(peers: Peers) -> None:
    header = ("task", "upload to HTML, ms", "slowest shape, ms", "times the peer's run")
    with fresh_site() as site:
        rows = (_page_row(site, task, peers) for task in solvers.TASKS.values())
        print_table("From a full-size upload to its page", header, rows)


def browser() -> None:
    header = ("instance", "page, kB", "first chart, ms", "the sample's, ms", "ratio")
    with fresh_site() as site, sync_playwright() as playwright:
        rows = _browser_rows(site, chromium.launch(playwright))
        print_table("In Chromium, at the limits", header, rows)


def _page_row(site: Site, task: Task[Any], peers: Peers) -> Row:
    def submit(data: bytes) -> None:
        site.get(site.share(task.name, data)).raise_for_status()

    waits, ratios = {}, []
    for shape in task.shapes:
        inputs = [full_size(task, shape.name, seed) for seed in _SEEDS]  # new, so never cached
        waits[shape.name] = median(seconds(submit, data) for data in inputs)
        theirs = [
            median(run_seconds([peer], data, output_of(task, data)) for data in inputs)
            for peer in peers[task.name]
        ]
        if theirs:
            ratios.append(waits[shape.name] / min(theirs))
    slowest = max(waits, key=waits.__getitem__)
    ratio = f"{geometric_mean(ratios):.2f}" if ratios else ""
    return (
        task.title,
        ms(geometric_mean(waits.values())),
        f"{ms(waits[slowest])} ({slowest})",
        ratio,
    )


def _browser_rows(site: Site, chrome: Browser) -> Iterator[Row]:
    for task in solvers.TASKS.values():
        sample = site.url + site.share(task.name, task.examples[0].text)
        rounds = []
        for seed in range(REPEATS):  # each is solved only when its page is asked for
            large = site.url + site.share(
                task.name, full_size(task, FACTS[task.name].longest_shape, seed)
            )
            rounds.append((*_visit(chrome, large), _visit(chrome, sample)[1]))
        size, wait, usual = map(median, zip(*rounds, strict=True))
        name = f"{task.title}, {FACTS[task.name].longest_shape}"
        yield name, f"{size / 1000:.0f}", ms(wait), ms(usual), f"{wait / usual:.2f}"


def _visit(chrome: Browser, url: str) -> tuple[int, float]:
    """With an empty cache: the uncompressed bytes without plotly.js, and the time to a chart."""
    with chrome.new_context(viewport={"width": 1366, "height": 768}) as context:
        page = context.new_page()
        page.add_init_script(_WHEN_DRAWN)
        page.goto(url, wait_until="commit")
        wait = page.evaluate("drawn") / 1000
        page.locator('.plot[aria-busy="true"]:visible').first.wait_for(state="detached")
        return page.evaluate(_BYTES), wait
