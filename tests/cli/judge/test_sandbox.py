import sys

import psutil
import pytest

from webapp.cli.judge import launchers, sandbox
from webapp.cli.judge.sandbox import MEBIBYTE, Limits, Sandbox
from webapp.compat.running import Program

PATIENT = Limits(seconds=100, megabytes=256)


@pytest.fixture(params=[launchers.SupervisedLauncher, launchers.PlainLauncher])
def _either_launcher(request, monkeypatch):
    monkeypatch.setattr(sandbox, "new_launcher", request.param)


def python(code, limits=PATIENT):
    with Sandbox([sys.executable, "-Sc", code], limits) as box:
        return box.run("given")


def test_peak_memory_is_the_program_s_own():
    assert psutil.Process().memory_info().rss > 50 * MEBIBYTE
    with Sandbox(["true"], PATIENT) as box:
        assert 0 < box.run("").megabytes < 12
    assert 60 < python("ballast = b'x' * (60 << 20); del ballast").megabytes < 80


def test_time_is_cpu_time():
    run = python("import time; time.sleep(0.6)", Limits(0.5, 256, clock=100))
    assert (run.timed_out, run.seconds < 0.5) == (False, True)


def test_the_stack_is_as_large_as_the_memory_limit():
    run = python("import resource; print(resource.getrlimit(resource.RLIMIT_STACK)[0] >> 20)")
    assert run.output == "256\n"


@pytest.mark.usefixtures("_either_launcher")
@pytest.mark.parametrize(
    ("code", "limits", "excess"),
    [
        ("while True: pass", Limits(0.1, 256, clock=100), "timed_out"),
        ("import time; time.sleep(500)", Limits(100, 256, clock=0.1), "timed_out"),
        ("while True: print('y' * 999)", PATIENT, "flooded"),
        ("import time; x = b'x' * (60 << 20); time.sleep(500)", Limits(100, 40), "out_of_memory"),
    ],
    ids=["computing", "waiting", "printing", "memory"],
)
def test_a_run_is_stopped_at_a_limit(code, limits, excess):
    run = python(code, limits)
    passed = [name for name in ("timed_out", "flooded", "out_of_memory") if getattr(run, name)]
    assert (passed, run.exit_code) == ([excess], -9)


def test_a_child_s_time_counts():
    run = python(
        "import os\nif os.fork(): os.wait()\nwhile True: pass", Limits(0.1, 256, clock=100)
    )
    assert (run.timed_out, 0.1 < run.seconds < 50) == (True, True)


@pytest.mark.usefixtures("_either_launcher")
def test_the_streams_and_the_exit_code_come_through():
    run = python("import sys; print(input().upper()); sys.exit('oops')")
    assert (*run[:3], run.has_read) == ("GIVEN\n", "oops\n", 1, True)
    assert not python("pass").has_read


def test_endless_standard_error_does_not_fill_the_disk(monkeypatch):
    monkeypatch.setattr(sandbox, "_MAX_ERROR_BYTES", 1000)
    run = python(
        "import os, time\nos.write(2, b'x' * 2000)\n"
        "while os.fstat(2).st_size: time.sleep(0.01)\nos.write(2, b'end')"
    )
    assert run.errors == "x" * 2000 + "end"


def test_each_run_has_an_empty_scratch_folder():
    with Sandbox(["sh", "-c", "ls; touch litter"], PATIENT) as box:
        assert [box.run("").output for _ in range(2)] == ["", ""]
    assert not box.scratch.exists()


def test_the_released_way_to_run_a_program(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    with Program(["tee", "copy"], 100) as program:
        assert program.run("text")[:5] == ("text", "", 0, False, False)
    assert (tmp_path / "copy").read_text() == "text"


def test_a_run_after_an_interrupted_one_is_its_own(monkeypatch):
    def interrupt(watch):
        raise KeyboardInterrupt

    with Sandbox(["sh", "-c", "read seconds; sleep $seconds; echo slept"], PATIENT) as box:
        with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
            patch.setattr(sandbox._Watch, "must_stop", interrupt)
            box.run("500\n")
        assert box.run("0\n")[:3] == ("slept\n", "", 0)
