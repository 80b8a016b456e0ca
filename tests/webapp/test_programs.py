"""The lessons' C++ programs. The benchmark `programs` holds them to the limits of time."""

import re
import subprocess

import pytest

from solvers import TASKS
from solvers.testing.suite import suite_for
from tests import tools
from tests.programs import STRICT, output_of
from webapp.presenting.programs import program_path

each_program = pytest.mark.parametrize(
    ("task", "number"),
    [
        pytest.param(task, subtask.number, id=f"{task.name}-{subtask.number}")
        for task in TASKS.values()
        for subtask in task.subtasks
    ],
)


@each_program
def test_each_is_right_on_its_subtask(task, number, build_subtask):
    program = build_subtask(task.name, number)
    for trial in suite_for(task, largest="small", subtask=number):
        if trial.kind == "corner" and trial.size != "tiny":
            continue
        instance = trial.make()
        printed = output_of(program, task.format.write(instance))
        assert printed == task.solve(instance).output, trial.origin


@each_program
def test_each_is_short_and_can_be_downloaded(client, task, number):
    text = client.get(f"/{task.name}/subtask{number}.cpp").text
    assert text == program_path(task, number).read_text()
    assert text.startswith(f"// {task.title}, subtask {number}: ")
    assert text.isascii()
    assert all(re.fullmatch(r"<[a-z_]+>", name) for name in re.findall("#include (.*)", text))
    assert len(text.splitlines()) <= 112


@pytest.mark.parametrize("number", [0, 5, 10**30])
def test_a_subtask_that_does_not_exist_has_no_program(client, number):
    response = client.get(f"/train/subtask{number}.cpp")
    assert (response.status_code, "Train has subtasks 1 to 4." in response.text) == (404, True)


@pytest.mark.ci_only
@pytest.mark.parametrize("compiler", ["clang", "mingw"])
def test_they_compile_as_on_a_mac_and_on_windows(task, compiler):
    sources = [program_path(task, subtask.number) for subtask in task.subtasks]
    flags = ["-std=c++17", *STRICT, "-fsyntax-only"]
    subprocess.run([*tools.compiler(compiler), *flags, *sources], check=True)
