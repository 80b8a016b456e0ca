"""Bytes or text -> a checked instance. Strict on values, lenient on form."""

from solvers.errors import InputError
from solvers.inputs.formats import Format, InstanceT
from solvers.inputs.plain_text import decode, skip_titles
from solvers.inputs.rows import read_rows


def read(layout: Format[InstanceT], text: str | bytes) -> tuple[InstanceT, list[str]]:
    """The instance, and notes on anything that was skipped."""
    data = decode(text)
    begin, notes = skip_titles(data)
    try:
        return read_rows(layout, data, begin), notes
    except InputError as error:
        finding = error.finding + "".join(f" ({note})" for note in notes)
        raise InputError(finding, error.line) from None
