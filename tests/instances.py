"""Instances for tests: the samples, and tiny random ones in which ties are the rule."""

import random
from functools import cache

from solvers import TASKS, solve
from solvers.testing.generator import Recipe, generate
from tests.tasks import FACTS

TRAIN, TRAIN_2, MISSED = (example.text for example in TASKS["train"].examples)
INVITATION, SPLIT_PARTY, BILLIONS = (example.text for example in TASKS["invitation"].examples)
LANTERNS = TASKS["lanterns"].examples[0].text
LANTERNS_OUTPUT = FACTS["lanterns"].sample_outputs[0]
PAST_2_TO_53 = "1000000000 1000000000 1\n1\n1 1000000000 1 1000000000 999999999\n"
SAMPLES = [
    (name, example.text, output)
    for name, task in TASKS.items()
    for example, output in zip(task.examples, FACTS[name].sample_outputs, strict=False)
]
SMALLEST = {name: facts.smallest for name, facts in FACTS.items()}
LONGEST = {name: facts.longest_shape for name, facts in FACTS.items()}
SHAPES = [(task.name, shape.name) for task in TASKS.values() for shape in task.shapes]


@cache
def generated(name, shape=None, size=None, seed=1, **settings):
    task = TASKS[name]
    return task.format.write(generate(task, Recipe(shape, size, None, seed, settings)))


def tiny(name, count):
    rng = random.Random(name)
    for _ in range(count):
        yield "".join(" ".join(map(str, line)) + "\n" for line in FACTS[name].tiny_lines(rng))


@cache
def solutions(name, count):
    return [solve(name, text) for text in tiny(name, count)]
