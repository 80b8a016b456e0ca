"""Compare my output: where a wrong number may come from."""

from urllib.parse import urlencode

import pytest

import solvers
from solvers.questions.base import Questions
from solvers.verdicts.causes import rival_with_total
from solvers.verdicts.outputs import compare
from tests.instances import INVITATION, TRAIN, generated, tiny
from tests.pages import share, soup, text_of

ONE_ARRIVAL = "3 3 2\n1 10 1\n0 1 1 2 5\n0 1 1 9 12\n1 2 14 15 1\n3 6\n5 11\n"
THREE_BILLION = "2 1 2\n1000000000 1000000000\n0 1 1 2 1000000000\n3 3\n4 4\n"
STUCK = "2 1\n1 2\n1 1 1 1\n"
CHEAP_IS_NEEDLESS = "4 3\n1 2 3 4\n1 1 1 2\n2 2 2 3\n2 3 2 4\n"
TWO_LEVELS = "2 1 1\n2\n1 2 1 1 3\n1 2 1 1 8\n"


def compared(client, name, text, output, **query):
    page = client.get(f"{share(client, name, text)}?{urlencode(query | {'output': output})}")
    assert soup(page).select("#comparison")
    return page


def mistakes_named(page):
    return [
        link["href"].partition("/learn#")[2] for link in soup(page).select("#matching-mistakes a")
    ]


@pytest.mark.parametrize(
    ("name", "text", "output", "mistakes"),
    [
        ("train", ONE_ARRIVAL, "26", ["one-arrival"]),
        ("train", ONE_ARRIVAL, "27", []),
        ("train", ONE_ARRIVAL, "13", []),
        ("train", ONE_ARRIVAL, "26 26", []),
        ("train", THREE_BILLION, "-1294967296", ["int-total"]),
        ("invitation", TWO_LEVELS, "6", ["input-order"]),
        ("lanterns", STUCK, "2000000001", ["int-infinity"]),
        ("lanterns", CHEAP_IS_NEEDLESS, "6 -1 -1", ["cheapest-first"]),
        ("lanterns", CHEAP_IS_NEEDLESS, "6 -1 5", []),  # the whole output has to fit
        ("lanterns", CHEAP_IS_NEEDLESS, "6 six", []),
    ],
)
def test_it_names_the_mistakes_that_give_that_output(client, name, text, output, mistakes):
    assert mistakes_named(compared(client, name, text, output)) == mistakes


def test_an_output_that_was_cut_to_fit_a_link_still_names_its_mistake(client):
    costly = generated("lanterns", "costly", "max")
    page = compared(client, "lanterns", costly, "-1\n-1", start=1, line=1)
    assert mistakes_named(page) == ["small-infinity"]


@pytest.mark.parametrize(
    ("name", "text", "output", "title"),
    [
        ("train", ONE_ARRIVAL, "26", "with train 0"),
        ("invitation", TWO_LEVELS, "6", "without group 2"),
        ("lanterns", CHEAP_IS_NEEDLESS, "6 -1 -1", "with lantern 2"),
    ],
)
def test_it_draws_the_plan_that_has_that_total(client, name, text, output, title):
    page, total = compared(client, name, text, output), output.split()[0]
    assert text_of(page, "#what-if") == total
    assert f"plan, {title}, has your total of {total}." in text_of(page, "#rival")
    assert not soup(page).select("#rival a")
    best = client.get(soup(page).select_one("#see-why")["href"])
    assert not soup(best).select("#what-if")
    assert text_of(client.get(soup(best).select_one("#rival a")["href"]), "#what-if") == total


def test_a_rival_from_another_start_is_a_link_away(client):
    page = compared(client, "lanterns", CHEAP_IS_NEEDLESS, "6 -1 -1", start=3)
    assert not soup(page).select("#what-if")
    assert text_of(client.get(soup(page).select_one("#rival a")["href"]), "#what-if") == "6"


@pytest.mark.parametrize(
    "spoil",
    [
        lambda lines: [*lines[:399], "7", *lines[400:]],
        lambda lines: [*lines[:399], "9" * 5000, *lines[400:]],
        lambda lines: [*lines[:399], "\N{STEAM LOCOMOTIVE}" * 500],
        lambda lines: lines[:399],
        lambda lines: ["\ufeff", *lines[:399], " " * 5000, "7"],
    ],
    ids=["wrong", "long number", "not ASCII", "too short", "blank space"],
)
def test_see_why_keeps_the_verdict_on_an_output_too_long_for_a_link(client, spoil):
    text = generated("lanterns", k=600)
    output = "\n".join(spoil(solvers.solve("lanterns", text).output.split()))
    link = share(client, "lanterns", text)
    page = client.post(f"{link}/compare?start=1", data={"output": output})
    see_why = soup(page).select_one("#see-why")
    verdict = " ".join(see_why.previous_sibling.split())
    assert "line 400" in verdict
    assert len(see_why["href"]) < 1200 < len(output)
    assert text_of(client.get(see_why["href"]), "#comparison").startswith(verdict)


def test_a_second_output_replaces_the_first_one_s_plan(client):
    form = soup(compared(client, "train", ONE_ARRIVAL, "26")).select_one("#output").parent
    assert not soup(client.post(form["action"], data={"output": "13"})).select("#what-if")


@pytest.mark.parametrize(
    ("name", "text", "output", "words", "is_said"),
    [
        ("train", THREE_BILLION, "-1294967296", "cut to 32 bits", True),
        ("invitation", "5 1 1\n1\n1 5 1 1 1000000000\n", "705032704", "cut to 32 bits", True),
        ("train", TRAIN, str(40 + 2**32), "cut to 32 bits", False),
        ("train", TRAIN, "39", "The rules allow no lower total", True),
        ("train", TRAIN, "41", "The rules allow no", False),
        ("invitation", INVITATION, "281", "The rules allow no higher total", True),
        ("invitation", INVITATION, "279", "The rules allow no", False),
        ("lanterns", STUCK, "1061109568", "your infinity", True),
        ("lanterns", STUCK, "1", "your infinity", False),
    ],
)
def test_it_says_what_the_number_alone_tells(name, text, output, words, is_said):
    assert (words in compare(solvers.solve(name, text), output).message) == is_said


@pytest.mark.parametrize("name", ["train", "invitation"])
def test_the_total_of_any_what_if_is_traced_to_a_plan(name):
    found = 0
    for text in tiny(name, 40):
        solution = solvers.solve(name, text)
        rivals = solution.rivals(solution.story())
        totals = {
            solution.what_if(**{rivals.question(row): row}).cost for row in solution.questions.rows
        }
        for total in totals - {-1, solution.answers[0]}:
            assert rival_with_total(solution, rivals, 1, total).cost == total, text
            found += 1
    assert found > 5


def test_a_large_instance_gets_few_plans_tried_and_says_so(client, monkeypatch):
    text, asked, what_if = generated("invitation", N=400), [], Questions.what_if
    monkeypatch.setattr(Questions, "what_if", lambda *args: asked.append(1) or what_if(*args))
    page = compared(client, "invitation", text, "1")
    assert len(asked) == 2
    assert "only on smaller inputs" in text_of(page, "#comparison")
