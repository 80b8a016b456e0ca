"""A source file's text, with its lines numbered as a compiler numbers them."""

import re
from pathlib import Path

_NOT_CODE = re.compile(r"""//[^\n]*|/\*.*?\*/|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])'""", re.DOTALL)


def text_of(source: Path) -> str:
    return source.read_text("utf-8-sig", errors="replace")


def code_of(source: Path) -> str:
    """Without comments and strings. Every line keeps its number."""
    return _NOT_CODE.sub(lambda found: " " + "\n" * found[0].count("\n"), text_of(source))


def line_of(source: Path, number: int) -> str:
    """Empty if there is no such line."""
    lines = text_of(source).split("\n")
    return lines[number - 1].strip() if 0 < number <= len(lines) else ""
