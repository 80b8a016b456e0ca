"""Instances for tests: the samples, and tiny random ones in which ties are the rule."""

import random
from functools import cache

from solvers import TASKS
from solvers.testing.generator import Recipe, generate

TRAIN, TRAIN_2, MISSED = (example.text for example in TASKS["train"].examples)
INVITATION, SPLIT_PARTY, BILLIONS = (example.text for example in TASKS["invitation"].examples)
LANTERNS = TASKS["lanterns"].examples[0].text
LANTERNS_OUTPUT = "7\n-1\n4\n10\n30\n-1\n-1\n-1\n"
PAST_2_TO_53 = "1000000000 1000000000 1\n1\n1 1000000000 1 1000000000 999999999\n"
SAMPLES = [
    ("train", TRAIN, "40\n"),
    ("train", TRAIN_2, "197\n"),
    ("invitation", INVITATION, "280\n"),
    ("invitation", SPLIT_PARTY, "-1\n"),
    ("lanterns", LANTERNS, LANTERNS_OUTPUT),
]
SMALLEST = {
    "train": "2 0 0\n1 1\n",
    "invitation": "1 1 1\n1\n1 1 1 1 1\n",
    "lanterns": "1 1\n1\n1 1 1 1\n",
}
SHAPES = [(task.name, shape.name) for task in TASKS.values() for shape in task.shapes]


@cache
def generated(name, shape=None, size=None, seed=1, **settings):
    task = TASKS[name]
    return task.format.write(generate(task, Recipe(shape, size, None, seed, settings)))


def tiny(name, count):
    rng = random.Random(name)
    rows = {"train": _train, "invitation": _invitation, "lanterns": _lanterns}[name]
    for _ in range(count):
        yield "".join(" ".join(map(str, row)) + "\n" for row in rows(rng))


def _range(rng, high, longest):
    first = rng.randint(1, high)
    return first, min(high, first + rng.randint(0, longest))


def _train(rng):
    planets, trains, meals = rng.randint(2, 4), rng.randint(0, 9), rng.randint(0, 6)
    yield planets, trains, meals
    yield [rng.randint(1, 4) for _ in range(planets)]
    for _ in range(trains):
        departure, end = _range(rng, 10, 2)
        yield *rng.sample(range(planets), 2), departure, end + 1, rng.randint(1, 6)
    for _ in range(meals):
        yield _range(rng, 12, rng.choice([0, 1, 6]))


def _invitation(rng):
    dogs, cats, groups = rng.randint(1, 7), rng.randint(1, 7), rng.randint(1, 8)
    yield dogs, cats, rng.randint(1, dogs)
    yield [groups]
    for _ in range(groups):
        reach = rng.choice([1, 4, 9])
        first, last = _range(rng, dogs, reach), _range(rng, cats, reach)
        from_start = rng.random() < 0.3
        yield *((1, first[1], 1, last[1]) if from_start else first + last), rng.randint(1, 3)


def _lanterns(rng):
    peaks, lanterns = rng.randint(1, 6), rng.randint(1, 6)
    yield peaks, lanterns
    yield rng.sample(range(1, peaks + 1), peaks)
    for _ in range(lanterns):
        ends = sorted(min(peaks, max(1, rng.randint(0, peaks + 1))) for _ in range(2))
        yield rng.randint(1, peaks), rng.randint(1, 3), *ends
