import json
from pathlib import Path

import pytest
from bs4 import BeautifulSoup

import solvers
from tests.instances import SMALLEST, generated, tiny
from tests.pages import share, soup, text_of, traces
from webapp.charts import solver_drawing
from webapp.charts.scales import short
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
        assert page.select_one("#tables").text == BeautifulSoup(each["tables"], "lxml").text != ""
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


def tables_at(name, kind, nth=0):
    """Each table's filled rows at one step of the textbook's example, as 'text | text | look'."""
    task = solvers.TASKS[name]
    trace = task.textbook.trace(solvers.read(name, task.textbook.example)[0])
    tables = solver_drawing(task, trace, PHONE).tables(trace.steps_of(kind)[nth])
    return [
        [
            " | ".join([*(cell.text for cell in row), row[0].look])
            for row in table.rows
            if row[0].text
        ]
        for table in tables
    ]


def test_the_queue_shows_what_each_arrival_has_paid_and_when_it_is_the_cheapest():
    assert tables_at("train", "joins") == [
        ["train 0 | 3 | 5 | 15 | now | good", "train 1 | 9 | 28 | 28 | from time 18 | "]
    ]
    assert tables_at("train", "overtaken") == [
        ["train 0 | 3 | 5 | 35 | ✗ overtaken | bad", "train 2 | 11 | 20 | 20 | now | good"]
    ]


def test_components_merge_under_the_first_letter_and_each_group_shows_its_sum():
    assert set(drawn("invitation", "adds", 1)[1]["letters"]["text"]) == {"A", "B"}
    assert set(drawn("invitation", "answer")[1]["letters"]["text"]) == {"A"}
    assert drawn("invitation", "adds", 2)[1]["busy"]["x"].count(None) == 2  # group 3's two edges
    assert tables_at("invitation", "adds", 1) == [
        [
            "1 | 40 | 4 | 160 | ",
            "2 | 30 | 3 | 90 | current",
            "3 | 25 |  |  | ",
            "4 | 10 |  |  | ",
            "Total |  | 7 | 250 | bold",
        ]
    ]


def test_a_state_shows_its_stretch_and_which_offers_have_expired():
    figure, marks = drawn("lanterns", "lapses")
    lantern_at = {x: j for j, x in enumerate(figure["for-sale"]["x"][::3], 1)}
    assert marks["reach"] == {"x": [3, 4, 5, 6], "y": [3, 1, 2, 4]}
    assert [lantern_at[x] for x in marks["ends"]["x"]] == [2, 1]
    assert [lantern_at[x] for x in marks["lapsed"]["x"][::3]] == [4]
    assert [lantern_at[x] for x in marks["standing"]["x"][::3]] == [3, 5]
    assert tables_at("lanterns", "lapses")[1] == [
        "3 | (2, 3) | 4 + 0 = 4 | good",
        "4\xa0✗ | (4, 4) | 1 + 4 = 5 | bad bold",
        "5 | (5, 5) | 9 + 0 = 9 | good",
    ]


def drawings(name):
    task = solvers.TASKS[name]
    for text in (generated(name), generated(name, seed=2), *tiny(name, 25)):
        trace = task.textbook.trace(solvers.read(name, text)[0])
        yield trace, solver_drawing(task, trace, PHONE)


def test_no_step_changes_the_height_of_a_table(task):
    for trace, drawing in drawings(task.name):
        steps = range(len(trace.events))
        assert len({tuple(len(table.rows) for table in drawing.tables(s)) for s in steps}) == 1


def test_a_train_s_cost_is_its_fare_and_what_the_cheapest_arrival_has_paid_now():
    for trace, drawing in drawings("train"):
        for step in trace.steps_of("boards"):
            scene, rows = trace.events[step].scene, drawing.tables(step)[0].rows
            paid = [int(row[3].text.replace(",", "")) for row in rows if row[0].text]
            assert paid[0] == min(paid) == scene.amount - trace.instance.fare[scene.train]
            assert rows[0][4].text == "now"


def test_the_table_of_groups_shows_the_current_one_and_adds_up_to_the_program_s_total():
    for trace, drawing in drawings("invitation"):
        for step in trace.steps_of("adds"):
            scene, rows = trace.events[step].scene, drawing.tables(step)[0].rows
            assert [row[0].text for row in rows if row[0].look == "current"] == [str(scene.group)]
            assert rows[-1][-1].text == f"{scene.total:,}"


def test_a_purchase_shows_its_offer_and_fills_in_its_state():
    for trace, drawing in drawings("lanterns"):
        for step in trace.steps_of("takes") + trace.steps_of("lapses"):
            if chosen := (scene := trace.events[step].scene).chosen:
                values, offers = drawing.tables(step)
                bold = [row[0].text.split()[0] for row in offers.rows if "bold" in row[0].look]
                (cell,) = (cell for row in values.rows for cell in row if cell.look == "current")
                assert bold == [str(chosen.lantern)]
                assert cell.text.strip() == ("" if chosen.lapsed else short(scene.value))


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


def test_where_costs_have_no_room_a_trains_hover_gives_its_cost():
    task = solvers.TASKS["train"]
    solution = solvers.solve("train", generated("train", "chain", "medium", N=9, M=40, W=0))
    figure = solver_drawing(task, task.textbook.trace(solution.instance), PHONE).figure()
    hovers = traces(json.loads(figure.to_json()))["tags"]["hovertext"]
    assert any(text.endswith(f"paid so far): {solution.answers[0]:,}") for text in hovers)
    assert figure.notes == ["Point at a train to see its cost."]
