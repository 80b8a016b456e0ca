"""What each route costs. A new route fails here until somebody has measured it and entered it.

A route may be free only if it takes about 0.1 s at most, whatever it is asked.
"""

import tempfile
from pathlib import Path
from typing import NamedTuple

import pytest
from flask import request

from solvers import TASKS
from solvers.questions.values import Values
from solvers.speed.arrays import ints
from tests.instances import TRAIN, generated
from tests.pages import share
from webapp.guards import fair_queue, rates, replies, throttle
from webapp.guards.throttle import FREQUENT, HEAVY, PACK
from webapp.sharing import links, packs
from webapp.views import assets, check_header, installing

LARGE = generated("train", size="medium", M=3000)


class Cost(NamedTuple):
    counted: bool
    lane: str | None = None


FREE, COUNTED = Cost(False), Cost(True)
IN_HEAVY, IN_FREQUENT, IN_PACK = (Cost(True, lane) for lane in (HEAVY, FREQUENT, PACK))
PLOTLY = f"/vendor/{assets._PLOTLY}"

# Each is free for an instance in a link, and heavy for a large one, even when that is cached.
BELOW_A_LINK = {
    "try.show": "/try",
    "downloads.explanation_csv": "/explanation.csv",
    "downloads.explanation_json": "/explanation.json",
    "downloads.input_text": "/input.txt",
    "downloads.output_text": "/output.txt",
    "edit.show": "/edit",
    "plan.chart": "/charts/timetable.json",
    "plan.compare_output": "/compare",
    "plan.show": "?without=1",
    "plan.steps": "/steps.json",
    "solver.miniature": "/solver/miniature",
    "solver.show": "/solver",
    "solver.steps": "/solver/steps.json",
    "values.as_csv": "/values.csv",
    "values.show": "/values",
}

# The endpoint, an address, what is posted if anything, and the cost.
OTHERS = [
    ("api.check_plan", "/api/v1/train/check", "{}", COUNTED),
    ("api.check_plan", "/api/v1/train/check", LARGE, IN_HEAVY),
    ("api.description", "/api/v1/openapi.json", None, FREE),
    ("api.health", "/healthz", None, FREE),
    ("api.solve", "/api/v1/train/solve", TRAIN, COUNTED),
    ("api.solve", "/api/v1/lanterns/solve", "1 2000\n1\n" + "1 1 1 1\n" * 2000, IN_HEAVY),
    ("assets.lean_plotly", f"{PLOTLY}.lean.js", None, FREE),
    ("assets.plotly", f"{PLOTLY}.min.js", None, IN_HEAVY),
    ("assets.static_file", "/assets/any/icon.svg", None, FREE),
    ("break.start", f"/train/break/{TASKS['train'].challenges[0].mistake.name}", None, FREE),
    ("check_header.download", "/train/check.h", None, IN_PACK),
    ("check_header.large_test", "/train/large/{description}", None, IN_HEAVY),
    ("downloads.pack", "/train/pack.zip", None, IN_PACK),
    ("edit.preview", "/train/edit/preview", {"instance": TRAIN}, IN_FREQUENT),
    ("edit.preview", "/train/edit/preview", {"instance": LARGE}, IN_HEAVY),
    ("edit.start", "/train/edit", None, FREE),
    ("installing.wheel", "/install/{wheel}", None, COUNTED),
    ("lessons.program", "/train/subtask1.cpp", None, FREE),
    ("pages.form", "/train", None, FREE),
    ("pages.home", "/", None, FREE),
    ("pages.lesson", "/train/learn", None, FREE),
    ("plan.compare_output", "{sample}/compare", {"output": "40"}, COUNTED),
    ("plan.show", "{sample}?output=41", None, IN_HEAVY),
    ("solver.textbook", "/train/textbook.py", None, FREE),
    ("static", "/static/icon.svg", None, FREE),
    ("new_instance.generate_one", "/train/generate", {"size": "small"}, COUNTED),
    ("new_instance.generate_one", "/train/generate", {"M": "5000"}, IN_HEAVY),
    ("new_instance.submit", "/train", {"instance": TRAIN}, COUNTED),
    ("new_instance.submit", "/train", {"instance": LARGE}, IN_HEAVY),
]


@pytest.fixture
def cost_of(client, monkeypatch, tmp_path):
    """Sends a request, and returns the endpoint that answered it and what it cost."""
    counts, lanes, join = [], [None], fair_queue.FairQueue.join

    def noted_join(queue, lane, *rest, **options):
        lanes.append(lane)
        return join(queue, lane, *rest, **options)

    monkeypatch.setattr(fair_queue.FairQueue, "join", noted_join)
    monkeypatch.setattr(rates.Rates, "count", lambda *_, **__: counts.append(1))
    monkeypatch.setattr(packs, "user_cache_path", lambda name: tmp_path)
    monkeypatch.setattr(packs, "write_pack", lambda *_, **__: None)
    monkeypatch.setattr(check_header, "data_of", lambda task: "")
    monkeypatch.setattr(check_header, "_data", {})

    def send(address, data=None):
        del counts[:], lanes[1:]
        with client:
            response = client.open(address, method="GET" if data is None else "POST", data=data)
            assert response.status_code < 404
            return request.endpoint, Cost(bool(counts), lanes[-1])

    return send


def test_every_route_has_a_cost(client):
    declared = BELOW_A_LINK.keys() | {endpoint for endpoint, *_ in OTHERS}
    assert client.application.view_functions.keys() == declared


def test_what_the_pages_of_an_instance_cost(client, cost_of):
    for text, cost in ((TRAIN, FREE), (LARGE, IN_HEAVY)):
        link = share(client, "train", text)
        for endpoint, tail in BELOW_A_LINK.items():
            assert [cost_of(link + tail) for _ in range(2)] == [(endpoint, cost)] * 2


def test_what_the_other_routes_cost(client, cost_of):
    names = {
        "sample": share(client, "train", TRAIN),
        "wheel": installing.own_wheel().name,
        "description": links.make_key("train", ints([1])),
    }
    for endpoint, address, data, cost in OTHERS:
        assert cost_of(address.format(**names), data) == (endpoint, cost)


def test_a_stored_instance_that_is_light_is_free_once_it_is_cached(client, cost_of):
    link = share(client, "train", generated("train", size="medium", N=50, M=300, W=50))
    assert [cost_of(link)[1] for _ in range(2)] == [IN_HEAVY, FREE]


def test_a_download_is_made_in_its_slot_and_read_without_it(make_client, monkeypatch):
    client, in_slot = make_client(heavy_jobs=1), []

    def csv(values):
        for _ in range(3):
            in_slot.append(throttle.has_heavy_slot())
            yield LARGE * 3

    monkeypatch.setattr(Values, "csv", csv)
    monkeypatch.setattr(throttle, "QUEUE_SECONDS", 0)
    link = share(client, "train", LARGE)
    unread = client.get(f"{link}/values.csv")
    assert (in_slot, client.get(link).status_code) == ([True] * 3, 200)
    assert (unread.text, unread.content_length) == (LARGE * 9, len(LARGE) * 9)


def test_on_a_full_disk_only_a_download_that_is_never_whole_in_memory_fails(client, monkeypatch):
    link = share(client, "train", LARGE)
    monkeypatch.setattr(replies, "_IN_MEMORY_BYTES", 100)
    monkeypatch.setattr(tempfile, "TemporaryFile", lambda **_: Path("/dev/full").open("w+b"))  # noqa: SIM115
    assert client.get(f"{link}/input.txt").text == LARGE
    refused = client.get(f"{link}/values.csv")
    assert (refused.status_code, "disk is full" in refused.text) == (507, True)


def test_a_short_reply_that_is_made_in_pieces_states_its_length(client):
    reply = client.post("/api/v1/train/solve", data=TRAIN, headers={"Accept-Encoding": "gzip"})
    assert (reply.content_length, reply.json["output"]) == (len(reply.data), "40\n")


def test_a_long_table_of_values_counts_by_its_size(make_client, monkeypatch):
    client = make_client(rate_limit="4/hour")
    link = share(client, "train", LARGE)
    monkeypatch.setattr(throttle, "_BYTES_PER_REQUEST", 25_000)
    assert [client.get(link + tail).status_code for tail in ("/values.csv", "")] == [200, 429]
