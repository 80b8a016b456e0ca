"""The Solver view: a task's textbook program at work on one instance."""

import re
from functools import cache
from typing import Any

import pygments
from flask import get_template_attribute, url_for
from markupsafe import Markup
from pygments.formatters import HtmlFormatter
from pygments.lexers import get_lexer_by_name
from werkzeug.exceptions import NotFound

import solvers
from solvers.task import Task
from solvers.testing.generator import Recipe, generate
from solvers.tracing.trace import Textbook, Trace
from solvers.words import listing
from webapp import charts
from webapp.charts.figure import StepUpdate
from webapp.charts.screen import LAPTOP_BESIDE_CODE
from webapp.presenting import notices
from webapp.presenting.cases import Case, unsaved_case
from webapp.presenting.step_list import PlayerStep, StepList, single_step
from webapp.presenting.view_page import (
    ChartSlot,
    ViewPage,
    asked_step,
    measured_screen,
    render_view,
    start_of,
)
from webapp.sharing import links

ENDPOINT = "solver.show"
# Names, operators, punctuation and spaces have no colour, but would be most of a page's elements.
_UNCOLOURED = re.compile(r'<span class="[nopw]">([^<]*)</span>')


class SolverView:
    """Raises InputError for an instance past the textbook's limits."""

    def __init__(self, case: Case, start: int) -> None:
        self.case = case
        textbook, instance = textbook_of(case.task), case.solution.instance
        self.trace = case.derive(("trace", start), lambda: textbook.trace(instance, start))
        self.drawing = charts.solver_drawing(
            case.task, self.trace, measured_screen() or LAPTOP_BESIDE_CODE
        )
        source = case.url("solver.steps", **start_of(case, start))
        length = len(self.trace.events)
        self.step_list = StepList(length, self._make_steps, 0, source, tables=self._tables)

    def _tables(self, step: int) -> str:
        render = get_template_attribute("parts/teaching.html", "data_tables")
        return render(self.drawing.tables(step))

    def _make_steps(self, steps: range) -> list[PlayerStep]:
        made = []
        for step in steps:
            _, sentence, lines, _ = self.trace.events[step]
            update = StepUpdate(self.drawing.marks(step), {})
            made.append(PlayerStep(step, sentence, update, lines=(lines[0], lines[-1])))
        return made


def textbook_of(task: Task[Any]) -> Textbook[Any]:
    if task.textbook is None:
        raise NotFound(f"{task.title} has no Python program to watch.")
    return task.textbook


def render_solver(case: Case, start: int) -> str:
    textbook, query = textbook_of(case.task), start_of(case, start)
    if excess := textbook.excess(case.solution.instance):
        sentence = f"This input has {listing(excess)}. That is too many to watch."
        view = ViewPage(ENDPOINT, case, start, single_step(sentence), 0, query)
        return render_view("views/solver_too_large.html", view, [], shapes=_shape_links(case.task))
    solver = SolverView(case, start)
    view = ViewPage(ENDPOINT, case, start, solver.step_list, asked_step(solver.step_list), query)
    slot = ChartSlot("solver", solver.drawing.title, solver.drawing.figure())
    return render_view("views/solver.html", view, [slot], about=solver.drawing.about)


def miniature_link(case: Case, start: int, endpoint: str = ENDPOINT) -> str:
    case.expect_heavy_work()
    small = textbook_of(case.task).miniature(case.solution.instance, case.story(start))
    miniature = unsaved_case(case.task, small)
    if miniature.key != case.key:
        notice = notices.PageNotice([], {}, original=case.key, original_start=start)
        notices.save(miniature.key, notice)
    return miniature.url(endpoint)


def example_link(task: Task[Any], kind: str | None = None) -> str:
    """The Solver view on the textbook's example, at the first event of a kind."""
    key, trace = _example(task.name)
    return url_for(ENDPOINT, task=task, key=key, step=trace.steps_of(kind)[0] if kind else None)


@cache
def highlighted(source: str, language: str = "python") -> list[Markup]:
    """A program of ours, line by line."""
    html = pygments.highlight(source, get_lexer_by_name(language), HtmlFormatter(nowrap=True))
    return [Markup(line) for line in _UNCOLOURED.sub(r"\1", html).splitlines()]


@cache
def _example(name: str) -> tuple[str, Trace[Any, Any]]:
    """The key and the trace of a task's textbook example."""
    task = solvers.TASKS[name]
    instance, _ = solvers.read(name, textbook_of(task).example)
    return links.make_key(name, task.format.numbers(instance)), textbook_of(task).trace(instance, 1)


def _shape_links(task: Task[Any]) -> dict[str, str]:
    made = {shape.name: generate(task, Recipe(shape.name)) for shape in task.shapes}
    return {name: unsaved_case(task, instance).url(ENDPOINT) for name, instance in made.items()}
