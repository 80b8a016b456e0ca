import gc
import os
import subprocess
from functools import wraps
from typing import ClassVar

import plotly.graph_objects as go
import pytest
from hypothesis import HealthCheck, settings
from jinja2 import BytecodeCache
from werkzeug.routing import Rule

import solvers
from solvers.speed import kernels
from tests import programs, tools
from webapp.app import create_app
from webapp.charts.figure import Figure
from webapp.presenting.programs import program_path
from webapp.settings import Settings

pytest.register_assert_rewrite("tests.browser.looks")
settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")
gc.set_threshold(100_000)  # or the collector would walk each long plan again and again


@pytest.fixture(scope="session", autouse=True)
def _warm_and_unconfigured(tmp_path_factory):
    for name in [name for name in os.environ if name.startswith("UPSOLVE_")]:
        del os.environ[name]
    # Whatever a test starts, it never touches the developer's own store.
    os.environ["UPSOLVE_DATABASE_URL"] = f"sqlite:///{tmp_path_factory.mktemp('store')}/default.db"
    solvers.warm_up()
    gc.freeze()  # or each full collection would walk Numba's objects


class SharedTemplates(BytecodeCache):
    """Each test has an app of its own, which need not compile the templates again."""

    compiled: ClassVar = {}

    def load_bytecode(self, bucket):
        bucket.code = self.compiled.get(bucket.key)

    def dump_bytecode(self, bucket):
        self.compiled[bucket.key] = bucket.code


@pytest.fixture(scope="session", autouse=True)
def _routes_are_compiled_once():
    """Werkzeug writes two functions for each route, which is most of the time that an app takes."""
    compile_builder, compiled = Rule._compile_builder, {}

    def compile_once(rule, append_unknown):
        key = rule.rule, repr(rule.defaults), append_unknown
        if key not in compiled:
            compiled[key] = compile_builder(rule, append_unknown)
        return compiled[key]

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(Rule, "_compile_builder", compile_once)
        yield


_ANY_VALUE = {"uid", "name", "x", "y", "z", "text", "hovertext", "meta", "tickvals", "ticktext"}


def _outline(key, value):
    """Two values with the same outline are both valid, or both not."""
    if key in _ANY_VALUE:
        return type(value)
    if isinstance(value, dict):
        return tuple((name, _outline(name, each)) for name, each in value.items())
    if isinstance(value, list | tuple):
        return frozenset(_outline(key, each) for each in value)
    if isinstance(value, int | float):  # sizes start at 0, and shares end at 1
        return type(value), value < 0, value > 1
    return value


@pytest.fixture(scope="session", autouse=True)
def _figures_are_valid_plotly():
    """Plotly checks each new kind of value of a trace or a layout that any test draws."""
    to_json, seen = Figure.to_json, set()

    def check(part, kind):
        outlines = {key: (kind, key, _outline(key, value)) for key, value in part.items()}
        if new := {key: part[key] for key in part if outlines[key] not in seen}:
            made = getattr(go, kind.capitalize())(new).to_plotly_json()
            assert made.keys() <= part.keys() | {"type"}, "an attribute is abbreviated"
            seen.update(outlines.values())

    @wraps(to_json)
    def checked(figure):
        check(figure.layout, "layout")
        for trace in figure.traces:
            check(trace, trace["type"])
        return to_json(figure)

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(Figure, "to_json", checked)
        yield


@pytest.fixture(params=solvers.TASKS.values(), ids=solvers.TASKS)
def task(request):
    return request.param


@pytest.fixture(params=[True, False], ids=["compiled", "interpreted"])
def compiled(request):
    """Run the test once with each form of the kernels."""
    with kernels.forced(compiled=request.param):
        yield request.param


@pytest.fixture
def make_client(tmp_path):
    """A fresh app with these settings. Apps of one test share a database, as after a restart."""
    apps = []

    def make(**settings):
        apps.append(create_app(Settings(**{"database_url": f"sqlite:///{tmp_path}/db"} | settings)))
        apps[-1].jinja_env.bytecode_cache = SharedTemplates()
        return apps[-1].test_client()

    yield make
    for app in apps:
        app.extensions["upsolve"].store.disconnect()


@pytest.fixture
def client(make_client):
    return make_client()


@pytest.fixture(scope="session")
def new_postgresql():
    with tools.postgresql() as new_database:
        yield new_database


@pytest.fixture(scope="session")
def wine_variables(tmp_path_factory):
    with tools.wine(tmp_path_factory.mktemp("wine")) as variables:
        yield variables


@pytest.fixture(params=["sqlite", "postgresql"])
def database_url(request, tmp_path):
    if request.param == "sqlite":
        return f"sqlite:///{tmp_path}/db"
    return request.getfixturevalue("new_postgresql")()


@pytest.fixture(scope="session")
def compile_once(tmp_path_factory, worker_id):
    """Compiles a task's program under a name of its own, and returns its path."""
    compiler, folder = tools.program("g++"), tmp_path_factory.getbasetemp()
    if worker_id != "master":  # the workers share their builds
        folder = folder.parent

    def output(name, *words):
        target = folder / name
        if not target.exists():
            draft = target.with_suffix(f".{worker_id}")
            subprocess.run([compiler, *programs.FLAGS, *words, "-o", draft], check=True)
            draft.replace(target)
        return str(target)

    def compile_program(task, name, *words):
        precompiled = output("library.h.gch", "-x", "c++-header", programs.LIBRARY)
        words += ("-include", precompiled.removesuffix(".gch"))
        if task.grader:
            main = output(f"{task.name}-main.o", "-c", task.grader / "main.cpp")
            words += ("-I", task.grader, main)
        return output(f"{task.name}-{name}", *words)

    return compile_program


@pytest.fixture(scope="session")
def build(compile_once):
    """A program of tests/programs, with this mistake planted."""

    def compile_program(name, mistake="NONE"):
        flags = ["-fwrapv", f"-DMISTAKE={mistake}"]
        return compile_once(solvers.TASKS[name], mistake, *flags, programs.SOURCES[name])

    return compile_program


@pytest.fixture(scope="session")
def build_subtask(compile_once):
    """A lesson's program. It stops at an overflow or an index out of range."""

    def compile_program(name, number):
        task = solvers.TASKS[name]
        source = program_path(task, number)
        return compile_once(task, source.stem, *programs.STRICT, "-ftrapv", source)

    return compile_program


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport(item, call):
    """With NO_SKIPS set, as in CI, a test that lacks a tool fails instead of being skipped."""
    report = yield
    if report.skipped and os.environ.get("NO_SKIPS"):
        report.outcome = "failed"
        report.longrepr = f"NO_SKIPS is set: {report.longrepr[2]}"
    return report
