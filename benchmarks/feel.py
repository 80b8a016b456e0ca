"""What a user waits for in Chromium, in turns with the latest release."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from statistics import median

from playwright.sync_api import Browser, FilePayload, Page, ViewportSize, sync_playwright

import solvers
from benchmarks.common import Row, ms, print_table
from solvers.task import Task
from solvers.testing.generator import Recipe, generate
from tests.harness import RELEASE, chromium
from tests.harness.site import Site, fresh_site, released_site

_SCREEN = ViewportSize(width=1366, height=768)
_SIZES = ("small", "max")
_STEPS, _ROUNDS = 8, 5  # a small Invitation has only five more groups to ask about
_READING_MILLISECONDS = 2000

# Notes when the main chart is next on the screen, by a clock that runs on across page loads.
_WATCH = """
window.watch = () => (window.drawn = new Promise((resolve) => {
  const observer = new MutationObserver((changes) => {
    if (!changes.some(({ target }) => target.matches('.main .plot[aria-busy="false"]'))) return;
    observer.disconnect();
    requestAnimationFrame(() => setTimeout(() => resolve(Date.now())));
  });
  observer.observe(document, { subtree: true, attributeFilter: ["aria-busy"] });
}));
watch();
window.longest = 50; // the browser reports no shorter task
new PerformanceObserver((tasks) => {
  longest = Math.max(longest, ...tasks.getEntries().map(({ duration }) => duration));
}).observe({ type: "longtask" });
"""
_STEP_TO = """async (step) => {
  document.getElementById("forward").click();
  do await new Promise((wake) => setTimeout(wake, 200));
  while (document.querySelector(".main .plot").dataset.step !== String(step));
}"""
_CLICK = "(element) => { watch(); const now = Date.now(); element.click(); return now; }"


def feel() -> None:
    with fresh_site() as site, released_site(RELEASE) as old, sync_playwright() as playwright:
        chrome = chromium.launch(playwright)
        pair = (f"{RELEASE}, ms", "now, ms", "share")
        header = ("instance", "view", *pair)
        print_table("A step in the player", header, _step_rows(chrome, old, site))
        print_table("Moving about", ("instance", "to", *pair), _moving_rows(chrome, old, site))
        print_table("From Solve to a chart", ("instance", *pair), _solve_rows(chrome, old, site))
        print(f"\nThe form's longest pause is at most {ms(_longest_pause(chrome, site))} ms.")


def _instances() -> Iterator[tuple[str, Task, Callable[[int], str]]]:
    for task in solvers.TASKS.values():
        for size in _SIZES:

            def text(seed: int, task: Task = task, size: str = size) -> str:
                return task.format.write(generate(task, Recipe(size=size, seed=seed)))

            yield f"{task.title}, {size}", task, text


def compared(before: float, now: float) -> Row:
    return ms(before), ms(now), f"{now / before:.2f}"


def _step_rows(chrome: Browser, old: Site, site: Site) -> Iterator[Row]:
    with new_page(chrome) as page:
        for name, task, text in _instances():
            can_watch = name.endswith("small")
            for view, tail in {"Plan": "", **({"Solver": "/solver"} if can_watch else {})}.items():
                links = [each.url + each.share(task.name, text(1)) + tail for each in (old, site)]
                times: dict[str, list[float]] = {link: [] for link in links}
                for link in links * _ROUNDS:
                    times[link] += _steps(page, link)
                yield name, view, *compared(*map(median, times.values()))


def _solve_rows(chrome: Browser, old: Site, site: Site) -> Iterator[Row]:
    for name, task, text in _instances():
        waits = [
            [_first_chart(chrome, each, task, text(seed)) for each in (old, site)]
            for seed in range(2, _ROUNDS + 2)
        ]
        yield name, *compared(*map(median, zip(*waits, strict=True)))


def new_page(chrome: Browser) -> Page:
    """With an empty cache."""
    page = chrome.new_page(viewport=_SCREEN)
    page.set_default_timeout(120_000)
    page.add_init_script(_WATCH)
    return page


def settle(page: Page) -> None:
    page.locator('.going, .plot[aria-busy="true"]:visible').first.wait_for(state="detached")
    page.wait_for_timeout(200)


def _steps(page: Page, link: str) -> Iterator[float]:
    """The processor time of the page's thread for each step: scripts, layout and painting."""
    page.goto(f"{link}?step=0")
    settle(page)
    session = page.context.new_cdp_session(page)
    session.send("Performance.enable", {"timeDomain": "threadTicks"})

    def used() -> float:
        metrics = session.send("Performance.getMetrics")["metrics"]
        spent = {metric["name"]: metric["value"] for metric in metrics}
        return spent["TaskDuration"] - spent["DevToolsCommandDuration"]

    for step in range(1, min(_STEPS, int(page.get_attribute("#scrub", "max") or 0)) + 1):
        began = used()
        page.evaluate(_STEP_TO, step)
        yield used() - began
    session.detach()


def _wait_after_click(page: Page, selector: str) -> float:
    before = page.url
    began = page.locator(selector).first.evaluate(_CLICK)
    page.wait_for_url(lambda url: url != before, wait_until="commit")
    return (page.evaluate("drawn") - began) / 1000


def _first_chart(chrome: Browser, site: Site, task: Task, text: str) -> float:
    with new_page(chrome) as page:
        page.goto(f"{site.url}/{task.name}")
        page.wait_for_timeout(_READING_MILLISECONDS)
        file = FilePayload(name="input.txt", mimeType="text/plain", buffer=text.encode())
        page.set_input_files("[name=file]", file)
        return _wait_after_click(page, "#solve")


def _longest_pause(chrome: Browser, site: Site) -> float:
    """The longest that the page's thread is busy while a task's page loads plotly.js."""
    with new_page(chrome) as page:
        page.goto(f"{site.url}/train")
        page.locator("[data-prepared]").wait_for()
        return page.evaluate("longest") / 1000


def _moving_rows(chrome: Browser, old: Site, site: Site) -> Iterator[Row]:
    for name, task, text in _instances():
        with new_page(chrome) as before, new_page(chrome) as now:
            waits: dict[str, tuple[list[float], list[float]]] = defaultdict(lambda: ([], []))
            for page, each in ((before, old), (now, site)):
                page.goto(each.url + each.share(task.name, text(1)))
            for turn in range(2, _ROUNDS + 2):
                for side, page in enumerate((before, now)):
                    for move, wait in _moves(page, turn):
                        waits[move][side].append(wait)
        for move, (then, today) in waits.items():
            yield name, move, *compared(median(then), median(today))


def _moves(page: Page, turn: int) -> Iterator[tuple[str, float]]:
    """Each question and start is new to the server."""
    for view in ("Solver", "Edit", "Plan"):
        settle(page)
        yield view, _wait_after_click(page, f".views a:text-is('{view}')")
    for move, field, button in (
        ("another start", "#start", "#show-start"),
        ("without a row", "#row", "#ask-without"),
    ):
        settle(page)
        if page.locator(field).count():
            page.fill(field, str(turn + (field == "#row") * page.locator("#start").count()))
            yield move, _wait_after_click(page, button)
