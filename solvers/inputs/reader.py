"""Bytes or text -> a checked instance. Strict on values, lenient on form."""

from collections.abc import Callable, Sequence
from contextlib import suppress

from solvers.errors import InputError
from solvers.inputs.columns import read_columns
from solvers.inputs.formats import Format, InstanceT
from solvers.inputs.plain_text import MAX_BYTES, MAX_SAMPLE_BYTES, decode, skip_titles
from solvers.inputs.rows import read_lines


def read(
    layout: Format[InstanceT],
    text: str | bytes,
    solve: Callable[[InstanceT], Sequence[int]] | None = None,
) -> tuple[InstanceT, list[str]]:
    """The instance, and notes on anything that was skipped or is in doubt.

    `solve` gives an instance's answers. It is called only to check an output that came with it.
    """
    if isinstance(text, bytes) and len(text) <= MAX_BYTES:
        instance = read_columns(layout, text)
        if instance is not None:  # nothing but numbers, so there was nothing to decode
            return instance, []
    # Imported late: compiling their patterns would add a tenth to every command's start.
    from solvers.inputs.copied.above import heads_two_columns
    from solvers.inputs.copied.sample import read_copy

    data = decode(text)
    if len(data) > MAX_SAMPLE_BYTES:
        return _read_after_titles(layout, data, *skip_titles(data))
    with suppress(InputError):  # try it as a clean file; `read_copy` reports any error
        begin, notes = skip_titles(data)
        if not heads_two_columns(data, begin):
            return _read_after_titles(layout, data, begin, notes)
    return read_copy(layout, data, solve)


def _read_after_titles(
    layout: Format[InstanceT], data: bytes, begin: int, notes: list[str]
) -> tuple[InstanceT, list[str]]:
    instance, doubts = read_lines(layout, data, begin)
    return instance, notes + doubts
