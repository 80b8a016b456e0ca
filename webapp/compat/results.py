"""What the result page's module offered, and no view uses any more."""

from typing import Any

from webapp.charts.figure import ChartSubject


def start_query(subject: ChartSubject) -> dict[str, Any]:
    """What a link needs in order to keep the start."""
    return {"start": subject.start} if subject.solution.task.start_noun else {}
