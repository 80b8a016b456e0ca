"""Break it: find an instance on which a usual mistake gives a wrong answer."""

from typing import Any

from flask import Blueprint, has_request_context, request

import solvers
from solvers.task import Task
from webapp.presenting.break_view import ARGUMENT, asked_mistake, challenge_named
from webapp.presenting.edit_view import render_preview

blueprint = Blueprint("break", __name__)

_KEEP_THE_CHALLENGE = ("edit.show", "edit.start", "edit.preview", "new_instance.submit")


@blueprint.get("/<task:task>/break/<mistake>")
def start(task: Task[Any], mistake: str) -> str:
    first, _ = solvers.read(task.name, challenge_named(task, mistake).first)
    return render_preview(task, first)


@blueprint.app_url_defaults
def keep_the_challenge(endpoint: str, values: dict[str, Any]) -> None:
    """During a challenge, every address that leads back to the Edit view names it."""
    if endpoint not in _KEEP_THE_CHALLENGE or not has_request_context():
        return
    if (name := asked_mistake()) and values["task"] is (request.view_args or {}).get("task"):
        values[ARGUMENT] = name
        if endpoint == "new_instance.submit":  # also in the form that shows a refused text
            values["view"] = "edit"
