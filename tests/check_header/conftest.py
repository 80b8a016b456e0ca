"""Headers with a part of their tests, and the compilers that students use."""

import os
import re
import subprocess
from dataclasses import replace
from functools import cache
from itertools import islice
from typing import NamedTuple

import pytest

from solvers import TASKS
from solvers.testing.suite import suite_for
from tests import tools
from webapp.check_header import choosing, writing

SITE = "http://upsolve.test"


@pytest.fixture(scope="session")
def short_header():
    """One test of the suite in 20, and no full-size one unless it is a mistake's probe."""

    @cache
    def data_of(name):
        large = list(islice(TASKS[name].large_tests(), 6))
        task = replace(TASKS[name], large_tests=lambda: large)
        with pytest.MonkeyPatch.context() as patch:
            patch.setattr(
                choosing, "suite_for", lambda task, largest: suite_for(task, largest="small")[::20]
            )
            return writing.data_of(task)

    def header(name, site=SITE):
        return writing.header(TASKS[name], data_of(name), site, with_main=bool(TASKS[name].grader))

    return header


@pytest.fixture(scope="session")
def whole_header():
    @cache
    def header(name):
        task = TASKS[name]
        return writing.header(task, writing.data_of(task), SITE, with_main=bool(task.grader))

    return header


class Report(NamedTuple):
    exit_code: int
    text: str

    @property
    def verdicts(self):
        return [verdict.strip() for verdict in re.findall(r"(?m)^\d {8}\d+ +(.{15})", self.text)]

    @property
    def links(self):
        return re.findall(rf"(?m)^{SITE}(/\S+)$", self.text)


class Program:
    """Built and run in a folder with spaces and Chinese in its name."""

    def __init__(self, compiler, folder, environment, header, source, flags):
        self.folder, self.temporary = folder / "我的 程序", folder / "temporary"
        self.folder.mkdir(), self.temporary.mkdir()
        self.path = self.folder / "解 答.exe"
        (self.folder / "check.h").write_text(header)
        (self.folder / "a.cpp").write_text(f'#include "check.h"\n{source}')
        static = ["-static"] if compiler == "mingw" else []
        command = [*tools.compiler(compiler), *static, *flags, "a.cpp", "-o", self.path]
        subprocess.run(command, cwd=self.folder, check=True)
        self.command = [tools.program("wine"), self.path] if compiler == "mingw" else [self.path]
        self.environment = environment | {"TMPDIR": str(self.temporary)}

    def start(self, before=(), **variables):
        return subprocess.Popen(
            [*before, *self.command],
            cwd=self.folder,
            env=self.environment | variables,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            encoding="ascii",
        )

    def run(self, before=(), **variables):
        with self.start(before, **variables) as process:
            text = process.communicate()[0]
        assert {path.name for path in self.folder.iterdir()} == {"check.h", "a.cpp", self.path.name}
        assert [path for path in self.temporary.iterdir() if path.is_file()] == []
        return Report(process.returncode, text)


@pytest.fixture(
    scope="session",
    params=["gcc", *(pytest.param(name, marks=pytest.mark.ci_only) for name in ("clang", "mingw"))],
)
def compiler(request):
    return request.param


@pytest.fixture(scope="session")
def compile_with(compiler, request, tmp_path_factory):
    variables = request.getfixturevalue("wine_variables") if compiler == "mingw" else {}
    environment = os.environ | variables

    def build(header, source, *flags):
        folder = tmp_path_factory.mktemp(compiler)
        return Program(compiler, folder, environment, header, source, flags)

    return build
