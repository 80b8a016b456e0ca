"""The question "why not this row?": the link that asks it, and the ring around that row."""

from collections.abc import Iterable

from solvers.questions.what_if import WhatIf
from webapp.charts import palette
from webapp.charts.figure import ChartSubject, Figure
from webapp.charts.marks import Point, dots


def question_links(subject: ChartSubject, rows: Iterable[int]) -> list[str]:
    """A link for each row. It is empty if there is nothing to ask, as in Try it."""
    start = f"start={subject.start}&" if subject.solution.task.start_noun else ""
    is_attempt = subject.best is not None and subject.other is None
    rivals = None if is_attempt else subject.rivals

    def link(row: int) -> str:
        kind = rivals.question(row) if rivals else None
        return f"?{start}{kind}={row}" if kind else ""

    return [link(int(row)) for row in rows]


def plan_name(subject: ChartSubject) -> str:
    """What a legend calls the plan that is drawn against the best one."""
    return subject.other.title.lower() if subject.other else "your plan"


def draw_ring(figure: Figure, question: WhatIf, place: Point) -> None:
    """Around the row that the question is about, and clear of its price."""
    colour = palette.RED if question.kind == "without" else palette.PURPLE
    ring = dots("circle-open", 28, colour, colour)
    figure.add("asked", [place[0]], [place[1]], legend=question.title.lower(), **ring)
