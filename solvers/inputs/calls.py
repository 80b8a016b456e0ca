"""Instances written as a call: solve(header values..., one list for each column...)."""

from __future__ import annotations

import operator
import re
from collections.abc import Iterable, Sequence
from itertools import islice
from typing import Any, NamedTuple

import numpy as np

from solvers.errors import InputError
from solvers.inputs.formats import Format, InstanceT
from solvers.inputs.limits import Bare, check_header, checked_instance
from solvers.inputs.plain_text import line_at
from solvers.inputs.tokens import Tokens, scan
from solvers.speed.arrays import Ints, ints
from solvers.words import count

_BRACKET = re.compile(rb"[][{}()]")
_BLANK_BRACKETS = bytes.maketrans(b"[]{}()", b"      ")


class _Reordered(NamedTuple):
    """A call's tokens, seen in the order of the plain format."""

    tokens: Tokens
    order: Ints
    numbers: Ints

    def line_of(self, index: int) -> int:
        return self.tokens.line_of(int(self.order[index]))

    def text_of(self, index: int) -> str:
        return self.tokens.text_of(int(self.order[index]))


def read_call(layout: Format[InstanceT], data: bytes, begin: int) -> InstanceT:
    """Read the text of a call that starts at `begin`. Lists may use {} or []."""
    letters = [value.letter for section in layout.sections for value in section.values]
    needed = 2 * len(letters) + 2
    marks = [found.start() for found in islice(_BRACKET.finditer(data, begin), needed + 1)]
    brackets = bytes(data[mark] for mark in marks)
    if not re.fullmatch(rb"\((?:\{\}|\[\]){%d}\)" % len(letters), brackets):
        usage = ", ".join([*(v.letter for v in layout.header), *(f"{{{x}}}" for x in letters)])
        raise InputError(f"the call must look like solve({usage})", line_at(data, begin))
    ends = [*marks[1:], len(data)]
    sizes = [len(scan(data, a + 1, b).numbers) for a, b in zip(marks, ends, strict=True)]
    for mark, size in zip(marks[2::2] + marks[-1:], sizes[2::2] + sizes[-1:], strict=True):
        if size:
            stray = scan(data, mark + 1)
            raise InputError(
                f'"{stray.text_of(0)}" is outside the lists of the call', stray.line_of(0)
            )
    if sizes[0] != len(layout.header):
        finding = f"the call has {count(sizes[0], 'number')} before its first list"
        raise InputError(f"{finding} and needs {len(layout.header)}", line_at(data, begin))
    tokens = scan(data.translate(_BLANK_BRACKETS), marks[0])
    lines = [line_at(data, mark) for mark in marks[1:-1:2]]
    order = _plain_order(layout, check_header(layout, tokens), sizes[1:-1:2], lines)
    return checked_instance(layout, _Reordered(tokens, order, tokens.numbers[order]))


def read_arguments(
    layout: Format[InstanceT], header: Sequence[int], columns: Sequence[Iterable[int]]
) -> InstanceT:
    """Read the arguments of a real call from Python."""
    try:
        parts = [ints([operator.index(value) for value in part]) for part in (header, *columns)]
    except (TypeError, OverflowError):
        raise InputError("every value must be a whole number within the task's limits") from None
    sizes = [len(part) for part in parts[1:]]
    order = _plain_order(layout, check_header(layout, Bare(parts[0])), sizes, [None] * len(sizes))
    return checked_instance(layout, Bare(np.concatenate(parts)[order]))


def _plain_order(
    layout: Format[Any], header: dict[str, int], sizes: Sequence[int], lines: Sequence[int | None]
) -> Ints:
    """For each number of the plain format, its place among the call's numbers."""
    lists = zip(sizes, lines, strict=True)
    order = [np.arange(len(header))]
    for section, begin, end in layout.spans(header):
        rows = header[section.length]
        for value, (size, line) in zip(section.values, lists, strict=False):
            if size != rows:
                finding = f"{value.letter} has {count(size, 'value')}"
                raise InputError(f"{section.length} is {rows} but {finding}", line)
        order.append(np.arange(begin, end).reshape(len(section.values), rows).T.ravel())
    return np.concatenate(order)
