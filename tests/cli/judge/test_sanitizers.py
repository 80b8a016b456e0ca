import re

import pytest

IN_C = """#include <stdio.h>
#include <stdlib.h>
int main() {{
    int n, k;
    scanf("%d %d", &n, &k);
    {}
}}"""
SORTS = """#include <algorithm>
struct Peak {{ int height; bool operator<(Peak other) const {{ return height <= other.height; }} }};
int main() {{
    int heights[3] = {{2, 1, 1}}; Peak peaks[2] = {{{{1}}, {{1}}}};
    {};
}}"""
RULE = "a comparator must be false for equal items"


@pytest.mark.parametrize(
    ("code", "finding"),
    [
        ('printf("%d", 2147483647 + k);', "signed integer overflow: 1 + 2147483647"),
        ('int *h = calloc(n, 4); printf("%d", h[n] + 5);', "an access outside a vector or an"),
    ],
)
def test_the_line_at_fault_is_shown(code, finding, report_on):
    report = report_on("my ridge.c", IN_C.format(code), "stress")
    assert f"overflows) say:\n    my ridge.c:6: {finding}" in report
    assert f"\n        {code}\n" in report


@pytest.mark.usefixtures("either_compiler")
@pytest.mark.parametrize(
    ("call", "finding"),
    [
        ("std::sort(heights, heights + 3, [](int a, int b) { return a < b || a == 1; })", RULE),
        ("std::sort(peaks, peaks + 2)", RULE),
        ("std::sort(heights, heights + 4)", "(an access outside|index 4 out of bounds)"),
    ],
    ids=["not the first item", "an operator", "a right order on a wrong range"],
)
def test_a_comparator_is_blamed_only_if_it_is_wrong(call, finding, report_on):
    report = report_on("a.cpp", SORTS.format(call))
    assert re.search(f"a.cpp:5: {finding}", report)
    assert (RULE in report) == (finding == RULE)


def test_a_fault_inside_the_library_is_traced_to_the_user_s_line(report_on):
    assert f"a.cpp:5: {RULE}" in report_on(
        "a.cpp", SORTS.format("std::make_heap(peaks, peaks + 2)")
    )


def test_a_name_that_clashes_with_our_checks_leaves_the_sanitizers_on(report_on):
    code = "int remove[1], n = 1;\nint main() { return remove[n] = 1; }"
    assert "a.c:2: index 1 out of bounds" in report_on("a.c", code)


@pytest.mark.parametrize("hiding", ['freopen("/dev/null", "w", stderr)', "fclose(stderr)"])
def test_the_sanitizers_are_heard_though_standard_error_is_redirected(hiding, report_on):
    report = report_on("a.c", IN_C.format(f'{hiding}; printf("%d", 2147483647 + k);'))
    assert "a.c:6: signed integer overflow" in report


@pytest.mark.parametrize(
    ("code", "reason"),
    [
        ("int close(int); close(2); n = 2147483647 + k;", "they did not start, or their report"),
        ('n = 2147483647 + k; dprintf(2, "%300000d", n);', "your program printed too much"),
    ],
)
def test_sanitizers_that_cannot_be_heard_are_not_said_to_find_nothing(code, reason, report_on):
    assert f"gave no result: {reason}" in report_on("a.c", IN_C.format(code))


def test_a_plain_wrong_answer_is_cleared(report_on):
    assert "overflows) find no bug on this input." in report_on("a.c", IN_C.format('puts("0");'))


@pytest.mark.parametrize(
    ("code", "words"),
    [
        ("", "gave no result: your compiler could not build with them."),
        ("std::sort(peaks, peaks + 2)", f"more checks says:\n    a.cpp:5: {RULE}"),
    ],
)
def test_a_compiler_without_sanitizers_still_gives_a_report(
    code, words, report_on, tmp_path, monkeypatch
):
    refusal = 'case "$*" in *-fsanitize*) echo cannot find -lasan; exit 1;; esac'
    (tmp_path / "cc").write_text(f'#!/bin/sh\n{refusal}\ng++ "$@"')
    (tmp_path / "cc").chmod(0o755)
    monkeypatch.setenv("CXX", "./cc")
    assert words in report_on("a.cpp", SORTS.format(code))
