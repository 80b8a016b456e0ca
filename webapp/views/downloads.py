"""Files to save: an instance, its output and its explanation, and a task's test pack."""

import os
from collections.abc import Iterator
from typing import IO, Any

from flask import Blueprint, Response, current_app, request, send_file
from werkzeug.exceptions import HTTPException
from werkzeug.wsgi import FileWrapper

from solvers.story import Story
from solvers.task import Task
from webapp.guards.throttle import PACK
from webapp.presenting.cases import open_case
from webapp.presenting.long_text import csv_pieces, json_pieces
from webapp.presenting.view_page import subject_of
from webapp.services import services

blueprint = Blueprint("downloads", __name__, url_prefix="/<task:task>")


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
    text = json_pieces(_whole_story(task, key).lazy_explanation())
    return _attachment(text, f"{task.name}-explanation.json", "application/json")


@blueprint.get("/<key:key>/explanation.csv")
def explanation_csv(task: Task[Any], key: str) -> Response:
    text = csv_pieces(_whole_story(task, key).records())
    return _attachment(text, f"{task.name}-explanation.csv", "text/csv")


@blueprint.get("/pack.zip")
def pack(task: Task[Any]) -> Response:
    largest, packs = request.args.get("size", "max"), current_app.extensions["upsolve.packs"]
    archive = packs.find(task, largest)
    if archive is None:
        services().throttle.charge()
        services().throttle.enter(PACK)
        archive = packs.find(task, largest) or packs.build(task, largest)
    return _download(archive, f"{task.name}-tests.zip", etag=packs.name(task, largest))


def _download(archive: IO[bytes], name: str, etag: str) -> Response:
    """The download can be resumed. The rate limit counts the bytes that are sent."""
    size = os.fstat(archive.fileno()).st_size
    response = send_file(
        archive,
        "application/zip",
        as_attachment=True,
        download_name=name,
        conditional=False,
        etag=etag,
    )
    if "Range" in request.headers:  # gunicorn's wrapper cannot seek to the range's start
        response.response = FileWrapper(archive)
    response.content_length = size
    try:
        response.make_conditional(request, accept_ranges=True, complete_length=size)
        is_empty = response.status_code == 304 or request.method == "HEAD"
        services().throttle.charge_for_bytes(0 if is_empty else response.content_length or 0)
    except HTTPException:
        archive.close()
        raise
    return response


def _whole_story(task: Task[Any], key: str) -> Story:
    case = open_case(task, key)
    case.expect_heavy_work()
    return subject_of(case).story


def _attachment(text: Iterator[str], name: str, mimetype: str) -> Response:
    headers = {"Content-Disposition": f"attachment; filename={name}"}
    return Response(text, mimetype=mimetype, headers=headers)
