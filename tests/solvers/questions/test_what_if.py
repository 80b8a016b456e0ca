"""The best plan with or without a row: against every plan when tiny, by the rules when large."""

import random

import pytest

from solvers import InputError, solve
from solvers.invitation import naive as invitation_naive
from tests import brute_force
from tests.brute_force import least
from tests.instances import (
    INVITATION,
    LANTERNS,
    MISSED,
    SPLIT_PARTY,
    TRAIN,
    TRAIN_2,
    generated,
    solutions,
)
from tests.tasks import FACTS

DEAD_END = "4 4 0\n1 1 1 1\n0 1 1 5 1\n1 2 6 7 1\n2 3 3 4 1\n0 3 1 2 9\n"


def obeys_the_rules_and_the_question(solution, other):
    plan, instance = other.explanation(), solution.instance
    used = FACTS[solution.task.name].rows_used(plan)
    assert other.row not in used or other.kind == "using"
    if solution.task.name == "invitation" and instance.groups > 1:
        instance = brute_force.without_group(instance, other.row)
        for run in plan["runs"]:
            run["group"] -= run["group"] > other.row
        assert solution.task.replay(instance, plan) == other.cost
    elif other.cost != -1:
        assert other.row in used or other.kind == "without"
        assert solution.task.replay(instance, plan) == other.cost


def can_be_told(other):
    story = other.story
    told = [other.sentence, story.summary(), *map(story.sentence, range(len(story)))]
    for subject, numbers in story.subjects.items():
        steps, replies = zip((0, "."), *(story.locate(subject, n) for n in numbers), strict=True)
        assert set(steps) <= set(range(len(story)))
        told += replies
    assert all(sentence.endswith(".") for sentence in told)


def check(solution, plans, row, start=1):
    """`plans` leads from the rows of each plan to its cost."""
    for kind in solution.questions.kinds:
        other = solution.what_if(**{kind: row}, start=start)
        wanted = kind == "using"
        assert other.cost == least(cost for rows, cost in plans.items() if (row in rows) == wanted)
        obeys_the_rules_and_the_question(solution, other)
        can_be_told(other)


def test_train_against_every_journey():
    for solution in solutions("train", 250):
        journeys = brute_force.journeys(solution.instance)
        for train in solution.questions.rows:
            check(solution, journeys, train)


def test_lanterns_against_every_hike():
    for solution in solutions("lanterns", 150):
        for start in solution.questions.rows:
            hikes = brute_force.hikes(solution.instance, start)
            assert solution.what_if(using=start, start=start).cost == least(hikes.values())
            for lantern in set(solution.questions.rows) - {start}:
                check(solution, hikes, lantern, start)


def test_invitation_against_the_statement():
    for solution in solutions("invitation", 120):
        for group in solution.questions.rows:
            other = solution.what_if(without=group)
            rest = brute_force.without_group(solution.instance, group)
            assert [other.cost] == invitation_naive.answers(rest)
            obeys_the_rules_and_the_question(solution, other)
            can_be_told(other)


def test_full_size_plans_obey_the_rules(task):
    solution = solve(task.name, generated(task.name, size="max"))
    start, rng = solution.choose_start(None), random.Random(1)
    used = sorted(FACTS[task.name].rows_used(solution.explain()) - {start})
    others = [solution.what_if(without=row) for row in (used[0], used[-1])]
    if "using" in solution.questions.kinds:
        others += [solution.what_if(using=row) for row in rng.sample(solution.questions.rows, 3)]
    assert {other.cost for other in others} - {-1, solution.answers[start - 1]}
    for other in others:
        obeys_the_rules_and_the_question(solution, other)


@pytest.mark.parametrize(
    ("name", "text", "question", "cost", "words"),
    [
        ("train", TRAIN, {"using": 0}, 45, "takes trains 0 and 1 instead of train 2"),
        (
            "train",
            TRAIN,
            {"without": 2},
            45,
            "5 more: the fares cost 25 less, and the meals cost 30 more",
        ),
        ("train", TRAIN, {"using": 2}, 40, "already takes train 2"),
        (
            "train",
            TRAIN_2,
            {"using": 4},
            277,
            "80 more: the fares cost 35 more, and the meals cost 45 more",
        ),
        (
            "train",
            MISSED,
            {"using": 3},
            -1,
            "at time 8, but the family cannot be there before time 9",
        ),
        (
            "train",
            DEAD_END,
            {"using": 0},
            -1,
            "planet 1 at time 5. From there they cannot reach planet 3",
        ),
        ("train", DEAD_END, {"without": 3}, -1, "The only other train to it is train 2. It leaves"),
        ("lanterns", LANTERNS, {"using": 8}, 57, "pays 50 for lantern 8, and still needs all"),
        (
            "lanterns",
            LANTERNS,
            {"without": 3},
            -1,
            "stuck on peaks 1 to 4, even if he buys all the other lanterns",
        ),
        ("lanterns", LANTERNS, {"using": 3, "start": 2}, -1, "in any case. Lantern 2 is dark"),
        ("invitation", INVITATION, {"without": 2}, -1, "dog 1 is in no other group"),
        ("invitation", INVITATION, {"without": 3}, -1, "dog 5 is in no other group"),
        (
            "invitation",
            "2 1 1\n2\n1 2 1 1 5\n1 2 1 1 3\n",
            {"without": 1},
            6,
            "of happiness 5 for 2 animals, it has happiness 3 for 2 animals",
        ),
        ("invitation", "2 1 1\n2\n1 2 1 1 5\n1 2 1 1 5\n", {"without": 1}, 10, "total is the same"),
        ("invitation", SPLIT_PARTY, {"without": 2}, -1, "-1 with this group too"),
    ],
)
def test_the_sentence_says_where_the_difference_goes(name, text, question, cost, words):
    other = solve(name, text).what_if(**question)
    assert (other.cost, words in other.sentence) == (cost, True), other.sentence


def test_a_dead_end_is_ridden_to_and_then_searched_from():
    story = solve("train", DEAD_END).what_if(using=0).story
    assert story.trains.tolist() == [0, 1]
    assert story.sentence(1).startswith("Take train 0 ")
    assert story.sentence(2).startswith("Train 1 is the earliest to reach planet 2")
    assert story.locate("train", 3)[1].endswith("planet 0, which is not reached after train 0.")


@pytest.mark.parametrize(
    ("name", "text", "question", "words"),
    [
        ("train", TRAIN, {}, "one question at a time"),
        ("train", TRAIN, {"using": 0, "without": 1}, "one question at a time"),
        ("train", TRAIN, {"using": 3}, "there is no train 3; this input has trains 0 to 2"),
        ("train", TRAIN, {"without": -1}, "there is no train -1"),
        ("train", TRAIN, {"using": 1.0}, "must be a whole number"),
        ("train", TRAIN, {"using": "1"}, "must be a whole number"),
        ("train", "2 0 0\n1 1\n", {"using": 0}, "this input has none"),
        ("train", TRAIN, {"using": 0, "start": 2}, "takes no start"),
        (
            "lanterns",
            LANTERNS,
            {"using": 0},
            "there is no lantern 0; this input has lanterns 1 to 8",
        ),
        ("lanterns", LANTERNS, {"without": 3, "start": 3}, "starts by buying lantern 3"),
        ("invitation", INVITATION, {"using": 1}, "ask what happens without a group"),
    ],
)
def test_a_senseless_question_is_refused(name, text, question, words):
    with pytest.raises(InputError, match=words):
        solve(name, text).what_if(**question)
