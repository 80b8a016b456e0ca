"""Files to save: an instance, its output and its explanation, and a task's test pack."""

import csv
import io
import json
import tempfile
from typing import Any

from flask import Blueprint, Response, request, send_file

from solvers.story import Story
from solvers.task import Task
from solvers.testing.packs import write_pack
from webapp.presenting.cases import open_case
from webapp.presenting.stage import subject_of
from webapp.services import services

blueprint = Blueprint("downloads", __name__, url_prefix="/<task:task>")

_PACK_COST = 30  # in requests, for the rate limit


@blueprint.get("/<key:key>/input.txt")
def input_text(task: Task[Any], key: str) -> Response:
    case = open_case(task, key)
    case.expect_heavy_work()
    return Response(task.format.write(case.solution.instance), mimetype="text/plain")


@blueprint.get("/<key:key>/output.txt")
def output_text(task: Task[Any], key: str) -> Response:
    return Response(open_case(task, key).solution.output, mimetype="text/plain")


@blueprint.get("/<key:key>/explanation.json")
def explanation_json(task: Task[Any], key: str) -> Response:
    text = json.dumps(_whole_story(task, key).explanation(), separators=(",", ":"))
    return _attachment(text, f"{task.name}-explanation.json", "application/json")


@blueprint.get("/<key:key>/explanation.csv")
def explanation_csv(task: Task[Any], key: str) -> Response:
    table = io.StringIO()
    csv.writer(table).writerows(_whole_story(task, key).records())
    return _attachment(table.getvalue(), f"{task.name}-explanation.csv", "text/csv")


@blueprint.get("/pack.zip")
def pack(task: Task[Any]) -> Response:
    services().throttle.enter_heavy(_PACK_COST)
    archive = tempfile.TemporaryFile()  # noqa: SIM115 (the response closes it)
    write_pack(task, archive, largest=request.args.get("size", "max"))
    size = archive.tell()
    archive.seek(0)
    name = f"{task.name}-tests.zip"
    response = send_file(archive, "application/zip", as_attachment=True, download_name=name)
    response.content_length = size
    return response


def _whole_story(task: Task[Any], key: str) -> Story:
    case = open_case(task, key)
    case.expect_heavy_work()
    return subject_of(case).story


def _attachment(text: str, name: str, mimetype: str) -> Response:
    headers = {"Content-Disposition": f"attachment; filename={name}"}
    return Response(text, mimetype=mimetype, headers=headers)
