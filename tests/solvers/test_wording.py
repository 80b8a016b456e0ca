"""How sentences write numbers, and the words that the site does not use."""

import random
import re
from itertools import islice

import pytest

from solvers import InputError, solve
from solvers.verdicts.advice import first_wrong_move, hint
from solvers.verdicts.outputs import compare
from solvers.verdicts.playing import follow_moves
from tests.arbitrary import arbitrary
from tests.instances import LONGEST, generated, tiny
from tests.wording import faults


@pytest.mark.parametrize(
    ("sentence", "found"),
    [
        ("Take trains 39195, 42605 and 47893, and pay 1,200.", []),
        ("State (1, 2) gives 3 × 4 + 5 = 17.", []),
        ("Take trains 39,195 and 42605.", ["a comma in a name"]),
        ("Dogs 1 to 2,000 wait.", ["a comma in a name"]),
        ("Pay 1200.", ["an amount without commas"]),
        ("Added train 3. 40 in fares.", ["two numbers together"]),
        ("Lanterns 1, 2 and 3: 1 + 2 + 4.", ["two numbers together"]),
        ("Train 1 (15 to 20).", ["two numbers together"]),
        ("Meals cost 30, 60 in total.", ["two numbers together"]),
        ("This instance is large.", ["a hard word"]),
    ],
)
def test_faults_are_found(sentence, found):
    assert faults(sentence) == found


def some(numbers):
    """About nine of them, with the last."""
    return numbers[:: -(len(numbers) // 9 + 1)]


def told(story):
    yield story.summary()
    yield from map(story.sentence, some(range(len(story))))


def plan_sentences(solution, start, rows):
    story = solution.story(start)
    rivals = solution.rivals(story)
    yield from told(story)
    yield solution.task.editor.plan(story)
    yield rivals.summary()
    yield from map(rivals.sentence, some(range(len(story))))
    yield from (
        f"{solution.questions.noun} {row} {remark}" for row, remark in rivals.suggestions(3)
    )
    for subject, numbers in story.subjects.items():
        yield from (story.locate(subject, number)[1] for number in some(numbers))
        with pytest.raises(InputError) as refusal:
            story.locate(subject, numbers.stop)
        yield refusal.value.message
    for row in rows:
        if kind := rivals.question(row):
            other = solution.what_if(**{kind: row}, start=start)
            yield from (other.title, other.sentence, *told(other.story))


def attempt_sentences(solution, start, rng):
    codes = []
    for _ in range(5):
        attempt = follow_moves(solution, start, codes)
        codes, moves = attempt.played, attempt.position.moves
        yield from filter(None, (attempt.objection, attempt.verdict))
        yield hint(solution, start, codes).sentence
        yield from (move.label for move in moves)
        if slip := first_wrong_move(solution, start, codes):
            yield slip.sentence
        if moves:
            codes = [*codes, rng.choice(moves).code]


def faulty(sentences):
    return {sentence: found for sentence in sentences if (found := faults(sentence))}


def test_the_sentences_of_small_inputs(task):
    rng, sentences = random.Random(1), []
    for text in [*tiny(task.name, 20), *(arbitrary(task, seed) for seed in range(20))]:
        solution = solve(task.name, text)
        start = rng.randint(1, len(solution.answers))
        sentences += plan_sentences(solution, start, islice(solution.questions.rows, 3))
        sentences.append(compare(solution, "0").message.replace(str(solution.answers[0]), "0"))
        if task.playable(solution.instance):
            sentences += attempt_sentences(solution, start, rng)
    assert len(set(sentences)) > 300
    assert faulty(sentences) == {}


def test_the_sentences_of_the_solver_view(task):
    sentences = []
    for text in [task.textbook.example, *tiny(task.name, 10)]:
        trace = task.textbook.trace(solve(task.name, text).instance)
        sentences += (event.sentence for event in trace.events)
    assert faulty(sentences) == {}


def test_the_sentences_of_a_full_size_input(task):
    solution = solve(task.name, generated(task.name, LONGEST[task.name], "max"))
    sentences = list(plan_sentences(solution, solution.choose_start(None), [1500]))
    assert any(re.search(r"\d,\d{3}", sentence) for sentence in sentences)
    assert any(re.search(r"\d{4}", sentence) for sentence in sentences)
    assert faulty(sentences) == {}
