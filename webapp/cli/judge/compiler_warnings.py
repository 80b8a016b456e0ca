"""The compiler's warnings that mean a bug, in plain words. Those about style are left out."""

import re
import sys
import tempfile
from pathlib import Path
from typing import NamedTuple

from webapp.cli.judge.building import Executable, compile_with_warnings
from webapp.cli.judge.source_code import code_of, line_of

_MOST_WARNINGS = 3
_WARNING = r":(\d+):(?:\d+:)? warning: (.*) \[-W([\w+-]+)=?\]\s*$"
_QUOTED = re.compile("['\u2018](.+?)['\u2019]")
_NO_VALUE = "{} is used before it gets a value"
_MAYBE_NO_VALUE = "{} may be used before it gets a value"
_FORMAT = "the format of printf or scanf does not fit its values"
_TOO_LARGE = "a constant is too large for its type"
_TWO_CHANGES = "a variable is changed and used in one expression, in no fixed order"
_LOCAL_ADDRESS = "the function returns the address of a local variable"
_PLAINLY = {  # by the warning's name, in GCC or in Clang
    "uninitialized": _NO_VALUE,
    "maybe-uninitialized": _MAYBE_NO_VALUE,
    "sometimes-uninitialized": _MAYBE_NO_VALUE,
    "format": _FORMAT,
    "format-insufficient-args": _FORMAT,
    "format-invalid-specifier": _FORMAT,
    "return-type": "this function can end without a return. Add one, or make it void",
    "comment": "this comment ends with a backslash, so the next line is a comment too",
    "array-bounds": "an index is outside its array",
    "aggressive-loop-optimizations": "this loop goes outside an array, or a number overflows in it",
    "overflow": _TOO_LARGE,
    "integer-overflow": _TOO_LARGE,
    "constant-conversion": _TOO_LARGE,
    "literal-conversion": _TOO_LARGE,
    "shift-count-overflow": "the shift is too large for its type. For 64 bits, write 1LL << n",
    "div-by-zero": "a division by zero",
    "division-by-zero": "a division by zero",
    "sequence-point": _TWO_CHANGES,
    "unsequenced": _TWO_CHANGES,
    "return-local-addr": _LOCAL_ADDRESS,
    "return-stack-address": _LOCAL_ADDRESS,
    "sizeof-pointer-memaccess": "sizeof gives the size of the pointer here, not of the array",
    "memset-transposed-args": "the last two values of memset are in the wrong order",
}
_UNSURE = re.compile(r"may be used|whenever|control reaches end|in all control paths|may be undef")
_OLD_MINGW = re.compile(r"unknown conversion type character .l. ")  # of %lld, which works there


class Bug(NamedTuple):
    line: int
    message: str
    is_sure: bool  # False if it is only on a path that may never run
    is_format: bool


def likely_bugs(program: Executable) -> list[Bug]:
    """The first few, and the sure ones before the others."""
    assert program.source
    with tempfile.TemporaryDirectory(prefix="upsolve-") as folder:
        return read_warnings(compile_with_warnings(program, Path(folder)), program.source)


def read_warnings(output: str, source: Path) -> list[Bug]:
    found: dict[int, Bug] = {}
    pattern = re.compile(rf"^(?:.*[/\\])?{re.escape(source.name)}{_WARNING}", re.MULTILINE)
    for number, words, name in pattern.findall(output):
        line = int(number)
        if name in _PLAINLY and not _is_harmless(name, words, source, line):
            message = _message(name, words, line_of(source, line))
            is_format = name.startswith("format")
            found.setdefault(line, Bug(line, message, not _UNSURE.search(words), is_format))
    return sorted(found.values(), key=lambda bug: (not bug.is_sure, bug.line))[:_MOST_WARNINGS]


def _is_harmless(name: str, words: str, source: Path, line: int) -> bool:
    if name == "comment":
        next_code = "".join(code_of(source).split("\n")[line : line + 1])
        return "multi-line" not in words or not next_code.strip()
    if name.startswith("format"):
        return _format_works(words) or "stderr" in line_of(source, line)
    if name == "literal-conversion":  # it also warns of `int n = 2.5`
        return "out of range" not in words
    return False


def _format_works(words: str) -> bool:
    """Whether the format is harmless, as %lld is for an int64_t and %d for a size."""
    wanted, _, given = words.partition(" has type ")
    if not given:
        return bool(_OLD_MINGW.search(words))
    types = ["".join(_QUOTED.findall(part)[-1:]) for part in (wanted, given)]
    if types[0] == "int" and "*" not in types[1]:
        return "size_t" in given or given[1:-1] in ("unsigned long", "long unsigned int")
    bare = {re.sub(r"unsigned|int| ", "", each) for each in types}
    return sys.platform != "win32" and bare in ({"long", "longlong"}, {"long*", "longlong*"})


def _message(name: str, words: str, code: str) -> str:
    if name.startswith("format") and "%I64" in code:
        return "the format %I64d works only on Windows. Write %lld"
    if name.startswith("format"):
        return f"{_FORMAT}: {words}"
    if name == "comment" and "\ufffd" in code:
        return (
            "the next line is a comment too, because this one's last byte is a backslash. "
            "Save the file as UTF-8"
        )
    quoted = _QUOTED.search(words)
    is_a_name = quoted and re.fullmatch(r"[\w.\[\]]+", quoted[1])
    return _PLAINLY[name].format(f"'{quoted[1]}'" if quoted and is_a_name else "a variable")
