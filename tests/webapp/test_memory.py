"""Memory is bounded by design: the cache counts what it keeps, and a waiting request holds none."""

import gc
import json
import random
import tracemalloc
import weakref
from types import SimpleNamespace

from flask import g

import solvers
from solvers.invitation import story
from tests.harness import LONGEST
from tests.instances import generated
from tests.pages import share
from webapp.guards.throttle import Throttle
from webapp.presenting import long_text
from webapp.sharing.cache import Cache, weigh

VIEWS = ("", "?without=2", "/values", "/edit")


def test_the_cache_keeps_no_more_than_it_counts(client, task):
    cache = client.application.extensions["upsolve"].cache
    link = share(client, task.name, generated(task.name, LONGEST[task.name], "medium"))
    tracemalloc.start()
    try:
        assert {client.get(link + view).status_code for view in VIEWS} == {200}
        gc.collect()
        counted, before = cache._entries.currsize, tracemalloc.get_traced_memory()[0]
        cache._entries.clear()
        gc.collect()
        kept = before - tracemalloc.get_traced_memory()[0]
    finally:
        tracemalloc.stop()
    assert counted / 3 < kept <= counted


def test_no_part_outlives_its_owner():
    dice, thing = random.Random(1), lambda: SimpleNamespace(nbytes=dice.randrange(20_000))
    cache, owners = Cache(3 * weigh(SimpleNamespace(nbytes=10_000))), {}
    for _ in range(2000):
        key, name = dice.choice("abc"), dice.choice("xyz")
        owners[key] = cache.get(key) or thing()
        cache.put(key, owners[key])
        other = dice.choice(list(owners))
        cache.put_part(other, owners[other], name, thing())
        cache.get_part(dice.choice("abc"), name)
        held = set(cache._entries)
        assert {entry[0] for entry in held} <= held


def test_a_waiting_request_does_not_keep_its_instance_alive(client, monkeypatch):
    cache, enter = client.application.extensions["upsolve"].cache, Throttle.enter
    link = share(client, "train", generated("train", size="medium", M=3000))
    alive = []

    def wait_while_the_cache_is_emptied(throttle, lane, **options):
        if "place" not in g:
            solution = weakref.ref(cache.get(("train", link.rpartition("/")[2])))
            cache._entries.clear()
            gc.collect()
            alive.append(solution() is not None)
        enter(throttle, lane, **options)

    client.get(link)
    monkeypatch.setattr(Throttle, "enter", wait_while_the_cache_is_emptied)
    assert {client.get(link + view).status_code for view in VIEWS} == {200}
    assert alive == [False] * len(VIEWS)


def test_a_plan_is_written_a_piece_at_a_time_and_comes_out_whole(client, monkeypatch):
    text = generated("invitation", "nested", "medium")
    solution = solvers.solve("invitation", text)
    whole, records = solution.report(explain=True, without=2), list(solution.story().records())
    monkeypatch.setattr(long_text, "_ROWS_AT_ONCE", 7)
    monkeypatch.setattr(story, "_ROWS_AT_ONCE", 11)
    monkeypatch.setattr(story.Party, "explanation", None)
    reply = client.post("/api/v1/invitation/solve?explain=1&without=2", data=text)
    assert reply.text == json.dumps(whole, separators=(",", ":")) + "\n"
    link = share(client, "invitation", text)
    assert client.get(f"{link}/explanation.json").json == whole["explanation"]
    lines = client.get(f"{link}/explanation.csv").text.splitlines()
    assert lines == [",".join(map(str, record)) for record in records]
