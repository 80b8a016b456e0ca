import os
import webbrowser
from html import unescape

import psutil
import pytest
import requests

import solvers
from solvers.testing.generator import Recipe, generate
from solvers.verdicts.outputs import compare
from tests.harness.processes import LOOPBACK, free_port
from webapp.cli.judge import links
from webapp.cli.judge.failures import failure_of
from webapp.cli.judge.sandbox import Run

LANTERNS = solvers.TASKS["lanterns"]


@pytest.mark.parametrize(
    "spoil",
    [
        lambda lines: ["5", *lines[1:]],
        lambda lines: [*lines[:1500], "5", *lines[1501:]],
        lambda lines: lines[:-1],
        lambda lines: [*lines, "more"],
        lambda lines: ["\U0001f600&#" * 5000],
        lambda lines: [],
    ],
    ids=["first line", "late line", "too short", "too long", "one huge word", "nothing"],
)
def test_a_long_output_fits_a_request_line_and_is_compared(spoil, make_client):
    solution = LANTERNS.solve(generate(LANTERNS, Recipe(settings={"n": 8, "k": 1600})))
    output = "\n".join(spoil(solution.output.split()))
    link = links.link_to(failure_of(solution, Run(output, "", 0, False, False)), "")
    page = make_client(database_url=os.environ["UPSOLVE_DATABASE_URL"]).get(link)
    assert len(f"GET {link} HTTP/1.1") <= 4094
    assert compare(solution, output).message in unescape(page.text)


def test_open_starts_a_server_and_then_uses_it(upsolve, monkeypatch):
    site, pages, notes = f"http://{LOOPBACK}:{free_port()}", [], []
    words = ["stress", "train", "--open", "--site", site, "--", "echo", "77"]

    def browse(link):
        pages.append(requests.get(link, timeout=100).text)
        if len(pages) == 2:
            return True
        notes.append(upsolve(*words).stderr)
        raise KeyboardInterrupt

    monkeypatch.setattr(webbrowser, "open", browse)
    monkeypatch.setenv("UPSOLVE_WORKERS", "1")
    before = psutil.Process().children()
    result = upsolve(*words)
    assert (result.exit_code, psutil.Process().children()) == (1, before)
    assert ["Starting a server" in note for note in (result.stderr, *notes)] == [True, False]
    assert ["You print 77, but the answer is -1." in page for page in pages] == [True, True]


def test_open_says_when_it_cannot_start_a_server(upsolve):
    site = f"http://{LOOPBACK}:{free_port()}/behind-a-proxy"
    result = upsolve("stress", "train", "--open", "--site", site, "--", "true")
    assert (result.exit_code, result.stdout.split()[-1].startswith(site)) == (1, True)
    assert f"The link was not opened: {site} does not answer" in result.stderr
