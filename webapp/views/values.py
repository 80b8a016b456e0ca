"""The solver's inner values, to compare with a program's debug output: in pages, or as CSV."""

from typing import Any

from flask import Blueprint, Response, render_template, request

from solvers import InputError
from solvers.questions.values import Values
from solvers.task import Task
from webapp.presenting.arguments import whole, within
from webapp.presenting.cases import Case, open_case
from webapp.services import services

blueprint = Blueprint("values", __name__, url_prefix="/<task:task>/<key:key>")

ROWS_PER_PAGE = 100
_BYTES_PER_CELL = 5  # about, in the CSV file


@blueprint.get("/values")
def show(task: Task[Any], key: str) -> tuple[str, int]:
    """?page= counts from 1. A row's own first columns, such as ?train=7, open that row's page."""
    case = open_case(task, key)
    values, found, error = _values_of(case), None, None
    try:
        found = _row_asked_for(values)
    except InputError as refusal:
        error = refusal.message
    pages = range(1, max(len(values) - 1, 0) // ROWS_PER_PAGE + 2)
    page = within(request.args, "page", pages, 1) if found is None else found // ROWS_PER_PAGE + 1
    first = (page - 1) * ROWS_PER_PAGE
    rows = dict(enumerate(values.rows(first, first + ROWS_PER_PAGE).tolist(), first))
    context = {"rows": rows, "page": page, "pages": pages, "found": found, "error": error}
    html = render_template("values.html", task=task, case=case, values=values, **context)
    return html, 400 if error else 200


@blueprint.get("/values.csv")
def as_csv(task: Task[Any], key: str) -> Response:
    case = open_case(task, key)
    case.expect_heavy_work()
    values = _values_of(case)
    if case.is_stored:
        services().throttle.charge_for_bytes(len(values) * len(values.columns) * _BYTES_PER_CELL)
    headers = {"Content-Disposition": f"attachment; filename={task.name}-values.csv"}
    return Response(values.csv(), mimetype="text/csv", headers=headers)


def _values_of(case: Case) -> Values:
    return case.derive("values", case.solution.values)


def _row_asked_for(values: Values) -> int | None:
    names = [column.name for column in values.columns[: values.keys]]
    numbers = [whole(request.args, name) for name in names]
    key = [number for number in numbers if number is not None]
    if key and numbers[0] is None:
        raise InputError(f"type {names[0]} as well")
    return values.find(key) if key else None
