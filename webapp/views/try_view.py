"""The Try it view."""

from typing import Any

from flask import Blueprint

from solvers.task import Task
from webapp.presenting.cases import open_case
from webapp.presenting.try_view import render_try

blueprint = Blueprint("try", __name__)


@blueprint.get("/<task:task>/<key:key>/try")
def show(task: Task[Any], key: str) -> str:
    return render_try(open_case(task, key))
