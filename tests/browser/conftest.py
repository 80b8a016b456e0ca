from collections import defaultdict

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.browser.tab import CLASSROOM, Tab
from tests.harness import chromium
from tests.harness.processes import LOOPBACK
from tests.harness.site import Site

expect.set_options(timeout=30_000)


@pytest.fixture(scope="session")
def browser():
    with sync_playwright() as playwright:
        if not chromium.find(playwright):
            pytest.skip(chromium.ADVICE)
        flags = "--disable-gpu", f"--host-resolver-rules=MAP {CLASSROOM} {LOOPBACK}"
        yield chromium.launch(playwright, *flags, names=chromium.LIGHTEST_FIRST)


@pytest.fixture(scope="session")
def site(browser, tmp_path_factory):
    with Site(tmp_path_factory.mktemp("site") / "db", {"UPSOLVE_WORKERS": "1"}) as site:
        yield site


@pytest.fixture(scope="session")
def spare_tabs():
    """By their options. A used tab has plotly.js compiled, which is most of a short test's time."""
    return defaultdict(list)


@pytest.fixture
def new_tab(browser, site, spare_tabs):
    """Every tab must end without a console error and without a request to another host."""
    tabs = []

    def make(**options):
        options = {"viewport": {"width": 1366, "height": 768}} | options
        spare = spare_tabs[repr(options)]
        tab = spare.pop() if spare else Tab(browser.new_context(**options).new_page(), site)
        tabs.append((tab, spare))
        return tab

    yield make
    problems = [problem for tab, _ in tabs for problem in tab.problems]
    for tab, spare in tabs:
        spare.append(tab.wipe())
    assert problems == []


@pytest.fixture
def tab(new_tab):
    return new_tab()
