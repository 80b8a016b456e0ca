"""Samples as judges' pages give them. Nothing that may be a row of data is ever skipped."""

import json
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from solvers import TASKS, InputError, read, solve
from solvers.verdicts.outputs import compare, is_right
from tests.copies import PAGES, WRAPPERS, divs, one_line
from tests.forms import TRAIN_CALL
from tests.instances import INVITATION, LANTERNS, SAMPLES, SMALLEST, SPLIT_PARTY, TRAIN, generated

RIDGE = "3 2\n1 2 3\n1 1 1 2\n2 4 2 3\n"  # its output is 5, -1
OUTPUT_NOT_NAMED = {  # so other numbers than the answer may be anything
    *("Markdown table", "line breaks", "entities", "an unknown language", "headings on the line"),
    *("glued everywhere", "a rule between", "two fences", "old Mac"),
}


def reading(name, data):
    instance, notes = read(name, data)
    return TASKS[name].format.write(instance), " / ".join(notes)


@pytest.mark.parametrize("page", PAGES)
def test_a_page_s_sample_is_read_and_its_output_checked(page):
    smallest = [(name, text, solve(name, text).output) for name, text in SMALLEST.items()]
    for name, text, output in [*SAMPLES, *smallest]:
        found, notes = reading(name, PAGES[page](text, output))
        assert found == text
        if (page, output) != ("glued everywhere", "1\n"):  # "OutputCopy1" may be only a heading
            assert notes.endswith("output in it agrees with the answer"), notes
        *right, last = output.split()
        found, notes = reading(name, PAGES[page](text, "\n".join([*right, "12345\n"])))
        assert found == text
        claim = re.search(f"does not agree: it says 12345.* the answer is {last}$", notes)
        assert (claim is None, "agrees" in notes) == (page in OUTPUT_NOT_NAMED, False), notes


@pytest.mark.parametrize("wrapper", WRAPPERS)
def test_a_sample_alone_is_read_with_one_note(wrapper):
    for name, text, output in SAMPLES:
        solution = solve(name, WRAPPERS[wrapper](text))
        assert (solution.output, len(solution.notes)) == (output, 1)
        assert "agree" not in solution.notes[0]


@pytest.mark.parametrize("page", PAGES)
def test_a_row_too_many_or_too_few_is_refused_on_every_page(page):
    for name, text, output in SAMPLES:
        *rows, last = text.splitlines(keepends=True)
        for damaged in ("".join(rows), text + last, text.rsplit(" ", 1)[0] + "\n"):
            with pytest.raises(InputError):
                read(name, PAGES[page](damaged, output))


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (f"{TRAIN_CALL}\nThe family takes train 2, so this returns 40.", "agrees"),
        (f"{TRAIN_CALL}\nTrains 0, 1 cost 45.\n| 1 | 0 | 10 |\nIt should return $40$.", "agrees"),
        (f"{TRAIN_CALL} // answer: 41", "it says 41, but the answer is 40"),
        (f"{TRAIN_CALL}\nOne way (of 2) is train 0.", 'on line 3, was skipped: "One way (of 2)'),
        (f"Consider the call `{TRAIN_CALL}`", 'line 1 was skipped: "Consider the call `"'),
        (json.dumps(TRAIN_CALL), "taken out of a quoted string"),
        (f"Try `{one_line(TRAIN)}`", 'the heading on line 1 was skipped: "Try `"'),
        (f"{TRAIN_CALL}\nreturns 40.\n{TRAIN_CALL}", "another sample follows"),
        (f"In\n{TRAIN}Out\n40\nIn\n{TRAIN}Out\n40\n", "agrees with the answer / another sample"),
        (f"{TRAIN}2O 25\n", 'on line 7, was skipped: "2O 25"'),
        (f"Input 1 {TRAIN}", '"Input 1"; check that the input begins right after it'),
        (f"Input: 1 + {TRAIN}", '"Input: 1 +"; check that the input begins right after it'),
        (f"{TRAIN.rstrip()} = 40", "agrees"),
        (f"{TRAIN.rstrip()}, 40.", "agrees"),
        (f"Test 12: {one_line(TRAIN)} 40)", "agrees"),
        (f"input = '{TRAIN.rstrip()}', output = '40'", "agrees"),
        (f"Round 2024, 2\n{TRAIN}Output\n40\n", 'line 1 was skipped as a title: "Round 2024, 2"'),
    ],
)
def test_the_notes_say_what_was_skipped(text, words):
    found, notes = reading("train", text)
    assert (found, words in notes) == (TRAIN, True), notes


@pytest.mark.parametrize(
    "below",
    [
        "Sample Output 1",
        "Sample Output 12",
        "$ ./a.out < 2.in",
        "$ ./a.out < 3.in\n7",
        "Wrong answer on test 3.",
        "If there is no journey, it returns -1.",
        "return 0;",
        "Output\nPrint the least cost on one line.\n2",
        "Output\n40\n41",
        "Output limit: 64 MB",
        "Page\n2",
    ],
)
def test_numbers_that_may_not_be_the_output_are_not_said_to_disagree(below):
    for text in (TRAIN, TRAIN_CALL):
        found, notes = reading("train", f"{text}\n{below}\n")
        assert (found, "agree" in notes, "was skipped" in notes) == (TRAIN, False, True), notes


def test_a_heading_s_own_number_is_not_said_to_agree():
    assert "agree" not in reading("invitation", SMALLEST["invitation"] + "Sample Output 1")[1]


@pytest.mark.parametrize(
    ("name", "text", "words"),
    [
        ("train", TRAIN.replace("16 19", "16\n\n40"), "line 6: this line has 1 number"),
        ("train", one_line(TRAIN.replace(" 19", "")) + "\n40", "if line 2 holds the output"),
        ("train", one_line(f"Input and output: {TRAIN}"), "if line 1 holds the output"),
        ("lanterns", "1 4\n1\n" + "1 1 1 1\n" * 3 + "1\n" * 4, "if line 9 holds the output"),
        ("lanterns", "1 4\n1\n" + "1 1 1 1\n" * 3 + "\n1 1 1 1", "line 7 comes after an empty"),
    ],
)
def test_an_output_that_may_fill_a_gap_is_noted(name, text, words):
    assert words in reading(name, text)[1]


def test_a_full_size_sample_with_its_output():
    text = generated("lanterns", size="max")
    copied = json.dumps(PAGES["Codeforces"](text, solve("lanterns", text).output))
    found, notes = reading("lanterns", copied)
    assert (found == text, notes.endswith("agrees with the answer")) == (True, True)


@pytest.mark.parametrize(
    ("name", "text", "line", "words"),
    [
        ("lanterns", RIDGE.replace("2 4", "Page 2 of 3\n\f2 4"), 4, 'begins with "Page"'),
        ("lanterns", RIDGE.replace("2 4", "Saved: 2017\n2 4"), 4, 'begins with "Saved:"'),
        ("lanterns", '<pre id="\n\n">' + RIDGE.replace("2 4", "2 0"), 6, "c = 0 is too small"),
        ("lanterns", RIDGE.replace("2 4", "2/4"), 4, 'one is "2/4"'),
        (
            "lanterns",
            RIDGE.replace("2 4 2 3", "Output\n5"),
            3,
            "ends here, but lantern 2 needs 4 numbers",
        ),
        ("lanterns", RIDGE + "Page 2 of 3\n3 1 1 3\n", 6, '"3 1 1 3" comes after the last lantern'),
        ("lanterns", RIDGE + "Page\n2\nLanterns\n3 1 1 3\n", 8, "may be part of the input"),
        ("lanterns", RIDGE + "l 1 1 3\n", 5, "may be part of the input"),
        ("lanterns", RIDGE + "3 1 1 3 is the cheap one, I think\n", 5, "comes after the last"),
        ("lanterns", RIDGE + "Output\n5\n-1\n3 1 1 3\n", 8, "may be part of the input"),
        ("lanterns", RIDGE + "Output\n5\n-1\nMore\n3 1 1 3\n", 9, "may be part of the input"),
        ("lanterns", RIDGE + "5\n-1\n", 5, 'write "Output" above it'),
        ("lanterns", RIDGE.replace("2 3\n", "2 3 k\n"), 2, 'one is "k"'),
        ("lanterns", RIDGE.rstrip() + " thousand", 4, 'one is "thousand"'),
        ("lanterns", RIDGE.rstrip() + "e0\nOutput\n5\n-1\n", 4, 'b is "3e0"'),
        ("lanterns", f"<pre>{RIDGE.rstrip()}<sup>1</sup></pre>", 4, "a power or superscript"),
        ("lanterns", RIDGE.replace("2 4", "2 <b>4</b>0"), 4, 'c is "4<tag>0"'),
        ("lanterns", "<pre>2<b>0</b> 1\n2 1\n1 2\n1 1 1 2\n</pre>", 1, 'n is "2<tag>0"'),
        ("lanterns", f"Input: 1*{RIDGE}", 1, 'n is "1*3"'),
        ("lanterns", "Round 2024, 2\n" + RIDGE.replace("2 4", "2 0"), 5, "c = 0 is too small"),
        ("lanterns", "See:\n> " + RIDGE.replace("\n", "\n> "), 2, 'begin with a ">"'),
        ("lanterns", "1: 3 2\n2: 1 2 3\n3: 1 1 1 2\n4: 2 4 2 3", 1, "begin with a line number"),
        ("lanterns", "  1\t3 2\n  2\t1 2 3\n  3\t1 1 1 2\n  4\t2 4 2 3", 1, "a line number"),
        ("lanterns", f"Input: 7 {RIDGE}", 1, "has 3 numbers, but it needs 2 numbers"),
        ("lanterns", f"In\n{RIDGE.replace('2 4', '2 0')}Out\n5\n", 5, "c = 0 is too small"),
        ("lanterns", divs(RIDGE.replace("2 4", "2 0")), None, "line 4 of the text in HTML"),
        ("lanterns", RIDGE.replace("2 4", "2 0").replace("\n", "<br>\n"), 4, "c = 0 is too small"),
        ("lanterns", "in out\n3 2 5\n1 2 3 -1\n1 1 1 2\n2 4 2 3\n", 2, "side by side"),
        ("invitation", "stdin stdout\n" + INVITATION.replace("3\n", "3 9\n", 1), 2, "side by side"),
        ("invitation", f"l{INVITATION}", 2, 'skipped as a title: "l5 6 3"'),
        ("invitation", f"\u2212{INVITATION}", 2, "skipped as a title"),
        ("invitation", f"Input 1\n{INVITATION}Input 2\n{SPLIT_PARTY}", 9, "one sample at a time"),
        ("train", f"{TRAIN_CALL}\nand\n{TRAIN_CALL}", 4, "one sample at a time"),
        ("train", TRAIN + "word\n" * 30_000, 7, "more than 100 kB of other text"),
        ("train", one_line(f"input output {TRAIN} 40"), 1, "names the output too"),
        ("train", TRAIN.replace("16 19", "16 17 19."), 6, 'one is "19."'),
        ("train", TRAIN.replace("16 19", "16, 40."), 6, 'R is "40."'),
        ("train", TRAIN.replace("16 19", "16 19 40.5"), 6, 'one is "40.5"'),
        ("train", "<br>" * 300_000, None, "HTML is read only up to 1 MB"),
        ("train", r"{\rtf1\ansi 3 3 1\par}", None, "rich text"),
        ("train", f"Input\n{LANTERNS}Output\n7\n", 2, "is a correct input for Lanterns"),
    ],
    ids=lambda value: str(value)[-30:],
)
def test_refusals_name_the_line_and_the_cause(name, text, line, words):
    with pytest.raises(InputError) as refusal:
        read(name, text)
    assert (refusal.value.line, words in refusal.value.message) == (line, True), refusal.value


def test_lost_line_ends_are_named_but_a_lost_number_is_not_mistaken_for_them():
    for name, text, _ in SAMPLES:
        with pytest.raises(InputError, match="line ends seem to be lost"):
            read(name, text.replace("\n", ""))
        with pytest.raises(InputError) as refusal:
            read(name, one_line(text).rsplit(" ", 1)[0])
        assert "seem" not in refusal.value.message


PIECES = st.sampled_from([*"01 \n\r:-.<>|)é\u2212", "<br>", "\\n", "\\ud800", "&#0;", "Output"])


@settings(max_examples=250)
@given(
    st.sampled_from(SAMPLES),
    st.sampled_from([page for page in PAGES if page != "Windows"]),
    st.lists(st.tuples(st.integers(0, 250), st.integers(0, 6), PIECES), max_size=4),
)
def test_a_damaged_page_is_read_or_refused(sample, page, edits):
    name, text, output = sample
    copied = PAGES[page](text, output)
    for place, length, piece in edits:
        copied = copied[:place] + piece + copied[place + length :]
    try:
        _, message = reading(name, copied)
    except InputError as error:
        message = error.message
    assert (message.isprintable(), len(message) < 600) == (True, True)


@pytest.mark.parametrize(
    ("output", "words"),
    [
        ("5\n\u22121\n", 'U+2212 MINUS SIGN, not the ASCII minus "-"'),
        ("5\n\u20131\n", "U+2013 EN DASH, not the ASCII minus"),
        ("5\u200b\n-1\n", "U+200B ZERO WIDTH SPACE"),
        ("\uff15\n-1\n", "FULLWIDTH DIGIT FIVE"),
        ("{\\rtf1\\ansi\n5\\\n-1}", "rich text (RTF)"),
        ("5<br>-1", "rich text (HTML)"),
    ],
)
def test_an_output_that_only_looks_right_is_explained(output, words):
    solution = solve("lanterns", RIDGE)
    comparison = compare(solution, output)
    assert (comparison.right, is_right(solution, output)) == (False, False)
    assert words in comparison.message


def test_an_input_of_lists_alone_is_in_doubt_if_its_lines_are_not_the_lists():
    assert reading("train", "3 0 0\n1 2 3\n")[1] == ""
    assert "then numbers are missing from the input" in reading("train", "3 0 0\n1 2\n7\n")[1]
