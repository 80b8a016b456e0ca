"""The Plan view: the best plan, or the best one that uses a row or does without it."""

from collections.abc import Callable, Mapping
from functools import cache
from typing import Any, get_args

from flask import render_template, request
from werkzeug.exceptions import NotFound

from solvers import InputError, Solution
from solvers.questions.what_if import Kind
from webapp import charts
from webapp.charts.figure import Chart, Cue, Figure, Subject, Window
from webapp.presenting.arguments import whole
from webapp.presenting.cases import Case
from webapp.presenting.comparison import asked_comparison
from webapp.presenting.step_list import story_reel
from webapp.presenting.view_page import (
    Screen,
    Stage,
    asked_step,
    render_stage,
    start_of,
    subject_of,
)

MAX_EDITABLE_BYTES = 100_000  # a text area with much more in it makes a browser crawl
_DEAD_END = "There is no way to finish, so the answer is -1. The text above the chart says why."

Question = dict[str, int]  # {"using": 3} or {"without": 3}; empty for the best plan


class Plan:
    """What the request asks to see of a case."""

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
        self.reel = story_reel(self.subject, source, _notes(self.subject), _DEAD_END)

    def stage(self, step: int) -> Stage:
        return Stage("plan.show", self.case, self.subject.start, self.reel, step, self.query)

    def steps(self, step: int) -> dict[str, Any]:
        """The page of steps that holds this one, for the player and as a table."""
        stage = self.stage(step)
        table = render_template("parts/steps.html", stage=stage, page=stage.page)
        return self.reel.page_json(stage.page) | {"table": table}

    def figure(self, name: str, window: Window | None) -> Figure:
        for chart in charts.charts_for(self.subject):
            if chart.name == name:
                return chart.draw(self.subject, window)
        raise NotFound("This input has no such chart.")

    def screens(self, cue: Cue) -> list[Screen]:
        return [self._screen(chart, cue.frame) for chart in charts.charts_for(self.subject)]

    def _screen(self, chart: Chart, frames: Mapping[str, tuple[int, int]]) -> Screen:
        source, figure = self._url("plan.chart", name=chart.name), None
        if chart.place == "main" or source is None:
            frame = frames.get(chart.name) if source else None
            figure = chart.draw(self.subject, Window(*frame) if frame else None)
        return Screen(chart.name, chart.title, figure, source, chart.place)

    def _url(self, endpoint: str, **more: Any) -> str | None:
        return None if self.case.unshared else self.case.url(endpoint, **self.query, **more)


def _notes(subject: Subject) -> Callable[[int], str]:
    """The best plan's rivals at each step; over the whole plan, where a step has none."""
    if subject.other or not (rivals := subject.rivals):
        return lambda step: ""
    overall = cache(rivals.summary)
    return lambda step: rivals.sentence(step) or overall()


def asked_question() -> Question:
    rows = {kind: whole(request.args, kind) for kind in get_args(Kind)}
    return {kind: row for kind, row in rows.items() if row is not None}


def render_asked(case: Case, **context: Any) -> tuple[str, int]:
    """A question that makes no sense is refused beside the plan that was on show."""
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
            plan = Plan(case, question())
            break
        except InputError as error:
            refusal = refusal or error.message
    else:
        plan = Plan(case, {})
    return _render(plan, refusal=refusal, **context), 400 if refusal else 200


def _typed_question(case: Case) -> Question:
    """From the form's ?ask= and ?row=."""
    noun, kind = case.solution.questions.noun, request.args["ask"]
    row = whole({noun: request.args.get("row", "").strip().removeprefix("#")}, noun)
    if kind not in get_args(Kind) or row is None:
        raise InputError(f"type the number of a {noun} to ask about")
    return {kind: row}


def render_result(case: Case, **context: Any) -> str:
    return _render(Plan(case, {}), **context)


def _render(plan: Plan, **context: Any) -> str:
    case = plan.case
    step = asked_step(plan.reel)
    if "about" in request.args:
        step, context["reply"] = _look_up(plan.subject, step)
    stage = plan.stage(step)
    return render_stage(
        "views/plan.html",
        stage,
        plan.screens(stage.beat.cue),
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


def _look_up(subject: Subject, step: int) -> tuple[int, str]:
    try:
        number = whole(request.args, "number")
        if number is None:
            raise InputError("type a number to look up")
        return subject.story.locate(request.args["about"], number)
    except InputError as error:
        return step, error.message
