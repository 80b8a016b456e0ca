"""The solvers' side of "Break it"."""

from itertools import product

import pytest

import solvers
from solvers.editing.edits import Drag
from solvers.testing.generator import Recipe, generate
from solvers.testing.shrinker import shrink
from solvers.verdicts.breaking import try_to_break
from tests.instances import tiny

EVERY = {
    challenge.mistake.name: (task, challenge)
    for task in solvers.TASKS.values()
    for challenge in task.challenges
}
each_challenge = pytest.mark.parametrize(("task", "challenge"), EVERY.values(), ids=EVERY)


def found_in(task, challenge, instance):
    return try_to_break(challenge, task.solve(instance), 1).found


def instance_of(task, text):
    return solvers.read(task.name, text)[0]


def after_one_drag(task, instance):
    def places(drag):
        if drag is None:
            return [0]
        return [*range(drag.low, min(drag.high, drag.low + 16) + 1), drag.high]

    for kind in task.editor.kinds:
        for row in range(min(kind.count(instance), 5)):
            for name, handle in kind.handles(instance, row).items():
                for x, y in product(places(handle.x), places(handle.y)):
                    drag = Drag(kind.noun, row + task.editor.first, name, x, y)
                    yield task.editor.apply(instance, drag).instance


def test_every_mistake_that_a_small_instance_shows_has_a_challenge(task):
    small = [mistake for mistake in task.mistakes if mistake not in task.large_mistakes]
    assert [challenge.mistake for challenge in task.challenges] == small


@each_challenge
def test_the_wrong_idea_is_right_at_first_and_one_drag_can_break_it(task, challenge):
    first = instance_of(task, challenge.first)
    assert task.solve(first).answers[0] > 0
    assert not found_in(task, challenge, first)
    assert any(found_in(task, challenge, edited) for edited in after_one_drag(task, first))


@each_challenge
def test_the_shrinker_finds_nothing_shorter_than_the_smallest(task, challenge):
    def breaks(instance):
        return challenge.mistake.answers(instance) != list(task.solve(instance).answers)

    smallest = instance_of(task, challenge.smallest)
    dragged = filter(breaks, after_one_drag(task, instance_of(task, challenge.first)))
    for begin in (smallest, next(dragged)):
        *_, shrunk = begin, *shrink(task, begin, breaks)
        assert len(task.format.numbers(shrunk)) >= len(challenge.smallest.split())


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("no-instant-change", "Train 0 arrives at time 2, and train 1 leaves"),
        ("pays-at-arrival", "Meal 0 opens at time 2, just as train 0 arrives"),
        ("one-arrival", "keeps train 0, with 1 paid. The best journey comes by train 1, with 2"),
        ("int-total", "The best journey costs more than 2,147,483,647"),
        ("touching-joins", "Group 1 ends at dog 1. The wrong program connects it to dog 2"),
        ("input-order", "gives happiness 1 to 1 animal"),
        ("int-product", "Group 1 adds 3 × 1,000,000,000"),
        ("double-sum", "only multiples of 2,"),
        ("whole-heights", "between heights 1 and 2 is still dark"),
        ("drops-dark", "Lantern 2 is dark at its own shop"),
        ("cheapest-first", "buys lanterns 2 and 3. The best plan buys lantern 3."),
        ("int-infinity", "John can buy lantern 2, but then he is stuck"),
    ],
)
def test_the_smallest_breaks_it_and_the_reason_names_its_rows(name, words):
    task, challenge = EVERY[name]
    assert words in found_in(task, challenge, instance_of(task, challenge.smallest)).why


def test_every_instance_that_breaks_an_idea_gets_a_reason(task):
    instances = [instance_of(task, text) for text in tiny(task.name, 100)]
    instances += [generate(task, Recipe(shape.name)) for shape in task.shapes]
    broken = set()
    for solution, challenge in product(map(task.solve, instances), task.challenges):
        found = try_to_break(challenge, solution, 1).found
        assert bool(found) == (challenge.mistake.answers(solution.instance) != solution.answers)
        if found:
            assert found.why.endswith(".") and found.right != found.wrong
            broken.add(challenge)
    assert broken == set(task.challenges)


def test_it_prefers_the_start_that_was_asked_about():
    _, challenge = EVERY["whole-heights"]
    solution = solvers.solve("lanterns", "2 3\n1 2\n1 1 1 1\n1 1 2 2\n1 5 1 1\n")
    results = [try_to_break(challenge, solution, start) for start in (1, 2, 3)]
    assert [(wrong, found.start) for wrong, found in results] == [(2, 1), (-1, 1), (6, 3)]
