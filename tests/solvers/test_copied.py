"""Samples as judges' pages give them. Nothing that may be a row of data is ever skipped."""

import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from solvers import TASKS, InputError, read, solve
from solvers.verdicts.outputs import compare, is_right
from tests.forms import TRAIN_CALL
from tests.instances import INVITATION, LANTERNS, SAMPLES, SMALLEST, SPLIT_PARTY, TRAIN, generated

RIDGE = "3 2\n1 2 3\n1 1 1 2\n2 4 2 3\n"  # its output is 5, -1
FENCE = "```"


def one_line(text):
    return " ".join(text.split())


def divs(text):
    return "".join(f'<div class="line line-0">{line}</div>' for line in text.splitlines())


def breaks(text, tag="<br>"):
    return tag.join(text.splitlines())


PAGES = {
    "AtCoder, Japanese": lambda i, o: (
        f"入力例 1Copy\n\nCopy\n{i}出力例 1Copy\n\nCopy\n{o}説明です。\n"
    ),
    "AtCoder, English": lambda i, o: f"Sample Input 1 \nCopy\n{i}Sample Output 1 \nCopy\n{o}",
    "Codeforces": lambda i, o: f"Example\nInputCopy\n{i}OutputCopy\n{o}Note\nTake 1, then 2.\n",
    "Codeforces' source": lambda i, o: (
        f'<div class="title">Input<div title="Copy">Copy</div></div><pre data-content="{i}">'
        f'{divs(i)}</pre><div class="title">Output<div>Copy</div></div><pre>\n{o}</pre>'
    ),
    "Luogu": lambda i, o: (
        f"输入输出样例\n输入 #1复制\n\n{i}输出 #1复制\n\n{o}说明/提示\n对于 30% 的数据\n"
    ),
    "Luogu's Markdown": lambda i, o: (
        f"### 样例输入 #1\n\n{FENCE}\n{i}{FENCE}\n\n### 样例输出 #1\n\n{FENCE}\n{o}{FENCE}\n"
    ),
    "Baekjoon": lambda i, o: f"예제 입력 1 복사 \n{i}예제 출력 1 복사 \n{o}",
    "Kattis": lambda i, o: f"Sample Input 1\tSample Output 1\n\n{i}\n\t\n\n{o}",
    "a PDF's table": lambda i, o: f"Example\nstandard input standard output\n{i}{o}Note\n",
    "Markdown table": lambda i, o: f"| in | out |\n|---|---|\n| {breaks(i)} | {breaks(o)} |\n",
    "line breaks": lambda i, o: f"<p>{breaks(i, ' <br/>' + chr(10))}</p>\n# Result\n<p>{o}</p>",
    "entities": lambda i, o: f"{i}Out\n{o}".replace(" ", "&nbsp;").replace("\n", "&#10;"),
    "an unknown language": lambda i, o: f"1. Mfano\nIngizo 1\n{i}Tokeo 1\n{o}",
    "headings on the line": lambda i, o: f"Eingabe: {i}Ergebnis: {o}",
    "numbered on the line": lambda i, o: f"Input #1 {i}Output #1 {o}",
    "glued heading": lambda i, o: f"输入\uff1a{i}输出\uff1a{o}",
    "one line": lambda i, o: one_line(f"Sample Input 1 {i} Sample Output 1 {o}"),
    "glued everywhere": lambda i, o: f"InputCopy{i}OutputCopy{o}",
    "a rule between": lambda i, o: f"{i}---\n{o}",
    "two fences": lambda i, o: f"{FENCE}\n{i}{FENCE}\n{FENCE}\n{o}{FENCE}\n",
    "JSON object": lambda i, o: json.dumps({"tests": [{"input": i, "output": o}]}),
    "JSON of HTML": lambda i, o: json.dumps(f"<pre>{i}</pre>出力<pre>{o}</pre>"),
    "typeset minus": lambda i, o: f"{i}Output\n{o}".replace("-", "\u2212"),
    "Windows": lambda i, o: f"Вход\n{i}\nИзход\n{o}".replace("\n", "\r\n").encode("utf-16"),  # noqa: RUF001
    "old Mac": lambda i, o: f"In\n{i}Out\n{o}".replace("\n", "\r"),
}
WRAPPERS = {
    "JSON string": json.dumps,
    "JSON string with CRLF": lambda text: json.dumps(text.replace("\n", "\r\n")),
    "Python bytes": lambda text: repr(text.encode()),
    "divs": divs,
    "pre": lambda text: f"<pre><code>{text}</code></pre>",
    "table": lambda text: "".join(
        f"<tr><td>{line.replace(' ', '</td><td>')}</td></tr>" for line in text.splitlines()
    ),
    "heading on the line": lambda text: f"Sample input 2: {text}",
    "footer": lambda text: f"{text}Page 2 of 3\n",
}


def reading(name, data):
    instance, notes = read(name, data)
    return TASKS[name].format.write(instance), " / ".join(notes)


@pytest.mark.parametrize("page", PAGES)
def test_a_page_s_sample_is_read_and_its_output_checked(page):
    smallest = [(name, text, solve(name, text).output) for name, text in SMALLEST.items()]
    for name, text, output in [*SAMPLES, *smallest]:
        found, notes = reading(name, PAGES[page](text, output))
        assert (found, notes.endswith("output in it agrees with the answer")) == (text, True), notes
        *right, last = output.split()
        found, notes = reading(name, PAGES[page](text, "\n".join([*right, "12345\n"])))
        assert found == text
        assert "does not agree: it says 12345" in notes
        assert notes.endswith(f"the answer is {last}")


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
        (f"{TRAIN_CALL} // returns 41", "it says 41, but the answer is 40"),
        (f"{TRAIN_CALL}\nOne way (of 2) is train 0.", 'on line 3, was skipped: "One way (of 2)'),
        (f"Consider the call `{TRAIN_CALL}`", 'line 1 was skipped: "Consider the call `"'),
        (json.dumps(TRAIN_CALL), "read as a string with escapes"),
        (f"Try `{one_line(TRAIN)}`", 'the heading on line 1 was skipped: "Try `"'),
        (f"{TRAIN_CALL}\nreturns 40.\n{TRAIN_CALL}", "another sample follows"),
        (f"In\n{TRAIN}Out\n40\nIn\n{TRAIN}Out\n40\n", "agrees with the answer / another sample"),
        (f"{TRAIN}Output\n40\n41\n", "it has 2 numbers and the answer has 1"),
        (f"Round 2024, 2\n{TRAIN}Output\n40\n", 'line 1 was skipped as a title: "Round 2024, 2"'),
    ],
)
def test_the_notes_say_what_was_skipped(text, words):
    found, notes = reading("train", text)
    assert (found, words in notes) == (TRAIN, True), notes


def test_a_full_size_sample_with_its_output():
    text = generated("lanterns", size="max")
    copied = json.dumps(PAGES["Codeforces"](text, solve("lanterns", text).output))
    found, notes = reading("lanterns", copied)
    assert (found == text, notes.endswith("agrees with the answer")) == (True, True)


@pytest.mark.parametrize(
    ("name", "text", "line", "words"),
    [
        ("lanterns", RIDGE.replace("2 4", "Page 2 of 3\n\f2 4"), 4, 'begins with "Page"'),
        ("lanterns", RIDGE.replace("2 4", "2/4"), 4, 'among them "2/4"'),
        ("lanterns", RIDGE.replace("2 4 2 3", "Output\n5"), 4, "but lantern 2 needs 4 numbers"),
        ("lanterns", RIDGE + "Page 2 of 3\n3 1 1 3\n", 6, '"3 1 1 3" comes after the last lantern'),
        ("lanterns", RIDGE + "Page\n2\nLanterns\n3 1 1 3\n", 8, "may be data"),
        ("lanterns", RIDGE + "l 1 1 3\n", 5, "may be data"),
        ("lanterns", RIDGE + "3 1 1 3 is the cheap one, I think\n", 5, "comes after the last"),
        ("lanterns", RIDGE + "Output\n5\n-1\n3 1 1 3\n", 8, "may be data"),
        ("lanterns", RIDGE + "Output\n5\n-1\nMore\n3 1 1 3\n", 9, "may be data"),
        ("lanterns", RIDGE + "5\n-1\n", 5, 'write "Output" above it'),
        ("lanterns", RIDGE.replace("2 3\n", "2 3 k\n"), 2, 'among them "k"'),
        ("lanterns", RIDGE.rstrip() + " thousand", 4, '"thousand" comes after the last lantern'),
        ("lanterns", RIDGE.rstrip() + "e0\nOutput\n5\n-1\n", 5, '"Output" comes after the last'),
        ("lanterns", f"Input: 7 {RIDGE}", 1, "has 3 numbers, but the header needs 2"),
        ("lanterns", f"In\n{RIDGE.replace('2 4', '2 0')}Out\n5\n", 5, "c = 0 is too small"),
        ("lanterns", divs(RIDGE.replace("2 4", "2 0")), None, "in HTML, on line 4 of the text"),
        ("lanterns", RIDGE.replace("2 4", "2 0").replace("\n", "<br>\n"), 4, "c = 0 is too small"),
        ("lanterns", "in out\n3 2 5\n1 2 3 -1\n1 1 1 2\n2 4 2 3\n", 2, "side by side"),
        ("invitation", "stdin stdout\n" + INVITATION.replace("3\n", "3 9\n", 1), 2, "side by side"),
        ("invitation", f"l{INVITATION}", 2, 'skipped as a title: "l5 6 3"'),
        ("invitation", f"\u2212{INVITATION}", 2, "skipped as a title"),
        ("invitation", f"Input 1\n{INVITATION}Input 2\n{SPLIT_PARTY}", 9, "one sample at a time"),
        ("train", f"{TRAIN_CALL}\nand\n{TRAIN_CALL}", 4, "one sample at a time"),
        ("train", TRAIN + "word\n" * 30_000, 7, "more text than any sample's page has"),
        ("train", one_line(f"input output {TRAIN} 40"), 1, "announces the output too"),
        ("train", "<br>" * 300_000, None, "HTML is read only up to 1 MiB"),
        ("train", r"{\rtf1\ansi 3 3 1\par}", None, "rich text"),
        ("train", f"Input\n{LANTERNS}Output\n7\n", 2, "reads as a Lanterns instance"),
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
