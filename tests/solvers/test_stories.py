"""Stories: the sentences, the running totals and the questions that they answer."""

import pytest

from solvers import InputError, solve
from tests.instances import (
    BILLIONS,
    INVITATION,
    LANTERNS,
    MISSED,
    SPLIT_PARTY,
    TRAIN_2,
    tiny,
)


def test_a_journey_leg_by_leg():
    story = solve("train", TRAIN_2).story()
    assert story.totals.tolist() == [0, 60, 98, 197]
    assert story.sentence(1) == (
        "Wait on planet 0 from time 0 to 12. Pay 60 for meals 4 and 5, which cost 30 each."
    )
    assert story.sentence(2).endswith("fare 38. On it, meal 1 is free.")
    assert story.sentence(3).startswith(
        "Finish on planet 2 at time 16. Pay 99 for meals 0, 2 and 3, which cost 33 each"
    )


@pytest.mark.parametrize(
    ("name", "text", "start", "words"),
    [
        (
            "train",
            MISSED,
            1,
            "leaves planet 1 at time 8, but the family cannot be there before time 9",
        ),
        ("train", "2 0 0\n1 1\n", 1, "No train goes to planet 1"),
        ("train", "3 1 0\n1 1 1\n1 2 1 2 1\n", 1, "planet 1, which the family never reaches"),
        (
            "invitation",
            SPLIT_PARTY,
            1,
            "dogs 6 to 10 and cats 6 to 10 are only in groups that never open",
        ),
        ("invitation", "2 2 1\n1\n1 2 1 1 5\n", 1, "cat 2 is in no group"),
        (
            "invitation",
            "2 1 1\n1\n2 2 1 1 5\n",
            1,
            "dog 2 and cat 1 are only in groups that never open",
        ),
        (
            "invitation",
            "4 3 2\n1\n2 2 1 1 5\n",
            1,
            "dog 1, dogs 3 to 4 and another 2 animals are in no group",
        ),
        ("lanterns", LANTERNS, 2, "dark at its own shop"),
        ("lanterns", LANTERNS, 8, "The slope from peak 7 to peak 6 is dark just below height 7"),
    ],
)
def test_every_minus_one_says_why(name, text, start, words):
    story = solve(name, text).story(start)
    assert words in story.summary()
    assert words in story.sentence(len(story) - 1)


@pytest.mark.parametrize(
    ("name", "text", "question", "step", "words"),
    [
        ("train", TRAIN_2, ("meal", 1), 2, "free on train 0 at time 14"),
        ("train", TRAIN_2, ("train", 3), 3, "not taken"),
        ("train", MISSED, ("planet", 1), 2, "first reached at time 9"),
        ("invitation", INVITATION, ("cat", 3), 3, "turn 4, with happiness 40 from group 2"),
        ("invitation", SPLIT_PARTY, ("cat", 7), 3, "never invited"),
        ("invitation", BILLIONS, ("cat", 731_000_000), 3, "turn 681000001,"),
        ("lanterns", LANTERNS, ("lantern", 3), 5, "lantern 3 after 2 other lanterns"),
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
