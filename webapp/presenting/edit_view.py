"""The Edit view: an instance on a chart that can be edited, and what the last edit changed."""

from dataclasses import replace
from typing import Any, NamedTuple

from flask import url_for

from solvers.editing import edits
from solvers.editing.edits import Delete
from solvers.inputs.limits import Bare, checked_instance
from solvers.story import Story
from solvers.task import Task
from webapp import charts
from webapp.charts.figure import ChartSubject
from webapp.presenting import handles
from webapp.presenting.break_view import asked_attempt
from webapp.presenting.cases import Case, unsaved_case
from webapp.presenting.plan_view import editable_text
from webapp.presenting.step_list import StepList, story_steps
from webapp.presenting.view_page import (
    ChartSlot,
    ViewPage,
    asked_step,
    measured_screen,
    render_view,
    start_of,
)


class Outcome(NamedTuple):
    """What a page showed. The browser sends it back, so that nothing has to be solved twice."""

    answer: str  # as it was written
    plan: str
    output: str  # every start's answer, if the chart can be edited

    def since(self, before: "Outcome") -> str:
        """'40 → 43. Now the journey takes trains 0 and 1.'"""
        was = "Still" if self.answer == before.answer else f"{before.answer} →"
        when = "As before," if self.plan == before.plan else "Now"
        return f"{was} {self.answer}. {when} {self.plan}."

    def elsewhere(self, before: "Outcome", start: int) -> int:
        """How many other starts have a new answer. 0 if the number of starts has changed."""
        old, new = before.output.split(), self.output.split()
        if len(old) != len(new):
            return 0
        return sum(old[other] != new[other] for other in range(len(new)) if other != start - 1)


class Change(NamedTuple):
    """The edit that led to the instance that is shown."""

    before: Outcome | None = None
    deed: str = ""  # describes the edit
    piece: str | None = None  # the row that was edited
    axes_of: Any = None  # during a drag, the instance as it was when the drag began


def render_preview(
    task: Task[Any],
    instance: Any,
    *,
    code: str | None = None,
    start: int | None = None,
    before: Outcome | None = None,
    dragging: bool = False,
) -> str:
    """The view after one edit, or after none. Nothing is stored or cached."""
    change = Change(before, axes_of=instance if dragging else None)
    if code:
        edit = edits.parse(code)
        edited, number, description = task.editor.apply(instance, edit)
        # Kernels check no bounds, so even an editor's result is checked.
        instance = checked_instance(task.format, Bare(task.format.numbers(edited)))
        change = change._replace(
            deed=description, piece=None if number is None else f"{edit.noun} {number}"
        )
        if start and isinstance(edit, Delete) and edit.noun == task.start_noun:
            start = None if edit.number == start else start - (edit.number < start)
    case = unsaved_case(task, instance)
    is_gone = start is None or not 1 <= start <= len(case.solution.answers)
    start = case.solution.choose_start(None if is_gone else start)
    return render_edit(case, start, case.solution.story(start), change)


def render_edit(case: Case, start: int, story: Story, change: Change | None = None) -> str:
    task, instance, change = case.task, case.solution.instance, change or Change()
    subject = ChartSubject(case.solution, story, start)._replace(measured=measured_screen())
    board = None
    if task.editor.fits(instance):
        canvas = charts.canvas(subject, change.axes_of or instance)
        slot, step_list = ChartSlot("edit", canvas.hint, canvas.figure), _all_on_one_page(subject)
        board = handles.describe(task, instance, canvas)
    else:
        slot, step_list = _plans_chart(case, subject)
    now = Outcome(
        f"{story.answer:,}", task.editor.plan(story), case.solution.output if board else ""
    )
    view = ViewPage(
        "edit.show", case, start, step_list, asked_step(step_list), start_of(case, start)
    )
    state = {
        "link": view.link(),
        "home": url_for("edit.start", task=task),
        "preview": url_for("edit.preview", task=task),
        "start": start,
        "outcome": {f"was_{name}": value for name, value in now._asdict().items()},
        "piece": change.piece,
        "board": board,
    }
    wants_text = bool(board) or change.before is None  # a large typed text is not sent back
    text = editable_text(case.solution) if wants_text else ""
    attempt = asked_attempt(case, start)
    return render_view(
        "views/break.html" if attempt else "views/edit.html",
        view,
        [slot],
        attempt=attempt,
        story=story,
        state=state,
        text=text,
        is_too_long=wants_text and not text,
        description=change.deed,
        elsewhere=now.elsewhere(change.before, start) if change.before else 0,
        difference=now.since(change.before) if change.before else None,
    )


def _all_on_one_page(subject: ChartSubject) -> StepList:
    """All the steps on one page; an instance that can be edited has few."""
    return replace(story_steps(subject, source=None), page_size=len(subject.story))


def _plans_chart(case: Case, subject: ChartSubject) -> tuple[ChartSlot, StepList]:
    """A larger instance is shown as the Plan view shows it."""

    def source(endpoint: str, **more: str) -> str | None:
        query = start_of(case, subject.start)
        return None if case.unshared else case.url(endpoint, **query, **more)

    chart = charts.charts_for(subject)[0]
    figure, zooming = chart.draw(subject, None), source("plan.chart", name=chart.name)
    step_list = story_steps(subject, source("plan.steps"))
    return ChartSlot(chart.name, chart.title, figure, zooming), step_list
