import json
import os
import re
import shlex
import sys
import threading
from types import SimpleNamespace

import pytest

from solvers import TASKS
from solvers.testing.suite import remembering, suite_for
from webapp.cli.judge import parallel
from webapp.cli.judge.sandbox import Limits
from webapp.cli.judge.scores import Scorecard

TINY = ("--time-scale=100", "--size=tiny")


@pytest.fixture(autouse=True)
def _patient(monkeypatch):
    monkeypatch.setattr(parallel, "_LEAST_WAIT", 500)


@pytest.fixture
def script(tmp_path, build):
    """A right program for Invitation that first runs some shell code, with the input in $text."""

    def write(code):
        right = shlex.quote(build("invitation"))
        (tmp_path / "run.sh").write_text(f'text=$(cat)\n{code}\necho "$text" | {right}')
        return "--", "sh", "run.sh"

    return write


def without_costs(report):
    return re.sub(r" +[\d.]+ s +\d+ MB  | +Time +Memory  ", "", report)


@pytest.mark.parametrize("wait", [500, 0], ids=["together", "always stopped"])
def test_the_report_of_judge_does_not_depend_on_jobs(wait, upsolve, few_tests, build, monkeypatch):
    monkeypatch.setattr(parallel, "_LEAST_WAIT", wait)
    monkeypatch.setattr(parallel, "_WAIT_FACTOR", 0)
    few_tests(12)
    program = build("train", "PAYS_AT_ARRIVAL")
    one, many = (upsolve("judge", "train", *TINY, f"--jobs={n}", "--", program) for n in (1, 5))
    assert "Score: 5 of 100" in one.stdout
    assert without_costs(one.stdout) == without_costs(many.stdout)


def test_the_first_failure_in_the_suite_is_reported_though_a_later_one_ends_sooner(
    upsolve, few_tests, script, monkeypatch
):
    few_tests(3)
    task = TASKS["invitation"]
    first, second = suite_for(task)[len(task.examples) :][:2]
    texts = [task.format.write(trial.make()).strip() for trial in (first, second)]
    command = script(
        f'[ "$text" = "{texts[0]}" ] && until [ -e second ]; do sleep 0.01; done && exit 1\n'
        f'[ "$text" = "{texts[1]}" ] && touch second && exit 2'
    )
    report = upsolve("judge", "invitation", *TINY, "--jobs=2", *command).stdout
    assert f"failed on: {first.origin}\nCrash. Your program ended with exit code 1." in report


@pytest.mark.parametrize("fault", ["exit 1", "echo 7", "while :; do :; done"])
def test_a_test_that_fails_only_among_others_runs_again_alone(
    fault, upsolve, few_tests, script, tmp_path
):
    few_tests(2)
    command = script(f"echo >> runs; [ $(wc -l < runs) -ge 4 ] && mkdir once && {{ {fault}; }}")
    result = upsolve(
        "judge", "invitation", "--json", *TINY, "--time-scale=0.2", "--jobs=2", *command
    )
    assert (tmp_path / "once").exists()
    assert ("The rest run one by one." in result.stderr) == ("while" not in fault)
    assert json.loads(result.stdout)["score"] == 100


@pytest.mark.parametrize(("fault", "score"), [("print(7)", 0), ("raise MemoryError", 100)])
def test_a_source_s_rare_failure_counts_unless_it_lacked_memory(
    fault, score, upsolve, few_tests, build, tmp_path
):
    few_tests(1)
    task = TASKS["invitation"]
    size = len(task.format.write(suite_for(task)[len(task.examples)].make()))
    (tmp_path / "a.py").write_text(f"""import os
if os.fstat(0).st_size == {size} and not os.path.exists({str(tmp_path / "once")!r}):
    os.makedirs({str(tmp_path / "once")!r}, exist_ok=True)
    {fault}
else:
    os.execv({build("invitation")!r}, ["solution"])
""")
    result = upsolve("judge", "invitation", "a.py", "--json", *TINY, "--jobs=2")
    assert (json.loads(result.stdout)["score"], (tmp_path / "once").exists()) == (score, True)


def test_nothing_else_runs_during_the_second_run(upsolve, few_tests, script, tmp_path):
    few_tests(4)
    task = TASKS["invitation"]
    text = task.format.write(suite_for(task)[len(task.examples)].make()).strip()
    command = script(
        "started() { [ $(wc -l < others) -gt 3 ]; }\n"  # more than the three examples
        f'if [ "$text" = "{text}" ]; then until started; do sleep 0.01; done\n'
        "  for pid in $(cat others); do kill -0 $pid && exit 2; done; exit 1\n"
        "else echo $$ >> others; started && sleep 500; fi"
    )
    report = upsolve("judge", "invitation", *TINY, "--jobs=3", *command).stdout
    assert "Your program ended with exit code 1." in report


def test_stress_warns_of_a_limit_only_if_it_is_passed_alone(upsolve, few_tests, script, tmp_path):
    few_tests(2)
    waste = "head -c 40000000 /dev/zero | tail -c 40000000 > /dev/null"
    command = script(f"echo >> runs; [ $(wc -l < runs) -ge 4 ] && mkdir once && {waste}")
    report = upsolve("stress", "invitation", *TINY, "--memory-scale=0.2", "--jobs=2", *command)
    assert (tmp_path / "once").exists()
    assert (report.exit_code, "Warning" in report.stdout) == (0, False)


@pytest.mark.parametrize(
    ("is_cached", "cpu_seconds", "sizes"), [(True, 1000, 4), (False, 1000, 2), (True, -1000, 0)]
)
def test_tests_are_made_early_only_on_a_free_core_and_without_compiling(
    is_cached, cpu_seconds, sizes, tmp_path, monkeypatch
):
    monkeypatch.setattr(parallel, "thread_time", lambda: cpu_seconds)
    if not is_cached:
        monkeypatch.setenv("NUMBA_CACHE_DIR", str(tmp_path))
    task, made = TASKS["invitation"], []
    usual = suite_for(task)[0].make

    def noted(trial):
        return trial._replace(make=lambda: made.append(trial.size) or usual())

    trials = {(trial.size, trial.is_heavy): noted(trial) for trial in suite_for(task)}.values()
    runner = parallel.TestRunner(task, lambda: trials, Scorecard(task, Limits(1, 128)), 2)
    others = set(threading.enumerate())
    with runner.preparing():
        for thread in set(threading.enumerate()) - others:
            thread.join()
    assert made == ["tiny", "small", "medium", "max"][:sizes]


def test_making_tests_early_gives_way_to_the_build_until_it_ends():
    task, usual, intervals = TASKS["invitation"], sys.getswitchinterval(), []

    def suite():
        intervals.append(sys.getswitchinterval())
        return []

    runner = parallel.TestRunner(task, suite, Scorecard(task, Limits(1, 128)), 2)
    others = set(threading.enumerate())
    with runner.preparing():
        for thread in set(threading.enumerate()) - others:
            thread.join()
    assert intervals[0] < 0.0005
    assert sys.getswitchinterval() == pytest.approx(usual, abs=2e-6)


@pytest.mark.parametrize(("megabytes", "jobs"), [(128, 16), (1024, 4), (10_000, 1)])
def test_every_core_is_used_if_the_memory_allows(megabytes, jobs, monkeypatch):
    monkeypatch.setattr(os, "sched_getaffinity", lambda pid: range(16))
    monkeypatch.setattr("psutil.virtual_memory", lambda: SimpleNamespace(total=8 << 30))
    assert parallel.default_jobs(megabytes) == jobs


def test_a_remembered_solution_is_that_of_the_same_instance(task):
    quick = remembering(task)
    for usual, trial in zip(suite_for(task)[:120:3], suite_for(quick)[:120:3], strict=True):
        solution = quick.solve(trial.make())
        assert solution.output == task.solve(usual.make()).output
        assert quick.solve(usual.make()).solved is solution.solved
