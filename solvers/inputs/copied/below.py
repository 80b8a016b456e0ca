"""Finds the sample's output in the text below it, and compares it with the answer."""

import re
from collections.abc import Sequence
from itertools import islice, zip_longest
from typing import NamedTuple

from solvers.inputs.copied.patterns import DASH, POINTERS, names_output
from solvers.words import count, excerpt

_MOST_RUNS = 500  # of numbers to look at; the output is near the input
_LABEL_LENGTH = 60
_HEADING_WORDS = 4

_WHOLE_NUMBER = r"-?\d++(?![\w:-]|\.\w)"  # not the start of 2nd, 12:30, 1-5 or 2.in
_RUN = re.compile(rf"(?<![\d.+-]){_WHOLE_NUMBER}(?:[\s,;]++{_WHOLE_NUMBER})*+", re.ASCII)
_NUMBER = re.compile(r"-?[0-9]+")
_LINE_END = re.compile(r"[^\w\n]*+(?:\n|\Z)")  # only signs and spaces are left on the line
_FULL_STOPS = (".", "。", "$.")
_WORD = re.compile(r"[^\W\d]+")
_WORD_AND_DIGIT = re.compile(r"[^\W\d] ?#?\d\Z")  # "Output 1", "Output #1"
_COMMAND = re.compile(r"[$<]|\./")  # "$ ./a.out < 1.in"
_ENDS_A_HEADING = re.compile(r"[\n:\uff1a=\d]\W*\Z")  # "Output:", "Output 1", or a line end


class Output(NamedTuple):
    numbers: list[str]
    begin: int  # offsets in the text below
    end: int
    is_named: bool  # by a word for "output"


def find_output(below: str, answers: int) -> Output | None:
    """The numbers that are most likely the output, which should have `answers` of them.

    Runs of numbers are tried in order. The first that has its own lines is taken, or the first
    that a label clearly gives: "Output: 40", "It returns 40." With a less clear label, as in
    "Output 40", a run is taken only if no clearer one of the right length follows.
    """
    text, less_clear = DASH.sub("-", below), None
    first_line = len(text) - len(text.lstrip())
    for run in islice(_RUN.finditer(text), _MOST_RUNS):
        before = text[max(run.start() - _LABEL_LENGTH, 0) : run.start()]
        label = before.rpartition("\n")[2].strip()  # what comes before the run on its line
        has_pointer = label.endswith((*POINTERS, "=", "|"))
        found = list(_NUMBER.finditer(text, *run.span()))
        if label and not has_pointer and len(found) != answers:
            del found[0]  # the heading's own number, as in "Output 1"
        if not found:
            continue
        numbers, has_right_length = [each[0] for each in found], len(found) == answers
        output = Output(numbers, found[0].start(), run.end(), names_output(before))
        has_own_lines = (not label or "\n" in run[0]) and _LINE_END.match(text, run.end())
        if has_own_lines:
            return output if has_right_length else less_clear or output
        is_on_first_line = text.find("\n", first_line, run.start()) < 0
        is_labelled = names_output(label) or (has_pointer and is_on_first_line)
        if is_labelled and (has_right_length or len(numbers) > 1):
            if has_pointer or text.startswith(_FULL_STOPS, run.end()):
                return output
            less_clear = output
    return less_clear


def may_number_a_heading(below: str, output: Output) -> bool:
    """Whether it is one digit after a word, as in "Sample Output 1"."""
    before = below[max(output.begin - 3, 0) : output.end]
    ends_a_sentence = below.startswith(_FULL_STOPS, output.end)
    return _WORD_AND_DIGIT.search(before) is not None and not ends_a_sentence


def has_its_heading(below: str, output: Output) -> bool:
    """Whether only a heading for the output stands before it, and nothing follows on its line."""
    heading = below[: output.begin]
    return (
        len(heading) <= _LABEL_LENGTH
        and names_output(heading)
        and len(_WORD.findall(heading)) <= _HEADING_WORDS
        and not _COMMAND.search(heading)
        and bool(_ENDS_A_HEADING.search(heading) and _LINE_END.match(below, output.end))
    )


def agreement(numbers: list[str], answers: Sequence[int]) -> str | None:
    """How a copied output differs from the answers, or None if it does not."""
    for line, (copied, answer) in enumerate(zip_longest(numbers, answers), 1):
        if copied is None or answer is None:
            return f"it has {count(len(numbers), 'number')} and the answer has {len(answers):,}"
        if copied != str(answer):
            where = f" on its line {line}" * (len(answers) > 1)
            return f"it says {excerpt(copied)}{where}, but the answer is {answer}"
    return None
