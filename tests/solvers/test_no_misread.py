"""Copying never changes what an input means: legal and damaged instances, copied in many ways."""

import random
import re

import pytest

from solvers import TASKS, InputError, read, solve
from tests.copies import PAGES, WRAPPERS
from tests.instances import tiny

SPELLINGS = [
    *("{}'000", "{}\u2019000", "{},000", "{} 000", "{}_000", "{}.5", "{}e3", "{}^2", "{}²", "{}k"),
    *("{} * 10^5", "{}*10", "{} x 10", "{} × 10", "{} thousand", "{}%", "{} + 1", "-{}", "{}O"),
]
MARKUP = ["{}<sup>2</sup>", "{}<sub>2</sub>", "{}<b>0</b>", "<i>{}</i><i>0</i>", "{}<!-- -->0"]
DOUBTS = re.compile("numbers are missing from the input|check that the input begins")


def misspelled(spellings):
    def damage(rows, rng):
        row = rng.choice([0, len(rows) - 1, rng.randrange(len(rows))])
        column = rng.choice([0, -1, rng.randrange(len(rows[row]))])
        rows[row][column] = rng.choice(spellings).format(rows[row][column])

    return damage


DAMAGES = {
    "none": lambda rows, rng: None,
    "a number in another spelling": misspelled(SPELLINGS),
    "the last number lost": lambda rows, rng: rows[-1].pop(),
    "a number lost": lambda rows, rng: rng.choice(rows).pop(),
    "a number too many": lambda rows, rng: rng.choice(rows).append("1"),
    "the last row lost": lambda rows, rng: rows.pop(),
    "the last row twice": lambda rows, rng: rows.append(rows[-1]),
}
COPIES = {
    **PAGES,
    **{name: lambda i, o, wrap=wrap: wrap(i) for name, wrap in WRAPPERS.items() if name != "table"},
    "the output right below": lambda i, o: i + o,
    "the output after an empty line": lambda i, o: f"{i}\n{o}",
}
KEEP_THEIR_LINES = {
    *("AtCoder, Japanese", "AtCoder, English", "Codeforces", "Luogu", "Luogu's Markdown"),
    *("Baekjoon", "two fences", "Windows"),
}


def outcome(name, data):
    """The instance in the judge's format and the notes, or None and the refusal."""
    try:
        instance, notes = read(name, data)
    except InputError as error:
        return None, error
    return TASKS[name].format.write(instance), " / ".join(notes)


def damaged(name, damage, count):
    """Tiny instances after this damage, each with the output that it had before."""
    rng = random.Random(name)
    for text in tiny(name, count):
        rows = [line.split() for line in text.splitlines()]
        damage(rows, rng)
        yield "".join(" ".join(row) + "\n" for row in rows), solve(name, text).output


def named_lines(data, error):
    """The lines that a refusal names, without their spaces."""
    lines = (data.decode("utf-16") if isinstance(data, bytes) else data).splitlines()
    named = set()
    for first, last in re.findall(r"\blines? (\d+)(?: to (\d+))?", error.message):
        named.update(lines[int(first) - 1 : int(last or first)])
    return ["".join(line.split()) for line in named]


@pytest.mark.parametrize("damage", DAMAGES)
def test_a_copy_gives_the_clean_text_s_result_or_says_what_is_in_doubt(task, damage):
    rng = random.Random(damage)
    for text, output in damaged(task.name, DAMAGES[damage], 40 if "spelling" in damage else 8):
        clean, refusal = outcome(task.name, text)
        for copy in rng.sample(list(COPIES), 5):
            data = COPIES[copy](text, output)
            found, said = outcome(task.name, data)
            if found is not None:
                assert found == clean or DOUBTS.search(said), (data, said)
            elif clean is not None:
                assert said.line > text.count("\n") and copy.startswith("the output"), (data, said)
            elif copy in KEEP_THEIR_LINES:
                lines = named_lines(data, said)
                assert set(lines) & set(named_lines(text, refusal)), (data, said)


def test_digits_are_never_joined_across_markup(task):
    rng = random.Random(task.name)
    for text, output in damaged(task.name, misspelled(MARKUP), 30):
        data = COPIES[rng.choice(list(COPIES))](text, output)
        assert outcome(task.name, data)[0] is None, data
