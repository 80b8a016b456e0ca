import re
from urllib.parse import quote

import pytest

from solvers import TASKS, solve
from tests.forms import FORMS, REFUSALS, TRAIN_CALL
from tests.instances import INVITATION, SAMPLES, TRAIN, generated
from tests.pages import share, soup, text_of, upload

VIEWS = ("", "/solver", "/edit", "/try")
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


def test_a_text_that_is_refused_in_edit_returns_there(client):
    action = soup(client.post("/train?view=edit", data={"instance": "3"})).form["action"]
    assert client.post(action, data={"instance": TRAIN}).location.endswith("/edit")


def test_another_tasks_instance_can_be_sent_there(client):
    response = client.post("/lanterns", data={"instance": INVITATION})
    assert soup(response).select_one("#refusal button")["formaction"] == "/invitation"


def test_a_huge_refused_paste_is_not_echoed(client):
    text = generated("train", size="max") + "1\n"
    response = client.post("/train", data={"instance": text}, content_type="multipart/form-data")
    assert response.status_code == 400
    assert "line 200003" in text_of(response, "#refusal")
    assert len(response.data) < 50_000


@pytest.mark.parametrize("way_in", ["/train", "/train?view=edit", "/train/edit/preview"])
def test_every_view_shows_the_readers_notes(client, way_in):
    link = share(client, "train", TRAIN)
    first = client.post(way_in, data={"instance": f"Sample 1\n{TRAIN}"}, follow_redirects=True)
    for page in (first, *(client.get(link + view) for view in VIEWS)):
        assert "line 1 was skipped" in text_of(page, "#notes")
    assert "was skipped" not in client.application.test_client().get(link).text


@pytest.mark.parametrize(
    ("method", "path"), [("GET", "/"), ("GET", "/train"), ("POST", "/train/edit/preview")]
)
def test_the_notes_on_one_text_do_not_return_with_the_same_instance(client, method, path):
    link = share(client, "train", f"Sample 1\n{TRAIN}")
    client.open(path, method=method, data={"instance": TRAIN})
    assert "was skipped" not in client.get(link).text


@pytest.mark.parametrize("value", ["x", "[1]", '{"KEY":1}', '{"KEY":[1,2]}', '{"KEY":[[],[],"x"]}'])
def test_a_damaged_cookie_is_ignored(client, value):
    link = share(client, "train", TRAIN)
    client.set_cookie("upsolve_notices", quote(value.replace("KEY", link[-8:])))
    assert text_of(client.get(link), "#notices") == ""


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
    for page in (client.get(link + view) for view in VIEWS):
        assert f"--shape {shape} --size medium --seed 7" in text_of(page, ".notice")
        assert soup(page).select_one(".notice [name=seed]")["value"] == "8"
    assert client.get(f"{link}/input.txt").text == generated(task.name, shape, "medium", 7)


@pytest.mark.parametrize(
    ("size", "more", "quota"), [("small", {}, 9), ("medium", {}, 9), ("medium", {"N": 900}, 0)]
)
def test_a_generated_puzzle_and_the_next_one_hide_their_answers(make_client, size, more, quota):
    client = make_client(store_quota_mb=quota)
    action, fields = "/invitation/generate", {"size": size, "seed": "7", "view": "try", **more}
    for seed in (7, 8):
        page = client.post(action, data=fields, follow_redirects=True)
        text = generated("invitation", size=size, seed=seed, **more)
        answer = solve("invitation", text).answers[0]
        assert text_of(page, ".views [aria-current]") == "Try it"
        assert str(answer) not in text_of(page, "html").replace(",", "")
        assert ("store is full" in text_of(page, "#aside")) == (quota == 0)
        form = soup(page).select_one("form.notice")
        action, fields = form["action"], {each["name"]: each["value"] for each in form("input")}


def test_the_latest_seeds_are_remembered_in_a_cookie_of_bounded_size(client):
    links = [client.post("/train/generate", data={"seed": seed}).location for seed in range(30)]
    assert len(client.get_cookie("upsolve_notices").value) <= 2000
    assert text_of(client.get(links[25]), ".notice code").endswith("--seed 25")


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


def test_a_tasks_page_shows_its_format_and_each_sample_beside_its_output(client, task):
    page = soup(client.get(f"/{task.name}"))
    shown = [[pre.text for pre in sample("pre")] for sample in page.select(".sample")]
    assert shown == [[text, output] for name, text, output in SAMPLES if name == task.name]
    assert page.select(".limits") and not page.select("details .limits")


def test_code_and_input_are_kept_from_a_browsers_translation(client, task):
    link = client.post(f"/{task.name}/generate").location
    fixed = ["/", f"/{task.name}", f"/{task.name}/learn"]
    for path in (*fixed, *(link + view for view in (*VIEWS, "/values"))):
        page = soup(client.get(path))
        kept = "[translate=no], [translate=no] *, :has(> code)"
        exposed = f":is(code, pre, textarea, var, .plot):not({kept})"
        # An option without a value would send its translated text.
        assert page.select(f"{exposed}, option:not([value])") == [], path


def test_every_link_on_the_fixed_pages_opens(client):
    pages = ["/", *(f"/{name}{tail}" for name in TASKS for tail in ("", "/learn"))]
    elsewhere = "#judges a, #find-bug a[href^='https:'], [href^='#']"
    found = {
        element.get("href") or element["src"]
        for page in pages
        for element in soup(client.get(page)).select(f"[href]:not({elsewhere}), [src]")
    }
    assert len(found) > 40
    for address in found:
        assert address.startswith("/"), "nothing comes from another host"
        if "pack.zip" not in address and "check.h" not in address:  # these take seconds
            assert client.get(address).status_code == 200, address
