"""The API, with every exchange checked against static/openapi.json."""

import json

import pytest
from openapi_core import OpenAPI
from openapi_core.contrib.werkzeug import WerkzeugOpenAPIResponse
from openapi_core.testing import MockRequest

from solvers import TASKS, solve
from tests.instances import LANTERNS, PAST_2_TO_53, TRAIN
from webapp.views.assets import ROOT

DESCRIPTION = json.loads((ROOT / "static/openapi.json").read_text())
# The file's own server address is relative, so that it holds under any path prefix.
API = OpenAPI.from_dict(DESCRIPTION | {"servers": [{"url": "/"}]})


def described(response, status=200):
    assert response.status_code == status
    request = MockRequest("http://localhost", response.request.method, response.request.path)
    API.validate_response(request, WerkzeugOpenAPIResponse(response))
    return response.json


def test_the_description_covers_every_route_and_task(client):
    rules = client.application.url_map.iter_rules()
    routes = {r.rule.replace("<task:task>", "{task}") for r in rules if "api." in r.endpoint}
    assert routes == described(client.get("/api/v1/openapi.json"))["paths"].keys()
    assert DESCRIPTION["components"]["parameters"]["task"]["schema"]["enum"] == list(TASKS)


def test_health(client):
    assert described(client.get("/healthz")) == {"status": "ok", "store": "up"}


@pytest.mark.parametrize(
    "kind", [None, "application/json", "application/x-www-form-urlencoded", "multipart/form-data"]
)
def test_the_body_is_the_instance_whatever_its_type(client, kind):
    response = client.post("/api/v1/train/solve?explain=1", data=TRAIN, content_type=kind)
    assert described(response) == {
        "task": "train",
        "output": "40\n",
        "subtasks": [1, 3, 4],
        "notes": [],
        "explanation": {"trains": [2], "meals": [{"time": 18, "train": 2, "planet": None}]},
    }


def test_every_explanation_is_described_and_passes_the_check(client, task):
    for example in task.examples:
        url = f"/api/v1/{task.name}"
        answers = described(client.post(f"{url}/solve", data=example.text))["output"].split()
        for start, answer in enumerate(answers, 1):
            solved = client.post(f"{url}/solve?explain=1&start={start}", data=example.text)
            body = {"instance": example.text, "plan": described(solved)["explanation"]}
            verdict = described(client.post(f"{url}/check", json=body))
            assert verdict["optimum"] == answer
            assert answer == "-1" or (verdict["valid"], verdict["cost"]) == (True, answer)


def test_what_if_is_described_and_passes_the_check(client):
    answered = described(client.post("/api/v1/lanterns/solve?using=8&start=3", data=LANTERNS))
    assert (answered["explanation"], answered["what_if"]["cost"]) == (None, "54")
    body = {"instance": LANTERNS, "plan": answered["what_if"]["explanation"]}
    assert described(client.post("/api/v1/lanterns/check", json=body))["cost"] == "54"


def test_every_task_answers_without_a_row(client, task):
    for example in task.examples:
        url = f"/api/v1/{task.name}/solve?without=2&start=1"
        other = solve(task.name, example.text).what_if(without=2, start=1)
        assert described(client.post(url, data=example.text))["what_if"] == {
            "cost": str(other.cost),
            "message": other.sentence,
            "explanation": other.explanation(),
        }


def test_totals_travel_as_strings(client):
    plan = client.post("/api/v1/invitation/solve?explain=1", data=PAST_2_TO_53).json["explanation"]
    verdict = client.post("/api/v1/invitation/check", json={"instance": PAST_2_TO_53, "plan": plan})
    assert described(verdict)["cost"] == "1999999997000000001"


def test_an_illegal_plan_gets_the_rule_that_it_breaks(client):
    body = {"instance": TRAIN, "plan": {"trains": [1]}}
    assert described(client.post("/api/v1/train/check", json=body)) == {
        "valid": False,
        "cost": None,
        "optimum": "40",
        "message": "Train 1 leaves from planet 1, but the family is on planet 0.",
    }


@pytest.mark.parametrize(
    ("path", "body", "words"),
    [
        ("train/solve", "3 3", "line 1: the input ends before W"),
        ("train/solve?start=2", TRAIN, "takes no start"),
        ("train/solve?explain=maybe", TRAIN, "explain must be 1 or 0"),
        ("lanterns/solve?start=9", LANTERNS, "from 1 to 8"),
        ("train/solve?using=3", TRAIN, "there is no train 3"),
        ("train/solve?using=0&without=1", TRAIN, "one question at a time"),
        ("train/solve?without=first", TRAIN, "without must be a whole number"),
        ("lanterns/solve?without=1", LANTERNS, "starts by buying lantern 1"),
        ("train/check", "{", "not valid JSON"),
        ("train/check", "[]", "the body must be"),
        ("train/check", "[" * 100_000, "far more values"),
        ("train/check", '{"a":' * 100_000, "not valid JSON"),
        ("train/check", "9" * 100_000, "not valid JSON"),
        ("train/check", json.dumps({"instance": TRAIN, "plan": 3}), 'a list called "trains"'),
    ],
    ids=lambda value: value[:25],
)
def test_refusals(client, path, body, words):
    assert words in described(client.post(f"/api/v1/{path}", data=body), 400)["error"]["message"]


def test_other_errors_are_json_too(make_client):
    client = make_client(rate_limit="1/minute")
    assert described(client.post("/api/v1/chess/solve"), 404)["error"]["line"] is None
    assert "not allowed" in client.get("/api/v1/train/solve").json["error"]["message"]
    client.post("/api/v1/train/solve", data=TRAIN)
    assert "Too many" in described(client.post("/api/v1/train/solve"), 429)["error"]["message"]
