"""Stories: the sentences, the running totals and the questions that they answer."""

import re

import pytest

from solvers import InputError, solve
from tests.harness import LONGEST
from tests.instances import (
    BILLIONS,
    INVITATION,
    LANTERNS,
    MISSED,
    SPLIT_PARTY,
    TRAIN_2,
    generated,
    tiny,
)


def test_a_journey_leg_by_leg():
    story = solve("train", TRAIN_2).story()
    assert story.totals.tolist() == [0, 60, 98, 197]
    assert story.sentence(1) == (
        "Wait on planet 0 from 0 to 12; meals 4 and 5 cost 30 each, 60 in all."
    )
    assert story.sentence(2).endswith("fare 38; meal 1 is free aboard.")
    assert story.sentence(3).startswith("Finish on planet 2 at 16; meals 0, 2 and 3 cost 33 each")


@pytest.mark.parametrize(
    ("name", "text", "start", "words"),
    [
        ("train", MISSED, 1, "leaves planet 1 at 8, but the family cannot be there before 9"),
        ("train", "2 0 0\n1 1\n", 1, "No train goes to planet 1"),
        ("train", "3 1 0\n1 1 1\n1 2 1 2 1\n", 1, "planet 1, which is never reached"),
        ("invitation", SPLIT_PARTY, 1, "dogs 6 to 10 and cats 6 to 10 are only in groups never"),
        ("invitation", "2 2 1\n1\n1 2 1 1 5\n", 1, "cat 2 is in no group"),
        ("invitation", "2 1 1\n1\n2 2 1 1 5\n", 1, "dog 2 and cat 1 are only in groups never"),
        (
            "invitation",
            "4 3 2\n1\n2 2 1 1 5\n",
            1,
            "dog 1, dogs 3 to 4 and 2 others are in no group",
        ),
        ("lanterns", LANTERNS, 2, "dark at its own shop"),
        ("lanterns", LANTERNS, 8, "the slope from peak 7 to peak 6 is dark just below height 7"),
    ],
)
def test_every_minus_one_says_why(name, text, start, words):
    story = solve(name, text).story(start)
    assert words in story.summary()
    assert words in story.sentence(len(story) - 1)


@pytest.mark.parametrize(
    ("name", "text", "question", "step", "words"),
    [
        ("train", TRAIN_2, ("meal", 1), 2, "free at 14, aboard train 0"),
        ("train", TRAIN_2, ("train", 3), 3, "not taken"),
        ("train", MISSED, ("planet", 1), 2, "first reached at time 9"),
        ("invitation", INVITATION, ("cat", 3), 3, "turn 4, with happiness 40 from group 2"),
        ("invitation", SPLIT_PARTY, ("cat", 7), 3, "never invited"),
        ("invitation", BILLIONS, ("cat", 731_000_000), 3, "turn 681,000,001,"),
        ("lanterns", LANTERNS, ("lantern", 3), 5, "purchase 3 of 3"),
    ],
)
def test_questions_get_exact_replies(name, text, question, step, words):
    found, sentence = solve(name, text).story().locate(*question)
    assert words in sentence
    assert found == step


def test_every_step_and_subject_can_be_told(task):
    for text in tiny(task.name, 150):
        solution = solve(task.name, text)
        story = solution.story(len(solution.answers))
        assert all(story.sentence(step).endswith(".") for step in range(len(story)))
        assert story.summary().endswith(".")
        assert len({len(record) for record in story.records()}) == 1
        for subject, numbers in story.subjects.items():
            assert all(0 <= story.locate(subject, number)[0] < len(story) for number in numbers)
            with pytest.raises(InputError, match="there is no"):
                story.locate(subject, numbers.stop)


def test_sentences_write_every_long_number_with_commas(task):
    solution = solve(task.name, generated(task.name, LONGEST[task.name], "max"))
    story = solution.story(solution.choose_start(None))
    other, rivals = solution.what_if(without=1500), solution.rivals(story)
    sentences = [other.sentence, rivals.summary()]
    sentences += [story.locate(subject, 1999)[1] for subject in story.subjects]
    for told in (story, other.story):
        sentences += [
            told.summary(),
            *map(told.sentence, range(len(told))[:: -(len(told) // 9 + 1)]),
        ]
    sentences += map(rivals.sentence, range(len(story))[:: len(story) // 9])
    assert any(re.search(r"\d,\d{3}", sentence) for sentence in sentences)
    assert [sentence for sentence in sentences if re.search(r"\d{4}", sentence)] == []
