import os

import pytest
from hypothesis import HealthCheck, settings

import solvers
from solvers import kernels

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.fixture(scope="session", autouse=True)
def _warm_and_unconfigured():
    for name in [name for name in os.environ if name.startswith("UPSOLVE_")]:
        del os.environ[name]
    solvers.warm_up()


@pytest.fixture(params=solvers.TASKS.values(), ids=solvers.TASKS)
def task(request):
    return request.param


@pytest.fixture(params=[True, False], ids=["compiled", "interpreted"])
def compiled(request):
    """Run the test once with each form of the kernels."""
    with kernels.forced(compiled=request.param):
        yield request.param


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport(item, call):
    """With NO_SKIPS set, as in CI, a test that lacks a tool fails instead of being skipped."""
    report = yield
    if report.skipped and os.environ.get("NO_SKIPS"):
        report.outcome = "failed"
        report.longrepr = f"NO_SKIPS is set: {report.longrepr[2]}"
    return report
