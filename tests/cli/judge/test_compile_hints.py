import pytest

from solvers import TASKS
from webapp.check_header.writing import header
from webapp.cli.judge.building import CompileError, build

pytestmark = pytest.mark.usefixtures("either_compiler")
MACRO = "#define int long long\n"


def hint(task, code, folder):
    (folder / "a.cpp").write_text(code)
    with pytest.raises(CompileError) as caught:
        build(TASKS[task], folder / "a.cpp", folder, ["-O0", "-std=gnu++17"])
    assert str(caught.value).endswith(caught.value.hint)
    return caught.value.hint


@pytest.mark.parametrize(
    ("task", "code", "words"),
    [
        ("lanterns", "#include <atcoder/dsu>", "cannot find atcoder/dsu. Check the spelling."),
        ("lanterns", "#include <bits/stdc+.h>", "cannot find bits/stdc+.h. Check the spelling."),
        ("lanterns", '#include "check.h"', 'Remove the line #include "check.h"'),
        ("lanterns", "#include <ext/none.hpp>", "Such headers come only with GCC."),
        ("lanterns", "int a[1 << 30][1 << 30][1 << 30];", "An array is too large"),
        ("lanterns", MACRO + "int main() {}", "on line 1 changes the type of main too"),
        ("train", "/* a\n*/\n" + MACRO + "int solve(int) { return 0; }", "long long` on line 3"),
        ("train", MACRO + "#undef int\nint solve(int) { return 0; }", "exactly as"),
        ("train", MACRO + "int slove(int) { return 0; }", "exactly as"),
    ],
)
def test_an_error_gets_its_hint(task, code, words, tmp_path):
    assert words in hint(task, code, tmp_path)


def test_a_program_that_still_includes_check_h_is_not_judged(tmp_path):
    """It would print its own report on every test."""
    (tmp_path / "check.h").write_text(header(TASKS["lanterns"], "", "", with_main=False))
    assert "Remove the line" in hint("lanterns", '#include "check.h"\nint main() {}', tmp_path)
    guarded = '#ifndef EVAL\n#include "check.h"\n#endif\nint main() {}'
    (tmp_path / "a.cpp").write_text(guarded)
    assert build(TASKS["lanterns"], tmp_path / "a.cpp", tmp_path).built_by


def test_another_missing_function_is_not_blamed_on_solve(tmp_path):
    code = f"""#include "train.h"
using V = std::vector<int>;
{MACRO}int helper();
int solve(signed, signed, signed, V, V, V, V, V, V, V, V) {{ return helper(); }}"""
    assert hint("train", code, tmp_path) == ""


def test_the_advice_on_an_include_folder_works(tmp_path, monkeypatch):
    (tmp_path / "library").mkdir()
    (tmp_path / "library/mine.h").write_text("int main() {}")
    advice = hint("lanterns", "#include <mine.h>", tmp_path)
    value = advice.partition("export CXX='")[2].partition("'")[0]
    monkeypatch.setenv("CXX", value.replace("FOLDER", str(tmp_path / "library")))
    assert build(TASKS["lanterns"], tmp_path / "a.cpp", tmp_path).built_by
