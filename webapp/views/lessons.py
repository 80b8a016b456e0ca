"""The C++ program of each chapter as a file, and what the chapters' templates call."""

from functools import cache
from typing import Any

from flask import Blueprint, Response
from werkzeug.exceptions import NotFound

import solvers
from solvers.task import Task
from webapp import charts
from webapp.charts.figure import ChartSubject, Figure
from webapp.charts.screen import Screen
from webapp.presenting.programs import program_path

blueprint = Blueprint("lessons", __name__, url_prefix="/<task:task>")

_SCREEN = Screen(340, 300)  # it fits a phone, and a wider page stretches it


@blueprint.get("/subtask<int:number>.cpp")
def program(task: Task[Any], number: int) -> Response:
    if not 1 <= number <= len(task.subtasks):
        raise NotFound(f"{task.title} has subtasks 1 to {len(task.subtasks)}.")
    return Response(program_source(task, number), mimetype="text/plain")


@blueprint.app_template_global()
def program_source(task: Task[Any], number: int) -> str:
    return program_path(task, number).read_text("utf-8")


@blueprint.app_template_global()
def instance_of(task: Task[Any], text: str) -> Any:
    return solvers.read(task.name, text)[0]


@blueprint.app_template_global()
def example_chart(task: Task[Any], text: str) -> dict[str, Any]:
    return {
        "name": "example",
        "title": "The example and its answer",
        "figure": _plan(task.name, text),
    }


@cache
def _plan(name: str, text: str) -> Figure:
    """The Plan view's main chart, from the first start."""
    solution = solvers.solve(name, text)
    subject = ChartSubject(solution, solution.story(1), 1)._replace(measured=_SCREEN)
    return charts.charts_for(subject)[0].draw(subject, None)
