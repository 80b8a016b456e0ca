"""Windows and macOS, as far as Linux can stand in for them."""

import shlex
import subprocess
import sys
from pathlib import Path
from subprocess import PIPE
from types import SimpleNamespace

import psutil
import pytest
from click.testing import CliRunner

from solvers import TASKS
from tests import programs, tools
from webapp.cli import main
from webapp.cli.judge import building, shell, submissions, toolchains
from webapp.cli.judge.binaries import global_bytes
from webapp.cli.judge.building import CompileError, build
from webapp.cli.judge.crashes import how_it_ended
from webapp.cli.judge.sandbox import Limits, Sandbox

LANTERNS = TASKS["lanterns"]


@pytest.fixture
def pretend(monkeypatch):
    def be(platform):
        for module in (building, submissions, shell, toolchains):
            system = SimpleNamespace(platform=platform, executable=sys.executable)
            monkeypatch.setattr(module, "sys", system)

    return be


def script(path, code):
    path.write_text(f"#!/bin/sh\n{code}\n")
    path.chmod(0o755)
    return str(path)


@pytest.mark.parametrize("code_page", ["cp1252", "cp850", "cp932", "cp1251"])
@pytest.mark.parametrize(
    ("words", "printed"),
    [
        ("judge invitation -- true", " <= "),
        ("stress train --out 答案😀 -- true", "?/failing.in"),
        ("generate train --list", "hub"),
        ("generate lanterns --list-corners", "b=wide"),
        ("generate train --shape missed --set N=2", "needs N >= 3"),
    ],
)
def test_commands_print_in_a_windows_code_page(code_page, words, printed, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    result = CliRunner(charset=code_page).invoke(main, words.split(), catch_exceptions=False)
    assert printed in result.output


@pytest.mark.parametrize("others", [[], ["python"]], ids=["only the stub", "a real one too"])
def test_the_store_s_stub_is_not_taken_for_python(others, tmp_path, monkeypatch):
    script(tmp_path / "python3", "echo Python was not found >&2; exit 49")
    for name in others:
        script(tmp_path / name, f'exec "{sys.executable}" "$@"')
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.delenv("PYTHON", raising=False)
    (tmp_path / "a.py").write_text("print(7)")
    assert toolchains.compiler_for(toolchains.PYTHON) == (others or [sys.executable])
    assert subprocess.check_output(build(LANTERNS, tmp_path / "a.py", tmp_path).command) == b"7\n"


def test_a_variable_keeps_its_backslashes_on_windows(pretend, monkeypatch):
    pretend("win32")
    monkeypatch.setattr("shutil.which", lambda name: name.endswith(".exe"))
    value = r""""C:\Program Files\mingw\g++.exe" -I C:\Users\O'Neil\#lib"""
    monkeypatch.setenv("CXX", value)
    words = toolchains.compiler_for(toolchains.CPP)
    assert words == [r"C:\Program Files\mingw\g++.exe", "-I", r"C:\Users\O'Neil\#lib"]
    assert shell.join(words) == value


def test_a_python_file_is_a_source_on_windows(pretend, tmp_path):
    pretend("win32")
    path = script(tmp_path / "a.py", "")
    assert submissions.source_among([path], False, "upsolve judge train") == tmp_path / "a.py"


@pytest.mark.parametrize(
    ("platform", "linker", "flag"),
    [
        ("darwin", "", "-Clink-arg=-Wl,-stack_size,0x8000000"),
        ("win32", "gnu", "-Clink-arg=-Wl,--stack,134217728"),
        ("win32", "msvc", "-Clink-arg=/STACK:134217728"),
    ],
)
def test_rust_gets_a_large_stack(platform, linker, flag, pretend, tmp_path, monkeypatch):
    pretend(platform)
    monkeypatch.setenv("RUSTC", script(tmp_path / "rustc", f"echo 'target_env=\"{linker}\"'"))
    (tmp_path / "a.rs").write_text("fn main() {}")
    assert flag in build(TASKS["invitation"], tmp_path / "a.rs", tmp_path).built_by


@pytest.mark.parametrize("error", [OSError, SystemError])
def test_a_process_that_psutil_cannot_read_is_passed_over(error, monkeypatch):
    def fail(*arguments, **options):
        raise error

    for name in ("environ", "cpu_times", "children"):
        monkeypatch.setattr(psutil.Process, name, fail)
    with Sandbox(["sh", "-c", "sleep 0.3; echo done"], Limits(100, 256)) as sandbox:
        assert sandbox.run("").output == "done\n"


def test_a_compiler_without_static_libraries_still_builds(tmp_path, monkeypatch):
    refusal = 'case "$*" in *-static*) echo ld: cannot find -lc; exit 1;; esac'
    monkeypatch.setenv("CC", script(tmp_path / "cc", f'{refusal}\n{tools.program("gcc")} "$@"'))
    (tmp_path / "a.c").write_text("int main() { return 7; }")
    assert subprocess.call(build(LANTERNS, tmp_path / "a.c", tmp_path).command) == 7


def test_a_windows_crash_code_is_named():
    assert "0xC00000FD (stack overflow).\nIts recursion is too deep" in how_it_ended(3221225725)
    assert (
        how_it_ended(0xC0001234) == "Your program ended with the Windows code 0xC0001234 (a crash)."
    )


def test_a_negative_exit_code_on_windows_is_not_called_a_crash_code():
    assert how_it_ended(2**32 - 1).endswith(" exit code -1.")


@pytest.mark.ci_only
@pytest.mark.parametrize("standard", ["gnu++11", "gnu++17", "gnu++20"])
def test_bits_stdc_builds_with_libc(standard, tmp_path, monkeypatch):
    monkeypatch.setenv("CXX", shlex.join([*tools.compiler("clang"), f"-std={standard}"]))
    (tmp_path / "a.cpp").write_text(
        "#include <bits/stdc++.h>\nusing namespace std;\n"
        "int main() { map<int, set<int>> m; cout << __gcd(12, 18) << std::__lg(1LL << 40); }"
    )
    assert subprocess.check_output(build(LANTERNS, tmp_path / "a.cpp", tmp_path).command) == b"640"


@pytest.mark.ci_only
def test_the_size_of_globals_is_read_from_a_mac_s_file(tmp_path):
    (tmp_path / "a.c").write_text("char big[300 << 20];")
    command = [tools.program("clang"), "--target=arm64-apple-macos11", "-fno-common", "-c", "a.c"]
    subprocess.run(command, cwd=tmp_path, check=True)
    assert global_bytes(tmp_path / "a.o") >> 20 == 300


@pytest.fixture
def wine(wine_variables, monkeypatch):
    for name, value in wine_variables.items():
        monkeypatch.setenv(name, value)
    monkeypatch.setenv("WINEDLLOVERRIDES", "winedbg.exe=d")  # no debugger opens at a crash
    return tools.program("wine")


@pytest.fixture
def for_windows(pretend, tmp_path, monkeypatch):
    """Builds C++ as on Windows, with MinGW."""
    pretend("win32")
    monkeypatch.setenv("CXX", shlex.join(tools.compiler("mingw")))

    def built(code, task=LANTERNS):
        (tmp_path / "a.cpp").write_text(code)
        return build(task, tmp_path / "a.cpp", tmp_path).command[0]

    return built


@pytest.mark.ci_only
def test_a_windows_program_is_judged(wine, for_windows, upsolve, few_tests):
    few_tests(1)
    code = programs.SOURCES["train"].read_text().replace("MISTAKE", "NONE")
    program = for_windows(code, TASKS["train"])
    options = ["--size=tiny", "--time-scale=100", "--jobs=2"]
    assert "Score: 100 of 100" in upsolve("judge", "train", *options, "--", wine, program).stdout


@pytest.mark.ci_only
@pytest.mark.parametrize(
    ("code", "words"),
    [
        ("return *(volatile int*)0;", "(access violation)"),
        ("volatile int zero = 0; return 7 / zero;", "(division by zero)"),
        ("return -1;", "exit code -1"),
        ("volatile int sum = down(1000000); return 42;", "exit code 42"),
    ],
)
def test_real_windows_crashes_are_named(code, words, wine, for_windows, tmp_path):
    """Linux keeps only a byte of an exit code, so Wine's cmd prints it. A full stack gives 0."""
    down = "int down(int n) { volatile int kept = n; return n ? down(n - 1) + kept : 0; }"
    for_windows(f"{down}\nint main() {{ {code} }}", TASKS["invitation"])
    (tmp_path / "run.bat").write_text("@solution.exe\n@echo %errorlevel%\n")
    printed = subprocess.run([wine, "cmd", "/c", "run.bat"], cwd=tmp_path, stdout=PIPE).stdout
    assert words in how_it_ended(int(printed.split()[-1]) % 2**32)


@pytest.mark.ci_only
def test_large_arrays_are_named_with_mingw(for_windows):
    uses = "int n; int main() { return big[n][n]; }"
    assert global_bytes(Path(for_windows(f"char big[300][1 << 20]; {uses}"))) >> 20 == 300
    with pytest.raises(CompileError, match="global arrays are too large"):
        for_windows(f"#include <iostream>\nint big[99999][99999]; {uses}")
