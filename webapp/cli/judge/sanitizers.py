"""Reruns a failure of a C or C++ program under the sanitizers, and finds the lines they name."""

import re
import tempfile
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from webapp.cli.judge.building import INCLUDE, CompileError, Executable, build
from webapp.cli.judge.sandbox import KEPT_ERROR_BYTES, Limits, Sandbox
from webapp.cli.judge.source_code import line_of
from webapp.cli.judge.submissions import Submission

_FLAGS = (
    "-O0",
    "-g",
    "-D_GLIBCXX_ASSERTIONS",
    "-D_LIBCPP_HARDENING_MODE=_LIBCPP_HARDENING_MODE_FAST",
)
_SANITIZERS = ("-fsanitize=address,undefined",)
_OUR_CHECKS = ("-include", str(INCLUDE / "checks.h"))
_NO_SANITIZERS = re.compile(r"sanitize|asan|ubsan")
_CHECKED_LIBRARY = "-D_GLIBCXX_DEBUG"  # finds more, but is slow on large inputs
_MAX_CHECKED_BYTES = 5000
_VARIABLES = {
    "ASAN_OPTIONS": "detect_leaks=0:handle_abort=1:handle_sigill=1:color=never:atexit=1",
    "UBSAN_OPTIONS": "print_stacktrace=1:color=never",
}
_LAST_REPORT = "AddressSanitizer exit stats"  # printed at the end, because of atexit=1
_CANNOT_BUILD = "your compiler could not build with them"
_SECONDS = 20
_MOST_FINDINGS = 3
_REPORT = re.compile(
    r"^.*: runtime error: (?P<undefined>.*)|ERROR: AddressSanitizer: (?P<address>[\w-]+)",
    re.MULTILINE,
)
_ABORT_MESSAGE = re.compile(
    r"^Error: (.+?)\n\n|(Assertion [^\n]*)|what\(\): +([^\n]*)", re.M | re.S
)
_PLAINLY = {
    "global-buffer-overflow": "an access outside a global array",
    "heap-buffer-overflow": "an access outside a vector or an allocated array",
    "container-overflow": "an access outside a vector",
    "dynamic-stack-buffer-overflow": "an access outside a local array",
    "stack-buffer-overflow": "an access outside a local array",
    "stack-buffer-underflow": "an access before the start of a local array",
    "heap-use-after-free": "memory is used after it was freed, as when a vector has grown",
    "stack-overflow": "the stack is full, as in an endless recursion",
    "SEGV": "an access through a bad pointer or index",
    "FPE": "a division by zero",
}
_BAD_COMPARATOR = re.compile(r"^bad comparator|irreflexive|strict.weak order")
_COMPARATOR_RULE = "a comparator must be false for equal items. Write < or >, never <= or >="


class Finding(NamedTuple):
    message: str
    line: int | None  # of the user's source
    code: str  # on that line


class Unavailable(Exception):
    """The sanitizers could not check the program. The text says why."""

    findings: Sequence[Finding] = ()  # of the checks that need no sanitizer


def sanitize(entry: Submission, text: str) -> list[Finding]:
    """What the sanitizers find when the program's source runs on `text`.

    The list is empty only if they checked the whole run, and none of their report was lost.
    """
    source, usual = entry.program.source, entry.sandbox.limits
    assert source
    flags = [word for word in entry.program.built_by if word.startswith("-std=")] + [*_FLAGS]
    flags += [_CHECKED_LIBRARY] * (len(text) <= _MAX_CHECKED_BYTES)
    limits = Limits(_SECONDS, usual.megabytes, ceiling=2 * usual.megabytes + 1024)
    with tempfile.TemporaryDirectory(prefix="upsolve-", ignore_cleanup_errors=True) as folder:
        program = _build(entry, Path(folder), flags)
        with Sandbox(program.command, limits, variables=_VARIABLES) as sandbox:
            sandbox.files = entry.sandbox.files
            run = sandbox.run(text)
    findings = read_findings(run.errors, source)
    if _SANITIZERS[0] not in program.built_by:
        missing, words = Unavailable(_CANNOT_BUILD), _abort_message(run.errors)
        missing.findings = findings or ([Finding(_plainly(words), None, "")] if words else [])
        raise missing
    if findings:
        return findings
    if run.timed_out or run.out_of_memory:
        raise Unavailable(f"the run needed too much {'time' if run.timed_out else 'memory'}")
    if len(run.errors.encode()) >= KEPT_ERROR_BYTES:  # only its end was kept
        raise Unavailable("your program printed too much error output")
    if _LAST_REPORT not in run.errors:
        raise Unavailable("they did not start, or their report did not arrive")
    return []


def _build(submission: Submission, folder: Path, flags: list[str]) -> Executable:
    """MinGW has no sanitizers, and our own checks can clash with a name in the program."""
    source, megabytes = submission.program.source, submission.sandbox.limits.megabytes
    assert source
    try:
        return build(
            submission.task, source, folder, [*flags, *_SANITIZERS, *_OUR_CHECKS], megabytes
        )
    except CompileError as error:
        fewer = _OUR_CHECKS if _NO_SANITIZERS.search(error.output) else _SANITIZERS
    try:
        return build(submission.task, source, folder, [*flags, *fewer], megabytes)
    except CompileError:
        raise Unavailable(_CANNOT_BUILD) from None


def read_findings(errors: str, source: Path) -> list[Finding]:
    """The first finding on each line. A report names the line itself, or in its stack trace."""
    place = re.compile(rf"(?:^|[/\\ (]){re.escape(source.name)}:(\d+)", re.MULTILINE)
    reports = list(_REPORT.finditer(errors))
    ends = [*(report.start() for report in reports[1:]), len(errors)]
    found: dict[int | None, Finding] = {}
    for report, end in zip(reports, ends, strict=False):
        named = place.search(errors, report.start(), end)
        code = line_of(source, int(named[1])) if named else ""
        line = int(named[1]) if named and code else None
        message = report["undefined"] or _explain(report["address"], errors[: report.start()])
        found.setdefault(line, Finding(_plainly(message.strip()), line, code))
    return list(found.values())[:_MOST_FINDINGS]


def _explain(kind: str, before: str) -> str:
    if kind == "ABRT":
        return _abort_message(before) or "the program aborts"
    return f"{_PLAINLY[kind]} ({kind})" if kind in _PLAINLY else kind


def _abort_message(errors: str) -> str:
    """What the library or an assert said as it stopped the program."""
    said = _ABORT_MESSAGE.findall(errors.replace("\r", ""))
    return " ".join("".join(said[-1]).split()).rstrip(".") if said else ""


def _plainly(message: str) -> str:
    return _COMPARATOR_RULE if _BAD_COMPARATOR.search(message) else message
