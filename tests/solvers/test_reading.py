"""The reader: forms that must make no difference, and refusals that must name the cause."""

import tracemalloc

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from solvers import TASKS, InputError, read, solve
from solvers.inputs.plain_text import decode
from tests.forms import FORMS, REFUSALS, TRAIN_CALL
from tests.instances import INVITATION, SAMPLES, TRAIN


def canonical(name, data):
    return TASKS[name].format.write(read(name, data)[0])


@pytest.mark.parametrize("form", FORMS)
def test_the_form_makes_no_difference(task, form, compiled):
    text = task.examples[0].text
    instance, notes = read(task.name, FORMS[form](text))
    assert task.format.write(instance) == text
    assert [note for note in notes if "as a title" not in note] == []


@pytest.mark.parametrize(
    "call",
    [
        TRAIN_CALL,
        TRAIN_CALL.replace("{", "[").replace("}", "]").rstrip(";"),
        f"Example 1\n```cpp\n{TRAIN_CALL}\n```\n",
        TRAIN_CALL.encode("utf-16"),
    ],
)
def test_calls(call):
    assert canonical("train", call) == TRAIN


def test_a_call_with_empty_lists():
    assert canonical("train", "solve(2,0,0,{4,5},{},{},{},{},{},{},{})") == "2 0 0\n4 5\n"


@pytest.mark.parametrize(
    ("titles", "notes"),
    [
        ("Input 1\n\n", ['line 1 was skipped as a title: "Input 1"']),
        ("\n43hecs9qw\n", ['line 2 was skipped as a title: "43hecs9qw"']),
        ("One\r\nTwo\r\n", ["lines 1 to 2 were skipped as titles"]),
        ("```text\n", []),
    ],
)
def test_titles_are_noted(titles, notes):
    assert solve("invitation", titles + INVITATION).notes == notes


@pytest.mark.parametrize(("name", "data", "line", "facts"), REFUSALS)
def test_refusals(name, data, line, facts, compiled):
    with pytest.raises(InputError) as refusal:
        solve(name, data)
    assert refusal.value.line == line
    assert facts in str(refusal.value)


def test_every_limit_is_checked(task):
    """Move each number of a sample just outside its limits, on either side."""
    layout, (instance, _) = task.format, read(task.name, task.examples[0].text)
    header, values = layout.header_of(instance), layout.header
    for section in layout.sections:
        values += section.values * header[section.length]
    lines = [line.split() for line in task.examples[0].text.splitlines()]
    cells = [(row, column) for row, line in enumerate(lines) for column in range(len(line))]
    for value, (row, column) in zip(values, cells, strict=True):
        for wrong in (value.low - 1, value.highest(header) + 1):
            changed = [list(line) for line in lines]
            changed[row][column] = str(wrong)
            with pytest.raises(InputError, match=f"^line {row + 1}: .*{value.letter} = {wrong}"):
                solve(task.name, "\n".join(map(" ".join, changed)))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_a_long_text_is_decoded_in_pieces_that_may_end_within_a_character(encoding):
    """As one string, it would take four bytes for each of its characters."""
    text = "\U0001f682 1234567890\u3000" * 250_000
    data, plain = text.encode(encoding), text.replace("\u3000", " ").encode()
    tracemalloc.start()
    decoded = decode(data)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert decoded == plain
    assert peak < 2.5 * len(plain)


JUNK = st.sampled_from(
    [
        *b"0 1 9 - . , ; { } [ ] ( ) x solve( ``` \x00 \x1a \xff\xfe \xc2\xa0".split(),
        b" ",
        b"\n",
        b"",
    ]
) | st.binary(max_size=4)


@settings(max_examples=1500)
@given(
    st.sampled_from([*SAMPLES, ("train", TRAIN_CALL, "")]),
    st.lists(st.tuples(st.integers(0, 130), st.integers(0, 9), JUNK), max_size=4),
)
def test_a_damaged_sample_is_solved_or_refused(sample, edits):
    data = sample[1].encode()
    for place, length, junk in edits:
        data = data[:place] + junk + data[place + length :]
    assert_solved_or_refused(sample[0], data)


@settings(max_examples=500)
@given(st.sampled_from(list(TASKS)), st.binary() | st.text(st.characters()) | st.text("012 \n"))
def test_noise_is_solved_or_refused(name, data):
    assert_solved_or_refused(name, data)


def assert_solved_or_refused(name, data):
    try:
        solution = solve(name, data)
    except InputError as error:
        assert error.message.isprintable()
        assert len(error.message) < 500
    else:
        assert solve(name, canonical(name, data)).output == solution.output
