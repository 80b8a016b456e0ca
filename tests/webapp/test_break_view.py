"""Break it, without a browser."""

import json

import pytest

import solvers
from tests.instances import LANTERNS, TRAIN, generated
from tests.pages import share, soup, text_of

NO_CHANGE = "/train/break/no-instant-change"


def state_of(page):
    return json.loads(soup(page).select_one("#edit-state").text)


def is_won(page):
    return "You broke it!" in text_of(page, "#outcome")


def test_each_challenge_is_won_by_the_plain_form_and_has_a_link_to_hand_in(client, task):
    for challenge in task.challenges:
        page = client.get(f"/{task.name}/break/{challenge.mistake.name}")
        assert text_of(page, "#wrong-idea") == challenge.idea
        assert text_of(page, "#wrong-answer") == text_of(page, "#answer")
        assert not is_won(page)
        assert not soup(page).select("#why, #sizes")
        action = soup(page).select_one("form.editor")["action"]
        won = client.get(client.post(action, data={"instance": challenge.smallest}).location)
        assert is_won(won)
        assert text_of(won, "#wrong-answer") != text_of(won, "#answer")
        assert "Well done" in text_of(won, "#sizes")


def test_an_edit_stays_in_the_challenge(client):
    page = client.get(NO_CHANGE)
    fields = {"instance": text_of(page, "#instance"), "edit": "move train 1 departure 6 1"}
    edited = client.post(state_of(page)["preview"], data=fields)
    assert (text_of(edited, "#answer"), text_of(edited, "#wrong-answer")) == ("7", "20")
    handed_in = client.get(state_of(edited)["link"])
    assert "Train 0 arrives at time 6" in text_of(handed_in, "#why")
    assert "has 21 numbers. The smallest that we know has 16" in text_of(handed_in, "#sizes")
    smallest = client.get(soup(handed_in).select_one("#sizes a")["href"])
    assert "Your input has 16 numbers" in text_of(smallest, "#sizes")


def test_a_refused_text_can_be_corrected_without_leaving_the_challenge(client):
    action = soup(client.get(NO_CHANGE)).select_one("form.editor")["action"]
    form = soup(client.post(action, data={"instance": LANTERNS})).select_one("form.editor")
    corrected = client.post(form["action"], data={"instance": TRAIN})
    assert corrected.location.endswith("/edit?break=no-instant-change")
    assert "break" not in form.select_one("[formaction]")["formaction"], "it is another task's"


def test_a_difference_from_another_start_wins_and_is_a_link_away(client):
    link = share(client, "lanterns", "2 2\n1 2\n1 1 1 1\n1 1 2 2\n")
    page = client.get(f"{link}/edit?break=whole-heights&start=2")
    assert is_won(page)
    assert text_of(page, "#why").startswith("For lantern 1 the answer is -1, not 2.")
    there = client.get(soup(page).select_one("#outcome a")["href"])
    assert text_of(there, "#wrong-answer") == "2"


def test_the_wrong_solver_never_gets_a_large_instance(client, monkeypatch):
    monkeypatch.delattr("solvers.lanterns.mistakes.Search")
    link = share(client, "lanterns", generated("lanterns", k=31))
    page = client.get(f"{link}/edit?break=cheapest-first")
    assert solvers.TASKS["lanterns"].editor.size in text_of(page, "#outcome")


@pytest.mark.parametrize(
    "path",
    ["/train/break/drops-dark", "/lanterns/break/small-infinity", "/train/edit?break=<b>"],
)
def test_a_challenge_that_does_not_exist_is_not_found(client, path):
    page = client.get(path)
    assert (page.status_code, "has no challenge" in page.text) == (404, True)
    assert "<b>" not in page.text


def test_the_edit_view_is_no_challenge_unless_asked(client):
    assert "break" not in json.dumps(state_of(client.get("/train/edit")))
