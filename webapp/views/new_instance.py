"""The two ways to a new instance, pasting or uploading one and generating one."""

from dataclasses import replace
from typing import Any

from flask import Blueprint, redirect, request, url_for
from flask.typing import ResponseReturnValue

from solvers import InputError
from solvers.inputs.plain_text import decode
from solvers.task import Task
from solvers.testing.generator import MAX_SEED, Recipe, generate
from webapp.guards.errors import wants_json
from webapp.presenting import notices
from webapp.presenting.arguments import whole
from webapp.presenting.cases import keep, unsaved_case
from webapp.presenting.notices import PageNotice
from webapp.presenting.plan_view import MAX_EDITABLE_BYTES, render_plan
from webapp.presenting.source_code import ProgramGiven, read_instance
from webapp.presenting.try_view import render_unplayable
from webapp.presenting.view_page import asked_view
from webapp.services import services
from webapp.sharing.store import StoreError
from webapp.views.pages import render_form

blueprint = Blueprint("new_instance", __name__)


@blueprint.post("/<task:task>")
def submit(task: Task[Any]) -> ResponseReturnValue:
    upload = request.files.get("file")
    typed = request.form.get("instance", "")
    data: str | bytes = upload.read() if upload else typed
    try:
        instance, notes = read_instance(task, data)
    except InputError as error:
        if wants_json():
            raise
        text = typed if typed.strip() or isinstance(error, ProgramGiven) else _as_text(data)
        too_long = len(text) > MAX_EDITABLE_BYTES
        file_name = upload.filename if upload else None
        context = {"text": "" if too_long else text, "too_long": too_long, "file_name": file_name}
        return render_form(task, error=error, **context), 400
    return _open_instance(task, instance, PageNotice(notes, {}))


@blueprint.post("/<task:task>/generate")
def generate_one(task: Task[Any]) -> ResponseReturnValue:
    try:
        recipe = _recipe(task)
        if recipe.size == "max" or recipe.settings:
            services().throttle.enter_heavy()
        instance = generate(task, recipe)
    except InputError as error:
        return render_form(task, recipe_error=error), 400
    following = replace(recipe, seed=(recipe.seed + 1) % (MAX_SEED + 1))
    fields = {"shape": following.shape, "size": following.size, "subtask": following.subtask}
    fields |= {"seed": following.seed, **following.settings}
    next_recipe = {name: str(value) for name, value in fields.items() if value is not None}
    return _open_instance(
        task, instance, PageNotice([], next_recipe, recipe.command(task), recipe.seed)
    )


def _recipe(task: Task[Any]) -> Recipe:
    form = request.form
    given = {parameter.name: whole(form, parameter.name) for parameter in task.parameters}
    seed = whole(form, "seed")
    return Recipe(
        shape=form.get("shape") or None,
        size=form.get("size") or None,
        subtask=whole(form, "subtask"),
        seed=Recipe.seed if seed is None else seed,
        settings={name: value for name, value in given.items() if value is not None},
    )


def _open_instance(task: Task[Any], instance: Any, notice: PageNotice) -> ResponseReturnValue:
    """Go to the instance's link. Without one, show the answer, unless it is to be hidden."""
    endpoint = asked_view("plan.show")
    try:
        key = keep(task, instance)
    except StoreError as error:
        if wants_json():
            return {"link": None, "why": str(error)}
        render = render_unplayable if endpoint == "try.show" else render_plan
        return render(unsaved_case(task, instance, str(error)), notice=notice)
    notices.save(key, notice)
    link = url_for(endpoint, task=task, key=key)
    return {"link": link} if wants_json() else redirect(link, 303)


def _as_text(data: str | bytes) -> str:
    """A refused upload, for the user to correct in the form."""
    try:
        return decode(data).decode(errors="replace")
    except InputError:
        return ""
