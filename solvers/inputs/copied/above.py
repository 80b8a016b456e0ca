"""Finds where a copied instance may begin.

Lines that do not start with a number are titles. The last title may share its line with the first
numbers, and the words before those are then a heading. A ^ marks each place that is returned:

    Input          Input: 3 2          Input 1 3 2          Input: 3 2 1 2 3 1 1 1 2 2 4 2 3
    3 2                   ^                  ^ ^                   ^
    ^              1 2 3               1 2 3
                   ^                   ^

Nothing is decided here. `sample` reads from each place, and exactly one must give an instance.
"""

import re
from typing import NamedTuple

from solvers.errors import InputError
from solvers.inputs.copied.patterns import names_output
from solvers.inputs.plain_text import (
    CALL,
    FENCES,
    MAX_TITLES,
    NO_NUMBERS_ABOVE,
    STARTS_WITH_NUMBER,
    filled_lines,
    line_at,
    quoted,
    title_notes,
)

_HEADING_BYTES = 200  # a line is searched for numbers only this far
_LEAST_NUMBERS = 5  # of a whole instance; so many in a row are never part of a title

_NUMBERED_TITLE = re.compile(rb"\d++\.?+\s++(?:[A-Za-z]{3}|[\x80-\xff])")  # "1. Example"

# Digits that one sign or letter joins are one number, as in 1'000, 1e9 and 2 * 10^5.
_JOINER = "[a-zA-Z'._^/]|\u2019| ?(?:[*x]|×|·) ?"
_NUMBER = rf"-?\d++(?:(?:{_JOINER})\d++)*+".encode()
_SEVERAL_NUMBERS = re.compile(rb"(?<![\d.+-])%s(?:[ \t,;]++%s)++" % (_NUMBER, _NUMBER))

# What may stand just before the numbers. Any other letter or sign may be a mistyped digit.
_ENDS_A_HEADING = re.compile(
    r"""(?: ^                                # the start of the line
          | [\s,;:=\#*`|>)\]\uff1a\u3011]    # a space, or a sign that ends a label
          | [\s:=]'                          # an opening quote
          | (?<!\\)[a-zA-Z]{2}               # a word: "InputCopy3 2"
          | [^\W\x00-\x7f]                   # a letter outside ASCII
        )$""",
    re.VERBOSE,
)
_SAMPLE_NUMBER = re.compile(rb"\d{1,2}(?:\.\d{1,2})?[ \t]++(?=\d\S*?[ \t,;]++\d)")  # "Input 1 3 2"
_ENDS_IN_A_COLON = re.compile(r"[:=|`\uff1a]\s*$")  # or the like; no sample's number follows it
_ENDS_IN_A_NUMBER = re.compile(rb"\d[ \t*/+-]*$")

_Line = tuple[int, int]  # the offsets at which it begins and ends


class Start(NamedTuple):
    offset: int
    notes: list[str]


class _Numbers(NamedTuple):
    """Those on the line of a title."""

    columns: list[int]  # at which the instance may begin, the likeliest first
    are_surely_input: bool


def starts(data: bytes, header_width: int) -> list[Start]:
    """Where the instance may begin: on the last title's line, or below it. Likeliest first."""
    titles: list[_Line] = []
    columns: list[int] = []
    for lines_above, (begin, end) in enumerate(filled_lines(data)):
        line = data[begin : min(end, begin + _HEADING_BYTES)]
        if STARTS_WITH_NUMBER.match(line) and not _NUMBERED_TITLE.match(line):
            below_titles = Start(begin, title_notes(data, titles))
            return [*_on_last_title(data, titles, columns), below_titles]
        columns, are_surely_input = _numbers_in_title(line, header_width)
        if columns or not line.startswith(FENCES):
            titles.append((begin, end))
        if are_surely_input:
            return _on_last_title(data, titles, columns)
        if lines_above == MAX_TITLES:
            raise InputError(NO_NUMBERS_ABOVE, line=1)
    return _on_last_title(data, titles, columns) or [Start(len(data), title_notes(data, titles))]


def heads_two_columns(data: bytes, begin: int) -> bool:
    """Whether the headings just above this offset announce the output as well."""
    return names_output(text_above(data, begin))


def text_above(data: bytes, begin: int) -> str:
    return data[max(begin - 100, 0) : begin].decode(errors="ignore")


def _numbers_in_title(line: bytes, header_width: int) -> _Numbers:
    """A call, or the first numbers that follow a heading and are many or end the line."""
    if call := CALL.search(line):
        return _Numbers([call.start()], are_surely_input=True)
    for found in _SEVERAL_NUMBERS.finditer(line):
        heading = line[: found.start()].decode(errors="ignore")
        how_many = len(re.findall(_NUMBER, found[0]))
        are_many, end_the_line = how_many >= _LEAST_NUMBERS, not line[found.end() :].strip(b" \t,;")
        if not ((are_many or end_the_line) and _ENDS_A_HEADING.search(heading)):
            continue
        sample_number = _SAMPLE_NUMBER.match(line, found.start())
        if not sample_number or _ENDS_IN_A_COLON.search(heading):
            return _Numbers([found.start()], are_many)
        if how_many == header_width + 1:  # one too many, so the first is likely the sample's number
            return _Numbers([sample_number.end(), found.start()], are_many)
        return _Numbers([found.start(), sample_number.end()], are_many)
    return _Numbers([], are_surely_input=False)


def _on_last_title(data: bytes, titles: list[_Line], columns: list[int]) -> list[Start]:
    """A start at each of these columns, with notes on all that it skips."""
    found = []
    for column in columns:
        *others, (begin, _) = titles
        heading, notes = data[begin : begin + column], title_notes(data, others)
        if any(map(str.isalnum, quoted(heading))):
            note = f"the heading on line {line_at(data, begin)} was skipped: {quoted(heading)}"
            if len(columns) > 1 or _ENDS_IN_A_NUMBER.search(heading):
                note += "; check that the input begins right after it"
            notes.append(note)
        found.append(Start(begin + column, notes))
    return found
