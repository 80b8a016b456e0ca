"""Ways in which copying damages a sample. Naming one tells the user what to do."""

import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from typing import Any

import numpy as np

from solvers.errors import InputError
from solvers.inputs.copied.above import heads_two_columns
from solvers.inputs.copied.below import agreement
from solvers.inputs.copied.ending import end_of_numbers
from solvers.inputs.formats import Format
from solvers.inputs.limits import Bare, check_header, checked_instance
from solvers.inputs.plain_text import line_at
from solvers.inputs.tokens import Tokens, scan
from solvers.speed.arrays import ints

LINE_ENDS_LOST = (
    "The line ends seem to be lost, so the last number of each line is joined to the first of "
    "the next; copy it again, with the page's own Copy button if it has one"
)
SIDE_BY_SIDE = (
    "The input and the output seem to stand side by side, as in a table; copy only the input's "
    "column"
)
TWO_COLUMNS = "The heading names the output too; if you copied the output, delete it"
_MOST_COMPARED = 20

_QUOTED = re.compile(rb"^(?:[ \t]*+>[> \t]*+\d.*+\n?){2}", re.MULTILINE)
_NUMBERED = re.compile(
    rb"^[ \t]*+1([:.)| \t]++)\d++[ \t]++\d.*+\n[ \t]*+2\1\d.*+\n[ \t]*+3\1\d", re.MULTILINE
)


def explained(
    refusal: InputError,
    layout: Format[Any],
    data: bytes,
    begin: int,
    solve: Callable[[Any], Sequence[int]] | None,
) -> InputError:
    """The refusal of the instance that begins at this offset, with its cause if that is known."""
    for pattern, mark in ((_QUOTED, 'a ">"'), (_NUMBERED, "a line number")):
        if (found := pattern.search(data)) and found.start() <= begin:
            finding = f"each line seems to begin with {mark}; delete it from every line"
            return InputError(finding, line_at(data, found.start()))
    tokens = scan(data, begin, end_of_numbers(data, begin))
    is_announced, cause = heads_two_columns(data, begin), None
    if has_lost_line_ends(layout, tokens):
        cause = LINE_ENDS_LOST
    elif beside := beside_its_output(layout, tokens):
        instance, output = beside
        if is_announced or (solve and not agreement(output, solve(instance)[: len(output)])):
            cause = SIDE_BY_SIDE
    elif is_announced and len(tokens.line_first) == 1:
        cause = TWO_COLUMNS
    return InputError(f"{refusal.finding}. {cause}", refusal.line) if cause else refusal


def has_lost_line_ends(layout: Format[Any], tokens: Tokens) -> bool:
    """Whether some way to pull the header apart leaves one number too few for each line end."""
    widths = [len(line) for line in layout.header_lines]
    if len(tokens.line_first) != 1 or len(tokens.numbers) < sum(widths) - len(widths) + 1:
        return False
    words = [tokens.text_of(index) for index in range(sum(widths) - len(widths) + 1)]
    for values in _pulled_apart(words, widths) if "".join(words).isdecimal() else ():
        with suppress(InputError, OverflowError):
            needed = layout.line_widths(check_header(layout, Bare(ints([*map(int, values)]))))
            if needed.sum() - (len(needed) - 1) == len(tokens.numbers):
                return True
    return False


def beside_its_output(layout: Format[Any], tokens: Tokens) -> tuple[Any, list[str]] | None:
    """The instance and how its output begins, if the first lines each have a number too many."""
    header, found = len(layout.header_lines), tokens.line_widths()
    if len(found) <= header:
        return None
    widths = [len(line) for line in layout.header_lines]
    places = [tokens.line_first[row] + np.arange(width) for row, width in enumerate(widths)]
    with suppress(InputError, IndexError):
        needed = layout.line_widths(
            check_header(layout, Bare(tokens.numbers[np.concatenate(places)]))
        )
        extra = len(tokens.numbers) - int(needed.sum())
        if np.array_equal(found, needed + (np.arange(len(needed)) < extra)) and extra > 0:
            beside = (tokens.line_first + needed)[:extra]
            instance = checked_instance(layout, Bare(np.delete(tokens.numbers, beside)))
            return instance, [tokens.text_of(index) for index in beside[:_MOST_COMPARED]]
    return None


def _pulled_apart(words: list[str], widths: Sequence[int]) -> Iterator[list[str]]:
    """The header's values, for each way to cut the words that span a line end."""
    if not widths:
        yield []
        return
    *whole, glued = words[: widths[0]]
    for cut in range(1, len(glued)):
        for rest in _pulled_apart([glued[cut:], *words[widths[0] :]], widths[1:]):
            yield [*whole, glued[:cut], *rest]
