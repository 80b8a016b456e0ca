"""The C++ program of each chapter of a lesson, as a file."""

from typing import Any

from flask import Blueprint, Response
from werkzeug.exceptions import NotFound

from solvers.task import Task
from webapp.presenting.programs import program_path

blueprint = Blueprint("lessons", __name__, url_prefix="/<task:task>")


@blueprint.get("/subtask<int:number>.cpp")
def program(task: Task[Any], number: int) -> Response:
    if not 1 <= number <= len(task.subtasks):
        raise NotFound(f"{task.title} has subtasks 1 to {len(task.subtasks)}.")
    return Response(program_path(task, number).read_text("utf-8"), mimetype="text/plain")
