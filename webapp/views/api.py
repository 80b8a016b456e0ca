"""The JSON API, described in static/openapi.json. It stores nothing."""

import json
from itertools import chain
from typing import Any

from flask import Blueprint, Response, current_app, request

import solvers
from solvers import InputError
from solvers.task import Task
from solvers.verdicts.plans import judge_plan
from webapp.presenting.arguments import whole
from webapp.presenting.long_text import json_pieces
from webapp.services import services

blueprint = Blueprint("api", __name__)

_SWITCH = {"": False, "0": False, "false": False, "1": True, "true": True}

# Each of these marks can become an object in memory. The longest plan needs fewer.
_JSON_MARKS = {b"[": 1000, b"{": 1_000_000, b",": 4_000_000}


@blueprint.post("/api/v1/<task:task>/solve")
def solve(task: Task[Any]) -> Response:
    explain = _SWITCH.get(request.args.get("explain", ""))
    if explain is None:
        raise InputError("explain must be 1 or 0")
    asked = {name: whole(request.args, name) for name in ("start", "using", "without")}
    solution = solvers.solve(task.name, request.get_data(cache=False))
    report = solution.report(explain=explain, lazy=True, **asked)
    return Response(chain(json_pieces(report), "\n"), mimetype="application/json")


@blueprint.post("/api/v1/<task:task>/check")
def check_plan(task: Task[Any]) -> dict[str, Any]:
    body = _json_body()
    if not (isinstance(body, dict) and isinstance(body.get("instance"), str) and "plan" in body):
        raise InputError('the body must be {"instance": text, "plan": ...}')
    valid, cost, optimum, message = judge_plan(
        solvers.solve(task.name, body["instance"]), body["plan"]
    )
    return {"valid": valid, "cost": _exact(cost), "optimum": _exact(optimum), "message": message}


@blueprint.get("/api/v1/openapi.json")
def description() -> Response:
    return current_app.send_static_file("openapi.json")


@blueprint.get("/healthz")
def health() -> dict[str, str]:
    """200 even if the store is down: answers and small links do not need it."""
    return {"status": "ok", "store": services().store.health()}


def _json_body() -> Any:
    data = request.get_data(cache=False)
    if any(data.count(mark) > most for mark, most in _JSON_MARKS.items()):
        raise InputError("the body holds far more values than any plan does")
    try:
        return json.loads(data)
    except (ValueError, RecursionError):
        raise InputError("the body is not valid JSON") from None


def _exact(total: int | None) -> str | None:
    """Totals pass 2^53, beyond which JavaScript rounds numbers."""
    return None if total is None else str(total)
