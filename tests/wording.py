"""The rules of solvers/words.py, and the words that the site has plainer ones for."""

import re

from solvers import TASKS

_ROWS = [section.noun for task in TASKS.values() for section in task.format.sections]
_NOUNS = "|".join([*_ROWS, "dog", "cat", "turn", "height"])
_NUMBER = r"\d+(?:,\d{3})*"
_NAMES = re.compile(
    rf"\b(?:(?:{_NOUNS})s {_NUMBER}(?:(?:, {_NUMBER})* and {_NUMBER}| to {_NUMBER})"
    rf"|(?:{_NOUNS}) {_NUMBER})",
    re.IGNORECASE,
)
_STATE = re.compile(r"\(\d+, \d+\)")
HARD_WORD = re.compile(
    r"\b(?:instances?|optim(?:um|al)|rivals?|aboard|boarded|bidding|dead end|hike|miniature"
    r"|dearer|lapsed|mend|exposes)\b",
    re.IGNORECASE,
)


def faults(sentence):
    names = " ".join(_NAMES.findall(sentence))
    amounts = _STATE.sub("state", _NAMES.sub("name 0", sentence))
    checks = {
        "a comma in a name": re.search(r"\d,\d", names),
        "an amount without commas": re.search(r"\d{4}", amounts),
        "two numbers together": re.search(r"\d[.,:;)]* +\(?-?\d", amounts),
        "a hard word": HARD_WORD.search(sentence),
    }
    return [fault for fault, found in checks.items() if found]
