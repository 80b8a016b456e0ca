"""Plain words for the compiler's errors that students meet and cannot read."""

import re
from collections.abc import Sequence
from pathlib import Path

from webapp.cli.judge import shell
from webapp.cli.judge.source_code import code_of
from webapp.cli.judge.toolchains import language_of

_TOO_LARGE = re.compile(  # from GNU's linker and assembler, LLVM's linker, and Apple's
    r"relocation truncated to fit|failed to convert GOTPCREL|too large for field of 4 bytes"
    r"|relocation \w+ out of range|(?:RIP relative reference|ADRP) out of range"
)
_ONE_TOO_LARGE = re.compile(r"error: (?:size of array .*(?:too large|exceeds)|array is too large)")
_MISSING_HEADER = re.compile(r"fatal error: '?(.+?)(?:: No such file|' file not found)")
_IN_CHECK_H = re.compile(r"\bcheck\.h:\d+:\d+: error")
_ONLY_IN_GCC = ("bits/", "ext/", "tr1/", "tr2/")
_INT_MACRO = re.compile(r"^[ \t]*#[ \t]*(define|undef)[ \t]+int\b.*", re.MULTILINE)
_MAIN_NOT_INT = re.compile(r"main.? must return .?int")


def missing_header(output: str) -> str | None:
    found = _MISSING_HEADER.search(output)
    return found[1] if found else None


def hint_for(source: Path, compiler: Sequence[str], output: str, header: Path | None) -> str:
    """`header` declares the function that the source has to define, if it has no main."""
    if _TOO_LARGE.search(output):
        return "Your global arrays are too large: together they need over 2 GB. Make them smaller."
    if _ONE_TOO_LARGE.search(output):
        return "An array is too large for any computer's memory. Make it smaller."
    if _IN_CHECK_H.search(output) or missing_header(output) == "check.h":
        return 'Remove the line #include "check.h". The judge does not have that file.'
    if missing := missing_header(output):
        return _header_hint(source, compiler, missing)
    if _MAIN_NOT_INT.search(output) and (macro := _int_macro_at(source, "main")):
        return f"{macro} changes the type of main too. Write: signed main()"
    return _function_hint(source, output, header) if header else ""


def _header_hint(source: Path, compiler: Sequence[str], name: str) -> str:
    language = language_of(source)
    assert language
    variable = language.compiler.variable
    if name.startswith(_ONLY_IN_GCC) and not re.fullmatch(r"bits/st\w*c\W*\.?h?", name):
        return (
            f"Your compiler has no {name}. Check the spelling. Such headers come only with GCC.\n"
            f"On a Mac, run `brew install gcc`, and set {variable} to its name, such as g++-15."
        )
    return (
        f"The compiler cannot find {name}. Check the spelling. If you have that file, add its\n"
        "include folder with -I, and run this command again:\n"
        f"{shell.how_to_set(variable, shell.join([*compiler, '-I', 'FOLDER']))}\n"
        "The contest's judge may not have the file. Then copy its code into your program."
    )


def _function_hint(source: Path, output: str, header: Path) -> str:
    name = re.findall(r"(\w+)\(", code_of(header))[0]
    is_missing = re.search(rf'undefined (?:reference to|symbol:) .?{name}\(|"{name}\(', output)
    differs = re.search(rf"error: (?:ambiguating .* {name}\(|functions that differ only)", output)
    if not (is_missing or differs):
        return ""
    if macro := _int_macro_at(source, name):
        return (
            f"{macro} changes the types of {name}.\nThey must stay as in {header.name}. "
            "In its parameters, write `signed` for `int`, also in vector<int>."
        )
    return f"It has no main, so it must define the function exactly as {header} declares it."


def _int_macro_at(source: Path, function: str) -> str | None:
    """Names the macro for `int`, if it can have changed this function's types."""
    code = code_of(source)
    defined = re.search(rf"\w*\s*\b{function}\s*\([^;{{}}]*\{{", code)
    if not defined or ("signed" in defined[0] and not re.search(r"\bint\b", defined[0])):
        return None
    macros = list(_INT_MACRO.finditer(code, 0, defined.start()))
    if not macros or macros[-1][1] == "undef":
        return None
    line = code.count("\n", 0, macros[-1].start()) + 1
    return f"The macro `{macros[-1][0].strip()}` on line {line}"
