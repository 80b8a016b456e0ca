"""Large tests as short descriptions."""

from solvers.testing.generator import Recipe, generate, most_of
from solvers.testing.progressions import description_of, expand


def test_large_tests_are_legal_and_reach_each_subtasks_limits(task):
    counts = {section.length for section in task.format.sections}
    wanted = {
        (subtask.number, parameter.name, most_of(parameter, subtask))
        for subtask in task.subtasks
        for parameter in task.parameters
        if parameter.name in counts
    }
    for description in task.large_tests():
        instance = expand(task.format, description)
        header = task.format.header_of(instance)
        fitted = [subtask.number for subtask in task.subtasks if subtask.fits(instance)]
        wanted -= {(number, name, header[name]) for number in fitted for name in counts}
    assert wanted == set()


def test_any_instance_comes_back_from_its_description(task):
    for shape in task.shapes:
        instance = generate(task, Recipe(shape.name, "small"))
        again = expand(task.format, description_of(task.format, instance))
        assert task.format.write(again) == task.format.write(instance)
