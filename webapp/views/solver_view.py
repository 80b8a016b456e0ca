"""The Solver view, the JSON that its player fetches, and the textbook program as a file."""

from typing import Any

from flask import Blueprint, Response, redirect
from flask.typing import ResponseReturnValue

from solvers.task import Task
from webapp.presenting import solver_view
from webapp.presenting.cases import open_case
from webapp.presenting.view_page import asked_start, asked_step, asked_view

blueprint = Blueprint("solver", __name__, url_prefix="/<task:task>")
blueprint.add_app_template_global(solver_view.example_link)
blueprint.add_app_template_global(solver_view.highlighted)


@blueprint.get("/<key:key>/solver")
def show(task: Task[Any], key: str) -> str:
    case = open_case(task, key)
    return solver_view.render_solver(case, asked_start(case))


@blueprint.get("/<key:key>/solver/steps.json")
def steps(task: Task[Any], key: str) -> dict[str, Any]:
    """The page of steps that holds ?step=."""
    case = open_case(task, key)
    step_list = solver_view.SolverView(case, asked_start(case)).step_list
    return step_list.page_json(step_list.page(asked_step(step_list)))


@blueprint.get("/<key:key>/solver/miniature")
def miniature(task: Task[Any], key: str) -> ResponseReturnValue:
    case = open_case(task, key)
    return redirect(solver_view.miniature_link(case, asked_start(case), asked_view("solver.show")))


@blueprint.get("/textbook.py")
def textbook(task: Task[Any]) -> Response:
    return Response(solver_view.textbook_of(task).source, mimetype="text/plain")
