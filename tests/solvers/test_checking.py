"""The replays: what they accept, and the words in which they refuse."""

import pytest

from solvers import InputError, solve
from solvers.verdicts.plans import judge_plan
from tests.instances import INVITATION, LANTERNS, SPLIT_PARTY, TRAIN


def runs(*picks):
    """From words such as "dog2"; a dict after one adds to it."""
    entries = []
    for pick in picks:
        if isinstance(pick, dict):
            entries[-1] |= pick
        else:
            entries.append({"species": pick[:3], "first": int(pick[3:]), "last": int(pick[3:])})
    return {"runs": entries}


def hike(start, moves):
    names = {"b": "buy", "w": "walk"}
    return {"start": start, "steps": [{names[m[0]]: int(m[1:])} for m in moves.split()]}


def meal(time, train=None, planet=None):
    return [{"time": time, "train": train, "planet": planet}]


TIED_DOGS = "3 1 2\n1\n1 3 1 1 5\n"
INSTANT_CHANGE = "3 2 1\n9 9 9\n0 1 1 5 1\n1 2 5 8 1\n5 5\n"


@pytest.mark.parametrize(
    ("name", "text", "plan", "cost", "words"),
    [
        ("train", TRAIN, {"trains": [2]}, 40, "Right: your total is"),
        ("train", TRAIN, {"trains": [0, 1]}, 45, "5 more than the best one"),
        ("train", TRAIN, {"trains": [2], "meals": meal(16, planet=0)}, 60, "20 more"),
        (
            "train",
            INSTANT_CHANGE,
            {"trains": [0, 1], "meals": meal(5, train=1)},
            2,
            "Right: your total is",
        ),
        ("train", "2 2 0\n1 1\n0 1 1 2 7\n0 1 3 4 7\n", {"trains": [1]}, 7, "Right: your total is"),
        ("invitation", TIED_DOGS, runs("dog1", "dog3", "cat1"), 15, "Right: your total is"),
        ("invitation", SPLIT_PARTY, runs("dog2", {"last": 5}, "cat1", {"last": 5}), -1, "cannot"),
        ("lanterns", LANTERNS, hike(1, "b1 w2 w1 b2 w4 b3 w1 w7"), 7, "Right: your total is"),
        ("lanterns", LANTERNS, hike(3, "b3 w6 b4 w7 w1"), 14, "10 more"),
    ],
)
def test_legal_plans(name, text, plan, cost, words):
    verdict = judge_plan(solve(name, text), plan)
    assert (verdict.valid, verdict.cost) == (True, cost)
    assert words in verdict.message


@pytest.mark.parametrize(
    ("plan", "words"),
    [
        ({"trains": [7]}, "no train 7"),
        ({"trains": [-1]}, "no train -1"),
        ({"trains": [1]}, "leaves from planet 1, but the family is on planet 0"),
        ({"trains": [0]}, "ends on planet 1"),
        ({"trains": []}, "ends on planet 0"),
        ({"trains": [2], "meals": []}, "lists 0 meals"),
        ({"trains": [2], "meals": meal(20, train=2)}, "at time 20, but its window is 16 to 19"),
        ({"trains": [2], "meals": meal(17, train=2)}, "at time 17 the family is on planet 0"),
        ({"trains": [2], "meals": meal(18, train=1)}, "is on train 2"),
        (runs("dog3"), "Dog 3 is already invited"),
        (runs("dog2", "dog2"), "Dog 2 is already invited"),
        (runs("dog1"), "Dog 1 has happiness 0"),
        (runs("dog4"), "Dog 4 and dog 2 both have happiness 20, so the lower number goes"),
        (runs("cat1"), "dogs go first"),
        (runs("dog2", "dog4"), "Dog 4 has happiness 20, but dog 1 has happiness 40 from group 2"),
        (runs("dog2", {"last": 3}), "Dog 3 is already invited"),
        (runs("dog2", {"happiness": 40}), "happiness 20, not 40"),
        (runs("dog2", {"group": 2}), "from group 1, not from group 2"),
        (runs("dog2", "cat7"), "within 1 to 6"),
        (runs("dog4", "cat7"), "Dog 4"),
        (runs("dog2"), "9 animals left, but dog 1 is next"),
        (hike(9, "b9"), "no lantern 9"),
        (hike(1, ""), "begin by buying lantern 1"),
        (hike(1, "w2"), "begin by buying lantern 1"),
        (hike(2, "b2"), "dark at its own shop"),
        (hike(1, "b1 b1"), "already owns"),
        (hike(1, "b1 b3"), "sold at peak 4, but John is at peak 3"),
        (hike(1, "b1 w5"), "from peak 3 to peak 4 is dark just below height 2"),
        (hike(5, "b5 b6 w5"), "from peak 6 to peak 5 is dark just below height 6"),
        (hike(1, "b1 w0"), "no peak 0"),
        (hike(3, "b3 w7"), "before John has visited peak 1"),
    ],
)
def test_illegal_plans_get_the_first_rule_that_they_break(plan, words):
    samples = {"trains": ("train", TRAIN), "runs": ("invitation", INVITATION)}
    verdict = judge_plan(solve(*samples.get(next(iter(plan)), ("lanterns", LANTERNS))), plan)
    assert (verdict.valid, verdict.cost) == (False, None)
    assert words in verdict.message


def test_a_train_that_has_left():
    verdict = judge_plan(solve("train", "3 2 0\n1 1 1\n0 1 1 5 1\n1 2 4 8 1\n"), {"trains": [0, 1]})
    assert verdict == (False, None, -1, verdict.message)
    assert "leaves at time 4, but the family reaches planet 1 only at time 5" in verdict.message


@pytest.mark.parametrize("entry", [None, "1", 1.0, True, 10**30, [], {}, {"buy": 1, "walk": 2}])
def test_malformed_plans_are_input_errors(task, entry):
    solution = solve(task.name, task.examples[0].text)
    moves = next(key for key, value in solution.explain().items() if isinstance(value, list))
    for plan in (entry, {"start": 1, moves: [entry]}):
        with pytest.raises(InputError, match="plan"):
            judge_plan(solution, plan)
