import shlex
from importlib import import_module

import pytest
from click.testing import CliRunner

from solvers.testing.suite import suite_for
from tests import tools
from webapp.cli import main


@pytest.fixture
def upsolve(tmp_path, monkeypatch):
    """Runs the command in this process, in an empty folder, with the sandbox's clock stopped."""
    monkeypatch.setattr("webapp.cli.judge.sandbox.monotonic", lambda: 0)
    monkeypatch.chdir(tmp_path)
    return lambda *words: CliRunner().invoke(main, list(map(str, words)), catch_exceptions=False)


@pytest.fixture(params=["gcc", pytest.param("clang", marks=pytest.mark.ci_only)])
def either_compiler(request, monkeypatch):
    """GCC, and what a Mac has."""
    monkeypatch.setenv("CXX", shlex.join(tools.compiler(request.param)))


@pytest.fixture
def report_on(upsolve, tmp_path):
    """All that a command says about this source. With one job, no test is made in vain."""

    def report(name, code, command="judge", task="lanterns", *options):
        tools.program("g++")
        (tmp_path / name).write_bytes(code if isinstance(code, bytes) else code.encode())
        return upsolve(command, task, name, "--time-scale=100", "--jobs=1", *options).output

    return report


@pytest.fixture
def few_tests(monkeypatch):
    """Thins the suite out to its samples and examples, and `each` of every size and subtask."""

    def thin_out(each):
        def shorter(*arguments):
            groups = {}
            for trial in suite_for(*arguments):
                groups.setdefault((trial.size, trial.subtask), []).append(trial)
            given, *generated = groups.values()
            return given + [trial for group in generated for trial in group[:each]]

        for module in ("webapp.cli.stress", "webapp.cli.judge.contest"):
            monkeypatch.setattr(import_module(module), "suite_for", shorter)

    return thin_out
