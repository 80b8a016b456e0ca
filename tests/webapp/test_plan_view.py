import csv
import io
import zipfile

import pytest

import solvers
from solvers.task import Task
from tests.instances import (
    BILLIONS,
    INVITATION,
    LANTERNS,
    LONGEST,
    MISSED,
    SMALLEST,
    SPLIT_PARTY,
    TRAIN,
    TRAIN_2,
    generated,
)
from tests.pages import share, soup, text_of
from webapp.presenting.step_list import STEPS_PER_PAGE
from webapp.sharing.cache import Cache, weigh


def test_the_page_needs_no_script_for_its_answer_and_table(client):
    page = client.get(share(client, "train", TRAIN_2))
    assert text_of(page, "#answer") == "197"
    totals = [row.select("td")[-1].get_text() for row in soup(page).select(".steps tbody tr")]
    assert totals == ["0", "60", "98", "197"]


def test_the_link_restores_the_step_and_the_start(client):
    page = client.get(share(client, "lanterns", LANTERNS) + "?start=5&step=1")
    assert (text_of(page, "#answer"), text_of(page, "#total")) == ("30", "20")
    assert text_of(page, "#sentence").startswith("Buy lantern 5 and pay 20.")


def test_the_smallest_instance_has_a_page(client, task):
    page = client.get(share(client, task.name, SMALLEST[task.name]))
    assert text_of(page, "#answer") == solvers.solve(task.name, SMALLEST[task.name]).output.strip()


def test_at_the_limits_the_page_is_small_and_every_step_can_be_reached(client, task):
    text = generated(task.name, LONGEST[task.name], "max")
    link, story = share(client, task.name, text), solvers.solve(task.name, text).story()
    page = client.get(link)
    fetched = [client.get(chart["data-source"]) for chart in soup(page).select(".chart")]
    assert sum(len(response.data) for response in [page, *fetched]) < 900_000
    for step in (0, len(story) // 2, len(story) - 1):
        steps = client.get(f"{link}/steps.json?step={step}").json["steps"]
        assert steps[step % STEPS_PER_PAGE]["sentence"] == story.sentence(step)
    assert steps[-1]["total"] == str(story.answer)


@pytest.mark.parametrize("view", ["?without=7", "/solver", "/edit", "/values"])
def test_at_the_limits_every_other_view_is_small_too(client, task, view):
    page = client.get(share(client, task.name, generated(task.name, size="max")) + view)
    assert (page.status_code, len(page.data) < 900_000) == (200, True)


def test_stepping_and_zooming_solve_nothing_again(client, monkeypatch):
    link = share(client, "train", generated("train", "chain", "medium"))
    client.get(link)
    monkeypatch.delattr(Task, "solve")
    monkeypatch.delattr(solvers.Solution, "story")
    for tail in ("?step=3", "/steps.json?step=9", "/charts/timetable.json?from=5&to=90"):
        assert client.get(link + tail).status_code == 200


def test_the_cache_is_bounded_in_bytes():
    solution = solvers.solve("train", generated("train", size="max"))
    assert weigh(solution) > sum(column.nbytes for column in solution.instance)
    cache = Cache(int(2.5 * weigh(solution)))
    for key in range(5):
        cache.put(key, solution)
    assert [key for key in range(5) if cache.get(key)] == [3, 4]


def test_the_site_works_without_a_cache(make_client):
    client = make_client(cache_mb=0)
    assert text_of(client.get(share(client, "train", TRAIN)), "#answer") == "40"


def test_any_animal_can_be_looked_up(client):
    text = "1000000000 1000000000 1\n1\n1 1000000000 1 1000000000 7\n"
    page = client.get(share(client, "invitation", text) + "?about=cat&number=731,000,000")
    assert text_of(page, "#reply").startswith("Cat 731000000 is invited at turn 1730999999,")


@pytest.mark.parametrize(
    ("tail", "status", "words"),
    [
        ("?step=99", 400, "Step must be from 0 to 7"),
        ("?step=1e3", 400, "must be a whole number"),
        ("?start=0", 400, "Start must be a lantern from 1 to 8"),
        ("/steps.json?step=-1", 400, "from 0 to 7"),
        ("/charts/ridge.json?from=5&to=5", 400, "must be less than to"),
        ("/charts/ridge.json?from=0&to=" + "9" * 17, 400, "To must be from"),
        ("/charts/party.json", 404, "no such chart"),
        ("?about=lantern&number=9", 200, "no lantern 9; this input has lanterns 1 to 8"),
    ],
)
def test_view_parameters_out_of_range(client, tail, status, words):
    response = client.get(share(client, "lanterns", LANTERNS) + tail)
    assert (response.status_code, words in response.text) == (status, True)


def test_the_explanation_downloads_whole(client):
    link, solution = share(client, "invitation", BILLIONS), solvers.solve("invitation", BILLIONS)
    assert client.get(f"{link}/explanation.json").json == solution.explain()
    rows = csv.DictReader(io.StringIO(client.get(f"{link}/explanation.csv").text))
    added = [int(row["happiness"]) * (int(row["last"]) - int(row["first"]) + 1) for row in rows]
    assert sum(added) == solution.answers[0]


def test_a_comparison_links_to_the_start_that_differs(client):
    link = share(client, "lanterns", LANTERNS)
    right = client.post(f"{link}/compare", data={"output": "7 -1 4 10 30 -1 -1 -1"})
    assert text_of(right, "#comparison").startswith("Right")
    wrong = client.post(f"{link}/compare", data={"output": "7 -1 4 10 25 -1 -1 -1"})
    assert "You print 25, but the answer on line 5" in text_of(wrong, "#comparison")
    why = client.get(soup(wrong).select_one("#comparison a")["href"])
    assert (text_of(why, "#answer"), text_of(why, "#total")) == ("30", "30")
    assert "You print 25" in text_of(why, "#comparison")
    assert text_of(why, "#output") == "7 -1 4 10 25 -1 -1 -1"
    assert soup(why).select("#comparison a") == [], "it would lead to this very page"


def test_a_pack_can_be_downloaded(client):
    with zipfile.ZipFile(io.BytesIO(client.get("/train/pack.zip?size=tiny").data)) as pack:
        assert pack.read("train/data/sample/1.ans") == b"40\n"
    assert client.get("/train/pack.zip?size=vast").status_code == 400


@pytest.mark.parametrize(
    ("name", "text", "tail", "link", "costs"),
    [
        ("train", TRAIN, "?using=0", "?using=0", ("40", "45")),
        ("train", TRAIN, "?using=0&ask=without&row=%232", "?without=2", ("40", "45")),
        ("lanterns", LANTERNS, "?start=1&using=4", "?start=1&using=4", ("7", "17")),
        ("invitation", INVITATION, "?without=4", "?without=4", ("280", "-1")),
    ],
    ids=lambda value: value[:12],
)
def test_another_plan_has_its_own_link_and_steps(client, name, text, tail, link, costs):
    best = share(client, name, text)
    page = client.get(best + tail)
    assert (text_of(page, "#answer"), text_of(page, "#what-if")) == costs
    assert soup(page).select_one("#stage")["data-link"] == best + link
    assert client.get(f"{best}/steps.json{link}").json["steps"][-1]["total"] == costs[1]
    assert client.get(soup(page).select_one(".chart.main")["data-source"]).json["data"]


@pytest.mark.parametrize(
    ("tail", "words"),
    [
        ("?using=9", "no lantern 9"),
        ("?start=1&without=1", "start"),
        ("?using=2&without=3", "one question"),
        ("?ask=using&row=", "Type the number"),
        ("?ask=using&row=<b>", 'not "<b>"'),
    ],
)
def test_a_senseless_question_is_refused_beside_the_best_plan(client, tail, words):
    page = client.get(share(client, "lanterns", LANTERNS) + tail)
    assert (page.status_code, text_of(page, "#answer")) == (400, "7")
    assert words in text_of(page, "#objection")


def test_a_mistyped_question_keeps_the_plan_on_show(client):
    page = client.get(share(client, "train", TRAIN) + "?using=0&ask=using&row=9")
    assert (text_of(page, "#what-if"), "no train 9" in text_of(page, "#objection")) == ("45", True)


def test_the_rivals_are_named_before_any_click(client):
    assert "costs 5 more" in text_of(client.get(share(client, "train", TRAIN)), "#note")


@pytest.mark.parametrize(
    ("query", "words"),
    [
        ("output=7+-1+4+10+30+-1+-1+-1", "Right"),
        ("output=7%0A-1%0A5", "You print 5, but the answer on line 3"),
        ("line=5&output=25", "You print 25, but the answer on line 5"),
        ("output=", "ends too early"),
    ],
)
def test_a_link_can_bring_an_output_to_compare(client, query, words):
    page = client.get(f"{share(client, 'lanterns', LANTERNS)}?{query}")
    assert words in text_of(page, "#comparison")


@pytest.mark.parametrize(
    ("name", "text", "suggestions", "cost"),
    [
        ("train", TRAIN, ["Train 0 costs 5 more", "Train 1 costs 5 more"], "45"),
        (
            "invitation",
            INVITATION,
            ["Group 2 invites 4 animals", *(f"Group {g} invites 2 animals" for g in (1, 3, 4))],
            "-1",
        ),
    ],
)
def test_the_side_panel_links_to_the_rows_worth_asking_about(client, name, text, suggestions, cost):
    links = soup(client.get(share(client, name, text))).select(".suggestions a")
    assert [link.get_text() for link in links] == suggestions
    page = client.get(links[0]["href"])
    assert (text_of(page, "#what-if"), text_of(page, ".suggestions [aria-current]")) == (
        cost,
        suggestions[0],
    )


@pytest.mark.parametrize(
    ("name", "text", "tail", "reason"),
    [
        ("train", MISSED, "", "The only train to it"),
        ("invitation", SPLIT_PARTY, "", "never open"),
        ("lanterns", LANTERNS, "?start=2", "dark at its own shop"),
        ("lanterns", LANTERNS, "?without=2", "John is stuck"),
    ],
    ids=lambda value: value[:10],
)
def test_a_minus_one_gives_its_reason_once(client, name, text, tail, reason):
    page = client.get(share(client, name, text) + tail)
    assert reason in text_of(page, "#summary")
    assert reason not in text_of(page, "#sentence")
