"""The Plan view, and the JSON that its player and its charts fetch."""

from typing import Any

from flask import Blueprint, Response, redirect, request
from flask.typing import ResponseReturnValue

from solvers.task import Task
from webapp.presenting.arguments import within
from webapp.presenting.cases import open_case
from webapp.presenting.plan_view import PlanView, asked_question, render_asked
from webapp.presenting.view_page import asked_window

blueprint = Blueprint("plan", __name__, url_prefix="/<task:task>/<key:key>")


@blueprint.get("")
def show(task: Task[Any], key: str) -> tuple[str, int]:
    return render_asked(open_case(task, key))


@blueprint.route("/compare", methods=["GET", "POST"])
def compare_output(task: Task[Any], key: str) -> ResponseReturnValue:
    """As ?output= does, for an output that may be too long for a link."""
    case = open_case(task, key)
    if request.method != "POST":
        return redirect(case.url(_anchor="compare"))
    return render_asked(case)


@blueprint.get("/steps.json")
def steps(task: Task[Any], key: str) -> dict[str, Any]:
    """The page of steps that holds ?step=."""
    plan = PlanView(open_case(task, key), asked_question())
    return plan.steps(within(request.args, "step", range(plan.step_list.length), default=0))


@blueprint.get("/charts/<name>.json")
def chart(task: Task[Any], key: str, name: str) -> Response:
    """One chart, whole or from ?from= to ?to= on its horizontal axis."""
    figure = PlanView(open_case(task, key), asked_question()).figure(name, asked_window())
    return Response(figure.to_json(), mimetype="application/json")
