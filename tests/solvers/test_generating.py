import hashlib
import random

import pytest

from solvers import TASKS, InputError, solve
from solvers.testing.generator import SIZES, Recipe, generate
from tests.instances import SHAPES, generated


@pytest.mark.parametrize(("name", "shape"), SHAPES)
def test_every_size_and_subtask_passes_the_reader_and_fits(name, shape):
    task = TASKS[name]
    has_answer = next(each.has_answer for each in task.shapes if each.name == shape)
    for subtask in task.subtasks:
        for size in SIZES:
            instance = generate(task, Recipe(shape, size, subtask.number))
            solution = solve(name, task.format.write(instance))
            assert subtask.number in solution.subtasks
            assert (max(solution.answers) != -1) == has_answer, (subtask.number, size)


@pytest.mark.parametrize(("name", "shape"), SHAPES)
def test_explicit_parameters_are_honoured_however_odd(name, shape):
    task, rng = TASKS[name], random.Random(shape)
    for seed in range(200):
        settings = {p.name: p.low + rng.choice([0, 0, 1, 2, 3, 7, 40]) for p in task.parameters}
        header = task.format.header_of(generate(task, Recipe(shape, seed=seed, settings=settings)))
        assert all(settings[letter] == header[letter] for letter in header.keys() & settings)


def test_size_max_reaches_the_limits(task):
    header = task.format.header_of(generate(task, Recipe(size="max")))
    limits = {each.letter: each.high for each in task.format.header if isinstance(each.high, int)}
    assert limits.items() <= header.items()


def test_the_same_arguments_give_the_same_bytes():
    """The digest pins the bytes across processes, platforms and NumPy versions."""
    pinned = [each for each in SHAPES if each[0] in ("train", "invitation", "lanterns")]
    texts = "".join(generated(name, shape, "medium", 7) for name, shape in pinned)
    assert hashlib.sha256(texts.encode()).hexdigest()[:16] == "5c0c8e7bbb08eca7"
    assert generated("train", seed=1) != generated("train", seed=2)


def test_the_default_is_small_enough_to_play_and_has_a_story(task):
    for seed in range(20):
        instance = generate(task, Recipe(seed=seed))
        assert task.playable(instance)
        assert len(task.solve(instance).story()) >= 5


def test_a_sum_near_the_limit():
    assert solve("invitation", generated("invitation", "huge", "max")).answers[0] > 1.999e18


@pytest.mark.parametrize(
    ("recipe", "words"),
    [
        (Recipe(shape="round"), 'no shape "round"; choose from timetable'),
        (Recipe(size="vast"), 'no size "vast"'),
        (Recipe(subtask=9), 'no subtask "9"'),
        (Recipe(seed=-1), "seed must be from 0"),
        (Recipe(settings={"Q": 1}), 'no parameter "Q"'),
        (Recipe(settings={"N": 1}), "N = 1 is impossible; it must be from 2 to 100,000"),
        (Recipe(subtask=2, settings={"W": 3}), "from 0 to 0 in subtask 2"),
        (Recipe(subtask=3, settings={"W": 9, "time": 5}), "need time ≥ 9"),
    ],
)
def test_impossible_recipes(recipe, words):
    with pytest.raises(InputError, match=words):
        generate(TASKS["train"], recipe)
