"""A learner's moves as short codes: a letter and a number, such as "t12"."""

import re

from solvers.errors import InputError
from solvers.words import excerpt


def parse(code: str, letters: str) -> tuple[str, int]:
    found = re.fullmatch(rf"([{letters}])([0-9]{{1,10}})", code)
    if found is None:
        raise InputError(f'"{excerpt(code)}" is not a move of this task')
    return found[1], int(found[2])
