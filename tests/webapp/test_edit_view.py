import json
import re

import plotly.graph_objects as go
import pytest

import solvers
from tests.harness.site import ROOT
from tests.instances import BILLIONS, INVITATION, LANTERNS, SMALLEST, TRAIN, generated, tiny
from tests.pages import segments, share, soup, text_of, traces
from webapp.guards.throttle import QUEUE_SECONDS


def preview(client, name, text, **fields):
    headers = {"Accept": "application/json"}
    return client.post(f"/{name}/edit/preview", data={"instance": text, **fields}, headers=headers)


def embedded(response, selector):
    return json.loads(soup(response).select_one(selector).string)


def state_of(response):
    return embedded(response, "#edit-state")


def figure_of(response):
    return embedded(response, ".main script.figure")


def text_in(response):
    (area,) = soup(response).select("textarea[name=instance]")
    return area.string.removeprefix("\n")


@pytest.mark.parametrize(
    ("name", "text", "edit", "change"),
    [
        ("train", TRAIN, "price train 2 50", "40 → 45. Now the journey takes trains 0 and 1."),
        ("train", TRAIN, "price train 2 43", "40 → 43. As before, the journey takes train 2."),
        ("train", TRAIN, "add planet", "Still 40. As before, the journey takes train 2."),
        ("train", TRAIN, "delete planet 2", "Still 40. Now the journey takes train 0."),
        ("invitation", INVITATION, "add cat", "280 → -1. Now 1 animal is not invited."),
        ("lanterns", LANTERNS, "delete lantern 2", "7 → -1. Now John gets stuck."),
    ],
    ids=lambda value: value[:20],
)
def test_the_page_says_what_changed(client, name, text, edit, change):
    before = state_of(client.get(share(client, name, text) + "/edit"))
    after = preview(client, name, text, edit=edit, start=before["start"], **before["outcome"])
    assert text_of(after, "#change") == change
    assert text_in(client.get(state_of(after)["link"])) == text_in(after) != text


@pytest.mark.parametrize(
    ("edit", "start", "kept"),
    [
        ("delete lantern 1", 4, 3),
        ("delete lantern 5", 4, 4),
        ("delete lantern 4", 4, 1),
        ("", 9, 1),
    ],
)
def test_the_start_stays_with_its_lantern(client, edit, start, kept):
    assert state_of(preview(client, "lanterns", LANTERNS, edit=edit, start=start))["start"] == kept


def test_the_page_counts_the_other_starts_that_change(client):
    before = state_of(preview(client, "lanterns", LANTERNS))["outcome"]
    after = preview(client, "lanterns", LANTERNS, edit="price lantern 4 11", **before)
    assert text_of(after, "#change") == "Still 7. As before, John buys lanterns 1, 2 and 3."
    assert "The answer changed for 2 other lanterns." in text_of(after, "#summary")


def test_the_axes_hold_still_until_the_drag_ends(client):
    def day(**fields):
        return figure_of(preview(client, "train", TRAIN, **fields))["layout"]["xaxis"]["range"]

    later = "move train 2 arrival 49 2"
    assert day() == day(edit=later, dragging="") != day(edit=later)


def test_a_fault_in_the_text_names_its_line(client):
    refused = preview(client, "train", TRAIN.replace("20 30 5", "20 30"), edit="add meal")
    assert (refused.status_code, refused.json["error"]["line"]) == (400, 4)


def test_every_handle_is_on_the_chart_and_every_row_has_its_line(client, task):
    texts = [task.editor.blank, SMALLEST[task.name], *(example.text for example in task.examples)]
    texts += [*(generated(task.name, shape.name) for shape in task.shapes[:4]), *tiny(task.name, 4)]
    for text in texts:
        page, (instance, _) = preview(client, task.name, text), solvers.read(task.name, text)
        figure, pieces = figure_of(page), state_of(page)["board"]["pieces"]
        go.Figure(figure["data"], figure["layout"])  # raises on an attribute that Plotly lacks
        left, right = figure["layout"]["xaxis"]["range"]
        sections = {section.noun: section for section in task.format.sections}
        for piece in pieces:
            noun, number = piece["id"].split()
            row, shapes = int(number) - task.editor.first, piece["shapes"]
            names = [handle["grip"] for shape in shapes for handle in shape["handles"]]
            assert names == list(task.editor.kind(noun).handles(instance, row))
            assert all(left <= x <= right for shape in shapes for x, _ in shape["points"])
            if noun in sections and not sections[noun].is_list:
                values = [getattr(instance, value.name)[row] for value in sections[noun].values]
                assert text.splitlines()[piece["line"] - 1] == " ".join(map(str, values))
        for section in task.format.sections:
            rows = [piece for piece in pieces if piece["id"].startswith(section.noun)]
            assert len(rows) == task.format.header_of(instance)[section.length]


def test_the_charts_draw_the_plan(client):
    dearer = traces(figure_of(preview(client, "train", TRAIN, edit="price train 2 50")))
    assert segments(dearer["rides"]) == [(1, 0, 15, 1), (20, 1, 30, 2)]
    assert dearer["paid"]["x"] == [16]
    party = traces(figure_of(preview(client, "invitation", INVITATION)))
    assert [row for _, row, _, _ in segments(party["invites"])] == [1, 2, 2, 3, 1, 4]
    ridge = traces(figure_of(preview(client, "lanterns", LANTERNS)))
    bought = [(round(x), bottom, top) for x, bottom, _, top in segments(ridge["bought"])]
    assert bought == [(3, 2, 4), (1, 1, 3), (4, 1, 7)]


def test_a_large_state_is_stored_when_it_is_submitted_and_not_before(client):
    large = generated("train", size="medium")
    page = preview(client, "train", large)
    link = soup(page).select_one("#share")["data-copy"]
    assert (state_of(page)["link"], state_of(page)["board"]) == (None, None)
    assert "up to 12 planets, 50 trains and 12 meals" in text_of(page, "#edit-size")
    assert client.get(link).status_code == 404
    action = soup(page).select_one("form.editor")["action"]
    assert client.post(action, data={"instance": large}).location == link
    assert text_in(client.get(link)) == large


def test_a_large_text_is_not_sent_back_to_whoever_typed_it(client):
    page = preview(client, "lanterns", generated("lanterns", size="medium"), was_answer="7")
    assert text_in(page) == ""
    assert "Change the text to change the chart" in text_of(page, "#edit-size")


def test_an_instance_too_long_for_the_text_box_is_offered_as_a_file(client):
    page = client.get(share(client, "invitation", generated("invitation", N=9000)) + "/edit")
    assert text_in(page) == ""
    assert soup(page).select_one("#edit-size a[download]")["href"].endswith("/input.txt")


def test_a_question_about_a_row_is_handed_to_the_plan(client):
    link = share(client, "lanterns", LANTERNS)
    assert client.get(f"{link}/edit?start=3&without=2").location == f"{link}?start=3&without=2"


def test_previews_leave_the_allowance_for_submissions_alone(make_client):
    client = make_client(rate_limit="2/hour")
    assert {preview(client, "train", TRAIN, edit="add meal").status_code for _ in range(9)} == {200}
    assert share(client, "train", TRAIN)


def test_a_summary_too_long_for_its_box_gives_way_to_a_short_one(client):
    short, long = (
        text_of(client.get(share(client, "invitation", text) + "/edit"), "#summary")
        for text in (INVITATION, BILLIONS)
    )
    assert short == solvers.solve("invitation", INVITATION).story().summary()
    assert long == "The happiness comes from groups 1, 2, 3 and 4."


def test_the_editor_waits_longer_than_a_request_may_queue():
    script = (ROOT / "static/js/edit/server.js").read_text()
    assert int(re.search(r"const TIMEOUT = (\w+)", script)[1]) > 1000 * QUEUE_SECONDS
