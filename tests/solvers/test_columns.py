"""The quick reader takes the judge's own layout, and never disagrees with the scanner."""

import random

import pytest

from solvers.inputs.columns import read_columns
from solvers.inputs.limits import checked_instance
from solvers.inputs.tokens import scan
from tests.instances import SMALLEST, generated, tiny

LAYOUTS = {
    "plain": lambda data: data,
    "Windows": lambda data: data.replace(b"\n", b"\r\n"),
    "spaces at the ends": lambda data: data.replace(b"\n", b" \n"),
    "no last break": lambda data: data.rstrip(),
    "blank lines around": lambda data: b"\n" * 20 + data + b"\n" * 200,
}
SLIPS = [b"", b" ", b"\n", b"\r", b",", b"0", b"9", b"-", b"/", b":", b"\xb0", b"0" * 14, b"1" * 70]


@pytest.mark.parametrize("layout", LAYOUTS)
def test_the_judge_s_layout_is_taken(task, layout, compiled):
    for text in (SMALLEST[task.name], generated(task.name, size="medium")):
        instance = read_columns(task.format, LAYOUTS[layout](text.encode()))
        assert task.format.write(instance) == text


def test_numbers_of_every_length_are_read(task, compiled):
    lines = task.examples[0].text.splitlines()
    for digits in range(1, 17):
        *kept, last = lines[-1].split()
        text = "\n".join([*lines[:-1], " ".join([*kept, last.zfill(digits)])])
        instance = read_columns(task.format, text.encode())
        assert task.format.write(instance) == task.examples[0].text


def test_whatever_is_taken_is_what_the_scanner_reads(task, compiled):
    rng, taken = random.Random(1), 0
    texts = [*tiny(task.name, 300), *[generated(task.name, size="medium")] * 30]
    for text in texts * (5 if compiled else 1):
        place = rng.randrange(len(text))
        after = place + rng.randint(0, 1)
        data = text[:place].encode() + rng.choice(SLIPS) + text[after:].encode()
        if (instance := read_columns(task.format, data)) is not None:
            tokens, header = scan(data), task.format.header_of(instance)
            scanned = checked_instance(task.format, tokens)
            assert task.format.write(instance) == task.format.write(scanned), data
            assert tokens.line_widths().tolist() == task.format.line_widths(header).tolist(), data
            taken += 1
    assert taken > 20
