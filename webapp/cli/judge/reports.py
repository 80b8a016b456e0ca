"""The paragraphs that `stress` and `judge` print about a failure."""

import re
from collections.abc import Iterator
from itertools import islice

from solvers.verdicts.outputs import compare
from solvers.words import capital, count, listing
from webapp.cli.judge.crashes import how_it_ended
from webapp.cli.judge.failures import CRASH, MEMORY, SLOW, WRONG, Failure, in_words
from webapp.cli.judge.sandbox import Limits, NamedFiles

_SHOWN_LINES = 20
_SHOWN_COLUMNS = 100
_LINES_AROUND = 3  # shown above and below the first difference


def headline(failure: Failure, limits: Limits, *, guesses: bool = True) -> str:
    """Without `guesses`, it says only what happened, and names no possible cause."""
    kind, solution, run = failure
    if kind == WRONG:
        detail = compare(solution, run.output, guesses=guesses).message
    elif kind == CRASH:
        is_full = run.megabytes >= limits.megabytes
        detail = how_it_ended(run.exit_code, filled_stack=limits.megabytes if is_full else None)
        detail = detail if guesses else detail.partition("\n")[0]
    elif kind == SLOW and run.seconds > limits.seconds:
        detail = f"Your program used more than {limits.seconds:g} s of CPU time."
    elif kind == SLOW:
        detail = f"Your program was still running after {limits.backstop:g} s."
    elif kind == MEMORY:
        allowed = limits.most_megabytes if run.out_of_memory else limits.megabytes
        detail = f"Your program needed more than {allowed:.0f} MB."
    else:
        detail = "Your program printed more than 1 MB."
    return f"{capital(in_words(kind))}. {detail}"


def block(title: str, text: str) -> str:
    """The beginning of a text, under a title."""
    lines = text.splitlines() or ["(nothing)"]
    shown = [_cut(line, 0) for line in lines[:_SHOWN_LINES]]
    if len(lines) > _SHOWN_LINES:
        shown.append(f"... and {count(len(lines) - _SHOWN_LINES, 'more line')}")
    return indented(f"{title}:", shown)


def output_block(title: str, text: str, other: str) -> str:
    """An output. If it is long, only the part around its first difference from the other."""
    text, other = text.removeprefix("\ufeff"), other.removeprefix("\ufeff")
    lines, pairs = text.rstrip().split("\n"), zip(text.split(), other.split(), strict=False)
    if not text.strip() or (len(lines) <= _SHOWN_LINES and max(map(len, lines)) <= _SHOWN_COLUMNS):
        return block(title, text)
    equal = [ours == theirs for ours, theirs in pairs]
    token = next(islice(re.finditer(r"\S+", text), [*equal, False].index(False), None), None)
    place = token.start() if token else len(text.rstrip())
    row, column = text.count("\n", 0, place), place - text.rfind("\n", 0, place) - 1
    first, end = max(0, row - _LINES_AROUND), min(len(lines), row + _LINES_AROUND + 1)
    shown = [
        f"line {number:>{len(str(end))}}: {_cut(line.rstrip(), column * (number == row + 1))}"
        for number, line in enumerate(lines[first:end], first + 1)
    ]
    shown[row - first] += "   <- the first difference" if token else "   <- it ends here"
    return indented(f"{title}:", ["..."] * (first > 0) + shown + ["..."] * (end < len(lines)))


def named_files(files: NamedFiles) -> Iterator[str]:
    uses = [f"reads {' or '.join(files.inputs[:3])}"] if files.inputs else []
    uses += [f"writes {files.output}"] if files.output else []
    if uses:
        yield (
            f"Your program {listing(uses)}, so it ran with files in a temporary folder.\n"
            "If your judge uses standard input and output, remove these files from the program."
        )


def end_of_errors(errors: str) -> str:
    """A long line loses its middle, since an assertion's text is at the end of one."""
    lines = errors.rstrip().splitlines()
    shown = [
        line if len(line) <= 400 else f"{line[:150]} ... {line[-250:]}"
        for line in lines[-_SHOWN_LINES:]
    ]
    return indented("The end of your error output:", ["..."] * (len(lines) > len(shown)) + shown)


def indented(title: str, lines: list[str]) -> str:
    return "\n    ".join([title, *map(_printable, lines)])


def _cut(line: str, column: int) -> str:
    """As much of a line as is shown, with this column in it."""
    begin = column - _SHOWN_COLUMNS // 2 if column > _SHOWN_COLUMNS * 3 // 4 else 0
    end = begin + _SHOWN_COLUMNS
    return "... " * (begin > 0) + line[begin:end] + " ..." * (len(line) > end)


def _printable(line: str) -> str:
    return "".join(char if char.isprintable() else " " for char in line)
