"""`upsolve solve` with a question."""

import json

from click.testing import CliRunner

from tests.instances import INVITATION, LANTERNS, TRAIN
from webapp.cli import main


def solve(words, text):
    return CliRunner().invoke(main, ["solve", *words.split()], text, catch_exceptions=False)


def test_the_cost_is_printed_and_the_reason_goes_to_standard_error():
    result = solve("train --using 0", TRAIN)
    assert (result.exit_code, result.stdout) == (0, "45\n")
    assert "trains 0 and 1 instead of train 2" in result.stderr


def test_json_is_what_the_api_answers(client):
    printed = solve("lanterns --json --without 2 --start 1", LANTERNS).stdout
    answered = client.post("/api/v1/lanterns/solve?explain=1&without=2&start=1", data=LANTERNS)
    assert json.loads(printed) == answered.json
    assert answered.json["what_if"]["cost"] == "-1"


def test_a_senseless_question_exits_with_2():
    result = solve("invitation --using 1", INVITATION)
    assert (result.exit_code, result.stdout) == (2, "")
    assert "ask what happens without a group" in result.stderr
