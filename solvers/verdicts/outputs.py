"""Compares a program's output with the right one, as a judge does: token by token."""

import unicodedata
from itertools import zip_longest
from typing import NamedTuple

import numpy as np

from solvers.inputs.copied.markup import HTML
from solvers.inputs.copied.patterns import DASH
from solvers.inputs.plain_text import RICH_TEXT
from solvers.story import IMPOSSIBLE
from solvers.task import Solution
from solvers.verdicts.wrapping import LEAST_INFINITY, wrap_alike, wrapped
from solvers.words import count, excerpt


class Comparison(NamedTuple):
    right: bool
    message: str
    start: int | None = None  # where the right answer is explained
    step: int | None = None


def is_right(solution: Solution, output: str) -> bool:
    return _tokens(solution, output) == solution.output.split()


def compare(solution: Solution, output: str, *, guesses: bool = True) -> Comparison:
    """Right, or the first difference. Without `guesses`, no cause of a wrong number is named."""
    if wrapper := _rich_text(output):
        advice = "Paste or save it as plain text."
        return Comparison(
            False, f"Your output is rich text ({wrapper}), not plain digits. {advice}"
        )
    given, expected = _tokens(solution, output), solution.output.split()
    for line, (theirs, ours) in enumerate(zip_longest(given, expected), 1):
        if ours is None:
            extra = f"after {count(len(expected), 'answer')} your output goes on with"
            return Comparison(False, f'The answers are right, but {extra} "{excerpt(theirs)}".')
        if theirs != ours:
            return _difference(solution, line, theirs, guesses)
    return Comparison(True, "Right: your output matches.")


def wrong_number(solution: Solution, output: str, line: int) -> int | None:
    """What the output has on this line, if that is a number and not the answer."""
    value = _number("".join(_tokens(solution, output)[line - 1 : line]))
    return None if value == solution.answers[line - 1] else value


def _number(token: str) -> int | None:
    digits = token.removeprefix("-")
    return int(token) if digits.isascii() and digits.isdigit() and len(digits) < 30 else None


def _tokens(solution: Solution, output: str) -> list[str]:
    return output.removeprefix("\ufeff").split(maxsplit=len(solution.answers) + 1)


def _rich_text(output: str) -> str | None:
    beginning = output[:2000].lstrip("\ufeff \t\r\n")
    if beginning.startswith(RICH_TEXT):
        return "RTF"
    return "HTML" if HTML.search(beginning) else None


def _foreign_character(token: str) -> str:
    """A sentence on a character that may look right, or not show at all."""
    char = next(char for char in token if not char.isascii())
    name = f"U+{ord(char):04X} {unicodedata.name(char, '')}".strip()
    if DASH.match(token):
        return f' Its sign is the Unicode character {name}, not the ASCII minus "-".'
    return f" It holds the Unicode character {name}, and the judge expects plain ASCII digits."


def _difference(solution: Solution, start: int, token: str | None, guesses: bool) -> Comparison:
    story, noun = solution.story(start), solution.task.start_noun
    answer = f"the answer is {story.answer}"
    if noun:
        answer = f"the answer on line {start}, starting with {noun} {start}, is {story.answer}"
    step = len(story) - 1
    if token is None:
        return Comparison(False, f"Your output ends too early: {answer}.", start, step)
    message = f"You print {excerpt(token)}, but {answer}."
    value = _number(token)
    if not token.isascii():
        return Comparison(False, message + _foreign_character(token), start, step)
    if value is None or value == story.answer:
        return Comparison(False, f"{message} The judge expects plain digits.", start, step)
    if not guesses:
        return Comparison(False, message, start, step)
    if cause := _arithmetic(value, story.answer) or _feasibility(value, story.answer):
        return Comparison(False, f"{message} {cause}", start, step)
    if (value > story.answer) == solution.task.maximises:
        than = "higher" if solution.task.maximises else "lower"
        message += f" The rules allow no {than} total, so your program may break a rule."
    if value < story.answer:
        step = int(np.argmax(story.totals > max(value, 0)))
        message += f" At step {step:,} the total is already more than your number."
    return Comparison(False, message, start, step)


def _arithmetic(value: int, answer: int) -> str | None:
    if answer == IMPOSSIBLE:
        return None
    if value in (wrapped(answer), answer % 2**32):
        return "That is the answer cut to 32 bits. It overflows an int, so use long long."
    if wrap_alike(value, answer):
        return "The two differ by a multiple of 2^32, so an int has probably overflowed."
    if float(value) == float(answer):
        return "A double cannot tell the two apart. If you use double, use long long instead."
    return None


def _feasibility(value: int, answer: int) -> str | None:
    if answer == IMPOSSIBLE:
        may_be = " Your number may be your infinity, with something added."
        return "No plan follows the rules." + may_be * (abs(value) >= LEAST_INFINITY)
    return "Print -1 only if it cannot be done." if value == IMPOSSIBLE else None
