"""Debian's Firefox, driven through Marionette. Playwright would need a build of its own."""

import json
import shutil
from contextlib import contextmanager

import pytest
from marionette_driver import By, Wait
from marionette_driver.marionette import Marionette

from tests.browser.tab import PLACE_OF_LINK
from tests.harness.processes import LOOPBACK, Daemon, free_port

PREFERENCES = {
    "network.dns.disabled": True,  # it needs no host but loopback
    "network.captive-portal-service.enabled": False,
    "network.connectivity-service.enabled": False,
    "network.proxy.type": 0,
    "fission.autostart": False,
    "dom.ipc.processPrelaunch.enabled": False,
}


@contextmanager
def firefox(profile, site):
    program = shutil.which("firefox-esr") or shutil.which("firefox")
    if not program:
        pytest.skip("firefox-esr is not installed; .ci/run names its package")
    port = free_port()
    preferences = PREFERENCES | {"marionette.port": port}
    lines = (f'user_pref("{name}", {json.dumps(value)});\n' for name, value in preferences.items())
    (profile / "user.js").write_text("".join(lines))
    with Daemon([program, "--headless", "--marionette", "--no-remote", "--profile", profile], port):
        driver = Marionette(LOOPBACK, port=port)
        driver.start_session()
        driver.timeout.implicit = 60
        driver.set_window_rect(width=1366, height=860)
        yield Fox(driver, site)
        driver.delete_session()


class Fox:
    def __init__(self, driver, site):
        self.driver, self.site = driver, site

    def __call__(self, selector):
        return self.driver.find_element(By.CSS_SELECTOR, selector)

    def run(self, script, *arguments):
        return self.driver.execute_script(script, arguments, sandbox=None)

    def open(self, path):
        self.driver.navigate(self.site.url + path)

    def expect(self, selector, words=""):
        """Wait until an element holds these words, and the charts are drawn."""
        script = """const [selector, words] = arguments;
            const busy = [...document.querySelectorAll('.going, .plot[aria-busy="true"]')];
            const found = document.querySelector(selector)?.textContent.includes(words);
            return found && !busy.some((element) => element.checkVisibility());"""
        wait = Wait(self.driver, timeout=60, interval=0.05)
        wait.until(lambda _: self.run(script, selector, words), message=f"{selector}: {words}")

    def drag(self, *places):
        """With one place, a click."""
        mouse = self.driver.actions.sequence("pointer", "mouse", {"pointerType": "mouse"})
        (x, y), *rest = [map(round, place) for place in places]
        mouse.pointer_move(x, y).pointer_down()
        for x, y in rest:
            mouse.pointer_move(x, y, duration=50)
        mouse.pointer_up().perform()

    def click_link(self, ending):
        self.drag(self.run(f"return ({PLACE_OF_LINK})(...arguments)", self(".main .plot"), ending))
        self.expect(f'#stage[data-link$="{ending}"]')
