"""What stands above a sample: headings, the last of which may share a line with the numbers."""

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

_HEADING_BYTES = 200  # on the line of the numbers
_LEAST_NUMBERS = 5  # of a whole instance

_NUMBERED_HEADING = re.compile(rb"\d++\.?+\s++(?:[A-Za-z]{3}|[\x80-\xff])")  # "1. Example"
# Digits that one sign or letter joins are one number, as in 1'000, 1e9 and 2 * 10^5.
_NUMBER = r"-?\d++(?:(?:[a-zA-Z'._^/]|" + "\u2019" + r"| ?(?:[*x]|×|·) ?)\d++)*+"
_NUMBERS = re.compile(rf"(?<![\d.+-]){_NUMBER}(?:[ \t,;]++{_NUMBER})++".encode())
# One stray letter or sign before a number may be a mistyped digit.
_ENDS_A_HEADING = re.compile(
    r"(?:^|[\s,;:=#*`|>)\]\uff1a\u3011]|[\s:=]'|(?<!\\)[a-zA-Z]{2}|[^\W\x00-\x7f])$"
)
_INTRODUCES = re.compile(r"[:=|`\uff1a]\s*$")  # so the number after it is not the heading's own
_ENDS_IN_A_NUMBER = re.compile(rb"\d[ \t*/+-]*$")
_SAMPLE_NUMBER = re.compile(rb"\d{1,2}(?:\.\d{1,2})?[ \t]++(?=\d\S*?[ \t,;]++\d)")


class Start(NamedTuple):
    offset: int
    notes: list[str]


def starts(data: bytes, header_width: int) -> list[Start]:
    """Where the instance may begin: on the last heading's line, or below it. Likeliest first."""
    titles: list[tuple[int, int]] = []
    places: list[int] = []  # on the last title's line
    for lines, (begin, end) in enumerate(filled_lines(data)):
        line = data[begin : min(end, begin + _HEADING_BYTES)]
        if STARTS_WITH_NUMBER.match(line) and not _NUMBERED_HEADING.match(line):
            return [*_on_heading(data, titles, places), Start(begin, title_notes(data, titles))]
        places, is_data = _places_in(line, header_width)
        if places or not line.startswith(FENCES):
            titles.append((begin, end))
        if is_data:
            return _on_heading(data, titles, places)
        if lines == MAX_TITLES:
            raise InputError(NO_NUMBERS_ABOVE, line=1)
    return _on_heading(data, titles, places) or [Start(len(data), title_notes(data, titles))]


def heads_two_columns(data: bytes, begin: int) -> bool:
    """Whether the headings just above this offset announce the output as well."""
    return names_output(text_above(data, begin))


def text_above(data: bytes, begin: int) -> str:
    return data[max(begin - 100, 0) : begin].decode(errors="ignore")


def _on_heading(data: bytes, titles: list[tuple[int, int]], places: list[int]) -> list[Start]:
    found = []
    for place in places:
        begin = titles[-1][0]
        notes, heading = title_notes(data, titles[:-1]), quoted(data[begin : begin + place])
        is_in_doubt = len(places) > 1 or _ENDS_IN_A_NUMBER.search(data, begin, begin + place)
        doubt = "; check that the input begins right after it" if is_in_doubt else ""
        if any(map(str.isalnum, heading)):
            notes.append(
                f"the heading on line {line_at(data, begin)} was skipped: {heading}{doubt}"
            )
        found.append(Start(begin + place, notes))
    return found


def _places_in(line: bytes, header_width: int) -> tuple[list[int], bool]:
    """Where numbers begin after a heading, and whether they are too many to be part of one."""
    if call := CALL.search(line):
        return [call.start()], True
    for numbers in _NUMBERS.finditer(line):
        heading = line[: numbers.start()].decode(errors="ignore")
        width = len(re.findall(_NUMBER.encode(), numbers[0]))
        is_data, ends_the_line = width >= _LEAST_NUMBERS, not line[numbers.end() :].strip(b" \t,;")
        if (is_data or ends_the_line) and _ENDS_A_HEADING.search(heading):
            places = [numbers.start()]
            index = _SAMPLE_NUMBER.match(line, numbers.start())  # as in "Input 1 3 2"
            if index and not _INTRODUCES.search(heading):
                places.insert(width != header_width + 1, index.end())
            return places, is_data
    return [], False
