"""Ways in which copying garbles a sample beyond repair. Naming one tells the user what to do."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import Any

import numpy as np

from solvers.errors import InputError
from solvers.inputs.formats import Format
from solvers.inputs.limits import Bare, check_header, checked_instance
from solvers.inputs.tokens import Tokens
from solvers.speed.arrays import ints

LINE_ENDS_LOST = (
    "The line ends seem to be lost, so that each line's last number runs into the next line's "
    "first; copy it again, with the page's own Copy button if it has one"
)
SIDE_BY_SIDE = (
    "The input and the output seem to stand side by side, as in a table; copy only the input's "
    "column"
)
TWO_COLUMNS = "The heading announces the output too; if that was copied with the input, delete it"
_MOST_COMPARED = 20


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
