import json
import zipfile

import solvers
from solvers.testing.transforms import all_transforms
from tests.cli.test_commands import upsolve
from tests.instances import generated


def test_generate(task):
    listed = upsolve("generate", task.name, "--list").stdout.splitlines()
    assert [line.split()[0] for line in listed] == [shape.name for shape in task.shapes]
    result = upsolve("generate", task.name, "--seed", 5)
    assert (result.stdout, "--seed 5" in result.stderr) == (generated(task.name, seed=5), True)


def test_corners_are_listed(task):
    words = upsolve("generate", task.name, "--list-corners").stdout.split()
    assert {each.name for each in (*all_transforms(task), *task.corners.shapes())} <= set(words)


def test_a_pack_holds_right_answers_and_says_how_each_test_was_made(task, tmp_path):
    result = upsolve("pack", task.name, "--size", "tiny", "--out", tmp_path / "pack.zip")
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
        assert sum("--corner" in test["made_by"] for test in tests) > len(tests) / 2
        for subtask in task.subtasks:
            settings = pack.read(f"{task.name}/data/secret/subtask{subtask.number}/testdata.yaml")
            assert f"accept_score: {subtask.points}\n" in settings.decode()


def test_a_full_pack_takes_no_more_heavy_corners(tmp_path, monkeypatch):
    def names(full_bytes):
        monkeypatch.setattr("solvers.testing.packs._FULL_BYTES", full_bytes)
        monkeypatch.setattr("solvers.testing.suite._is_heavy", lambda *arguments: True)
        upsolve("pack", "invitation", "--size", "tiny", "--out", tmp_path / "pack.zip")
        with zipfile.ZipFile(tmp_path / "pack.zip") as pack:
            return pack.namelist(), sum(each.compress_size for each in pack.infolist()[:-9])

    (fewer, _), (more, size) = names(0), names(5000)
    assert set(fewer) < set(more)
    assert 5000 <= size < 5200


def test_an_interrupted_pack_keeps_the_old_file(tmp_path, monkeypatch):
    def interrupt(*arguments):
        raise KeyboardInterrupt

    monkeypatch.setattr("solvers.testing.suite.generate", interrupt)
    (tmp_path / "pack.zip").write_text("old")
    assert upsolve("pack", "train", "--out", tmp_path / "pack.zip").exit_code == 130
    assert [path.read_bytes() for path in tmp_path.iterdir()] == [b"old"]


def test_the_grader_never_overwrites_a_changed_file(tmp_path):
    assert upsolve("grader", "train", "--out", tmp_path).exit_code == 0
    assert "long long solve(" in (tmp_path / "train.h").read_text()
    (tmp_path / "main.cpp").write_text("mine")
    assert upsolve("grader", "train", "--out", tmp_path).exit_code == 2
    assert (tmp_path / "main.cpp").read_text() == "mine"
