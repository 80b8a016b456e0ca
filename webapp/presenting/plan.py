"""The Plan view: the best plan, or the best one that uses a row or does without it."""

from collections.abc import Mapping
from typing import Any

from flask import render_template, request
from werkzeug.exceptions import NotFound

from solvers import InputError, Solution
from solvers.verdicts.outputs import compare
from webapp import charts
from webapp.charts.figure import Chart, Figure, Subject, Window
from webapp.presenting.arguments import whole
from webapp.presenting.cases import Case
from webapp.presenting.reel import story_reel
from webapp.presenting.stage import (
    Screen,
    Stage,
    asked_step,
    render_stage,
    subject_of,
)

MAX_EDITABLE_BYTES = 100_000  # a text area with much more in it makes a browser crawl


class Plan:
    """What the request asks to see of a case."""

    def __init__(self, case: Case) -> None:
        self.case, self.subject = case, subject_of(case)
        self.query = start_query(self.subject)
        self.reel = story_reel(self.subject, self._url("results.steps"))

    def stage(self, step: int) -> Stage:
        return Stage("results.show", self.case, self.subject.start, self.reel, step, self.query)

    def steps(self, step: int) -> dict[str, Any]:
        """The page of steps that holds this one, for the player and as a table."""
        page = self.reel.page(step)
        table = render_template("parts/steps.html", stage=self.stage(step), page=page)
        return self.reel.page_json(page) | {"table": table}

    def figure(self, name: str, window: Window | None) -> Figure:
        for chart in charts.charts_for(self.subject):
            if chart.name == name:
                return chart.draw(self.subject, window)
        raise NotFound("This instance has no such chart.")

    def screens(self, step: int) -> list[Screen]:
        frames = charts.cues(self.subject, range(step, step + 1))[0].frame
        return [self._screen(chart, frames) for chart in charts.charts_for(self.subject)]

    def _screen(self, chart: Chart, frames: Mapping[str, tuple[int, int]]) -> Screen:
        source, figure = self._url("results.chart", name=chart.name), None
        if chart.place == "main" or source is None:
            frame = frames.get(chart.name) if source else None
            figure = chart.draw(self.subject, Window(*frame) if frame else None)
        return Screen(chart.name, chart.title, figure, source, chart.place)

    def _url(self, endpoint: str, **more: Any) -> str | None:
        return None if self.case.unshared else self.case.url(endpoint, **self.query, **more)


def render_result(case: Case, **context: Any) -> str:
    plan = Plan(case)
    step = asked_step(plan.reel)
    if "about" in request.args:
        step, context["reply"] = _look_up(plan.subject, step)
    if (output := request.values.get("output")) is not None:
        context["comparison"] = compare(case.solution, output)
        context["typed_output"] = output if len(output) <= MAX_EDITABLE_BYTES else ""
    return render_stage(
        "views/plan.html",
        plan.stage(step),
        plan.screens(step),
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


def start_query(subject: Subject) -> dict[str, Any]:
    """What a link needs in order to keep the start."""
    return {"start": subject.start} if subject.solution.task.start_noun else {}


def _look_up(subject: Subject, step: int) -> tuple[int, str]:
    try:
        number = whole(request.args, "number")
        if number is None:
            raise InputError("type a number to look up")
        return subject.story.locate(request.args["about"], number)
    except InputError as error:
        return step, error.message
