"""The link behind a row: the question "why not this one?" that a click on it asks."""

from collections.abc import Iterable

from webapp.charts.figure import ChartSubject


def question_links(subject: ChartSubject, rows: Iterable[int]) -> list[str]:
    """One for each row, which is empty where there is nothing to ask, as in Try it."""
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
