"""The tables beside the Solver view's chart, which show the program's data at one step."""

from collections.abc import Sequence
from typing import NamedTuple


class TableCell(NamedTuple):
    text: str
    look: str = ""  # its classes in static/css/solver.css


TableRow = Sequence[TableCell]  # the first cell is its heading


class DataTable(NamedTuple):
    caption: str
    head: Sequence[str]
    rows: Sequence[TableRow]
    note: str = ""  # under the table
    is_grid: bool = False  # whether all its columns hold the same kind of value


def row(*texts: str, look: str = "") -> TableRow:
    return [TableCell(text, look) for text in texts]


def listed(
    caption: str,
    head: Sequence[str],
    rows: Sequence[TableRow],
    height: int,
    keep: int = 0,
    note: str = "",
) -> DataTable:
    """Exactly `height` rows, so that no step moves the page: the first ones, and that at `keep`."""
    if len(rows) > height:
        caption += f" ({height} of {len(rows)} shown)"
        rows = [*rows[: height - 1], rows[max(keep, height - 1)]]
    return DataTable(caption, head, [*rows, *[row(*[""] * len(head))] * (height - len(rows))], note)
