"""Debian's Firefox and WebKit, Safari's engine. Playwright would need builds of its own."""

import json
import os
import shutil
from contextlib import contextmanager

import pytest
from marionette_driver import Wait
from marionette_driver.marionette import Marionette
from selenium import webdriver
from selenium.webdriver.common.proxy import Proxy, ProxyType
from selenium.webdriver.remote.client_config import ClientConfig
from selenium.webdriver.remote.remote_connection import RemoteConnection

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
        yield FirefoxTab(driver, site)
        driver.delete_session()


@contextmanager
def webkit(home, site):
    if not (shutil.which("WebKitWebDriver") and shutil.which("xvfb-run")):
        pytest.skip("WebKitWebDriver or Xvfb is not installed; .ci/run names their packages")
    port = free_port()
    command = ["xvfb-run", "--auto-servernum", "--server-args=-screen 0 1400x900x24"]
    env = os.environ | {"HOME": str(home), "TMPDIR": str(home), "no_proxy": LOOPBACK}
    with Daemon([*command, "WebKitWebDriver", f"--port={port}"], port, env=env):
        no_proxy = Proxy({"proxyType": ProxyType.DIRECT})
        config = ClientConfig(f"http://{LOOPBACK}:{port}", proxy=no_proxy)
        connection = RemoteConnection(client_config=config)
        with webdriver.Remote(connection, options=webdriver.WebKitGTKOptions()) as driver:
            driver.implicitly_wait(60)
            driver.set_window_rect(width=1366, height=860)
            yield WebKitTab(driver, site)


class OtherTab:
    """What the two drivers share. Each has its own `run`, `open` and `drag`."""

    def __init__(self, driver, site):
        self.driver, self.site = driver, site

    def __call__(self, selector):
        return self.driver.find_element("css selector", selector)

    def expect(self, selector, words=""):
        """Wait until an element holds these whole words, and the charts are drawn."""
        script = """const [selector, words] = arguments;
            const busy = [...document.querySelectorAll('.going, .plot[aria-busy="true"]')];
            const text = document.querySelector(selector)?.textContent;
            const found = text !== undefined && (!words || RegExp(`\\\\b${words}\\\\b`).test(text));
            return found && !busy.some((element) => element.checkVisibility());"""
        wait = Wait(self.driver, timeout=60, interval=0.05)
        wait.until(lambda _: self.run(script, selector, words), message=f"{selector}: {words}")

    def click_link(self, ending):
        self.drag(self.run(f"return ({PLACE_OF_LINK})(...arguments)", self(".main .plot"), ending))
        self.expect(f'#stage[data-link$="{ending}"]')


class FirefoxTab(OtherTab):
    def run(self, script, *arguments):
        return self.driver.execute_script(script, arguments, sandbox=None)

    def open(self, path):
        self.driver.navigate(self.site.url + path)

    def drag(self, *places):
        """With one place, a click."""
        mouse = self.driver.actions.sequence("pointer", "mouse", {"pointerType": "mouse"})
        (x, y), *rest = [map(round, place) for place in places]
        mouse.pointer_move(x, y).pointer_down()
        for x, y in rest:
            mouse.pointer_move(x, y, duration=50)
        mouse.pointer_up().perform()


class WebKitTab(OtherTab):
    def run(self, script, *arguments):
        return self.driver.execute_script(script, *arguments)

    def open(self, path):
        self.driver.get(self.site.url + path)

    def drag(self, first, *rest):
        actions = webdriver.ActionChains(self.driver, duration=50).w3c_actions
        mouse = actions.pointer_action.move_to_location(*first).pointer_down()
        for place in rest:
            mouse.move_to_location(*place)
        mouse.pointer_up()
        actions.perform()
