import pytest

import solvers
from solvers.testing.generator import Recipe, generate
from solvers.testing.recognising import recognise
from tests.programs import MISTAKES, output_of, planted_name

SMALL = [
    (task, mistake)
    for task in solvers.TASKS.values()
    for mistake in task.mistakes
    if mistake not in task.large_mistakes
]
each_mistake = pytest.mark.parametrize(
    ("task", "mistake"), SMALL, ids=[mistake.name for _, mistake in SMALL]
)
TRAIN, LANTERNS = solvers.TASKS["train"], solvers.TASKS["lanterns"]
INSTANT_CHANGE = solvers.solve("train", "3 2 0\n1 1 1\n0 1 1 5 2\n1 2 5 9 3\n")


def test_each_is_planted_in_a_program(task):
    assert [planted_name(mistake) for mistake in task.mistakes] == MISTAKES[task.name]


@each_mistake
def test_a_wrong_solver_prints_what_the_planted_mistake_does(task, mistake, build):
    shown = 0
    for seed in range(8):
        for shape in task.shapes:
            instance = generate(
                task, Recipe(shape.name, "tiny" if seed % 2 else "small", seed=seed)
            )
            program, text = build(task.name, planted_name(mistake)), task.format.write(instance)
            printed = list(map(int, output_of(program, text).split()))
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


def name_for(failed, output_on):
    match = recognise(failed, output_on(failed.instance), output_on)
    return match and match.mistake.name


def printing(line):
    """A Lanterns program that makes each line from the right answer and the start's price."""

    def output_on(instance):
        starts = zip(LANTERNS.solve(instance).answers, instance.price.tolist(), strict=True)
        return " ".join(str(line(answer, price)) for answer, price in starts)

    return output_on


@pytest.mark.parametrize("infinity", [10**9, 0x3F3F3F3F, 2 * 10**9, 10**18, -(2**31), -(2**63)])
def test_a_price_added_to_any_infinity_is_recognised(infinity):
    program = printing(lambda answer, price: infinity + price if answer < 0 else answer)
    stuck = solvers.solve("lanterns", "2 1\n1 2\n1 1 1 1\n")
    assert name_for(stuck, program) == "int-infinity"


def test_a_small_number_in_place_of_no_answer_is_not_infinity():
    program = printing(lambda answer, price: price if answer < 0 else answer)
    assert name_for(solvers.solve("lanterns", "2 1\n1 2\n1 1 1 1\n"), program) is None


@pytest.fixture(scope="module")
def long_slope():
    return LANTERNS.solve(LANTERNS.large_mistakes[LANTERNS.mistakes[-1]]()[0])


@pytest.mark.parametrize(
    ("line", "name"),
    [
        (lambda answer, price: -1 if answer >= 2 * 10**9 else answer, "small-infinity"),
        (lambda answer, price: min(answer, 10**9 + price), "small-infinity"),
        (lambda answer, price: -1 if answer > 1000 * price else answer, None),  # a short array
    ],
)
def test_too_small_an_infinity_is_told_from_other_faults_at_full_size(line, name, long_slope):
    assert name_for(long_slope, printing(line)) == name


def test_the_planted_small_infinity_is_recognised(long_slope, build):
    def output_on(instance):
        return output_of(build("lanterns", "SMALL_INFINITY"), LANTERNS.format.write(instance))

    assert name_for(long_slope, output_on) == "small-infinity"
