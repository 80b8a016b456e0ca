"""Editing an instance. The text travels with each request, so the server keeps nothing."""

from typing import Any

from flask import Blueprint, redirect, request
from flask.typing import ResponseReturnValue

import solvers
from solvers.task import Task
from webapp.guards.throttle import frequent
from webapp.presenting import notices
from webapp.presenting.arguments import whole
from webapp.presenting.cases import open_case
from webapp.presenting.edit_view import Outcome, render_edit, render_preview
from webapp.presenting.plan_view import asked_question
from webapp.presenting.source_code import read_instance
from webapp.presenting.view_page import subject_of
from webapp.sharing import links

blueprint = Blueprint("edit", __name__, url_prefix="/<task:task>")


@blueprint.get("/<key:key>/edit")
def show(task: Task[Any], key: str) -> ResponseReturnValue:
    case = open_case(task, key)
    if question := asked_question():  # a large instance has Plan's chart, whose clicks ask
        return redirect(case.url("plan.show", start=whole(request.args, "start"), **question))
    subject = subject_of(case)
    return render_edit(case, subject.start, subject.story)


@blueprint.get("/edit")
def start(task: Task[Any]) -> str:
    blank, _ = solvers.read(task.name, task.editor.blank)
    return render_preview(task, blank)


@blueprint.post("/edit/preview")
@frequent
def preview(task: Task[Any]) -> str:
    """The view of `instance`, after `edit` if there is one."""
    form = request.form
    instance, notes = read_instance(task, form.get("instance", ""))
    if notes:
        key = links.make_key(task.name, task.format.numbers(instance))
        notices.save(key, notices.PageNotice(notes, {}))
    else:
        notices.forget_notes()
    before = Outcome._make(form.get(f"was_{name}", "") for name in Outcome._fields)
    return render_preview(
        task,
        instance,
        code=form.get("edit"),
        start=whole(form, "start"),
        before=before if before.answer else None,
        dragging="dragging" in form,
    )
