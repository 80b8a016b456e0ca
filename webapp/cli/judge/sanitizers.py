"""Reruns a failure of a C or C++ program under the sanitizers, and finds the lines they name."""

import re
import tempfile
from pathlib import Path
from typing import NamedTuple

from webapp.cli.judge.building import CompileError, build
from webapp.cli.judge.entries import Entry
from webapp.cli.judge.sandbox import Limits, Sandbox

_FLAGS = ("-O0", "-g", "-fsanitize=address,undefined", "-D_GLIBCXX_ASSERTIONS")
_CHECKED_LIBRARY = "-D_GLIBCXX_DEBUG"  # knows more, such as a bad comparison, but is quadratic
_MAX_CHECKED_BYTES = 5000
_VARIABLES = {
    "ASAN_OPTIONS": "detect_leaks=0:handle_abort=1:handle_sigill=1:color=never",
    "UBSAN_OPTIONS": "print_stacktrace=1:color=never",
}
_SECONDS = 20
_MOST_FINDINGS = 3
_REPORT = re.compile(
    r"^.*: runtime error: (?P<undefined>.*)|ERROR: AddressSanitizer: (?P<address>[\w-]+)",
    re.MULTILINE,
)
_LAST_WORDS = re.compile(r"^Error: (.+?)\n\n|(Assertion [^\n]*)|what\(\): +([^\n]*)", re.M | re.S)
_PLAINLY = {
    "global-buffer-overflow": "an access outside a global array",
    "heap-buffer-overflow": "an access outside a vector or an allocated array",
    "stack-buffer-overflow": "an access outside a local array",
    "stack-buffer-underflow": "an access before the start of a local array",
    "heap-use-after-free": "memory is used after it was freed, as when a vector has grown",
    "stack-overflow": "the stack is full, as in an endless recursion",
    "SEGV": "an access through a bad pointer or index",
    "FPE": "a division by zero",
}


class Finding(NamedTuple):
    message: str
    line: int | None  # of the user's source
    code: str  # on that line


class Unavailable(Exception):
    """The sanitizers could not give an opinion. The text says why."""


def sanitize(entry: Entry, text: str) -> list[Finding]:
    """What the sanitizers find when the entry's source runs on `text`."""
    source, usual = entry.program.source, entry.sandbox.limits
    assert source
    flags = [word for word in entry.program.built_by if word.startswith("-std=")] + [*_FLAGS]
    flags += [_CHECKED_LIBRARY] * (len(text) <= _MAX_CHECKED_BYTES)
    limits = Limits(_SECONDS, usual.megabytes, ceiling=2 * usual.megabytes + 1024)
    with tempfile.TemporaryDirectory(prefix="upsolve-") as folder:
        try:
            program = build(entry.task, source, Path(folder), flags, usual.megabytes)
        except CompileError:
            raise Unavailable("your compiler could not build with them") from None
        with Sandbox(program.command, limits, variables=_VARIABLES) as sandbox:
            sandbox.files = entry.sandbox.files
            run = sandbox.run(text)
    findings = read_findings(run.errors, source)
    if not findings and (run.timed_out or run.out_of_memory):
        raise Unavailable(f"the run needed too much {'time' if run.timed_out else 'memory'}")
    return findings


def read_findings(errors: str, source: Path) -> list[Finding]:
    """The first finding on each line. A report names the line itself, or in its stack trace."""
    code = source.read_bytes().decode(errors="replace").split("\n")
    place = re.compile(rf"(?:^|[/\\ ]){re.escape(source.name)}:(\d+)", re.MULTILINE)
    reports = list(_REPORT.finditer(errors))
    ends = [*(report.start() for report in reports[1:]), len(errors)]
    found: dict[int | None, Finding] = {}
    for report, end in zip(reports, ends, strict=False):
        named = place.search(errors, report.start(), end)
        line = int(named[1]) if named and 0 < int(named[1]) <= len(code) else None
        message = report["undefined"] or _explain(report["address"], errors[: report.start()])
        found.setdefault(line, Finding(message, line, code[line - 1].strip() if line else ""))
    return list(found.values())[:_MOST_FINDINGS]


def _explain(kind: str, before: str) -> str:
    if kind == "ABRT":
        said = _LAST_WORDS.findall(before)
        return " ".join("".join(said[-1]).split()).rstrip(".") if said else "the program aborts"
    return f"{_PLAINLY[kind]} ({kind})" if kind in _PLAINLY else kind
