"""What stands above a sample: headings, the last of which may share a line with the numbers."""

import re
from typing import NamedTuple

from solvers.errors import InputError
from solvers.inputs.copied.signs import names_output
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
_NUMBERS = re.compile(rb"(?<![\d.+-])\d++(?:[ \t,;]++\d++)++")
# One stray letter or sign before a number may be a mistyped digit.
_ENDS_A_HEADING = re.compile(r"(?:[\s,;:=#*`|>)\]\uff1a\u3011]|[a-zA-Z]{2}|[^\W\x00-\x7f])$")
_SAMPLE_NUMBER = re.compile(rb"\d{1,2}[ \t]++(?=\d++[ \t,;]++\d)")


class Start(NamedTuple):
    offset: int
    notes: list[str]


def starts(data: bytes, header_width: int) -> list[Start]:
    """Where the instance may begin: on the last heading's line, or below it. Likeliest first."""
    titles: list[tuple[int, int]] = []
    on_heading: list[Start] = []
    for lines, (begin, end) in enumerate(filled_lines(data)):
        line = data[begin : min(end, begin + _HEADING_BYTES)]
        if STARTS_WITH_NUMBER.match(line) and not _NUMBERED_HEADING.match(line):
            return [*on_heading, Start(begin, title_notes(data, titles))]
        places, is_data = _places_in(line, header_width)
        on_heading = [_after_heading(data, titles, begin, begin + place) for place in places]
        if is_data:
            return on_heading
        if lines == MAX_TITLES:
            raise InputError(NO_NUMBERS_ABOVE, line=1)
        if not line.startswith(FENCES):
            titles.append((begin, end))
    return [Start(len(data), title_notes(data, titles))]


def heads_two_columns(data: bytes, begin: int) -> bool:
    """Whether the headings just above this offset announce the output as well."""
    return names_output(data[max(begin - 100, 0) : begin].decode(errors="ignore"))


def _after_heading(data: bytes, titles: list[tuple[int, int]], begin: int, offset: int) -> Start:
    notes, heading = title_notes(data, titles), quoted(data[begin:offset])
    if any(map(str.isalnum, heading)):
        notes.append(f"the heading on line {line_at(data, begin)} was skipped: {heading}")
    return Start(offset, notes)


def _places_in(line: bytes, header_width: int) -> tuple[list[int], bool]:
    """Where numbers begin after a heading, and whether they are too many to be part of one."""
    if call := CALL.search(line):
        return [call.start()], True
    for numbers in _NUMBERS.finditer(line):
        width = len(re.findall(rb"\d+", numbers[0]))
        if not _ENDS_A_HEADING.search(line[: numbers.start()].decode(errors="ignore")):
            continue
        if width >= _LEAST_NUMBERS or not line[numbers.end() :].strip(b" \t,;"):
            places = [numbers.start()]
            index = _SAMPLE_NUMBER.match(line, numbers.start())  # as in "Input 1 3 2"
            if index and not line[: numbers.start()].rstrip().endswith((b":", b"=")):
                places.insert(width != header_width + 1, index.end())
            return places, width >= _LEAST_NUMBERS
    return [], False
