"""check.h, and the links to large tests that it prints."""

from typing import Any

from flask import Blueprint, Response, redirect, request, url_for
from flask.typing import ResponseReturnValue
from werkzeug.urls import iri_to_uri

from solvers import InputError
from solvers.task import Task
from solvers.testing.progressions import expand
from webapp.check_header.writing import data_of, header
from webapp.guards.throttle import PACK
from webapp.presenting.arguments import within
from webapp.presenting.cases import keep, unsaved_case
from webapp.presenting.plan_view import render_asked
from webapp.services import services
from webapp.sharing import links
from webapp.sharing.store import StoreError

blueprint = Blueprint("check_header", __name__, url_prefix="/<task:task>")

_data: dict[str, str] = {}  # by task. Each is under 400 kB, and depends on the code alone.


@blueprint.get("/check.h")
def download(task: Task[Any]) -> Response:
    with_main = bool(within(request.args, "main", range(2), default=0))
    if with_main and not task.grader:
        raise InputError(f"a solution to {task.title} has its own main, so leave out ?main=1")
    services().throttle.charge()
    if task.name not in _data:
        services().throttle.enter(PACK)
    if task.name not in _data:  # the request ahead in the queue may have made it
        _data[task.name] = data_of(task)
    site = iri_to_uri(request.url_root).rstrip("/")
    text = header(task, _data[task.name], site, with_main=with_main)
    # As text/plain, some browsers would save it as check.h.txt.
    headers = {"Content-Disposition": "attachment; filename=check.h"}
    return Response(text, mimetype="text/x-c", headers=headers)


@blueprint.get("/large/<key:description>")
def large_test(task: Task[Any], description: str) -> ResponseReturnValue:
    """Builds the test and goes to its Plan view. If it cannot be stored, that is still shown."""
    numbers = links.read_key(task.name, description).numbers
    if numbers is None:
        raise InputError("This link does not describe an input.")
    services().throttle.enter_heavy()
    instance = expand(task.format, numbers.tolist())
    try:
        kept = keep(task, instance)
    except StoreError as error:
        return render_asked(unsaved_case(task, instance, str(error)))
    query: dict[str, Any] = {name: request.args.get(name) for name in ("start", "line", "output")}
    return redirect(url_for("plan.show", task=task, key=kept, **query), 303)
