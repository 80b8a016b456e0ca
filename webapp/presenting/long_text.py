"""JSON and CSV a piece at a time. The longest plan would take 200 MB as Python's objects."""

import csv
import io
import json
from collections.abc import Iterable, Iterator
from functools import partial
from itertools import islice
from typing import Any

_ROWS_AT_ONCE = 5000
_compact = partial(json.dumps, separators=(",", ":"))


def json_pieces(value: Any) -> Iterator[str]:
    """An iterator, at the top or within dicts, is written as a list."""
    if isinstance(value, dict):
        yield "{"
        for number, (name, part) in enumerate(value.items()):
            yield f"{',' if number else ''}{_compact(name)}:"
            yield from json_pieces(part)
        yield "}"
    elif isinstance(value, Iterator):
        yield "["
        for number, rows in enumerate(_batches(value)):
            yield f"{',' if number else ''}{_compact(rows)[1:-1]}"
        yield "]"
    else:
        yield _compact(value)


def csv_pieces(records: Iterator[Iterable[object]]) -> Iterator[str]:
    for rows in _batches(records):
        table = io.StringIO()
        csv.writer(table).writerows(rows)
        yield table.getvalue()


def _batches(rows: Iterator[Any]) -> Iterator[list[Any]]:
    while batch := list(islice(rows, _ROWS_AT_ONCE)):
        yield batch
