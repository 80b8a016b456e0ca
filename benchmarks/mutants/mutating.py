"""Every one-token change to a source file that is worth trying, in any language."""

import hashlib
import re
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

from pygments.lexers import get_lexer_for_filename
from pygments.token import Comment, String

_SWAPS = [
    *[("<", "<="), (">", ">="), ("==", "!="), ("&&", "||"), ("and", "or")],
    *[("+", "-"), ("+=", "-="), ("++", "--"), ("min", "max"), ("break", "continue")],
    *[("lower_bound", "upper_bound"), ("bisect_left", "bisect_right")],
    *[("true", "false"), ("True", "False")],
]
_CHANGES = {
    **dict(_SWAPS),
    **{new: old for old, new in _SWAPS},
    **dict.fromkeys(["long long", "long", "ll", "LL", "lint", "int64_t"], "int"),
    **{"i64": "i32", "1LL": "1", "1ll": "1", "while": "if", "not": "", "!": "", "|=": "="},
}
_TOKEN = re.compile(r"long long|[\w.]*\d\.\d+|\w+|<<=?|>>=?|->|\+\+|--|&&|\|\||[-+<>=!|]=|\S")
_TYPE_ARGUMENTS = re.compile(r"(?<=\w)\s*<[\w\s:,<>*]*>")
_A_SIZE = 1000  # a number from here up is a limit or a length, for which one more changes nothing


class Mutant(NamedTuple):
    line: int
    change: str  # "< to <="
    name: str  # the line as changed, which stays the same when other lines are edited
    text: str  # the whole program


def mutants_of(source: Path) -> list[Mutant]:
    """In an order that looks random and is not, so that the first few are a fair sample."""
    text, found = source.read_text(), []
    uncommented = _blanked(source.name, text, Comment)
    code = _blanked(source.name, text, Comment, String)
    code = _TYPE_ARGUMENTS.sub(lambda arguments: re.sub("[<>]", " ", arguments[0]), code)
    seen: Counter[str] = Counter()
    for token in _TOKEN.finditer(code):
        begin, end = token.span()
        line = text.count("\n", 0, begin)
        for new in _replacements(token[0]):
            name = _name((uncommented[:begin] + new + uncommented[end:]).split("\n"), line)
            seen[name] += 1
            name += f" ({seen[name]})" if seen[name] > 1 else ""
            change = f"{token[0]} to {new or 'nothing'}"
            found.append(Mutant(line + 1, change, name, text[:begin] + new + text[end:]))
    return sorted(found, key=lambda mutant: digest(mutant.name))


def digest(data: str | bytes) -> str:
    return hashlib.sha256(data.encode() if isinstance(data, str) else data).hexdigest()[:16]


def _blanked(file_name: str, text: str, *kinds: Any) -> str:
    """The text with spaces for these kinds of token. Directives count as comments."""
    return "".join(
        re.sub(".", " ", word) if any(kind in unwanted for unwanted in kinds) else word
        for _, kind, word in get_lexer_for_filename(file_name).get_tokens_unprocessed(text)
    )


def _name(lines: list[str], line: int) -> str:
    """A lone word, such as `break`, is known by the line before it."""
    is_lone = lines[line].strip(" \t;").isalpha()
    return " ".join(" ".join(lines[max(0, line - is_lone) : line + 1]).split())


def _replacements(token: str) -> Iterator[str]:
    if token in _CHANGES:
        yield _CHANGES[token]
    elif power := re.fullmatch(r"(\d)e(\d+)", token):
        yield f"{power[1]}e{int(power[2]) - 1}"
        yield f"{power[1]}e{int(power[2]) // 2}"
    elif number := re.fullmatch(r"(\d+)([lL]*)", token):
        value = int(number[1])
        others = [value // 2] if value >= _A_SIZE else [value + 1, value - 1]
        yield from (f"{other}{number[2]}" for other in others if other >= 0)
