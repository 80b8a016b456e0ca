import json
import shlex
import sys

import pytest

from webapp.check_header.writing import SOURCES
from webapp.cli.judge.crashes import how_it_ended
from webapp.cli.judge.failures import ACCEPTED, CRASH, FLOOD, MEMORY, SLOW, WRONG, in_words

PATIENT = ("--time-scale=100", "--size=tiny")


def test_a_partial_solution_gets_its_subtasks_points(upsolve, few_tests, build):
    few_tests(20)
    result = upsolve("judge", "train", "--json", *PATIENT, "--", build("train", "PAYS_AT_ARRIVAL"))
    card = json.loads(result.stdout)
    assert (result.exit_code, list(card), card["score"]) == (1, ["score", "subtasks"], 5)
    assert [list(each.values())[:3] for each in card["subtasks"]] == [
        [1, 0, "wrong answer"],
        [2, 5, "accepted"],
        [3, 0, "wrong answer"],
        [4, 0, "wrong answer"],
    ]
    assert list(card["subtasks"][1]) == ["number", "points", "verdict", "seconds", "megabytes"]
    assert card["subtasks"][1]["seconds"] > 0
    assert 0 < card["subtasks"][1]["megabytes"] < 16


def test_a_right_solution_gets_100(upsolve, few_tests, build, task):
    few_tests(2)
    result = upsolve("judge", task.name, *PATIENT, "--", build(task.name))
    assert (result.exit_code, result.stdout.count(" passed ")) == (0, len(task.subtasks))
    limits = f"{100 * task.time_limit:g} s and {task.memory_limit} MB"
    assert f"Score: 100 of 100, with {limits}, on tests up to size tiny." in result.stdout


def test_results_and_crashes_are_told_in_the_words_of_check_h():
    header = "".join(path.read_text() for path in SOURCES.iterdir())
    results = map(in_words, (ACCEPTED, WRONG, CRASH, SLOW, MEMORY, FLOOD))
    causes = (how_it_ended(code).splitlines()[1] for code in (0xC0000005, 0xC0000094, 0xC0000409))
    assert [words for words in (*results, *causes) if f'"{words}"' not in header] == []


def test_the_report_leads_to_the_test_the_lesson_and_a_small_input(upsolve, build):
    program = build("invitation", "INPUT_ORDER")
    report = upsolve("judge", "invitation", "--seed=7", *PATIENT, "--", program).stdout
    assert "Subtasks 1, 2 and 3 failed on: Sample 1\nWrong answer. You print " in report
    assert "/invitation/learn#input-order\n" in report
    next_step = shlex.split(report.splitlines()[-1])
    assert " ".join(next_step[3:-1]) == "--subtask 1 --seed 7 --time-scale 100 --"
    assert "\nInput (14 numbers, failing.in):" in upsolve(*next_step[1:]).stdout


@pytest.mark.parametrize(
    ("waste", "scale", "verdict"),
    [
        ("while True: pass", "--time-scale=0.1", "time-out"),
        ("ballast = b'x' * (50 << 20)", "--memory-scale=0.25", "out of memory"),
    ],
)
def test_a_limit_costs_only_the_subtasks_that_pass_it(
    waste, scale, verdict, upsolve, few_tests, build
):
    few_tests(0)
    wasteful = f"""
import os
if os.fstat(0).st_size > 100:  # only the example that is outside subtask 1
    {waste}
os.execv({build("invitation")!r}, ["solution"])
"""
    result = upsolve("judge", "invitation", "--json", scale, "--", sys.executable, "-Sc", wasteful)
    card = json.loads(result.stdout)
    assert [each["verdict"] for each in card["subtasks"]] == ["accepted", verdict, verdict]
    assert card["score"] == 30
