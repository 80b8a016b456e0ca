"""The Plan view: the best plan, or the best one that uses a row or does without it."""

from collections.abc import Callable, Mapping
from functools import cache
from typing import Any, get_args

from flask import render_template, request
from werkzeug.exceptions import NotFound

from solvers import InputError, Solution
from solvers.questions.what_if import QuestionKind
from webapp import charts
from webapp.charts.figure import Chart, ChartSubject, Figure, StepUpdate, Window
from webapp.presenting.arguments import whole
from webapp.presenting.cases import Case
from webapp.presenting.comparison import asked_comparison
from webapp.presenting.step_list import story_steps
from webapp.presenting.view_page import (
    ChartSlot,
    ViewPage,
    asked_step,
    render_view,
    start_of,
    subject_of,
)

MAX_EDITABLE_BYTES = 100_000  # a text area with much more in it makes a browser slow
_DEAD_END = "There is no way to finish, so the answer is -1. The text above the chart says why."

Question = dict[str, int]  # {"using": 3} or {"without": 3}; empty for the best plan


class PlanView:
    """The plan that the request asks for, with its steps and its charts."""

    def __init__(self, case: Case, question: Question) -> None:
        best = subject_of(case)
        self.case, self.query = case, start_of(case, best.start) | question
        self.subject = best._replace(rivals=case.rivals(best.start))
        if question:
            other = case.derive(
                ("what-if", best.start, *question.items()),
                lambda: case.solution.what_if(**question, start=best.start),
            )
            self.subject = self.subject._replace(story=other.story, best=best.story, other=other)
        source = self._url("plan.steps")
        self.step_list = story_steps(self.subject, source, _notes(self.subject), _DEAD_END)

    def page_at(self, step: int) -> ViewPage:
        return ViewPage(
            "plan.show", self.case, self.subject.start, self.step_list, step, self.query
        )

    def steps(self, step: int) -> dict[str, Any]:
        """The page of steps that holds this one, for the player and as a table."""
        view = self.page_at(step)
        table = render_template(
            "parts/steps.html", view=view, step_list=self.step_list, step_page=view.step_page
        )
        return self.step_list.page_json(view.step_page) | {"table": table}

    def figure(self, name: str, window: Window | None) -> Figure:
        for chart in charts.charts_for(self.subject):
            if chart.name == name:
                return chart.draw(self.subject, window)
        raise NotFound("This input has no such chart.")

    def chart_slots(self, cue: StepUpdate) -> list[ChartSlot]:
        return [self._slot(chart, cue.frame) for chart in charts.charts_for(self.subject)]

    def _slot(self, chart: Chart, frames: Mapping[str, tuple[int, int]]) -> ChartSlot:
        source, figure = self._url("plan.chart", name=chart.name), None
        if chart.place == "main" or source is None:
            frame = frames.get(chart.name) if source else None
            figure = chart.draw(self.subject, Window(*frame) if frame else None)
        return ChartSlot(chart.name, chart.title, figure, source, chart.place)

    def _url(self, endpoint: str, **more: Any) -> str | None:
        return None if self.case.unshared else self.case.url(endpoint, **self.query, **more)


def _notes(subject: ChartSubject) -> Callable[[int], str]:
    """Each step's note: the alternatives at that step, or else a summary for the whole plan."""
    if subject.other or not (rivals := subject.rivals):
        return lambda step: ""
    overall = cache(rivals.summary)
    return lambda step: rivals.sentence(step) or overall()


def asked_question() -> Question:
    rows = {kind: whole(request.args, kind) for kind in get_args(QuestionKind)}
    return {kind: row for kind, row in rows.items() if row is not None}


def render_asked(case: Case, **context: Any) -> tuple[str, int]:
    """If the question is invalid, the error is shown beside the plan that the user was on."""
    refusal = None
    questions: list[Callable[[], Question]] = [asked_question]
    if compared := asked_comparison(case):
        typed = compared.output if len(compared.output) <= MAX_EDITABLE_BYTES else ""
        context |= {"compared": compared, "typed_output": typed}
        if compared.verdict.start == subject_of(case).start and "step" not in request.args:
            questions = [lambda: asked_question() or compared.rival_question]
    if "ask" in request.args:
        questions.insert(0, lambda: _typed_question(case))
    for question in questions:
        try:
            plan = PlanView(case, question())
            break
        except InputError as error:
            refusal = refusal or error.message
    else:
        plan = PlanView(case, {})
    return _render(plan, refusal=refusal, **context), 400 if refusal else 200


def _typed_question(case: Case) -> Question:
    """From the form's ?ask= and ?row=."""
    noun, kind = case.solution.questions.noun, request.args["ask"]
    row = whole({noun: request.args.get("row", "").strip().removeprefix("#")}, noun)
    if kind not in get_args(QuestionKind) or row is None:
        raise InputError(f"type the number of a {noun} to ask about")
    return {kind: row}


def render_plan(case: Case, **context: Any) -> str:
    return _render(PlanView(case, {}), **context)


def _render(plan: PlanView, **context: Any) -> str:
    case = plan.case
    step = asked_step(plan.step_list)
    if "about" in request.args:
        step, context["reply"] = _look_up(plan.subject, step)
    view = plan.page_at(step)
    return render_view(
        "views/plan.html",
        view,
        plan.chart_slots(view.current.cue),
        subject=plan.subject,
        text=editable_text(case.solution),
        **context,
    )


def editable_text(solution: Solution) -> str:
    """The instance for a text area, or nothing if it is too long for one."""
    layout, instance = solution.task.format, solution.instance
    numbers = sum(map(len, layout.columns(instance)))
    text = layout.write(instance) if 2 * numbers <= MAX_EDITABLE_BYTES else ""
    return text if len(text) <= MAX_EDITABLE_BYTES else ""


def _look_up(subject: ChartSubject, step: int) -> tuple[int, str]:
    try:
        number = whole(request.args, "number")
        if number is None:
            raise InputError("type a number to look up")
        return subject.story.locate(request.args["about"], number)
    except InputError as error:
        return step, error.message
