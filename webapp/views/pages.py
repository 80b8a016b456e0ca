"""The pages that need no instance from the user: home, each task's form and its lesson."""

import secrets
from typing import Any

from flask import Blueprint, render_template, request, url_for

import solvers
from solvers.task import Task
from solvers.testing.generator import SIZES
from solvers.words import capital
from webapp import charts
from webapp.presenting import notices
from webapp.presenting.arguments import within
from webapp.presenting.cases import Case
from webapp.presenting.view_page import VIEWS
from webapp.sharing import links

blueprint = Blueprint("pages", __name__)


@blueprint.get("/")
def home() -> str:
    notices.forget_notes()
    return render_template("home.html")


@blueprint.get("/<task:task>")
def form(task: Task[Any]) -> str:
    notices.forget_notes()
    example = within(request.args, "example", range(1, len(task.examples) + 1), default=0)
    return render_form(task, text=task.examples[example - 1].text if example else "")


@blueprint.get("/<task:task>/learn")
def lesson(task: Task[Any]) -> str:
    return render_template("lesson.html", task=task, idea=charts.idea(task))


def render_form(task: Task[Any], **context: Any) -> str:
    seed = 1 + secrets.randbelow(9999)
    return render_template("task.html", task=task, sizes=SIZES, seed=seed, **context)


@blueprint.app_template_global()
def link_to(task: Task[Any], text: str, endpoint: str = "plan.show", **query: Any) -> str:
    """The link of one of our own small instances."""
    numbers = task.format.numbers(solvers.read(task.name, text)[0])
    return url_for(endpoint, task=task, key=links.make_key(task.name, numbers), **query)


@blueprint.app_template_global()
def is_playable(task: Task[Any], text: str) -> bool:
    return task.playable(solvers.read(task.name, text)[0])


@blueprint.app_template_global()
def output_of(task: Task[Any], text: str) -> str:
    return solvers.solve(task.name, text).output


@blueprint.app_template_filter()
def thousands(number: int) -> list[str]:
    """A number's digits in groups of three, so that the style sheet can add the commas."""
    return f"{number:,}".split(",")


@blueprint.app_template_filter()
def grouped(number: int) -> str:
    return f"{number:,}"


@blueprint.app_template_global()
def views(case: Case) -> list[tuple[str, str]]:
    """The tabs of an instance: each view's endpoint and name."""
    return list(zip(VIEWS.values(), ("Plan", "Solver", "Edit", "Try it"), strict=True))


@blueprint.app_template_filter()
def sentence(message: str) -> str:
    return capital(message)
