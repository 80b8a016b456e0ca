import pytest

from tests import tools

IN_C = """#include <stdio.h>
#include <stdlib.h>
int main() {{
    int n, k;
    scanf("%d %d", &n, &k);
    {}
}}"""
SORTS_BADLY = """#include <algorithm>
int main() {
    int heights[2] = {1, 1};
    std::sort(heights, heights + 2, [](int a, int b) { return a <= b; });
}"""


@pytest.fixture
def report_on(upsolve, tmp_path):
    def report(name, code, command="judge"):
        tools.program("g++")
        (tmp_path / name).write_text(code)
        return upsolve(command, "lanterns", name, "--time-scale=100").stdout

    return report


@pytest.mark.parametrize(
    ("code", "finding"),
    [
        ('printf("%d", 2147483647 + k);', "signed integer overflow: 1 + 2147483647"),
        ('int *h = calloc(n, 4); printf("%d", h[n] + 5);', "an access outside a vector or an"),
    ],
)
def test_the_line_at_fault_is_shown(code, finding, report_on):
    report = report_on("my ridge.c", IN_C.format(code), "stress")
    assert f"sanitizers say:\n    my ridge.c:6: {finding}" in report
    assert f"\n        {code}\n" in report


def test_a_fault_inside_the_library_is_traced_to_the_user_s_line(report_on):
    report = report_on("a.cpp", SORTS_BADLY)
    assert "a.cpp:4: comparison doesn't meet irreflexive requirements" in report


def test_a_plain_wrong_answer_is_cleared(report_on):
    assert "sanitizers find nothing on this input." in report_on("a.c", IN_C.format('puts("0");'))


def test_a_compiler_without_sanitizers_still_gives_a_report(report_on, tmp_path, monkeypatch):
    (tmp_path / "cc").write_text('#!/bin/sh\ncase "$*" in *-fsanitize*) exit 1;; esac\ngcc "$@"')
    (tmp_path / "cc").chmod(0o755)
    monkeypatch.setenv("CC", "./cc")
    report = report_on("a.c", IN_C.format('puts("0");'))
    assert "gave no opinion: your compiler could not build with them." in report
