"""Takes the README's still pictures from the real site: `python -m docs.images.photograph`."""

from pathlib import Path

from playwright.sync_api import ViewportSize, expect, sync_playwright

from solvers import TASKS
from solvers.testing.generator import Recipe, generate
from tests.harness import chromium
from tests.harness.site import fresh_site

SCREEN = ViewportSize(width=1366, height=768)
VIEWS = {"train": "?using=12", "invitation": "/solver?step=24", "lanterns": "?step=3"}


def main() -> None:
    with fresh_site() as site, sync_playwright() as playwright:
        page = chromium.launch(playwright).new_page(viewport=SCREEN)
        for name, view in VIEWS.items():
            text = TASKS[name].format.write(generate(TASKS[name], Recipe()))
            page.goto(site.url + site.share(name, text) + view)
            expect(page.locator('.plot[aria-busy="true"]:visible')).to_have_count(0, timeout=60_000)
            page.screenshot(path=Path(__file__).with_name(f"{name}.png"))


if __name__ == "__main__":
    main()
