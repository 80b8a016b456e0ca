"""The paragraphs that `stress` and `judge` print about a failure."""

import signal
from collections.abc import Iterator

from solvers.testing.recognising import recognise
from solvers.verdicts.outputs import compare
from solvers.words import capital, count, listing
from webapp.cli.judge.entries import Entry
from webapp.cli.judge.sandbox import Limits, NamedFiles
from webapp.cli.judge.sanitizers import Unavailable, sanitize
from webapp.cli.judge.toolchains import CPP, C, language_of
from webapp.cli.judge.trials import CRASH, MEMORY, SLOW, WRONG, Failure

_SHOWN_LINES = 20
_SMALL_BYTES = 5000


def headline(failure: Failure, limits: Limits) -> str:
    kind, solution, run = failure
    if kind == WRONG:
        detail = compare(solution, run.output).message
    elif kind == CRASH:
        detail = f"Your program ended with {_ending(run.exit_code)}."
        if run.exit_code == -signal.SIGSEGV and run.megabytes >= limits.megabytes:
            detail += f" It may have filled its stack of {limits.megabytes:,.0f} MiB."
    elif kind == SLOW and run.seconds > limits.seconds:
        detail = f"Your program used more than {limits.seconds:g} s of CPU time."
    elif kind == SLOW:
        detail = f"Your program was still running after {limits.backstop:g} s."
    elif kind == MEMORY:
        allowed = limits.most_megabytes if run.out_of_memory else limits.megabytes
        detail = f"Your program needed more than {allowed:,.0f} MiB."
    else:
        detail = "Your program printed more than 1 MiB."
    return f"{capital(kind)}. {detail}"


def block(title: str, text: str) -> str:
    """The beginning of a text, under a title."""
    lines = text.splitlines() or ["(nothing)"]
    shown = [_printable(line[:100]) + " ..." * (len(line) > 100) for line in lines[:_SHOWN_LINES]]
    if len(lines) > _SHOWN_LINES:
        shown.append(f"... and {count(len(lines) - _SHOWN_LINES, 'more line')}")
    return _indented(f"{title}:", shown)


def clues(entry: Entry, failure: Failure, site: str) -> Iterator[str]:
    """What can be said about the cause. Some of it takes more runs, so each comes when ready."""
    if failure.run.errors.strip():
        yield _end_of_errors(failure.run.errors)
    elif not (failure.run.has_read or entry.sandbox.files.inputs):
        yield (
            "Your program read nothing from standard input. It has to read the instance there,\n"
            "or from a file that it names without a full path."
        )
    if entry.program.source and language_of(entry.program.source) in (C, CPP):
        yield from _sanitized(entry, failure)
    if failure.kind == WRONG:
        yield from _usual_mistake(entry, failure, site)


def named_files(files: NamedFiles) -> Iterator[str]:
    uses = [f"reads {' or '.join(files.inputs[:3])}"] if files.inputs else []
    uses += [f"writes {files.output}"] if files.output else []
    if uses:
        yield (
            f"Your program {listing(uses)}, so it ran with files in a scratch folder.\n"
            "A judge that uses standard input and output would fail it."
        )


def _end_of_errors(errors: str) -> str:
    """A long line loses its middle, since an assertion's text is at the end of one."""
    lines = errors.rstrip().splitlines()
    shown = [
        _printable(line if len(line) <= 400 else f"{line[:150]} ... {line[-250:]}")
        for line in lines[-_SHOWN_LINES:]
    ]
    return _indented("Your standard error (its end):", ["..."] * (len(lines) > len(shown)) + shown)


def _sanitized(entry: Entry, failure: Failure) -> Iterator[str]:
    text = entry.task.format.write(failure.solution.instance)
    if failure.kind in (SLOW, MEMORY) and len(text) > _SMALL_BYTES:
        return  # it is the algorithm, and the sanitizers would only be slower
    name = "The address and undefined-behaviour sanitizers"
    try:
        findings = sanitize(entry, text)
    except Unavailable as reason:
        yield f"{name} gave no opinion: {reason}."
        return
    lines = []
    for message, line, code in findings:
        lines += [f"{entry.program.source}:{line}: {message}", f"    {code}"] if line else [message]
    shown = [_printable(line[:300]) for line in lines]
    yield _indented(f"{name} say:", shown) if shown else f"{name} find nothing on this input."


def _usual_mistake(entry: Entry, failure: Failure, site: str) -> Iterator[str]:
    def output_on(instance: object) -> str:
        run = entry.run(instance)
        return "" if run.exit_code else run.output

    if match := recognise(failure.solution, failure.run.output, output_on):
        yield (
            f"This looks like a usual mistake: {match.mistake.title[0].lower()}"
            f"{match.mistake.title[1:]}.\nYour program goes wrong in that way on {match.shown} of "
            f"{match.tried} inputs that show it. The lesson explains it:\n"
            f"{site}/{entry.task.name}/learn#{match.mistake.name}"
        )


def _ending(exit_code: int) -> str:
    if exit_code < 0:
        return f"signal {-exit_code} ({signal.strsignal(-exit_code)})"
    return f"exit code {exit_code}"


def _indented(title: str, lines: list[str]) -> str:
    return "\n    ".join([title, *lines])


def _printable(line: str) -> str:
    return "".join(char if char.isprintable() else " " for char in line)
