from functools import cache

import numpy as np
import pytest

from solvers import TASKS, InputError
from solvers.testing.generator import MAX_SEED, SIZES
from solvers.testing.suite import Coverage, suite_for
from solvers.testing.transforms import edits, orders, widenings


@cache
def solved(name):
    """Every test but the heavy ones, which take too long to make."""
    task = TASKS[name]
    return [(trial, task.solve(trial.make())) for trial in suite_for(task) if not trial.is_heavy]


def origins(task, **choices):
    return [trial.origin for trial in suite_for(task, **choices)]


def test_examples_come_first_and_then_small_before_large(task):
    trials = suite_for(task)
    assert origins(task)[: len(task.examples)] == [example.title for example in task.examples]
    assert trials[0].kind == "sample"
    ranks = [SIZES.index(trial.size) for trial in trials]
    assert ranks == sorted(ranks)
    assert sum(trial.is_heavy for trial in trials) <= 100, "or a run takes over two minutes"


def test_a_seed_picks_the_tests_and_a_size_or_a_subtask_only_filters(task):
    whole = origins(task)
    assert len(set(whole)) == len(whole)
    assert len(set(whole) & set(origins(task, seed=MAX_SEED))) == len(task.examples)
    small = origins(task, largest="small")
    assert small == whole[: len(small)]
    assert set(origins(task, subtask=1)) < set(whole)
    assert all(
        task.subtasks[0].fits(trial.make()) for trial in suite_for(task, 1, "tiny", subtask=1)
    )
    with pytest.raises(InputError, match='no subtask "9"'):
        suite_for(task, subtask=9)


def test_every_corner_comes_tiny_and_at_full_size(task):
    names = {transform.name for transform in edits(task.format) + orders(task.format)}
    names |= {transform.name for transform in widenings(task.format)}
    names |= {shape.name for shape in (*task.shapes, *task.corners.shapes())}
    for subtask in task.subtasks:
        trials = suite_for(task, subtask=subtask.number)
        for size in ("tiny", "max"):
            words = {word for trial in trials if trial.size == size for word in trial.title.split()}
            assert names - words == set(), (subtask.number, size)


def test_each_test_fits_its_subtask_and_most_corners_have_an_answer(task):
    covered = Coverage(task)
    for trial, solution in solved(task.name):
        assert trial.subtask in (None, *solution.subtasks)
        covered.add(trial, solution)
    assert covered.tests == covered.subtasks[task.subtasks[-1].number] == len(solved(task.name))
    assert 0.05 < covered.impossible / covered.kinds["corner"] < 0.25
    least = {each.letter: each.low for each in task.format.header if isinstance(each.high, int)}
    assert {name: ends[0] for name, ends in covered.counts.items()} == least


def huge_fares_and_cheap_meals(instance, answer):
    return answer > 2**31 and instance.meals and instance.meal_price.max() == 1


def islands(instance, answer):
    is_in_a_group = np.zeros(min(instance.animals, 100), np.bool_)
    for first, last in zip(*instance.ranges(), strict=True):
        is_in_a_group[first : last + 1] = True
    return answer == -1 and instance.animals < 100 and is_in_a_group.all()


def one_group_of_two_billion(instance, answer):
    dogs, cats = instance.last_dog - instance.first_dog, instance.last_cat - instance.first_cat
    return instance.groups > 5 and (dogs + cats + 2 == 2 * 10**9).all()


def equal_lanterns(instance, answer):
    rows = {instance.lantern(number + 1) for number in range(instance.lanterns)}
    return answer > 0 and instance.lanterns > 16 and len(rows) == 1


@pytest.mark.parametrize(
    ("name", "is_of_the_kind"),
    [
        ("train", lambda instance, answer: answer > 0 and instance.meals == 0),
        ("train", huge_fares_and_cheap_meals),
        ("invitation", islands),
        ("invitation", one_group_of_two_billion),
        ("lanterns", equal_lanterns),
    ],
)
def test_kinds_that_break_real_programs_come_up(name, is_of_the_kind):
    assert any(is_of_the_kind(each.instance, each.answers[0]) for _, each in solved(name))
