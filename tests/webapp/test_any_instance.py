"""Every page of an instance opens, whatever the instance. ANY_INSTANCES=500 searches for longer."""

import json
import os
import random
from urllib.parse import parse_qs, urlencode, urlsplit

import lxml.html
import pytest

import solvers
from tests.arbitrary import arbitrary
from tests.pages import share, text_of

INSTANCES = int(os.environ.get("ANY_INSTANCES", "12"))
SCREENS = ["", "200x200", "", "365x290", "4000x200", "", "200x4000", "1500x700"]


def refuse_constant(name):
    raise AssertionError(f"{name} is not JSON, and a browser cannot read it")


def read_json(text):
    return json.loads(text, parse_constant=refuse_constant)


def with_query(link, **more):
    parts = urlsplit(link)
    return f"{parts.path}?{urlencode(parse_qs(parts.query) | more, doseq=True)}"


def get(client, link):
    response = client.get(link, follow_redirects=True)
    assert response.status_code == 200, link
    return response


def open_view(client, link):
    """The page, each of its charts whole and zoomed, and the player's last page of steps."""
    page = lxml.html.fromstring(get(client, link).text)  # ten times quicker than `soup`
    for script in page.xpath("//script[@type='application/json']"):
        data = read_json(script.text)
        if script.xpath("ancestor::*[@id='player']") and data["source"]:
            assert read_json(get(client, with_query(data["source"], step=data["last"])).text)
    for source in page.xpath("//@data-source"):
        for window in ({}, {"from": 1, "to": 2}):
            assert read_json(get(client, with_query(source, **window)).text)["data"]
    return page


def play(client, link, rng):
    """A few moves, a hint, and then the claim that it cannot be done."""
    for _ in range(3):
        moves = open_view(client, link).xpath("//*[@class='moves']//a/@href")
        link = rng.choice(moves) if moves else link
    for give_up in open_view(client, with_query(link, hint=1)).xpath("//*[@id='give-up']/@href"):
        open_view(client, give_up)


def open_everything(client, task, text, rng):
    link, solution = share(client, task.name, text), solvers.solve(task.name, text)
    start = rng.randint(1, len(solution.answers))
    query = {"start": start} if task.start_noun else {}
    assert text_of(get(client, with_query(link, **query)), "#answer") == str(
        solution.answers[start - 1]
    )
    for view in ("", "/solver", "/solver/miniature", "/edit"):
        open_view(client, with_query(link + view, **query))
    open_view(client, with_query(link, step=0, output=rng.randint(-1, 30)))
    for download in ("/values", "/values.csv"):
        get(client, link + download).close()
    if task.playable(solution.instance):
        play(client, with_query(f"{link}/try", **query), rng)
    questions = solution.questions
    section = next(each for each in task.format.sections if each.noun == questions.noun)
    first, length = task.format.first, task.format.header_of(solution.instance)[section.length]
    # One cannot do without the row that one starts with.
    rows = [row for row in range(first, first + length) if row != query.get("start")]
    for kind in questions.kinds if rows else ():
        open_view(client, with_query(link, **query, **{kind: rng.choice(rows)}))


@pytest.fixture
def client(make_client):
    return make_client(rate_limit="1000000/minute")


def test_every_view_question_and_chart_of_an_arbitrary_instance_opens(client, task):
    failures = []
    for seed in range(INSTANCES):
        text = arbitrary(task, seed)
        client.environ_base["HTTP_UPSOLVE_SCREEN"] = SCREENS[seed % len(SCREENS)]
        try:
            open_everything(client, task, text, random.Random(seed))
        except AssertionError as error:
            failures.append(f"seed {seed}: {str(error).splitlines()[0]}")
    assert failures == []


def test_the_last_dog_and_the_first_cat_may_both_be_in_no_group(client):
    text = "3 4 1\n1\n1 2 3 4 7\n"
    open_everything(client, solvers.TASKS["invitation"], text, random.Random(0))
    solver = get(client, share(client, "invitation", text) + "/solver")
    assert text_of(solver, "#answer") == "-1"
