from click.testing import CliRunner

from benchmarks.mutants.__main__ import main, own_subjects
from benchmarks.mutants.mutating import mutants_of
from benchmarks.mutants.programs import imported_from

SMALL_PROGRAM = """\
#include <vector>
// 1 < 2
std::vector<int> v; const char *s = "a + b";
bool f(long long x) { return x < 5000; }
"""


def test_only_code_is_mutated_one_token_at_a_time(tmp_path):
    (tmp_path / "a.cpp").write_text(SMALL_PROGRAM)
    assert {mutant.name for mutant in mutants_of(tmp_path / "a.cpp")} == {
        "bool f(int x) { return x < 5000; }",
        "bool f(long long x) { return x <= 5000; }",
        "bool f(long long x) { return x < 2500; }",
    }


def test_our_programs_have_enough_mutants():
    assert sum(len(mutants_of(subject.source)) for subject in own_subjects()) >= 200


def test_a_survivor_fails_the_benchmark_until_it_is_explained(tmp_path, monkeypatch):
    """Only one line of this program has tokens to change, and one change does no harm."""
    source, reasons = tmp_path / "a.py", tmp_path / "reasons.toml"
    source.write_text(
        "from solvers.invitation import textbook\n"
        "def main(text):\n"
        "    return textbook.main(text)[0:] if len(text) > len('') else ''\n"
    )
    monkeypatch.setattr("benchmarks.mutants.__main__.built_from", imported_from)
    harmless = "return textbook.main(text)[0:] if len(text) >= len('') else ''"
    harmful = "return textbook.main(text)[1:] if len(text) > len('') else ''"

    def run(*explained):
        lines = "".join(f'"{line}" = "why"\n' for line in explained)
        reasons.write_text(f'["invitation/a.py"]\n{lines}')
        words = ["--program", "invitation", source, "--reasons", reasons, "--cache", tmp_path]
        result = CliRunner().invoke(main, [*map(str, words), "--size", "tiny"])
        return result.exit_code, result.output

    code, output = run()
    assert "| in all | 2 | 1 | 0 | 0 | 1 |" in output
    assert (code, harmless in output) == (1, True)
    assert run(harmless)[0] == 0
    code, output = run(harmless, harmful)
    assert (code, "is not equivalent: Sample 1" in output) == (1, True)
