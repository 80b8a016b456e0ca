"""An instance's result page, and the JSON that its player and its charts fetch."""

from typing import Any

from flask import Blueprint, Response, redirect, render_template, request
from flask.typing import ResponseReturnValue
from werkzeug.exceptions import NotFound

from solvers import InputError
from solvers.story import IMPOSSIBLE
from solvers.task import Task
from solvers.verdicts.outputs import compare
from webapp import charts
from webapp.charts.figure import Subject, Window
from webapp.presenting import notices
from webapp.presenting.arguments import whole, within
from webapp.presenting.cases import Case, open_case

blueprint = Blueprint("results", __name__, url_prefix="/<task:task>/<key:key>")

STEPS_PER_PAGE = 40
MAX_EDITABLE_BYTES = 100_000  # a text area with much more in it makes a browser crawl
_MAX_COORDINATE = 10**10


@blueprint.get("")
def show(task: Task[Any], key: str) -> str:
    return render_result(open_case(task, key), notice=notices.collect(key))


@blueprint.route("/compare", methods=["GET", "POST"])
def compare_output(task: Task[Any], key: str) -> ResponseReturnValue:
    case = open_case(task, key)
    if request.method != "POST":
        return redirect(case.url(_anchor="compare"))
    typed = request.form.get("output", "")
    comparison = compare(case.solution, typed)
    kept = typed if len(typed) <= MAX_EDITABLE_BYTES else ""
    return render_result(case, comparison=comparison, typed_output=kept)


@blueprint.get("/steps.json")
def steps(task: Task[Any], key: str) -> dict[str, Any]:
    """The page of steps that holds ?step=."""
    case = open_case(task, key)
    subject = subject_of(case)
    return _page(case, subject, within(request.args, "step", range(len(subject.story)), default=0))


@blueprint.get("/charts/<name>.json")
def chart(task: Task[Any], key: str, name: str) -> Response:
    """One chart, whole or from ?from= to ?to= on its horizontal axis."""
    subject = subject_of(open_case(task, key))
    found = {chart.name: chart for chart in charts.charts_for(subject)}.get(name)
    if found is None:
        raise NotFound("This instance has no such chart.")
    return Response(found.draw(subject, _window()).to_json(), mimetype="application/json")


def subject_of(case: Case) -> Subject:
    start = case.solution.choose_start(whole(request.args, "start"))
    return Subject(case.solution, case.story(start), start)


def render_result(case: Case, **context: Any) -> str:
    subject = subject_of(case)
    story, layout, instance = subject.story, case.task.format, case.solution.instance
    step = within(request.args, "step", range(len(story)), default=len(story) - 1)
    if "about" in request.args:
        step, context["reply"] = _answer_question(subject, step)
    header = layout.header_of(instance)
    numbers = max(end for _, _, end in layout.spans(header))
    text = layout.write(instance) if 2 * numbers <= MAX_EDITABLE_BYTES else ""
    return render_template(
        "result.html",
        task=case.task,
        case=case,
        subject=subject,
        story=story,
        query=start_query(subject),
        header=header,
        step=story.step(step),
        page=_page(case, subject, step),
        charts=charts.charts_for(subject),
        text=text if len(text) <= MAX_EDITABLE_BYTES else "",
        **context,
    )


def start_query(subject: Subject) -> dict[str, int]:
    """What a link needs in order to keep the start."""
    return {"start": subject.start} if subject.solution.task.start_noun else {}


def _answer_question(subject: Subject, step: int) -> tuple[int, str]:
    try:
        number = whole(request.args, "number")
        if number is None:
            raise InputError("type a number to look up")
        return subject.story.locate(request.args["about"], number)
    except InputError as error:
        return step, error.message


def _page(case: Case, subject: Subject, step: int) -> dict[str, Any]:
    story = subject.story
    first = step - step % STEPS_PER_PAGE
    numbers = range(first, min(first + STEPS_PER_PAGE, len(story)))
    rows = []
    for number, cue in zip(numbers, charts.cues(subject, numbers), strict=True):
        _, sentence, total = story.step(number)
        added = total - int(story.totals[number - 1]) if number and total != IMPOSSIBLE else 0
        row = {"number": number, "sentence": sentence, "total": str(total), "added": str(added)}
        rows.append(row | cue._asdict())
    table = render_template(
        "parts/steps.html", case=case, rows=rows, story=story, query=start_query(subject), at=step
    )
    return {"steps": rows, "table": table, "size": STEPS_PER_PAGE}


def _window() -> Window | None:
    if "from" not in request.args and "to" not in request.args:
        return None
    coordinates = range(-_MAX_COORDINATE, _MAX_COORDINATE + 1)
    low, high = (within(request.args, name, coordinates, default=0) for name in ("from", "to"))
    if low >= high:
        raise InputError("from must be less than to")
    return Window(low, high)
