import shlex

import pytest

FILES = {  # each with its mode
    "a.cpp": ("int main() {}", 0o644),
    "on a stick.cpp": ("int main() {}", 0o755),
    "script.py": ("#!/bin/sh\nexit 3", 0o755),
    "plain": ("#!/bin/sh\nexit 3", 0o644),
    "runnable": ("#!/bin/sh\nexit 3", 0o755),
    "from windows": ("#!/bin/sh\r\nexit 3", 0o755),
    "damaged": ("\0\0\0", 0o755),
    "a.go": ("package main", 0o644),
}


@pytest.fixture(autouse=True)
def _files(tmp_path):
    for name, (content, mode) in FILES.items():
        (tmp_path / name).write_text(content)
        (tmp_path / name).chmod(mode)


@pytest.mark.parametrize("command", ["judge", "stress"])
@pytest.mark.parametrize(
    ("words", "hint"),
    [
        ("-- a.cpp", "it is a source file. To have it built, leave out the --: upsolve"),
        ("-- './on a stick.cpp'", " train './on a stick.cpp'"),
        ("on a stick.cpp", "put a name with spaces in quotes"),
        ("a.cpp a.cpp", "give one source file"),
        ("missing.cpp", 'there is no file "missing.cpp"'),
        ("-- ./plain", "it is not marked as a program. If it is a program: chmod +x ./plain."),
        ("a.go", "Upsolve builds C++ (.cpp), C (.c), Python (.py), Java (.java) and Rust (.rs)"),
        ("-- runnable", "a program in this folder is written ./runnable"),
        ("-- ./damaged", 'cannot run "./damaged": Exec format error'),
        ("-- 'sh plain'", "no shell reads the command"),
        ("-- './from windows'", "it has Windows line ends"),
        ("-- .", "it is a folder"),
        ("a.cpp --time-scale nan", "nan is not a number"),
        ("a.cpp --site http://127.0.0.1:port", "Invalid value for '--site'"),
    ],
)
def test_a_mix_up_gets_a_hint(command, words, hint, upsolve):
    result = upsolve(command, "train", *shlex.split(words))
    assert result.exit_code == 2
    assert hint in result.stderr


@pytest.mark.parametrize("words", ["-- ./script.py", "./script.py", "./runnable", "sh script.py"])
def test_a_command_stays_a_command(words, upsolve):
    assert "ended with exit code 3" in upsolve("judge", "train", *words.split()).stdout


@pytest.mark.parametrize(
    "first_line",
    ["#!/usr/bin/env python3\r", "#!/usr/bin/env no-such-python", "#!/no/such/python"],
)
def test_a_script_that_cannot_start_itself_is_a_source(first_line, upsolve, tmp_path):
    (tmp_path / "script.py").write_bytes(f"{first_line}\nprint(7)\n".encode())
    report = upsolve("judge", "train", "./script.py", "--time-scale=100").stdout
    assert "Wrong answer. You print 7" in report
