"""Joins the files of cpp/ into one header, and fills it with a task's data."""

import re
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from solvers.task import Mistake, Task
from solvers.testing.recognising import Evidence, evidence_for
from solvers.words import in_ascii, uncapitalised
from webapp.check_header.choosing import Test, probes_of, tests_of

SOURCES = Path(__file__).with_name("cpp")
# For each `Mistake.alike`, the rule in cpp/mistakes.h that does the same.
LIKENESS = {
    "eq": "same",
    "wrap_alike": "same_in_32_bits",
    "round_alike": "same_as_doubles",
    "infinity_alike": "same_or_infinite",
}
_INCLUDE = re.compile(r'^#include "(.+)"\n', re.MULTILINE)


def header(task: Task[Any], data: str, site: str, *, with_main: bool) -> str:
    """Needs the task's `data_of`, which takes seconds to make and is the same for every site."""
    address = f"const char* const site = {_quoted(site)};"
    filled = {"data.h": f"namespace upsolve_check {{\n{address}\n{data}}}\n"}
    filled |= _call(task) if with_main else {"main.h": ""}

    def text_of(name: str) -> str:
        if name in filled:
            return filled[name]
        source = (SOURCES / name).read_text("ascii")
        return _INCLUDE.sub(lambda include: text_of(include[1]) + "\n", source)

    return text_of("check.h")


def data_of(task: Task[Any]) -> str:
    """The definition of `task`, as cpp/task.h declares it."""
    layout, letters = task.format, [value.letter for value in task.format.header]
    sections = [_braced(letters.index(each.length), len(each.values)) for each in layout.sections]
    subtasks = [_braced(each.points, _quoted(in_ascii(each.limits))) for each in task.subtasks]
    evidence = {mistake: evidence_for(task, mistake) for mistake in task.mistakes}
    lists = {
        "opening_lines": _array("int", (str(len(line)) for line in layout.header_lines)),
        "sections": _array("Section", sections),
        "subtasks": _array("Subtask", subtasks),
        "tests": _array("Test", map(_test, tests_of(task))),
        "mistakes": _array("Mistake", map(_mistake, evidence, evidence.values())),
    }
    probes = {
        _probes_name(mistake): _array(
            "Test", map(_test, probes_of(task, mistake, evidence[mistake]))
        )
        for mistake in task.mistakes
    }
    whole = _braced(
        _quoted(task.name),
        _quoted(task.title),
        round(1000 * task.time_limit),
        task.memory_limit,
        "true" if task.start_noun else "false",
        *(f"list_of({name})" for name in lists),
    )
    arrays = (
        f"const {kind} {name}[] = {body};\n" for name, (kind, body) in (probes | lists).items()
    )
    return f"{''.join(arrays)}const Task task = {whole};\n"


def _call(task: Task[Any]) -> dict[str, str]:
    """What cpp/main.h needs to know of the contest's function."""
    assert task.grader
    declaration = (task.grader / f"{task.name}.h").read_text("ascii")
    columns = sum(len(section.values) for section in task.format.sections)
    arguments = [f"opening[{place}]" for place in range(len(task.format.header))]
    arguments += [f"columns[{place}]" for place in range(columns)]
    return {
        "function.h": declaration.partition("#pragma once\n")[2],
        "arguments.h": ", ".join(arguments),
    }


def _probes_name(mistake: Mistake) -> str:
    return f"probes_of_{mistake.name}".replace("-", "_")


def _mistake(mistake: Mistake, evidence: Evidence) -> str:
    title = in_ascii(uncapitalised(mistake.title))
    likeness = LIKENESS[mistake.alike.__name__]
    rule = f"list_of({_probes_name(mistake)})", evidence.least_shown, evidence.most_unexplained
    return _braced(_quoted(mistake.name), _quoted(title), likeness, *rule)


def _test(test: Test) -> str:
    def words(answers: Sequence[int] | None) -> str:
        return " ".join(map(str, answers or ()))

    right = words(test.answers)
    mistaken = ("=" if words(each) == right else words(each) for each in test.mistaken)
    answers = "|".join([right, *mistaken]).rstrip("|")
    subtasks = sum(1 << number - 1 for number in test.subtasks)
    return _braced("large" if test.is_large else "small", subtasks, f'"{test.key}"', f'"{answers}"')


def _array(kind: str, items: Iterable[str]) -> tuple[str, str]:
    return kind, "{\n" + "".join(f"{item},\n" for item in items) + "}"


def _braced(*values: object) -> str:
    return "{" + ",".join(map(str, values)) + "}"


def _quoted(text: str) -> str:
    """A C++ string in which nothing can act as code, whatever the text holds."""
    escaped = re.sub(rb"[^\w ,.:;/<=>\[\]-]", lambda byte: b"\\%03o" % ord(byte[0]), text.encode())
    return f'"{escaped.decode()}"'
