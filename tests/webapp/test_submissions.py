import re

import pytest

from solvers import TASKS
from tests.forms import FORMS, REFUSALS, TRAIN_CALL
from tests.instances import INVITATION, SAMPLES, TRAIN, generated
from tests.pages import share, soup, text_of, upload

MARKUP = "</textarea><script>alert(1)</script>"


@pytest.mark.parametrize(("name", "text", "output"), SAMPLES)
def test_a_pasted_sample_leads_to_its_answer(client, name, text, output):
    response = client.post(f"/{name}", data={"instance": text})
    assert response.status_code == 303
    assert text_of(client.get(response.location), "#answer") == output.split()[0]
    assert client.get(f"{response.location}/output.txt").text == output
    assert client.get(f"{response.location}/input.txt").text == text


@pytest.mark.parametrize("form", FORMS)
def test_every_form_of_an_instance_gets_the_same_link_and_answer(client, task, form):
    text = task.examples[0].text
    link, data = share(client, task.name, text), FORMS[form](text)
    assert share(client, task.name, data) == link
    output = client.post(f"/api/v1/{task.name}/solve", data=data).json["output"]
    assert output == client.get(f"{link}/output.txt").text
    if not re.search("utf-16|utf-32|legacy|jis", form):  # a text area has no encoding
        assert client.post(f"/{task.name}", data={"instance": data.decode()}).location == link


def test_the_call_form_is_the_same_instance(client):
    assert share(client, "train", TRAIN_CALL) == share(client, "train", TRAIN)


@pytest.mark.parametrize(("name", "text", "line", "words"), REFUSALS, ids=lambda x: str(x)[:30])
def test_a_refusal_is_the_same_everywhere_and_keeps_the_text(client, name, text, line, words):
    error = client.post(f"/api/v1/{name}/solve", data=text).json["error"]
    assert (error["line"], words in error["message"]) == (line, True)
    responses = [upload(client, name, text)]
    if isinstance(text, str):
        responses.append(client.post(f"/{name}", data={"instance": text}))
    for response in responses:
        assert response.status_code == 400
        assert words in text_of(response, "#refusal")
        if isinstance(text, str):
            assert text_of(response, "#instance").split() == text.split()


def test_another_tasks_instance_can_be_sent_there(client):
    response = client.post("/lanterns", data={"instance": INVITATION})
    assert soup(response).select_one("#refusal button")["formaction"] == "/invitation"


def test_a_huge_refused_paste_is_not_echoed(client):
    text = generated("train", size="max") + "1\n"
    response = client.post("/train", data={"instance": text}, content_type="multipart/form-data")
    assert response.status_code == 400
    assert "line 200003" in text_of(response, "#refusal")
    assert len(response.data) < 50_000


def test_a_skipped_title_is_noted_once_and_is_no_part_of_the_link(client):
    link = share(client, "invitation", "Sample Input 1\n" + INVITATION)
    assert "line 1 was skipped" in client.get(link).text
    assert "was skipped" not in client.get(link).text


def test_users_text_stays_text(client):
    link = share(client, "train", f"{MARKUP}\n{TRAIN}")
    responses = [
        client.get(link),
        client.post("/train", data={"instance": f"3 3 1\n{MARKUP}"}),
        upload(client, "train", "3", file_name=MARKUP),
        client.post("/train/generate", data={"shape": MARKUP, "seed": f'">{MARKUP}'}),
        client.post(f"{link}/compare", data={"output": MARKUP}),
        client.get(link, query_string={"about": "meal", "number": f'">{MARKUP}'}),
        client.get(f"{link}/try", query_string={"moves": MARKUP}),
    ]
    for response in responses:
        assert "&lt;script&gt;" in response.text
        assert "<script>" not in response.text


def test_generating_shows_the_seed_and_offers_the_next(client, task):
    shape = task.shapes[1].name
    fields = {"shape": shape, "size": "medium", "seed": "7"}
    link = client.post(f"/{task.name}/generate", data=fields).location
    page = client.get(link)
    assert f"--shape {shape} --size medium --seed 7" in text_of(page, ".notice")
    assert soup(page).select_one(".notice [name=seed]")["value"] == "8"
    assert client.get(f"{link}/input.txt").text == generated(task.name, shape, "medium", 7)


@pytest.mark.parametrize(
    ("fields", "words"),
    [
        ({"N": "1000000000000"}, "it must be from 2 to 100,000"),
        ({"seed": "x"}, 'seed must be a whole number, not "x"'),
        ({"seed": "9" * 5000}, "seed must be a whole number"),
        ({"size": "vast"}, 'no size "vast"'),
        ({"subtask": "2", "W": "5"}, "from 0 to 0 in subtask 2"),
    ],
)
def test_impossible_parameters_are_refused_and_kept(client, fields, words):
    response = client.post("/train/generate", data=fields)
    assert response.status_code == 400
    assert words in text_of(response, "#generate [role=alert]")
    for name in fields.keys() & {"N", "W", "seed"}:
        assert soup(response).select_one(f"#generate [name={name}]")["value"] == fields[name]


def test_every_link_on_the_fixed_pages_opens(client):
    pages = ["/", *(f"/{name}{tail}" for name in TASKS for tail in ("", "/learn"))]
    found = {
        element.get("href") or element["src"]
        for page in pages
        for element in soup(client.get(page)).select("[href]:not(#judges a, [href^='#']), [src]")
    }
    assert len(found) > 40
    for address in found:
        assert address.startswith("/"), "nothing comes from another host"
        if "pack.zip" not in address:
            assert client.get(address).status_code == 200, address
