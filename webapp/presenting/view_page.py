"""The page that all four views of an instance share: a chart, a side panel and the player.

A view is always a whole page with its own link. static/js/navigation.js fetches it and swaps its
regions in, so there is one way to render it, with or without JavaScript.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

from flask import render_template, request

from solvers import InputError
from webapp.charts import screen
from webapp.charts.figure import ChartSubject, Figure, Window
from webapp.presenting import notices
from webapp.presenting.arguments import whole, within
from webapp.presenting.cases import Case
from webapp.presenting.step_list import PlayerStep, StepList

# Each view's endpoint, by the name that ?view= gives it.
VIEWS = {
    "plan": "plan.show",
    "solver": "solver.show",
    "edit": "edit.show",
    "try": "try.show",
}
_MAX_COORDINATE = 10**10


class ChartSlot(NamedTuple):
    """A chart on the page: its figure, a URL to fetch it from, or both. Zooming needs the URL."""

    name: str
    title: str
    figure: Figure | None
    source: str | None = None
    place: str = "main"  # or "beside" or "below"


@dataclass(frozen=True)
class ViewPage:
    endpoint: str  # of the view
    case: Case
    start: int
    reel: StepList  # the field keeps its released name
    step: int
    query: Mapping[str, Any] = field(default_factory=dict)  # its link's arguments, except step

    @property
    def name(self) -> str:
        return next((name for name in VIEWS if VIEWS[name] == self.endpoint), "plan")

    @cached_property
    def step_page(self) -> list[PlayerStep]:
        return self.reel.page(self.step)

    @property
    def current(self) -> PlayerStep:
        return self.step_page[self.step - self.step_page[0].number]

    def link(self, step: int | None = None, **more: Any) -> str | None:
        """This view's link, if the instance has one."""
        if self.case.unshared:
            return None
        shown = None if step == self.reel.rest else step
        return self.case.url(self.endpoint, **{**self.query, **more}, step=shown)

    def tab(self, endpoint: str, **more: Any) -> str:
        return self.case.url(endpoint, **start_of(self.case, self.start), **more)


def render_view(template: str, view: ViewPage, slots: Sequence[ChartSlot], **context: Any) -> str:
    """`template` extends view_page.html. The first slot, if there is any, is the main one."""
    context.setdefault("notice", notices.saved_for(view.case.key))
    return render_template(
        template,
        task=view.case.task,
        case=view.case,
        view=view,
        slots=slots,
        measured=measured_screen(),
        step_list=view.reel,
        step_page=view.step_page,
        current=view.current,
        **context,
    )


def subject_of(case: Case) -> ChartSubject:
    """The best plan from the start that the request names."""
    start = asked_start(case)
    subject = ChartSubject(case.solution, case.story(start), start)
    return subject._replace(measured=measured_screen())


def measured_screen() -> screen.Screen | None:
    """The main chart's box, if a script has sent it. Links are the same on every screen."""
    measured = screen.Screen.read(request.headers.get("Upsolve-Screen", ""))
    return measured or (screen.PHONE if is_narrow() else None)


def is_narrow() -> bool:
    """Whether a page of release 917ac3e, still open, asks for a phone's figures."""
    return "Upsolve-Narrow" in request.headers


def start_of(case: Case, start: int) -> dict[str, Any]:
    """The query argument that keeps the start in a link, if the task has starts."""
    return {"start": start} if case.task.start_noun else {}


def asked_view(default: str) -> str:
    """The endpoint that a new instance should open in."""
    return VIEWS.get(request.values.get("view", ""), default)


def asked_start(case: Case) -> int:
    return case.solution.choose_start(whole(request.args, "start"))


def asked_step(reel: StepList) -> int:
    return within(request.args, "step", range(reel.length), default=reel.rest)


def asked_window() -> Window | None:
    if "from" not in request.args and "to" not in request.args:
        return None
    coordinates = range(-_MAX_COORDINATE, _MAX_COORDINATE + 1)
    low, high = (within(request.args, name, coordinates, default=0) for name in ("from", "to"))
    if low >= high:
        raise InputError("from must be less than to")
    return Window(low, high)
