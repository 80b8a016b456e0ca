import json
import subprocess
from pathlib import Path

import pytest

import solvers
from tests import programs, tools
from webapp.cli.judge.building import CompileError, build

TRAIN, LANTERNS = solvers.TASKS["train"], solvers.TASKS["lanterns"]
LANGUAGES = Path(programs.__file__).with_name("languages")
SOLVE = """#include "train.h"
using V = std::vector<int>;
long long solve(int N, int, int, V, V, V, V, V, V, V, V) { return N; }
"""


def output_of(task, name, code, folder):
    (folder / name).write_text(code)
    program = build(task, folder / name, folder / "built", ["-O0"])
    return subprocess.check_output(program.command, input=task.examples[0].text, text=True)


@pytest.mark.parametrize(
    ("source", "tool", "shown"),
    [
        (programs.SOURCES["train"], "g++", "Built with: g++ -std=gnu++17 -O2 "),
        (LANGUAGES / "train.c", "gcc", "Built with: gcc -std=gnu11 -O2 "),
        (LANGUAGES / "train.py", "python3", "Run with: /"),
        (LANGUAGES / "train.java", "javac", "Built with: javac "),
        (LANGUAGES / "train.rs", "rustc", "Built with: rustc "),
    ],
    ids=["C++", "C", "Python", "Java", "Rust"],
)
def test_each_language_is_built_and_judged(source, tool, shown, upsolve, few_tests, tmp_path):
    tools.program(tool)
    few_tests(1)
    saved = tmp_path / f"my solution (2){source.suffix}"
    saved.write_text("\ufeff" + source.read_text().replace("MISTAKE", "NONE"), newline="\r\n")
    result = upsolve("judge", "train", saved.name, "--json", "--size=tiny", "--time-scale=100")
    assert (result.exit_code, json.loads(result.stdout)["score"]) == (0, 100)
    assert result.stderr.startswith(shown)
    assert list(tmp_path.iterdir()) == [saved]


@pytest.mark.parametrize(
    ("name", "tool", "code", "words"),
    [
        ("a.cpp", "g++", "int main() {\n  return x;\n}", "a.cpp:2:10: error"),
        ("a.c", "gcc", "int main() {\n  return x;\n}", "a.c:2:10: error"),
        ("a.py", "python3", "x = 1\nprint x", 'File "a.py", line 2'),
        ("a.java", "javac", "class Main {\n  int x = y;\n}", "\na.java:2: error"),
        ("a.rs", "rustc", "fn main() {\n  x;\n}", "a.rs:2:3"),
    ],
)
def test_a_compile_error_names_its_line(name, tool, code, words, upsolve, tmp_path):
    tools.program(tool)
    (tmp_path / name).write_text(code)
    result = upsolve("judge", "lanterns", name, "--json")
    assert (result.exit_code, result.stdout) == (2, "")
    assert result.stderr.startswith(f"Error: {name} does not compile.\n$ {tool} ")
    assert words in result.stderr


@pytest.mark.parametrize(
    ("code", "output"),
    [
        (SOLVE + "#ifdef LOCAL\nint main() {}\n#endif", "3\n"),
        ("#define BEGIN main\nint BEGIN() {}", ""),
    ],
    ids=["a main that is left out", "a main that a macro hides"],
)
def test_our_main_is_linked_only_if_there_is_none(code, output, tmp_path):
    assert output_of(TRAIN, "a.cpp", code, tmp_path) == output


def test_a_function_of_another_type_gets_a_hint(tmp_path):
    (tmp_path / "a.cpp").write_text("long long solve(long long N) { return N; }")
    with pytest.raises(CompileError, match=r"no main, .* exactly as .*train\.h declares it"):
        build(TRAIN, tmp_path / "a.cpp", tmp_path, ["-O0", "-std=gnu++17"])


@pytest.mark.parametrize(
    "code",
    [
        "consteval int zero() { return 0; } int main() { return zero(); }",
        "int main() throw(int) {}",
    ],
    ids=["C++20", "C++11"],
)
def test_newer_and_older_cpp_builds(code, tmp_path):
    assert output_of(LANTERNS, "a.cc", code, tmp_path) == ""


def test_a_variable_chooses_the_compiler_and_adds_flags(tmp_path, monkeypatch):
    monkeypatch.setenv("CC", "gcc '-DWORDS=\"two words\"'")
    code = "#include <stdio.h>\nint main() { puts(WORDS); }"
    assert output_of(LANTERNS, "a.c", code, tmp_path) == "two words\n"


@pytest.mark.parametrize(
    ("variable", "value", "words"),
    [
        ("PATH", "", "Rust needs rustc, which is not on your PATH. Install it"),
        ("RUSTC", "no-such-rustc -g", 'RUSTC names "no-such-rustc", which is not installed'),
        ("RUSTC", "'rustc", "RUSTC is not a command: no closing quotation"),
    ],
)
def test_a_missing_compiler_is_named(variable, value, words, upsolve, monkeypatch):
    monkeypatch.setenv(variable, value)
    result = upsolve("judge", "train", LANGUAGES / "train.rs")
    assert (result.exit_code, words in result.stderr) == (2, True)


def test_a_source_in_utf_16_is_told_so(upsolve, tmp_path):
    (tmp_path / "a.cpp").write_text("int main() {}", "utf-16")
    result = upsolve("judge", "train", "a.cpp")
    assert (result.exit_code, "saved as UTF-16" in result.stderr) == (2, True)
