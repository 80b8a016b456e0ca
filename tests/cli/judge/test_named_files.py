import subprocess
import sys

import pytest

import solvers
from tests import tools
from webapp.cli.judge.building import Executable, build
from webapp.cli.judge.failures import sandbox_for
from webapp.cli.judge.named_files import mentioned_names
from webapp.cli.judge.sandbox import Limits

TASK, PATIENT = solvers.TASKS["lanterns"], Limits(100, 256)
ECHO = """#include <stdio.h>
#define TASK "ridge"
#define FILES(x) freopen(#x ".in", "r", stdin), freopen(#x ".out", "w", stdout)
int main() {{
    char name[99];
    int first = 0;
    {};
    scanf("%d", &first);
    printf("%d", first);
}}"""


def files_and_output(program):
    with sandbox_for(TASK, program, PATIENT) as sandbox:
        return *sandbox.files, sandbox.run("42").output.strip()


@pytest.mark.parametrize(
    ("opening", "inputs", "output"),
    [
        (
            'freopen("input.txt", "r", stdin), freopen("output.txt", "w", stdout)',
            ("input.txt",),
            "output.txt",
        ),
        (
            'freopen(TASK ".INP", "r", stdin), freopen(TASK ".OUT", "w", stdout)',
            ("ridge.INP",),
            "ridge.OUT",
        ),
        ("FILES(light)", ("light.in",), "light.out"),
        ('sprintf(name, "%s.in", TASK), freopen(name, "r", stdin)', ("ridge.in",), None),
        ('freopen("data/in", "r", stdin), freopen("log", "w", stderr)', ("data/in",), None),
        (r'freopen("D:\\oi\\a.in", "r", stdin)', (r"D:\oi\a.in",), None),
        ('freopen("result", "w", stdout)', (), "result"),
        ('if (fopen("light.in", "r")) FILES(light)', (), None),
        ('fputs("hello", fopen("debug.out", "w"))', (), None),
    ],
)
def test_the_ways_to_open_files_in_c(opening, inputs, output, tmp_path):
    tools.program("gcc")
    (tmp_path / "a.c").write_text(ECHO.format(opening))
    assert files_and_output(build(TASK, tmp_path / "a.c", tmp_path)) == (inputs, output, "42")


def test_a_python_program_s_files(tmp_path):
    source = tmp_path / "a.py"
    source.write_text('x = "go"\nprint(open(f"{x}.in").read(), file=open(x + ".out", "w"))')
    program = Executable([sys.executable, "-S", str(source)], source)
    assert files_and_output(program) == (("go.in",), "go.out", "42")


def test_no_file_is_offered_outside_the_scratch_folder(tmp_path):
    (tmp_path / "a.c").write_text('"/home/me/a.in" "../b.in" "d/../../e.in" "f.in"')
    assert mentioned_names([tmp_path / "a.c"]) == ["f.in"]


def test_a_command_with_freopen_leaves_the_user_s_files_alone(upsolve, tmp_path):
    (tmp_path / "a.c").write_text(ECHO.format("FILES(light)"))
    subprocess.run([tools.program("gcc"), "-w", "a.c"], check=True)
    (tmp_path / "light.in").write_text("99")
    report = upsolve("judge", "lanterns", "--time-scale=100", "--", "./a.out").stdout
    assert (
        "reads light.in and writes light.out, so it ran with files in a temporary folder" in report
    )
    assert "Your output ends too early: the answer on line 2" in report
    assert sorted(path.name for path in tmp_path.iterdir()) == ["a.c", "a.out", "light.in"]
