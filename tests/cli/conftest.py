from importlib import import_module

import pytest
from click.testing import CliRunner

from solvers.testing.plan import plan
from webapp.cli import main


@pytest.fixture
def upsolve(tmp_path, monkeypatch):
    """Runs the command in this process, in an empty folder, with the sandbox's clock stopped."""
    monkeypatch.setattr("webapp.cli.judge.sandbox.monotonic", lambda: 0)
    monkeypatch.chdir(tmp_path)
    return lambda *words: CliRunner().invoke(main, list(map(str, words)), catch_exceptions=False)


@pytest.fixture
def few_tests(monkeypatch):
    """Thins the plan out to its samples and examples, and `each` of every size and subtask."""

    def thin_out(each):
        def shorter(*arguments):
            groups = {}
            for trial in plan(*arguments):
                groups.setdefault((trial.size, trial.subtask), []).append(trial)
            given, *generated = groups.values()
            return given + [trial for group in generated for trial in group[:each]]

        for module in ("webapp.cli.stress", "webapp.cli.judge.contest"):
            monkeypatch.setattr(import_module(module), "plan", shorter)

    return thin_out
