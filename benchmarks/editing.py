"""What an edit costs: one user's wait for the chart, and a whole class that drags at once."""

import tempfile
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from http.client import HTTPConnection
from itertools import cycle, product
from pathlib import Path
from statistics import median, quantiles
from typing import NamedTuple
from urllib.parse import urlencode

import zstandard
from playwright.sync_api import Browser, Page, sync_playwright

import solvers
from benchmarks.common import Row, ms, print_table
from benchmarks.feel import compared, new_page, settle
from solvers.editing.edits import parse
from solvers.task import Task
from solvers.testing.generator import Recipe, generate
from tests.harness import RELEASE, chromium
from tests.harness.hands import Hands
from tests.harness.processes import LOOPBACK
from tests.harness.site import Site, fresh_site, released_site
from webapp.settings import Settings

_ROUNDS = 7
_CLASS, _SECONDS = 30, 60  # the rate limit counts by the minute
_DRAG_PACE, _TYPING_PAUSE = 0.25, 0.3  # as in static/js/edit/session.js
_LARGEST_EDITABLE = {
    "train": {"N": 12, "M": 50, "W": 12},
    "invitation": {"A": 30, "B": 30, "N": 20},
    "lanterns": {"n": 30, "k": 30},
}
_LONGEST_TYPED = {  # about as much as the text box holds; for Lanterns, the limits
    "train": {"N": 100, "M": 2200, "W": 800},
    "invitation": {"N": 1900},
    "lanterns": {"n": 2000, "k": 2000},
}
_DRAGS = {"train": "train 0 ride", "invitation": "group 1 dogs", "lanterns": "peak 1 summit"}
_TASKS = [solvers.TASKS[name] for name in _DRAGS]
_TIMED = "(type) => { watch(); addEventListener(type, () => (window.began = Date.now()), true); }"
_SELECT_LAST_ROW = """(area) => {
  area.focus();
  const end = area.value.length - 1;
  area.setSelectionRange(area.value.lastIndexOf("\\n", end - 1) + 1, end);
}"""


class _Preview(NamedTuple):
    path: str
    body: str
    title: bytes  # of the page with the right answer


class _Reply(NamedTuple):
    seconds: float
    status: int
    is_right: bool


def editing() -> None:
    with fresh_site() as site, released_site(RELEASE) as old, sync_playwright() as playwright:
        header = ("instance", "edit", f"{RELEASE}, ms", "now, ms", "share")
        rows = _waiting_rows(chromium.launch(playwright), old, site)
        print_table("From an edit to the redrawn chart", header, rows)
    counts = ("previews", "a second", "refused", "wrong", "median, ms", "95th percentile, ms")
    print_table(f"{_CLASS} users drag behind one address", counts, [_class_row()])


def _waiting_rows(chrome: Browser, old: Site, site: Site) -> Iterator[Row]:
    for task in _TASKS:
        for name, size, settings in (
            ("default", None, {}),
            ("largest on the chart", None, _LARGEST_EDITABLE[task.name]),
            ("medium", "medium", {}),
            ("longest in the text box", None, _LONGEST_TYPED[task.name]),
        ):
            instance = generate(task, Recipe(size=size, settings=settings))
            text, on_chart = task.format.write(instance), task.editor.fits(instance)
            with new_page(chrome) as before, new_page(chrome) as now:
                waits: dict[Page, list[float]] = {before: [], now: []}
                for page, each in ((before, old), (now, site)):
                    page.goto(f"{each.url}{each.share(task.name, text)}/edit")
                for turn, page in product(range(_ROUNDS), waits):
                    settle(page)
                    row = text.splitlines()[-2 - turn]
                    waits[page].append(
                        _dragged(page, task, turn) if on_chart else _typed(page, row)
                    )
            how = "dragged" if on_chart else "typed"
            yield f"{task.title}, {name}", how, *compared(*map(median, waits.values()))


def _dragged(page: Page, task: Task, turn: int) -> float:
    """From letting go of a row, which has been held still until its preview was drawn."""
    x, y = Hands(page).knob(_DRAGS[task.name].rpartition(" ")[0])
    way = (-1) ** turn * 60
    page.mouse.move(x, y)
    page.mouse.down()
    page.mouse.move(x + way, y - way)
    page.wait_for_timeout(1000 * _DRAG_PACE)
    settle(page)
    page.evaluate(_TIMED, "pointerup")
    page.mouse.up()
    return _wait(page)


def _typed(page: Page, row: str) -> float:
    """Overwrite the last row. The wait counts from the end of the pause that typing is given."""
    page.locator("#instance").evaluate(_SELECT_LAST_ROW)
    page.evaluate(_TIMED, "input")
    page.keyboard.insert_text(row)
    return _wait(page) - _TYPING_PAUSE


def _wait(page: Page) -> float:
    return page.evaluate("drawn.then((now) => now - began)") / 1000


def _class_row() -> Row:
    """Each user has an instance of the default size, and never stops dragging."""
    drags = [list(_drag(_TASKS[user % len(_TASKS)], seed=user)) for user in range(_CLASS)]
    limits = {"UPSOLVE_RATE_LIMIT": Settings.rate_limit}
    with (
        tempfile.TemporaryDirectory() as folder,
        Site(Path(folder) / "store", limits) as site,
        ThreadPoolExecutor(_CLASS) as pool,
    ):
        site.get("/healthz")  # waits until a worker is up
        users = pool.map(_user, [site] * _CLASS, drags, range(_CLASS))
        replies = [reply for user in users for reply in user]
    refused = sum(reply.status != 200 for reply in replies)
    wrong = sum(not reply.is_right for reply in replies) - refused
    waits = quantiles([reply.seconds for reply in replies], n=20)
    rate = f"{len(replies) / _SECONDS:.0f}"
    return f"{len(replies):,}", rate, refused, wrong, ms(waits[9]), ms(waits[-1])


def _drag(task: Task, seed: int) -> Iterator[_Preview]:
    instance = generate(task, Recipe(seed=seed))
    for place in range(1, 15):
        code = f"move {_DRAGS[task.name]} {place} {place}"
        answer = task.solve(task.editor.apply(instance, parse(code)).instance).answers[0]
        fields = {"instance": task.format.write(instance), "edit": code, "start": 1, "dragging": ""}
        title = f"<title>{task.title}: {answer} ".encode()
        yield _Preview(f"/{task.name}/edit/preview", urlencode(fields), title)


def _user(site: Site, drag: list[_Preview], number: int) -> list[_Reply]:
    """As the page does it: one request at a time, compressed, on one connection, at its pace."""
    headers = {"Content-Type": "application/x-www-form-urlencoded", "Accept-Encoding": "zstd"}
    time.sleep(_DRAG_PACE * number / _CLASS)
    replies, previews, deadline = [], cycle(drag), time.perf_counter() + _SECONDS
    with closing(HTTPConnection(LOOPBACK, site.port, timeout=60)) as connection:
        while (began := time.perf_counter()) < deadline:
            path, body, title = next(previews)
            connection.request("POST", path, body, headers)
            response = connection.getresponse()
            page, seconds = response.read(), time.perf_counter() - began
            is_right = response.status == 200 and title in zstandard.decompress(page, 10**6)
            replies.append(_Reply(seconds, response.status, is_right))
            time.sleep(max(0, _DRAG_PACE - seconds))
    return replies
