"""Finds a Chromium for the browser tests. Run as a module, it tries to get one if there is none."""

import shutil
import subprocess
import sys
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from playwright.sync_api import Browser, Playwright, sync_playwright

_SHELL = "chromium-headless-shell"  # the engine alone, which loads a page for a quarter less work
NAMES = ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable", _SHELL)
LIGHTEST_FIRST = (_SHELL, *NAMES)
ADVICE = (
    "No Chromium was found, so the browser tests are skipped. Install one with "
    "`sudo apt-get install chromium` or `.venv/bin/playwright install chromium`."
)


def find(playwright: Playwright, names: Sequence[str] = NAMES) -> str | None:
    places = [*map(shutil.which, names), playwright.chromium.executable_path]
    return next((place for place in places if place and Path(place).exists()), None)


def launch(playwright: Playwright, *flags: str, names: Sequence[str] = NAMES) -> Browser:
    quiet = ["--disable-background-networking", "--disable-component-update", *flags]
    return playwright.chromium.launch(executable_path=find(playwright, names), args=quiet)


def main() -> None:
    with sync_playwright() as playwright:
        if find(playwright):
            return
        print("Asking Playwright to download a Chromium for the browser tests.", flush=True)
        with suppress(subprocess.TimeoutExpired):
            install = [sys.executable, "-m", "playwright", "install", "--no-shell", "chromium"]
            subprocess.run(install, capture_output=True, timeout=300)
        if not find(playwright):
            print(ADVICE)


if __name__ == "__main__":
    main()
