"""The fast solvers against the statements, their naive twins and the replays."""

import itertools

import pytest

import solvers
from solvers import TASKS, InputError, solve
from solvers.invitation import naive
from solvers.speed import kernels
from tests.instances import (
    INVITATION,
    LANTERNS,
    LONGEST,
    PAST_2_TO_53,
    SAMPLES,
    SHAPES,
    SMALLEST,
    TRAIN,
    generated,
    tiny,
)
from tests.tasks import FACTS


def assert_explained(solution, start):
    answer, story = solution.answers[start - 1], solution.story(start)
    assert story.answer == answer
    plan = story.explanation()
    if answer != -1 or "runs" in plan:
        assert solution.task.replay(solution.instance, plan) == answer


@pytest.mark.parametrize(("name", "text", "output"), SAMPLES)
def test_samples(name, text, output, compiled):
    assert solve(name, text).output == output


def test_smallest_instances(task, compiled):
    solution = solve(task.name, SMALLEST[task.name])
    assert solution.output == FACTS[task.name].smallest_output
    assert_explained(solution, 1)


def test_agrees_with_the_naive_twin(task, compiled):
    count, solvable = 3000 if compiled else 500, 0
    for text in tiny(task.name, count):
        solution = solve(task.name, text)
        assert solution.answers == task.naive(solution.instance), text
        for start in range(1, len(solution.answers) + 1):
            assert_explained(solution, start)
        solvable += max(solution.answers) != -1
    assert count / 4 < solvable < count, "the instances should mix answers and -1"


def test_invitation_order_breaks_ties_as_the_statement_does(compiled):
    for text in tiny("invitation", 3000 if compiled else 500):
        solution = solve("invitation", text)
        order = [
            ((run["species"], number), run["happiness"])
            for run in solution.explain()["runs"]
            for number in range(run["first"], run["last"] + 1)
        ]
        assert order == naive.order(solution.instance), text


def train_by_pairs(instance):
    """The recurrence with no data structure, for sizes that the naive twin cannot reach."""
    reached = [(0, 0, 0)]

    def cheapest(planet, time):
        def meals(since):
            return ((instance.opens > since) & (instance.closes < time)).sum()

        price = instance.meal_price[planet]
        costs = [
            paid + price * meals(at) for on, at, paid in reached if on == planet and at <= time
        ]
        return min(costs, default=None)

    for train in instance.departure.argsort():
        cost = cheapest(instance.origin[train], instance.departure[train])
        if cost is not None:
            cost += instance.fare[train]
            reached.append((instance.target[train], instance.arrival[train], cost))
    return cheapest(instance.goal, 2 * 10**9) or -1


@pytest.mark.parametrize("shape", [shape.name for shape in TASKS["train"].shapes])
def test_train_with_long_queues(shape):
    for seed in range(4):
        solution = solve("train", generated("train", shape, "medium", seed, M=150, W=200))
        assert solution.answers == [train_by_pairs(solution.instance)]


@pytest.mark.parametrize(("name", "shape"), SHAPES)
def test_both_forms_of_the_kernels_agree(name, shape):
    reports = []
    for compiled in (True, False):
        with kernels.forced(compiled=compiled):
            reports.append(solve(name, generated(name, shape, "medium")).report(explain=True))
    assert reports[0] == reports[1]


@pytest.mark.parametrize(("name", "shape"), SHAPES)
def test_explanations_replay_at_full_size(name, shape):
    solution = solve(name, generated(name, shape, "max"))
    for start in itertools.islice(range(1, len(solution.answers) + 1), 0, None, 500):
        assert_explained(solution, start)


def test_the_largest_answers_are_exact():
    assert solve("invitation", PAST_2_TO_53).output == "1999999997000000001\n"
    assert solve("lanterns", generated("lanterns", "costly", "max")).answers[0] == 2 * 10**9


def test_the_longest_plans_are_as_long_as_the_limits_allow():
    assert len(solve("train", generated("train", "chain", "max")).explain()["trains"]) == 99_999
    steps = solve("lanterns", generated("lanterns", "zigzag", "max")).explain(1)["steps"]
    assert sum("buy" in step for step in steps) == 2000


def test_explanations_of_the_samples():
    meal = {"time": 18, "train": 2, "planet": None}
    assert solve("train", TRAIN).explain() == {"trains": [2], "meals": [meal]}
    assert [tuple(run.values()) for run in solve("invitation", INVITATION).explain()["runs"]] == [
        ("dog", 2, 2, 20, 1),
        ("dog", 1, 1, 40, 2),
        ("cat", 2, 4, 40, 2),
        ("dog", 4, 5, 30, 3),
        ("cat", 1, 1, 20, 1),
        ("cat", 5, 6, 10, 4),
    ]
    steps = [{"buy": 1}, {"walk": 1}, {"buy": 2}, {"walk": 4}, {"buy": 3}, {"walk": 7}]
    assert solve("lanterns", LANTERNS).explain(start=1) == {"start": 1, "steps": steps}


def test_a_start_without_an_answer_says_why():
    solution = solve("lanterns", LANTERNS)
    assert [solution.explain(start)["failure"] for start in (2, 8)] == ["dark", "stuck"]


@pytest.mark.parametrize(
    ("name", "text", "start"), [("lanterns", LANTERNS, 9), ("train", TRAIN, 2)]
)
def test_a_start_that_does_not_exist_is_refused(name, text, start):
    with pytest.raises(InputError, match="start"):
        solve(name, text).explain(start)


def test_the_statements_own_function():
    columns = [20, 30, 40], [0, 1, 0], [1, 2, 2], [1, 20, 18], [15, 30, 40], [10, 5, 40], [16], [19]
    answer = solvers.train.solve(3, 3, 1, *columns)
    assert (answer, type(answer)) == (40, int)
    with pytest.raises(InputError, match="M is 2 but X has 3 values"):
        solvers.train.solve(3, 2, 1, *columns)
    for wrong in (1.5, 2**64 + 19, 15):
        with pytest.raises(InputError):
            solvers.train.solve(3, 3, 1, *columns[:-1], [wrong])


def test_warming_up_leaves_nothing_to_compile(task):
    for text in (SMALLEST[task.name], generated(task.name, LONGEST[task.name], "max")):
        solve(task.name, bytes(text, "ascii")).story()
    for kernel in kernels.KERNELS:
        assert len(kernel.compiled.signatures) == 1, f"{kernel.source} needs `ints` on its columns"
    assert all(kernel.compiled.targetoptions["nogil"] for kernel in kernels.KERNELS)
