"""Two jobs side by side: who runs them, and what is left afterwards."""

import os
import threading
from threading import get_ident

import pytest

from solvers.speed import threads
from solvers.speed.threads import WORTH_A_THREAD, both


@pytest.fixture(autouse=True)
def machine(monkeypatch, tmp_path):
    def describe(cores, running):
        (tmp_path / "loadavg").write_text(f"0.52 0.58 0.59 {running}/467 12345\n")
        (tmp_path / "stat").write_text("7 (a) name) R" + " 9" * 35 + " 0 9 9\n")
        monkeypatch.setattr(threads, "_LOAD", tmp_path / "loadavg")
        monkeypatch.setattr(threads, "_STATUS", tmp_path / "stat")
        allowed = threading.local()
        getter, setter = "os.sched_getaffinity", "os.sched_setaffinity"
        monkeypatch.setattr(getter, lambda _: getattr(allowed, "cores", {*range(cores)}))
        monkeypatch.setattr(setter, lambda _, cores: setattr(allowed, "cores", cores))

    describe(cores=2, running=1)
    return describe


def is_helped(rows=WORTH_A_THREAD):
    first, second = both(get_ident, get_ident, rows)
    return first != second


def test_only_large_jobs_get_a_helper_and_it_does_not_outlive_them():
    before = threading.active_count()
    assert [is_helped(WORTH_A_THREAD - 1), is_helped()] == [False, True]
    assert threading.active_count() <= before


@pytest.mark.parametrize(
    ("cores", "running", "expected"), [(1, 1, False), (1, 0, False), (2, 2, False), (4, 3, True)]
)
def test_a_helper_needs_an_idle_core(machine, cores, running, expected):
    machine(cores, running)
    assert is_helped() == expected


def test_the_two_keep_to_different_cores_until_they_are_done(machine):
    machine(cores=3, running=1)
    assert both(*[lambda: os.sched_getaffinity(0)] * 2, WORTH_A_THREAD) == ({0}, {1, 2})
    assert os.sched_getaffinity(0) == {0, 1, 2}


def test_a_system_that_does_not_tell_its_load_gets_no_helper(tmp_path):
    (tmp_path / "loadavg").unlink()
    assert not is_helped()


def test_a_process_lends_one_helper_at_a_time(machine):
    machine(cores=4, running=1)
    assert both(is_helped, is_helped, WORTH_A_THREAD) == (False, False)


def test_a_system_without_a_thread_to_spare_stops_nothing(monkeypatch):
    def refuse(thread):
        raise RuntimeError("can't start new thread")

    monkeypatch.setattr(threading.Thread, "start", refuse)
    assert not is_helped()


@pytest.mark.parametrize("jobs", [(int, lambda: 1 // 0), (lambda: 1 // 0, int)])
def test_an_error_reaches_the_caller_and_frees_the_helper(jobs):
    with pytest.raises(ZeroDivisionError):
        both(*jobs, WORTH_A_THREAD)
    assert is_helped()
