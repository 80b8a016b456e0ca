import subprocess

import pytest

import solvers
from solvers.testing.generator import Recipe, generate
from solvers.testing.recognising import recognise
from tests.pages import soup
from tests.programs import MISTAKES

EVERY = [(task, mistake) for task in solvers.TASKS.values() for mistake in task.mistakes]
each_mistake = pytest.mark.parametrize(
    ("task", "mistake"), EVERY, ids=[mistake.name for _, mistake in EVERY]
)
TRAIN = solvers.TASKS["train"]
INSTANT_CHANGE = solvers.solve("train", "3 2 0\n1 1 1\n0 1 1 5 2\n1 2 5 9 3\n")


def planted_name(mistake):
    return mistake.name.upper().replace("-", "_")


def test_the_lesson_has_an_anchor_and_the_same_title_for_each(client, task):
    lesson = soup(client.get(f"/{task.name}/learn"))
    assert [planted_name(mistake) for mistake in task.mistakes] == MISTAKES[task.name]
    for mistake in task.mistakes:
        assert mistake.title in lesson.find(id=mistake.name).text


@each_mistake
def test_a_wrong_solver_prints_what_the_planted_mistake_does(task, mistake, build):
    shown = 0
    for seed in range(8):
        for shape in task.shapes:
            instance = generate(
                task, Recipe(shape.name, "tiny" if seed % 2 else "small", seed=seed)
            )
            program, text = build(task.name, planted_name(mistake)), task.format.write(instance)
            printed = list(
                map(int, subprocess.check_output(program, input=text, text=True).split())
            )
            assert mistake.answers(instance) == printed, text
            shown += printed != list(task.solve(instance).answers)
    assert shown


def test_one_input_is_never_enough():
    def right_elsewhere(instance):
        return TRAIN.solve(instance).output

    def mistaken(instance):
        return str(TRAIN.mistakes[0].answers(instance)[0])

    assert recognise(INSTANT_CHANGE, "-1", right_elsewhere) is None
    assert recognise(INSTANT_CHANGE, "-1", mistaken).mistake.name == "no-instant-change"
    assert recognise(INSTANT_CHANGE, "4", mistaken) is None  # that failure has another cause


@pytest.mark.parametrize("output", ["-1", "", "no"])
def test_a_program_that_always_prints_the_same_fits_no_mistake(output):
    assert recognise(INSTANT_CHANGE, "-1", lambda instance: output) is None


def test_an_overflow_is_recognised_wherever_it_happens():
    task = solvers.TASKS["invitation"]

    def unsigned_total(instance):
        answer = task.solve(instance).answers[0]
        return str(answer if answer < 0 else answer % 2**32)

    failed = solvers.solve("invitation", "9 1 1\n1\n1 9 1 1 1000000000\n")
    match = recognise(failed, unsigned_total(failed.instance), unsigned_total)
    assert match.mistake.name == "int-product"
