"""Results must not depend on the processor or on the system."""

import ast

from tests.harness.site import ROOT


def calls(*names):
    """Each call of a function or method with one of these names, with its place and keywords."""
    for path in [*ROOT.glob("solvers/**/*.py"), *ROOT.glob("webapp/**/*.py")]:
        text = path.read_text(encoding="utf-8")
        for node in ast.walk(ast.parse(text)) if any(name in text for name in names) else ():
            if isinstance(node, ast.Call) and ast.unparse(node.func).split(".")[-1] in names:
                keywords = {each.arg: ast.unparse(each.value) for each in node.keywords}
                yield f"{path.relative_to(ROOT).as_posix()}:{node.lineno}", node, keywords


def test_every_sort_of_indices_is_stable():
    """NumPy's default puts equal values in an order that depends on the processor."""
    sorts = {place: keywords.get("kind") for place, _, keywords in calls("argsort", "argpartition")}
    unstable = [place for place, kind in sorts.items() if kind != "'stable'"]
    assert sorts
    assert unstable == []


def test_every_text_file_is_read_and_written_in_a_stated_encoding():
    """Windows' default is not UTF-8. Ruff checks this too, but only where it can see a `Path`."""
    uses = {
        place: "encoding" in keywords or len(call.args) > (call.func.attr == "write_text")
        for place, call, keywords in calls("read_text", "write_text")
    }
    assert uses
    assert [place for place, is_stated in uses.items() if not is_stated] == []
