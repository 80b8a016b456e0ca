import json
import subprocess
import sys
import zipfile

import pytest
from click.testing import CliRunner

import solvers
from tests.forms import FORMS, REFUSALS
from tests.harness.site import BIN
from tests.instances import LANTERNS, SAMPLES, TRAIN, generated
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


def test_generate(task):
    listed = upsolve("generate", task.name, "--list").stdout.splitlines()
    assert [line.split()[0] for line in listed] == [shape.name for shape in task.shapes]
    result = upsolve("generate", task.name, "--seed", 5)
    assert (result.stdout, "--seed 5" in result.stderr) == (generated(task.name, seed=5), True)


def test_a_pack_holds_right_answers_and_says_how_each_test_was_made(task, tmp_path):
    result = upsolve("pack", task.name, "--size", "small", "--out", tmp_path / "pack.zip")
    assert result.exit_code == 0
    with zipfile.ZipFile(tmp_path / "pack.zip") as pack:
        tests = json.loads(pack.read(f"{task.name}/manifest.json"))["tests"]
        assert len(tests) == sum(name.endswith(".in") for name in pack.namelist())
        for test in tests:
            text, answer = (pack.read(f"{task.name}/{test['name']}.{end}") for end in ("in", "ans"))
            solution = solvers.solve(task.name, text)
            assert solution.output.encode() == answer
            if "subtask" in test["name"]:
                assert int(test["name"].split("/")[2][-1]) in solution.subtasks
                assert upsolve(*test["made_by"].split()[1:]).stdout_bytes == text


def test_an_interrupted_pack_keeps_the_old_file(tmp_path, monkeypatch):
    def interrupt(*arguments):
        raise KeyboardInterrupt

    monkeypatch.setattr("solvers.testing.packs.generate", interrupt)
    (tmp_path / "pack.zip").write_text("old")
    assert upsolve("pack", "train", "--out", tmp_path / "pack.zip").exit_code == 130
    assert [path.read_bytes() for path in tmp_path.iterdir()] == [b"old"]


def test_the_grader_never_overwrites_a_changed_file(tmp_path):
    assert upsolve("grader", "train", "--out", tmp_path).exit_code == 0
    assert "long long solve(" in (tmp_path / "train.h").read_text()
    (tmp_path / "main.cpp").write_text("mine")
    assert upsolve("grader", "train", "--out", tmp_path).exit_code == 2
    assert (tmp_path / "main.cpp").read_text() == "mine"
