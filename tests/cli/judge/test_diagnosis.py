import pytest

from solvers import TASKS
from webapp.cli.judge import building
from webapp.cli.judge.compiler_warnings import likely_bugs, read_warnings

AROUND = """#include <cstdio>
#include <cstdint>
#include <cstring>
int table[5], n;
long long total;
int f() {{
    {}
    return 0;
}}
int main() {{ std::scanf("%d", &n); return f(); }}
"""
STYLE = """int unused; unsigned size = n; char c = 1; std::int64_t wide = n; int half = 2.5;
    if (n < size && n > 1 || n == 7) table[c] = 1; /* a /* b */
    std::printf("%lld %d", wide, sizeof table); std::scanf("%lld", &wide);
    std::fprintf(stderr, "%d", total); // a picture: /\\
    // \\/
"""


def bugs_in(code, folder):
    (folder / "my a.cpp").write_bytes(code if isinstance(code, bytes) else code.encode())
    return likely_bugs(building.build(TASKS["lanterns"], folder / "my a.cpp", folder))


@pytest.mark.usefixtures("either_compiler")
@pytest.mark.parametrize(
    ("code", "words"),
    [
        ("int k; total = k + n;", "'k' is used before it gets a value"),
        ('std::printf("%I64d", total);', "%I64d works only on Windows. Write %lld"),
        ('std::printf("%d", total);', "the format of printf or scanf does not fit"),
        ('std::scanf("%d", &total);', "the format of printf or scanf does not fit"),
        ("return n; } int g() { n++; } int h() {", "can end without a return"),
        ("// see C:\\oi\\\n    n = 1;", "ends with a backslash, so the next line is a comment too"),
        ("// 可能\n    n = 1;", "a comment too, because this one's last byte is a backslash"),
        ("total = table[5];", "an index is outside its array"),
        ("total = 1 << 40;", "write 1LL << n"),
        ("n = 1e18;", "a constant is too large for its type"),
    ],
)
def test_a_warning_that_means_a_bug_has_its_line(code, words, tmp_path):
    (bug,) = bugs_in(AROUND.format(code).encode("shift_jis"), tmp_path)
    assert (bug.line, words in bug.message) == (7, True), bug


@pytest.mark.usefixtures("either_compiler")
def test_style_and_harmless_slips_are_left_out(tmp_path):
    assert bugs_in(AROUND.format(STYLE), tmp_path) == []


def test_a_few_warnings_are_shown_and_the_sure_ones_first(tmp_path):
    (tmp_path / "a.cpp").write_text("x\n" * 9)
    output = "a.cpp:1:5: warning: 'm' may be used uninitialized [-Wmaybe-uninitialized]\n"
    output += "/usr/include/data.cpp:2:5: warning: division by zero [-Wdiv-by-zero]\n"
    for line in (6, 5, 5, 4, 7):
        output += f"C:\\oi\\a.cpp:{line}:1: warning: division by zero [-Wdiv-by-zero]\r\n"
    assert [bug.line for bug in read_warnings(output, tmp_path / "a.cpp")] == [4, 5, 6]


def test_a_warning_is_read_though_its_quotes_are_in_another_encoding(tmp_path):
    (tmp_path / "a.cpp").write_text("x\n")
    words = "format \u2018%d\u2019 expects \u2018int\u2019, but it has type \u2018double\u2019"
    output = f"a.cpp:1:5: warning: {words} [-Wformat=]\n".encode().decode("cp1252")
    assert [bug.is_format for bug in read_warnings(output, tmp_path / "a.cpp")] == [True]


@pytest.fixture
def invitation(build):
    """A short C program that gets `sum` from a built one, which is quicker than compiling that."""

    def code(mistake, last_line):
        ask = f'long long sum; fscanf(popen("{build("invitation", mistake)}", "r"), "%lld", &sum);'
        return f"#include <stdio.h>\nint main() {{\n{ask}\n{last_line}\n}}"

    return code


def test_a_warning_that_explains_the_failure_replaces_every_guess(report_on, invitation):
    code = invitation("NONE", 'printf("%d", sum);')
    report = report_on("a.c", code, "judge", "invitation", "--size=tiny")
    assert "The compiler warns:\n    a.c:" in report
    assert [
        words for words in ("usual mistake", "overflow", "find no bug") if words in report
    ] == []


def test_a_warning_that_cannot_explain_the_failure_leaves_the_usual_mistake(report_on, invitation):
    last_line = 'printf("%lld", sum); scanf("%d", &sum);'
    report = report_on("a.c", invitation("INPUT_ORDER", last_line), "judge", "invitation")
    assert "The compiler warns:" in report
    assert "/invitation/learn#input-order" in report


def test_a_program_that_fills_its_memory_before_reading_hears_only_of_memory(report_on):
    code = (
        "char big[60 << 20];\nint main() { for (long i = 0; i < sizeof big; i += 999) big[i] = 1; }"
    )
    report = report_on("a.c", code, "judge", "invitation", "--memory-scale=0.25")
    assert report.endswith(
        "Too much memory. Your program needed more than 32 MB.\n\n"
        "Your global arrays are too large: they hold 61 MB, and the memory limit is 32 MB.\n"
    )


def test_a_crash_before_reading_is_not_blamed_on_reading(report_on):
    report = report_on("a.c", "int zero;\nint main() { return 7 / zero; }")
    assert "It divided by zero" in report
    assert "did not read" not in report


@pytest.mark.usefixtures("either_compiler")
def test_arrays_that_no_machine_holds_are_named(report_on):
    code = "int a[99999][99999], b[99999][99999], n;\nint main() { return a[n][n] + b[n][n]; }"
    report = report_on("a.cpp", code)
    assert ("Your global arrays are too large" in report, "index" in report) == (True, False)
