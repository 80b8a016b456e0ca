import numpy as np
import pytest

from solvers import TASKS, InputError
from solvers.testing.generator import Recipe, generate
from solvers.testing.transforms import all_transforms

TRAIN, INVITATION, LANTERNS = TASKS["train"], TASKS["invitation"], TASKS["lanterns"]
DEAD_ENDS = [(task.name, end.name) for task in TASKS.values() for end in task.corners.dead_ends]


def transformed(task, *corners, **choices):
    return generate(task, Recipe(corners=corners, **choices))


def rows(task, instance):
    return task.format.write(instance).splitlines()


def test_every_transform_is_legal_in_every_subtask_at_any_count(task):
    least = {parameter.name: parameter.low for parameter in task.parameters}
    for subtask in task.subtasks:
        for transform in all_transforms(task):
            for settings in ({}, least):
                instance = transformed(
                    task, transform.name, subtask=subtask.number, settings=settings
                )
                assert subtask.fits(instance), (subtask.number, transform.name)


@pytest.mark.parametrize(
    ("corner", "subtask", "holds"),
    [
        ("C=most", None, lambda new, old: set(new.fare) == {10**9}),
        ("T=least", None, lambda new, old: set(new.meal_price) == {1}),
        ("C=ends", None, lambda new, old: set(new.fare) == {1, 10**9}),
        ("C=equal", None, lambda new, old: len(set(new.fare)) == 1 and new.fare[0] in old.fare),
        ("A=most", None, lambda new, old: set(new.departure) == {10**9 - 1}),
        ("A=most", 1, lambda new, old: set(new.departure) == {999}),
        ("B=least", None, lambda new, old: set(new.arrival) == {2}),
        ("B=tight", None, lambda new, old: (new.arrival == old.departure + 1).all()),
        ("B=wide", None, lambda new, old: {*new.departure, *new.arrival} == {1, 10**9}),
        ("R=wide", 1, lambda new, old: (set(new.opens), set(new.closes)) == ({1}, {1000})),
        ("Y=most", None, lambda new, old: set(new.target) == {new.goal}),
        ("L=least", 3, lambda new, old: sorted(new.opens) == [1, 2, 3, 4, 5, 6]),
        ("A=falling", None, lambda new, old: list(new.departure) == sorted(old.departure)[::-1]),
        ("late", None, lambda new, old: max(*new.arrival, *new.closes) == 10**9),
        ("trains=identical", None, lambda new, old: len(set(rows(TRAIN, new)[2:18])) == 1),
        ("trains=repeated", None, lambda new, old: len(set(rows(TRAIN, new)[2:18])) == 8),
    ],
)
def test_a_transform_does_what_its_name_says(corner, subtask, holds):
    assert holds(transformed(TRAIN, corner, subtask=subtask), transformed(TRAIN, subtask=subtask))


def test_orders_of_a_permutation():
    heights = [
        transformed(LANTERNS, f"h={how}", size="tiny").height for how in ("peaked", "zigzag")
    ]
    assert np.array_equal(heights, [[1, 3, 5, 4, 2], [1, 5, 2, 4, 3]])


def test_a_symmetry_keeps_the_answer(task):
    for transform in task.corners.symmetries:
        plain, turned = transformed(task), transformed(task, transform.name)
        assert rows(task, plain) != rows(task, turned)
        assert task.solve(plain).answers == task.solve(turned).answers


@pytest.mark.parametrize(("name", "reason"), DEAD_ENDS)
def test_a_dead_end_is_one_row_from_an_answer(name, reason):
    task = TASKS[name]
    for seed in range(30):
        choices = {"size": ("tiny", "small")[seed % 2], "seed": seed}
        choices["subtask"] = task.subtasks[seed % len(task.subtasks)].number
        pair = [transformed(task, shape=shape, **choices) for shape in (reason, f"almost-{reason}")]
        assert [task.solve(each).answers[0] == -1 for each in pair] == [True, False]
        assert np.not_equal(*(rows(task, each) for each in pair)).sum() == 1


def test_mending_changes_one_row_and_only_when_it_must():
    for task, shape in ((TRAIN, "unreachable"), (INVITATION, "islands"), (LANTERNS, "dark-summit")):
        broken, mended = transformed(task, shape=shape), transformed(task, "mended", shape=shape)
        assert max(task.solve(mended).answers) > 0
        assert np.not_equal(rows(task, broken), rows(task, mended)).sum() == 1
        assert rows(task, transformed(task, "mended")) == rows(task, transformed(task))


def test_impossible_corners():
    with pytest.raises(InputError, match=r'no special case "C=huge".*--list-corners'):
        transformed(TRAIN, "C=huge")
    with pytest.raises(InputError, match="needs N ≥ 3"):
        transformed(TRAIN, shape="missed", settings={"N": 2})
