import random

import pytest

import solvers
from tests.instances import INVITATION, LANTERNS, MISSED, SPLIT_PARTY, TRAIN, generated, tiny
from tests.pages import share, soup, text_of

WHOLE_PARTY = "d2.d1.c2.c3.c4.d4.d5.c1.c5.c6"


def attempt(client, name, text, moves=""):
    return client.get(f"{share(client, name, text)}/try?moves={moves}")


def test_a_puzzle_hides_its_answer(client):
    page = attempt(client, "invitation", INVITATION)
    assert text_of(page, "#cost") == "0"
    assert "280" not in page.text


@pytest.mark.parametrize(
    ("name", "text", "moves", "cost", "optimum", "words"),
    [
        ("train", TRAIN, "t2.end", "40", "40", "Right: your total is"),
        ("train", TRAIN, "t0.t1.end", "45", "40", "5 more than the best one"),
        ("train", TRAIN, "t0.none", "-1", "40", "It can be done"),
        ("train", MISSED, "t0.none", "-1", "-1", "Right"),
        ("invitation", INVITATION, WHOLE_PARTY, "280", "280", "Right: your total is"),
        ("invitation", SPLIT_PARTY, "none", "-1", "-1", "Right"),
        ("lanterns", LANTERNS, "b1.w1.b2.w4.b3.w7", "7", "7", "Right: your total is"),
    ],
    ids=lambda value: value[:12],
)
def test_the_end_sets_the_plan_against_a_best_one(client, name, text, moves, cost, optimum, words):
    page = attempt(client, name, text, moves)
    assert (text_of(page, "#cost"), text_of(page, "#optimum")) == (cost, optimum)
    assert words in text_of(page, "#status")
    best = solvers.solve(name, text).story()
    assert text_of(page, ".told li:last-child") == best.sentence(len(best) - 1)


@pytest.mark.parametrize(
    ("name", "text", "moves", "words"),
    [
        ("train", TRAIN, "t0.t2", "the family is on planet 1"),
        ("invitation", INVITATION, "d2.c1", "dog 1 has happiness 40 from group 2"),
        ("lanterns", LANTERNS, "b1.w4", "dark"),
    ],
    ids=lambda value: value[:12],
)
def test_an_illegal_move_is_explained_and_not_kept(client, name, text, moves, words):
    page = attempt(client, name, text, moves)
    assert words in text_of(page, "#status")
    assert soup(page).select_one("#stage")["data-link"].endswith(f"moves={moves[:2]}")


def test_a_train_is_offered_with_the_meals_that_its_wait_costs(client):
    assert text_of(attempt(client, "train", TRAIN, "t0"), ".moves").endswith(", plus 30 for meals")


def test_undo_takes_back_one_move(client):
    page = attempt(client, "train", TRAIN, "t0.t1.end")
    for cost in ("45", "10", "0"):
        page = client.get(soup(page).select_one("#undo")["href"])
        assert text_of(page, "#cost") == cost
    assert soup(page).select_one("#undo") is None


def test_random_play_always_ends_in_a_verdict(client, task):
    rng = random.Random(1)
    for text in tiny(task.name, 12):
        page = attempt(client, task.name, text)
        for _ in range(8):
            if moves := soup(page).select(".moves a"):
                page = client.get(rng.choice(moves)["href"])
                assert page.status_code == 200
        if give_up := soup(page).select_one("#give-up"):
            page = client.get(give_up["href"])
        cost, optimum = (int(text_of(page, name)) for name in ("#cost", "#optimum"))
        assert cost == -1 or 0 < optimum <= cost


@pytest.mark.parametrize("moves", ["x", "t1.t1.t1", "t" + "9" * 30, "end.t0", "t0." * 500])
def test_a_nonsensical_attempt_is_refused(client, moves):
    assert attempt(client, "train", TRAIN, moves).status_code == 400


def test_a_large_instance_offers_a_smaller_version_that_leads_back(client, task):
    def follow(page, selector):
        return client.get(soup(page).select_one(selector)["href"], follow_redirects=True)

    for shape in task.shapes:
        link = share(client, task.name, generated(task.name, shape.name, "medium"))
        page = follow(client.get(link), ".views nav a:last-child")
        assert "too large to play" in text_of(page, "#status")
        page = follow(page, "#miniature")
        assert text_of(page, "#cost") == "0"
        assert "a smaller version" in text_of(page, "#notices")
        assert follow(page, "#to-original").request.path == f"{link}/try"


def test_the_end_names_the_move_that_lost_the_best_total(client):
    wrong_move = text_of(attempt(client, "train", TRAIN, "t0.t1.end"), "#slip")
    assert wrong_move.startswith("Your first wrong move was move 1, ")
    assert wrong_move.endswith("the best possible total was 45 instead of 40.")
    for moves in ("t2.end", "t0"):  # optimal; and still under way, where it would be a spoiler
        assert soup(attempt(client, "train", TRAIN, moves)).select("#slip") == []


def test_a_hint_starts_from_where_the_learner_stands(client):
    advice = text_of(attempt(client, "train", TRAIN, "t0&hint=1"), "#advice")
    assert ("Train 1" in advice, "45" in advice) == (True, True)


def test_taking_every_hint_ends_on_the_answer(client, task):
    for text in tiny(task.name, 4):
        page = attempt(client, task.name, text)
        while hint := soup(page).select_one("#hint"):
            page = client.get(soup(client.get(hint["href"])).select_one("#take-hint")["href"])
        assert text_of(page, "#cost") == text_of(page, "#optimum")
