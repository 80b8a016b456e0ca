"""What stands below a sample: its output, an explanation, the next sample, or a stray row."""

import re
from collections.abc import Sequence
from itertools import zip_longest
from typing import NamedTuple

from solvers.inputs.copied.signs import DASH, names_output
from solvers.words import count, excerpt

_RUN = re.compile(r"(?<![\d.+-])-?\d++(?:[\s,;]++-?\d++(?![^\s,;.|}]))*+(?![\w:-]|\.\d)", re.ASCII)
_NUMBER = re.compile(r"-?[0-9]+")
_LINE_END = re.compile(r"[^\w\n]*+(?:\n|\Z)")
_LABEL_LENGTH = 60
_FULL_STOPS = (".", "。", "$.")
_POINTERS = (":", "=", "|", "\uff1a", "→", "->", "=>")


class Output(NamedTuple):
    numbers: list[str]
    begin: int  # offsets in the text below
    end: int
    is_named: bool  # by a word for "output"


def find_output(below: str, answers: int) -> Output | None:
    """The first numbers on lines of their own, or else those that a label on their line names."""
    text, labelled = DASH.sub("-", below), None
    first_word = len(text) - len(text.lstrip())
    for run in _RUN.finditer(text):
        before = text[max(run.start() - _LABEL_LENGTH, 0) : run.start()]
        label = before.rpartition("\n")[2].strip()
        numbers = _NUMBER.findall(run[0])
        on_label = len(_NUMBER.findall(run[0].partition("\n")[0])) if label else 0
        # The label's own number, as in "Output 1", is no part of the output.
        choices = [numbers[on_label:], numbers, numbers[min(on_label, 1) :]]
        fitting = [choice for choice in choices if len(choice) == answers]
        output = Output((fitting or choices)[0] or numbers, *run.span(), names_output(before))
        if on_label < len(numbers) and _LINE_END.match(text, run.end()):
            return output if fitting else labelled or output
        is_pointed_at = label.endswith(_POINTERS)
        is_first_line = text.find("\n", first_word, run.start()) < 0
        if (fitting or len(numbers) > 1) and (names_output(label) or is_pointed_at & is_first_line):
            if is_pointed_at or text.startswith(_FULL_STOPS, run.end()):
                return output
            labelled = output  # unless something clearer follows
    return labelled


def agreement(numbers: list[str], answers: Sequence[int]) -> str | None:
    """How a copied output differs from the answers, or None if it does not."""
    for line, (copied, answer) in enumerate(zip_longest(numbers, answers), 1):
        if copied is None or answer is None:
            return f"it has {count(len(numbers), 'number')} and the answer has {len(answers):,}"
        if copied != str(answer):
            where = f" on its line {line:,}" * (len(answers) > 1)
            return f"it says {excerpt(copied)}{where}, but the answer is {answer}"
    return None
