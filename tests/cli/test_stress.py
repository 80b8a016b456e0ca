import os
import signal
import subprocess
import sys
import time
from importlib import import_module
from itertools import chain
from urllib.parse import parse_qs, urlsplit

import psutil
import pytest

import solvers
from tests.harness.site import BIN
from tests.programs import output_of, planted_name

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
def stress(upsolve):
    """The exit code and the report."""

    def run(name, *command, options=()):
        result = upsolve("stress", name, *options, "--", *command)
        return result.exit_code, result.stdout

    return run


@pytest.fixture(autouse=True)
def _patient_shrinking(monkeypatch):
    monkeypatch.setattr(import_module("webapp.cli.stress"), "SHRINK_SECONDS", 500)


@pytest.fixture
def heeded_interrupts():
    """A test run in the background ignores SIGINT, and its children would inherit that."""
    usual = signal.signal(signal.SIGINT, signal.default_int_handler)
    yield
    signal.signal(signal.SIGINT, usual)


def noted_processes(folder):
    return [int(pid) for pid in (folder / "pids").read_text().split()]


def assert_all_ended(pids):
    def runs(pid):
        try:
            return psutil.Process(pid).status() != psutil.STATUS_ZOMBIE
        except psutil.NoSuchProcess:
            return False

    deadline = time.monotonic() + 60
    while any(map(runs, pids)) and time.monotonic() < deadline:
        time.sleep(0.05)
    assert len(pids) >= 2
    assert not any(map(runs, pids))


@pytest.mark.parametrize(
    ("name", "mistake"),
    [
        (name, planted_name(mistake))
        for name, task in solvers.TASKS.items()
        for mistake in task.mistakes
        if mistake not in task.large_mistakes
    ],
)
def test_a_mistake_is_caught_shrunk_and_named(name, mistake, stress, build, tmp_path, client):
    code, report = stress(name, build(name, mistake))
    text, answer = ((tmp_path / f"failing.{end}").read_text() for end in ("in", "ans"))
    printed = output_of(build(name, mistake), text)
    assert (code, report.startswith("Wrong answer.")) == (1, True)
    assert len(text.split()) <= 30
    assert solvers.solve(name, text).output == answer != printed
    for output in (answer, printed):
        assert "".join(f"    {line}\n" for line in output.split()) in report
    assert f"http://127.0.0.1:8000/{name}/learn#{mistake.lower().replace('_', '-')}\n" in report
    link = urlsplit(report.split()[-1])
    assert client.get(f"{link.path}/input.txt").text == text
    assert parse_qs(link.query)["output"] == [printed.strip()]


@pytest.mark.parametrize(
    ("name", "size"), [("train", "medium"), ("invitation", "max"), ("lanterns", "medium")]
)
def test_a_right_solution_passes(name, size, stress, few_tests, build, tmp_path):
    few_tests(3)
    code, report = stress(name, build(name), options=["--size", size, "--time-scale=100"])
    assert (code, report.startswith("Passed all"), "Warning" in report) == (0, True, False)
    assert "shape" not in report and "corner" not in report
    assert not list(tmp_path.iterdir())


def test_passed_says_what_was_covered(stress, few_tests, build):
    few_tests(0)
    assert stress("invitation", build("invitation"))[1].splitlines()[:4] == [
        "Passed all 3 tests, up to size max.",
        "    Tests     2 samples and 1 example; 1 with only -1 as the answer",
        "    Subtasks  2 in subtask 1, 3 in subtask 2, 3 in subtask 3",
        "    Counts    A from 5 to 1,000,000,000; B from 6 to 1,000,000,000; N from 2 to 4",
    ]


def test_one_subtask_is_not_said_to_cover_the_others(stress, few_tests, build):
    few_tests(0)
    report = stress("invitation", build("invitation"), options=["--subtask=1"])[1]
    assert report.startswith("Passed all 2 tests, up to size max, within subtask 1.\n")
    assert "subtask 3" not in report


def test_passed_warns_of_the_judge_s_limits(stress, few_tests, build):
    few_tests(0)
    wasteful = f"""
import os, time
if os.fstat(0).st_size > 100:  # only the example that is outside subtask 1
    ballast = b"x" * (50 << 20)
    while time.process_time() < 0.35: pass
os.execv({build("invitation")!r}, ["solution"])
"""
    scales = ["--time-scale=0.1", "--memory-scale=0.25"]
    code, report = stress("invitation", *PYTHON, wasteful, options=scales)
    assert code == 0
    assert "over the judge's time limit of 0.3 s in subtasks 2 and 3.\n" in report
    assert "over the judge's memory limit of 32 MB in subtasks 2 and 3.\n" in report
    assert report.endswith(" MB on: Two billion animals\n")


@pytest.mark.parametrize(
    ("command", "words"),
    [
        (["sh", "-c", "echo oops >&2; exit 1"], ["Crash.", "exit code 1", "oops"]),
        (["sh", "-c", "kill -9 $$"], ["Crash.", "signal 9"]),
        (["head", "-c", "2000000", "/dev/zero"], ["Too much output."]),
        (["printf", "\\033[2J"], ["Wrong answer.", "?[2J"]),
        (["true"], ["Wrong answer.", "did not read the input"]),
    ],
)
def test_kinds_of_failure_are_told_apart(command, words, stress, tmp_path):
    code, report = stress("train", *command)
    assert code == 1
    assert [word for word in words if word not in report] == []
    assert (tmp_path / "failing.in").read_text() == "2 0 0\n1 1\n"


def test_the_real_end_of_standard_error_is_shown(stress):
    signature = "std::vector<int>, " * 50
    chatty = f"seq 500 >&2; echo 'solve({signature}): Assertion x > 0 failed.' >&2; exit 1"
    shown = stress("train", "sh", "-c", chatty)[1].partition("your error output:\n")[2].splitlines()
    assert shown[:2] + shown[19:20] == ["    ...", "    482", "    500"]
    assert shown[20].startswith("    solve(")
    assert shown[20].endswith("): Assertion x > 0 failed.")


def test_shrinking_keeps_the_kind_of_failure(stress, tmp_path):
    crashes_on_meals = "read planets trains meals; exit $((meals > 0))"
    assert stress("train", "sh", "-c", crashes_on_meals)[1].startswith("Crash.")
    assert (tmp_path / "failing.in").read_text() == "2 0 1\n1 1\n1 1\n"


def test_shrinking_keeps_the_subtask(stress, tmp_path):
    wrong_on_three_peaks = "read peaks lanterns; exit $((peaks > 2))"
    stress("lanterns", "sh", "-c", wrong_on_three_peaks, options=["--subtask=3"])
    assert (tmp_path / "failing.in").read_text().startswith("3 1\n1 2 3\n")


def test_no_shell_sees_the_command(stress, tmp_path):
    report = stress("train", "echo", "$0;", "*", options=["--out", "a/b"])[1]
    assert "    $0; *\n" in report
    assert (tmp_path / "a/b/failing.ans").read_text() == "-1\n"


def test_a_time_out_leaves_no_process(stress, tmp_path, monkeypatch):
    monkeypatch.setattr(import_module("webapp.cli.stress"), "SHRINK_SECONDS", 0)
    (tmp_path / "pids").touch()

    def clock():  # it stands still until both processes are there, however busy the machine is
        return 1000 * (len(noted_processes(tmp_path)) >= 2)

    monkeypatch.setattr(
        "webapp.cli.judge.sandbox.monotonic", chain([0], iter(clock, None)).__next__
    )
    code, report = stress("train", *PYTHON, STUBBORN, options=["--time-limit=200"])
    assert (code, report.startswith("Too slow. Your program was still running after 200 s")) == (
        1,
        True,
    )
    assert_all_ended(noted_processes(tmp_path))


@pytest.mark.parametrize("interruption", [signal.SIGINT, signal.SIGTERM], ids=lambda s: s.name)
def test_an_interruption_leaves_no_process(tmp_path, interruption, heeded_interrupts):
    (tmp_path / "pids").touch()
    words = [BIN / "upsolve", "stress", "train", "--time-limit=200", "--", *PYTHON, STUBBORN]
    with subprocess.Popen(words, cwd=tmp_path) as process:
        while len(noted_processes(tmp_path)) < 2:
            time.sleep(0.05)
        process.send_signal(interruption)
    assert process.returncode == 130
    assert_all_ended(noted_processes(tmp_path))


def test_a_program_that_waits_does_not_outlive_a_killed_upsolve(tmp_path):
    (tmp_path / "pids").touch()
    waiting = "echo $$ $PPID >> pids; sleep 300"  # its parent is the supervisor
    words = [BIN / "upsolve", "stress", "train", "--time-limit=200", "--", "sh", "-c", waiting]
    with subprocess.Popen(words, cwd=tmp_path, env=os.environ | {"TMPDIR": str(tmp_path)}) as run:
        while not noted_processes(tmp_path):
            time.sleep(0.05)
        run.kill()
    assert_all_ended(noted_processes(tmp_path))


def test_exit_codes_are_seen_even_if_an_ide_has_turned_off_sigchld(stress):
    usual = signal.signal(signal.SIGCHLD, signal.SIG_IGN)
    try:
        assert "exit code 3" in stress("train", "sh", "-c", "exit 3")[1]
    finally:
        signal.signal(signal.SIGCHLD, usual)


@pytest.mark.parametrize("out", ["a file/below it", "taken"])
def test_a_folder_that_cannot_be_written_still_gets_the_report_and_the_link(out, stress, tmp_path):
    (tmp_path / "a file").touch()
    (tmp_path / "taken/failing.in").mkdir(parents=True)
    code, report = stress("train", "echo", "7", options=["--out", out])
    assert (code, "\nInput (5 numbers):\n    2 0 0\n" in report) == (1, True)
    assert "The test is not saved." in report
    assert report.endswith("?output=7\n")


def test_replacing_an_older_failing_input_is_said(stress):
    said = ["replaced the older failing.in" in stress("train", "true")[1] for _ in range(2)]
    assert said == [False, True]
