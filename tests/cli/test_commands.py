import json
import subprocess
import sys

import pytest
from click.testing import CliRunner

from tests.forms import FORMS, REFUSALS
from tests.harness.site import BIN
from tests.instances import LANTERNS, SAMPLES, TRAIN
from webapp.cli import main


def upsolve(*words, stdin=None):
    return CliRunner().invoke(main, [str(word) for word in words], stdin, catch_exceptions=False)


@pytest.mark.parametrize("form", FORMS)
def test_solve_prints_only_the_judges_output(form):
    for name, text, output in SAMPLES:
        result = upsolve("solve", name, stdin=FORMS[form](text))
        assert (result.exit_code, result.stdout) == (0, output)


def test_notes_go_to_standard_error(tmp_path):
    (tmp_path / "in").write_text("Title\n" + TRAIN)
    result = upsolve("solve", "train", tmp_path / "in")
    assert (result.stdout, "line 1 was skipped" in result.stderr) == ("40\n", True)


def test_json_is_what_the_api_answers(client):
    printed = upsolve("solve", "lanterns", "--json", "--start", 3, stdin=LANTERNS).stdout
    answered = client.post("/api/v1/lanterns/solve?explain=1&start=3", data=LANTERNS)
    assert json.loads(printed) == answered.json


def test_refusals_exit_with_2():
    for name, text, _, words in REFUSALS:
        result = upsolve("solve", name, stdin=text)
        assert (result.exit_code, result.stdout, words in result.stderr) == (2, "", True)


@pytest.mark.parametrize(
    ("command", "words"),
    [
        ("solve chess", "'chess' is not one of"),
        ("solve train no-such-file", "No such file"),
        ("generate train --set N", "--set takes NAME=VALUE"),
        ("generate train --set N=1", "N = 1 is impossible"),
        ("generate train --subtask 7", 'no subtask "7"'),
        ("pack train --size tiny --out no-such-folder/a.zip", "No such file"),
        ("grader lanterns", "needs no grader"),
        ("stress train", "Missing argument"),
        ("stress train -- ./no-such-program", 'cannot run "./no-such-program"'),
    ],
)
def test_bad_usage_exits_with_2(command, words):
    result = upsolve(*command.split())
    assert (result.exit_code, words in result.stderr) == (2, True)


def test_a_sample_loads_no_heavy_library(task):
    command = [sys.executable, "-X", "importtime", BIN / "upsolve", "solve", task.name, "--json"]
    run = subprocess.run(command, input=task.examples[0].text, capture_output=True, text=True)
    loaded = {line.split("|")[-1].strip() for line in run.stderr.splitlines()}
    assert (run.returncode, "numpy" in loaded) == (0, True)
    assert not loaded & {"flask", "plotly", "numba", "sqlalchemy"}
