"""Bugs that need a large input, as predicates. Work is counted in runs and numbers, not time."""

from collections import namedtuple
from dataclasses import replace

import numpy as np
import pytest

from solvers import TASKS
from solvers.inputs.formats import Format, Section, Value
from solvers.inputs.reader import read
from solvers.testing.generator import Recipe, generate
from solvers.testing.shrinker import shrink
from tests.tasks import FACTS

# A minute buys more than this of a C++ program: a run on 800,000 numbers takes under 0.5 s.
MOST_RUNS, MOST_NUMBERS = 300, 60 * 800_000


def many_arrivals(instance, answer):
    return answer > 0 and np.bincount(instance.target).max() >= 1500


def many_ends(instance, answer):
    return answer > 0 and len(np.unique([instance.first_dog, instance.last_dog])) > 10_000


@pytest.mark.parametrize(
    ("name", "shape", "subtask", "bug", "least"),
    [
        ("train", "hub", 4, many_arrivals, 5 + 5 * 1500),
        ("train", "shuttle", 4, many_arrivals, 5 + 5 * 1500),
        ("train", "extreme", 4, lambda _, answer: answer > 10**13, 10 + 2 * 10_000),
        ("train", "chain", 2, lambda _, answer: answer >= 10**13, 4 + 6 * 10_000),
        ("lanterns", "zigzag", 5, lambda _, answer: answer >= 5 * 10**8, 2 + 5 * 500),
        ("train", "timetable", 4, lambda it, answer: answer > 0 and it.trains > 50_000, 250_010),
        ("train", "chain", 4, lambda it, answer: answer > 0 and it.planets > 50_000, 50_009),
        ("invitation", "connected", 3, many_ends, 4 + 5 * 5001),
        ("lanterns", "rough", 5, lambda it, answer: answer > 0 and it.peaks > 1000, 1007),
        ("lanterns", "rough", 5, lambda it, answer: answer > 0 and it.lanterns > 1000, 4007),
    ],
)
def test_a_large_failure_shrinks_to_near_the_least(name, shape, subtask, bug, least):
    task, tried = TASKS[name], []

    def fails(instance):
        tried.append(len(task.format.numbers(instance)))
        assert len(tried) <= MOST_RUNS and sum(tried) <= MOST_NUMBERS
        solution = task.solve(instance)
        return subtask in solution.subtasks and bug(instance, max(solution.answers))

    instance = generate(task, Recipe(shape, "max", subtask))
    assert fails(instance) and tried[0] > 1.5 * least
    sizes = (len(task.format.numbers(smaller)) for smaller in shrink(task, instance, fails))
    assert least <= next(size for size in sizes if size <= 1.25 * least)


class Columns(namedtuple("Columns", "a b c", defaults=[None] * 3)):
    @property
    def rows(self):
        return len(self.a)


A, B, C = (Value(name.upper(), name, 1, 9) for name in "abc")


@pytest.mark.parametrize(
    ("sections", "text", "shrunk"),
    [
        ([[A]], "4\n1 2 3 4\n", "1\n3\n"),
        ([[A], [B]], "3\n1 3 2\n4 5 6\n", "1\n3\n1\n"),
        ([[A], [B, C]], "2\n1 3\n4 5\n6 7\n", "1\n3\n1 1\n"),
        ([[A._replace(high="N")]], "4\n4 2 3 4\n", "4\n1 1 3 1\n"),
    ],
    ids=["a list", "two lists", "a list and a table", "a list that its length limits"],
)
def test_a_format_of_lists_shrinks_without_axes(sections, text, shrunk):
    header = ((Value("N", "rows", 1, 9),),)
    layout = Format(Columns, header, tuple(Section("row", "N", tuple(s)) for s in sections), 1)
    task = replace(TASKS["train"], format=layout, axes=(), simpler=lambda instance: ())
    *_, last = shrink(task, read(layout, text)[0], lambda instance: 3 in instance.a)
    assert layout.write(last) == shrunk


def test_any_answer_shrinks_to_the_smallest_instance_that_has_one(task):
    for shape in (shape.name for shape in task.shapes if shape.has_answer):
        instance = generate(task, Recipe(shape))
        *_, last = shrink(task, instance, lambda each: max(task.solve(each).answers) > 0)
        assert task.format.write(last).split() == FACTS[task.name].smallest_with_answer.split()


@pytest.mark.parametrize(
    ("name", "shape"), [("train", "chain"), ("invitation", "touching"), ("lanterns", "zigzag")]
)
def test_an_axis_keeps_the_answer_from_becoming_impossible(name, shape):
    task = TASKS[name]
    instance, axis = generate(task, Recipe(shape, "medium")), task.axes[0]
    for period in (2, 3, 7):
        shorter = axis.keeping(instance, np.arange(axis.length(instance)) // 2 % period > 0)
        assert axis.length(shorter) < axis.length(instance)
        assert max(task.solve(shorter).answers) > 0
