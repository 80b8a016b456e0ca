"""The reader's released functions that it no longer calls."""

from solvers.inputs.formats import Format, InstanceT
from solvers.inputs.rows import read_lines


def read_rows(layout: Format[InstanceT], data: bytes, begin: int) -> InstanceT:
    """Everything from `begin` on must belong to the instance."""
    return read_lines(layout, data, begin)[0]
