"""Memory is bounded by design: the cache counts what it keeps, and a waiting request holds none."""

import gc
import json
import os
import random
import tracemalloc
import weakref
from types import SimpleNamespace

import numba
import psutil
import pytest
from flask import g

import solvers
from solvers.invitation import story
from tests.instances import LONGEST, generated
from tests.pages import share
from webapp.guards import memory
from webapp.guards.throttle import Throttle
from webapp.presenting import long_text
from webapp.sharing.cache import Cache, weigh

VIEWS = ("", "?without=2", "/values", "/edit")


@pytest.mark.parametrize("size", ["small", "medium"])
def test_the_cache_keeps_no_more_than_it_counts(client, task, size):
    cache = client.application.extensions["upsolve"].cache
    link = share(client, task.name, generated(task.name, LONGEST[task.name], size))
    for view in (*VIEWS, "/solver"):  # or tracing would slow the compiling of templates
        client.get(link + view)
    cache._entries.clear()
    tracemalloc.start()
    try:
        assert {client.get(link + view).status_code for view in (*VIEWS, "/solver")} == {200}
        gc.collect()
        counted, before = cache._entries.currsize, tracemalloc.get_traced_memory()[0]
        cache._entries.clear()
        gc.collect()
        kept = before - tracemalloc.get_traced_memory()[0]
    finally:
        tracemalloc.stop()
    assert counted / 10 < kept <= counted


def test_no_part_outlives_its_owner():
    rng, thing = random.Random(1), lambda: SimpleNamespace(nbytes=rng.randrange(20_000))
    cache, owners = Cache(3 * weigh(SimpleNamespace(nbytes=10_000))), {}
    for _ in range(2000):
        key, name = rng.choice("abc"), rng.choice("xyz")
        owners[key] = cache.get(key) or thing()
        cache.put(key, owners[key])
        other = rng.choice(list(owners))
        cache.put_part(other, owners[other], name, thing())
        cache.get_part(rng.choice("abc"), name)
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


@pytest.mark.parametrize(("size", "times"), [("medium", 0), ("max", 1)])
def test_gaps_in_the_heap_are_given_back_once_for_large_tables(client, monkeypatch, size, times):
    trims = []
    libc = SimpleNamespace(malloc_trim=trims.append)
    monkeypatch.setattr(memory, "ctypes", SimpleNamespace(CDLL=lambda name: libc))
    link = share(client, "lanterns", generated("lanterns", size=size))
    assert {client.get(f"{link}/output.txt").status_code for _ in range(2)} == {200}
    assert len(trims) == times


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


@pytest.mark.parametrize(("folder", "by_others"), [("cache", 1), ("pids/cache", 0)])
def test_a_child_compiles_first_if_it_can_save_the_code(monkeypatch, tmp_path, folder, by_others):
    pids = tmp_path / "pids"  # a file, so no folder can be made below it
    pids.touch()
    monkeypatch.setenv("NUMBA_CACHE_DIR", str(tmp_path / folder))
    monkeypatch.setattr(
        solvers, "warm_up", lambda: pids.write_text(f"{pids.read_text()} {os.getpid()}")
    )
    memory.load_solvers()
    is_ours = [int(pid) == os.getpid() for pid in pids.read_text().split()]
    assert is_ours == [False] * by_others + [True]


def test_the_compiler_is_unmapped_and_still_works():
    memory.load_solvers()
    parts = psutil.Process().memory_maps()
    (compiler,) = (part for part in parts if "libllvmlite" in part.path)
    assert compiler.rss < 15e6
    assert numba.njit(lambda number: number + 1)(1) == 2
