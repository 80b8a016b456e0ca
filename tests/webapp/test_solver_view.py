import json
from itertools import pairwise
from pathlib import Path

import pytest

import solvers
from solvers.lanterns.narrator import state_name
from tests.instances import SMALLEST, generated, tiny
from tests.pages import share, soup, text_of, traces
from webapp.charts import solver_drawing
from webapp.charts.screen import LAPTOP_BESIDE_CODE, PHONE


def drawn(name, kind, nth=0, screen=LAPTOP_BESIDE_CODE):
    """The figure's traces and one step's marks, on the textbook's example."""
    task = solvers.TASKS[name]
    trace = task.textbook.trace(solvers.read(name, task.textbook.example)[0])
    picture = solver_drawing(task, trace, screen)
    figure = json.loads(picture.figure().to_json())
    return traces(figure), picture.marks(trace.steps_of(kind)[nth])


def test_the_code_shown_and_offered_is_the_file_that_runs(client, task):
    source = Path(task.textbook.program.__file__).read_text()
    assert client.get(f"/{task.name}/textbook.py").text == source
    link = share(client, task.name, task.examples[0].text)
    for path, part in ((f"{link}/solver", "main"), (f"/{task.name}/learn", "#program")):
        page = soup(client.get(path)).select_one(part)
        assert page.select_one(".program").text == source
        assert page.select_one(".program .k").text == "def"
        assert page.select_one("a[download]")["href"] == f"/{task.name}/textbook.py"


def test_an_answer_of_minus_one_can_be_followed_to_its_end_by_links_alone(client, task):
    texts = (example.text for example in task.examples)
    hopeless = next(text for text in texts if max(solvers.solve(task.name, text).answers) == -1)
    link, sentences = share(client, task.name, hopeless) + "/solver", []
    steps = client.get(f"{link}/steps.json").json["steps"]
    for each in steps:
        page = soup(client.get(link))
        sentences.append(page.select_one("#sentence").text)
        lit = [int(line["data-line"]) for line in page.select(".lit")]
        assert lit == list(range(each["lines"][0], each["lines"][1] + 1))
        forward = page.find("a", string="Forward")
        link = forward and forward["href"]
    assert link is None
    assert sentences == [each["sentence"] for each in steps]
    assert sentences[-1].endswith("is -1.")


def test_the_last_step_tells_the_start_that_was_asked_for(client):
    text = solvers.TASKS["lanterns"].textbook.example
    link = share(client, "lanterns", text) + "/solver"
    last = int(soup(client.get(link)).select_one("#scrub")["max"])
    for start, answer in enumerate(solvers.solve("lanterns", text).answers, 1):
        page = client.get(f"{link}?start={start}&step={last}")
        sentence = text_of(page, "#sentence")
        assert f"lantern {start} " in sentence.lower()
        assert ("answer is -1" if answer == -1 else f"= {answer}") in sentence
        assert f"steps.json?start={start}" in page.text
        fetched = client.get(f"{link}/steps.json?start={start}&step={last}").json["steps"]
        assert fetched[-1]["sentence"] == sentence


def test_steps_come_in_pages_and_a_step_that_does_not_exist_is_refused(client):
    link = share(client, "lanterns", generated("lanterns")) + "/solver"
    page = client.get(f"{link}/steps.json?step=57").json
    assert [each["number"] for each in page["steps"]] == list(range(40, 80))
    for path in (f"{link}?step=9999", f"{link}/steps.json?step=-1"):
        refusal = client.get(path)
        assert refusal.status_code == 400
        assert "must be from 0 to" in refusal.text


def test_past_the_limit_it_says_so_and_offers_instances_that_can_be_watched(client, task):
    link = share(client, task.name, generated(task.name, size="medium")) + "/solver"
    response = client.get(link)
    assert "too many to watch" in text_of(response, "#summary")
    assert task.textbook.reach in text_of(response, "#too-large")
    assert client.get(f"{link}/steps.json").status_code == 400
    offers = soup(response).select("#too-large a")
    assert [offer.text for offer in offers[1:]] == [shape.name for shape in task.shapes]
    for offer in offers[:2]:
        assert soup(client.get(offer["href"], follow_redirects=True)).select(".lit")


@pytest.mark.parametrize("screen", [LAPTOP_BESIDE_CODE, PHONE], ids=str)
def test_every_step_marks_only_traces_that_the_figure_has(task, screen):
    for text in (SMALLEST[task.name], generated(task.name), *tiny(task.name, 25)):
        trace = task.textbook.trace(solvers.read(task.name, text)[0])
        picture = solver_drawing(task, trace, screen)
        names = {each["uid"] for each in picture.figure().traces}
        for step in range(len(trace.events)):
            assert set(json.loads(json.dumps(picture.marks(step)))) <= names


def test_a_train_s_cost_takes_the_place_of_its_fare():
    figure, _ = drawn("train", "answer")
    fares, costs = figure["prices"], figure["costs"]
    fare_until = set(zip(fares["y"], fares["meta"]["until"], strict=True))
    assert {(y, step - 1) for y, step in zip(costs["y"], costs["meta"]["steps"], strict=True)} <= (
        fare_until
    )


def test_the_queue_shows_who_leads_when_and_what_each_has_paid():
    _, marks = drawn("train", "joins")
    assert marks["arrivals"]["text"] == ["0", "1"]
    assert marks["leading"]["x"][:4] == [3, 18, None, 18]
    paid = list(zip(map(int, marks["paid"]["x"]), map(int, marks["paid"]["text"]), strict=True))
    assert paid == [(3, 5), (8, 15), (15, 25), (18, 35), (26, 45), (9, 28), (26, 38)]


def test_parts_merge_under_the_first_letter_and_each_group_shows_its_sum():
    figure, marks = drawn("invitation", "adds", 1)
    assert set(marks["letters"]["text"]) == {"a", "b"}
    assert set(drawn("invitation", "answer")[1]["letters"]["text"]) == {"a"}
    assert [text.strip() for text in figure["sums"]["text"][:2]] == ["4 × 40 = 160", "3 × 30 = 90"]


def test_a_state_shows_its_stretch_and_which_offers_have_expired():
    figure, marks = drawn("lanterns", "lapses")
    lantern_at = {x: j for j, x in enumerate(figure["for-sale"]["x"][::3], 1)}
    assert marks["reach"] == {"x": [3, 4, 5, 6], "y": [3, 1, 2, 4]}
    assert [lantern_at[x] for x in marks["lapsed"]["x"][::3]] == [4]
    assert [lantern_at[x] for x in marks["standing"]["x"][::3]] == [3, 5]
    assert f"f{state_name(2, 1)} = 4" in figure["values"]["hovertext"]


def test_the_list_of_offers_holds_the_one_that_the_sentence_names():
    task = solvers.TASKS["lanterns"]
    trace = task.textbook.trace(solvers.read("lanterns", generated("lanterns"))[0])
    picture = solver_drawing(task, trace, PHONE)
    for step in trace.steps_of("takes") + trace.steps_of("lapses"):
        if chosen := trace.events[step].scene.chosen:
            listed = picture.marks(step)["list"]["text"]
            assert any(text.startswith(f"<b>lantern {chosen.lantern}, ") for text in listed)


@pytest.mark.parametrize("screen", [LAPTOP_BESIDE_CODE, PHONE], ids=str)
def test_every_train_shows_its_fare_and_every_lantern_its_price(screen):
    for name, prices in (("train", [5, 28, 20, 60, 4, 30, 3]), ("lanterns", [2, 3, 4, 1, 9, 1])):
        figure, _ = drawn(name, "idea", screen=screen)
        assert figure["prices"]["text"] == [str(price) for price in prices]
        assert figure["prices"]["y"] == figure["tags"]["y"]


def test_the_longest_timetable_that_can_be_watched_numbers_most_of_its_trains():
    task, text = solvers.TASKS["train"], generated("train", N=20, M=100, W=40)
    trace = task.textbook.trace(solvers.read("train", text)[0])
    figure = json.loads(solver_drawing(task, trace, LAPTOP_BESIDE_CODE).figure().to_json())
    assert len(traces(figure)["tags"]["text"]) > 60


def test_an_arrow_crosses_no_number_of_the_table():
    for kind in ("takes", "takes_cover", "answer"):
        figure, marks = drawn("lanterns", kind)
        corners = zip(marks["path"]["x"], marks["path"]["y"], strict=True)
        legs = [(*one, *other) for one, other in pairwise(corners) if None not in (*one, *other)]
        assert legs
        for x, y in zip(figure["values"]["x"], figure["values"]["y"], strict=True):
            for x0, y0, x1, y1 in legs:
                level = min(y0, y1) - 0.4 < y < max(y0, y1) + 0.4
                assert not (level and min(x0, x1) - 0.2 < x < max(x0, x1) + 0.2)
