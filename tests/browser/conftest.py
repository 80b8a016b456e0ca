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
        yield chromium.launch(playwright, f"--host-resolver-rules=MAP {CLASSROOM} {LOOPBACK}")


@pytest.fixture(scope="session")
def site(browser, tmp_path_factory):
    with Site(tmp_path_factory.mktemp("site") / "db", {"UPSOLVE_WORKERS": "1"}) as site:
        yield site


@pytest.fixture
def new_tab(browser, site):
    """Every tab must end without a console error and without a request to another host."""
    tabs = []

    def make(**options):
        context = browser.new_context(**{"viewport": {"width": 1366, "height": 768}} | options)
        tabs.append(Tab(context.new_page(), site))
        return tabs[-1]

    yield make
    for tab in tabs:
        tab.page.context.close()
    assert [problem for tab in tabs for problem in tab.problems] == []


@pytest.fixture
def tab(new_tab):
    return new_tab()
