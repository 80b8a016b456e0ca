import signal
import subprocess
import sys
import time

import psutil
import pytest

import solvers
from tests.harness.site import BIN
from tests.programs import MISTAKES

PYTHON = (sys.executable, "-S", "-c")
# Starts a child that leaves the process group, notes both ids, and never ends.
STUBBORN = """
import os, sys, time
if os.fork() == 0:
    os.setsid()
with open("pids", "a") as pids:
    print(os.getpid(), file=pids)
time.sleep(300)
"""


@pytest.fixture
def heeded_interrupts():
    """A test run in the background ignores SIGINT, and its children would inherit that."""
    usual = signal.signal(signal.SIGINT, signal.default_int_handler)
    yield
    signal.signal(signal.SIGINT, usual)


def start(folder, name, *command, options=()):
    words = [BIN / "upsolve", "stress", name, *options, "--", *command]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    return subprocess.Popen(words, cwd=folder, **pipes)


def stress(*arguments, **options):
    process = start(*arguments, **options)
    report, progress = process.communicate()
    assert "Stopped shrinking" not in progress
    return process.returncode, report


def noted_processes(folder):
    return [int(pid) for pid in (folder / "pids").read_text().split()]


def assert_all_ended(pids):
    def runs(pid):
        try:
            return psutil.Process(pid).status() != psutil.STATUS_ZOMBIE
        except psutil.NoSuchProcess:
            return False

    deadline = time.monotonic() + 10
    while any(map(runs, pids)) and time.monotonic() < deadline:
        time.sleep(0.05)
    assert len(pids) >= 2
    assert not any(map(runs, pids))


@pytest.mark.parametrize(
    ("name", "mistake"), [(name, mistake) for name in MISTAKES for mistake in MISTAKES[name]]
)
def test_a_mistake_is_caught_and_shrunk(name, mistake, build, tmp_path, client):
    code, report = stress(tmp_path, name, build(name, mistake))
    text, answer = ((tmp_path / f"failing.{end}").read_text() for end in ("in", "ans"))
    printed = subprocess.check_output(build(name, mistake), input=text, text=True)
    assert (code, report.startswith("Wrong answer.")) == (1, True)
    assert len(text.split()) <= 30
    assert solvers.solve(name, text).output == answer != printed
    for output in (answer, printed):
        assert "".join(f"    {line}\n" for line in output.split()) in report
    link = report.split()[-1].removeprefix("http://127.0.0.1:8000").partition("?")[0]
    assert client.get(f"{link}/input.txt").text == text


@pytest.mark.parametrize(
    ("name", "size"), [("train", "medium"), ("invitation", "max"), ("lanterns", "medium")]
)
def test_a_right_solution_passes(name, size, build, tmp_path):
    code, report = stress(tmp_path, name, build(name), options=["--size", size, "--time-limit=60"])
    assert (code, report.startswith("Passed all")) == (0, True)
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    ("program", "words"),
    [
        ("import sys; sys.exit('oops')", ["Crash.", "exit code 1", "oops"]),
        ("import os; os.kill(os.getpid(), 9)", ["Crash.", "signal 9"]),
        ("while True: print('y' * 999)", ["Too much output."]),
        ("print('\\x1b[2J')", ["Wrong answer.", "?[2J"]),
    ],
)
def test_kinds_of_failure_are_told_apart(program, words, tmp_path):
    code, report = stress(tmp_path, "train", *PYTHON, program)
    assert code == 1
    assert [word for word in words if word not in report] == []
    assert (tmp_path / "failing.in").read_text() == "2 0 0\n1 1\n"


def test_shrinking_keeps_the_kind_of_failure(tmp_path):
    crashes_on_meals = "import sys; sys.exit(int(input().split()[2]) > 0)"
    assert stress(tmp_path, "train", *PYTHON, crashes_on_meals)[1].startswith("Crash.")
    assert (tmp_path / "failing.in").read_text() == "2 0 1\n1 1\n1 1\n"


def test_no_shell_sees_the_command(tmp_path):
    report = stress(tmp_path, "train", "echo", "$0;", "*", options=["--out", "a/b"])[1]
    assert "    $0; *\n" in report
    assert (tmp_path / "a/b/failing.ans").read_text() == "-1\n"


def test_a_time_out_leaves_no_process(tmp_path):
    code, report = stress(tmp_path, "train", *PYTHON, STUBBORN, options=["--time-limit=0.3"])
    assert (code, report.startswith("Time-out.")) == (1, True)
    assert_all_ended(noted_processes(tmp_path))


@pytest.mark.parametrize("interruption", [signal.SIGINT, signal.SIGTERM], ids=lambda s: s.name)
def test_an_interruption_leaves_no_process(tmp_path, interruption, heeded_interrupts):
    (tmp_path / "pids").touch()
    process = start(tmp_path, "train", *PYTHON, STUBBORN, options=["--time-limit=200"])
    while len(noted_processes(tmp_path)) < 2:
        time.sleep(0.05)
    process.send_signal(interruption)
    process.communicate(timeout=60)
    assert process.returncode == 130
    assert_all_ended(noted_processes(tmp_path))
