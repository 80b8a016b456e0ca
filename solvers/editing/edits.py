"""The four edits, and the words in which they travel, such as "move train 2 arrival 40 1"."""

import re
from typing import NamedTuple

from solvers.errors import InputError
from solvers.words import excerpt


class Stroke(NamedTuple):
    """A straight line that was drawn, in the numbers of the row that it stands for."""

    x0: int
    y0: int
    x1: int
    y1: int


class Drag(NamedTuple):
    """Take one handle of a row as near to (x, y) as the rules allow."""

    noun: str
    number: int
    grip: str  # the handle's name
    x: int
    y: int


class Reprice(NamedTuple):
    noun: str
    number: int
    price: int


class Add(NamedTuple):
    noun: str
    stroke: Stroke | None = None  # without one, the task chooses a place


class Delete(NamedTuple):
    noun: str
    number: int


Edit = Drag | Reprice | Add | Delete


def parse(code: str) -> Edit:
    words = [int(word) if re.fullmatch(r"-?[0-9]{1,18}", word) else word for word in code.split()]
    match words:
        case ["move", str(noun), int(number), str(grip), int(x), int(y)]:
            return Drag(noun, number, grip, x, y)
        case ["price", str(noun), int(number), int(price)]:
            return Reprice(noun, number, price)
        case ["add", str(noun)]:
            return Add(noun)
        case ["add", str(noun), int(x0), int(y0), int(x1), int(y1)]:
            return Add(noun, Stroke(x0, y0, x1, y1))
        case ["delete", str(noun), int(number)]:
            return Delete(noun, number)
    raise InputError(f'"{excerpt(code)}" is not an edit')
