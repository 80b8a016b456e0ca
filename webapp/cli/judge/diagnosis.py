"""What can be said about the cause of a failure. A hint is given only if it is likely right."""

import re
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from solvers.testing.recognising import recognise
from solvers.verdicts.wrapping import LARGEST_INT
from solvers.words import uncapitalised
from webapp.cli.judge.binaries import global_bytes
from webapp.cli.judge.compiler_warnings import Bug, likely_bugs
from webapp.cli.judge.failures import MEMORY, SLOW, WRONG, Failure
from webapp.cli.judge.reports import end_of_errors, headline, indented
from webapp.cli.judge.sandbox import MEBIBYTE
from webapp.cli.judge.sanitizers import Finding, Unavailable, sanitize
from webapp.cli.judge.source_code import code_of, line_of
from webapp.cli.judge.submissions import Submission
from webapp.cli.judge.toolchains import CPP, C, language_of

_SMALL_BYTES = 5000
_MOST_GLOBAL_MEGABYTES = 2048  # with more, a program seldom links or starts
_OPENS_A_FILE = re.compile(r"\b(?:freopen|fopen|ifstream|fstream\s+\w|open\s*\(|File)")
_SANITIZERS = "The sanitizers (checks for bad indexes and overflows)"


class _Checks(NamedTuple):
    bugs: Sequence[Bug] = ()
    findings: Sequence[Finding] = ()  # of a run with checks
    summary: str = ""  # the title of the findings, or why there are none


class Diagnosis:
    """What is known of one failure. The compiler and the sanitizers run once, when first needed."""

    def __init__(self, submission: Submission, failure: Failure) -> None:
        self._submission, self._failure = submission, failure
        source = submission.program.source
        self._c_source = source if source and language_of(source) in (C, CPP) else None

    def headline(self, failure: Failure) -> str:
        """The verdict in words. `failure` may be any failure of the same program."""
        is_too_large = self._c_source and _large_arrays(self._submission, failure)
        guesses = not (is_too_large or self._is_explained(failure))
        return headline(failure, self._submission.sandbox.limits, guesses=guesses)

    def hints(self, site: str) -> Iterator[str]:
        """Paragraphs. Some take more runs, so each comes when it is ready."""
        submission, failure, source = self._submission, self._failure, self._c_source
        has_read = failure.run.has_read or bool(submission.sandbox.files.inputs)
        if source and (too_large := _large_arrays(submission, failure)):
            yield too_large
            if not has_read:
                return
        if failure.run.errors.strip():
            yield end_of_errors(failure.run.errors)
        elif not has_read and _could_have_read(submission.program.source, failure):
            yield (
                "Your program did not read the input. It must use standard input,\n"
                "or a file that it names without a full path."
            )
        if source:
            yield from self._checked(source)
        if failure.kind == WRONG and not self._is_explained(failure):
            yield from _usual_mistake(submission, failure, site)

    @cached_property
    def _checks(self) -> _Checks:
        if not self._c_source:
            return _Checks()
        with ThreadPoolExecutor(1) as pool:
            bugs = pool.submit(likely_bugs, self._submission.program)
            findings, summary = _sanitized(self._submission, self._failure)
        return _Checks(bugs.result(), findings, summary)

    def _checked(self, source: Path) -> Iterator[str]:
        bugs, findings, summary = self._checks
        if bugs:
            warned = [Finding(bug.message, bug.line, line_of(source, bug.line)) for bug in bugs]
            yield _with_lines("The compiler warns:", source, warned)
        if findings:
            yield _with_lines(summary, source, findings)
        elif not bugs and self._failure.kind not in (SLOW, MEMORY):
            yield summary

    def _is_explained(self, failure: Failure) -> bool:
        """Whether a warning explains it. A wrong format explains only an answer beyond 32 bits."""
        is_large = max(failure.solution.answers) > LARGEST_INT
        return failure.kind == WRONG and any(
            bug.is_sure and (is_large or not bug.is_format) for bug in self._checks.bugs
        )


def _large_arrays(submission: Submission, failure: Failure) -> str | None:
    """A sentence, if the global arrays are surely too large. Unused parts cost no memory."""
    megabytes = global_bytes(Path(submission.program.command[0])) / MEBIBYTE
    limit = submission.sandbox.limits.megabytes
    if megabytes > max(limit, 0 if failure.kind == MEMORY else _MOST_GLOBAL_MEGABYTES):
        return (
            f"Your global arrays are too large: they hold {megabytes:.0f} MB, "
            f"and the memory limit is {limit:.0f} MB."
        )
    return None


def _could_have_read(source: Path | None, failure: Failure) -> bool:
    """A program that crashed or was stopped may not have reached its first read."""
    opens_a_file = bool(source and _OPENS_A_FILE.search(code_of(source)))
    return failure.kind == WRONG or (opens_a_file and failure.kind != MEMORY)


def _sanitized(submission: Submission, failure: Failure) -> tuple[Sequence[Finding], str]:
    text = submission.task.format.write(failure.solution.instance)
    if failure.kind in (SLOW, MEMORY) and len(text) > _SMALL_BYTES:
        return [], ""  # the cause is the algorithm, which the sanitizers cannot see
    try:
        findings = sanitize(submission, text)
    except Unavailable as reason:
        if reason.findings:
            return reason.findings, "A run with more checks says:"
        return [], f"{_SANITIZERS} gave no result: {reason}."
    return findings, f"{_SANITIZERS} {'say:' if findings else 'find no bug on this input.'}"


def _with_lines(title: str, source: Path, findings: Sequence[Finding]) -> str:
    lines = []
    for message, line, code in findings:
        lines += [f"{source}:{line}: {message}", f"    {code}"] if line else [message]
    return indented(title, [line[:300] for line in lines])


def _usual_mistake(submission: Submission, failure: Failure, site: str) -> Iterator[str]:
    def output_on(instance: object) -> str:
        run = submission.run(instance)
        return "" if run.exit_code else run.output

    if match := recognise(failure.solution, failure.run.output, output_on):
        yield (
            f"This looks like a usual mistake: {uncapitalised(match.mistake.title)}.\n"
            f"Upsolve tried {match.tried} inputs for that mistake, "
            f"and your program had it on {match.shown} of them. See the lesson:\n"
            f"{site}/{submission.task.name}/learn#{match.mistake.name}"
        )
