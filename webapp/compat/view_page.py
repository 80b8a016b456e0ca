"""`render_view`, with the keywords that it was released with."""

from collections.abc import Sequence
from typing import Any

from webapp.presenting.view_page import ChartSlot, ViewPage, render_view


def render_stage(
    template: str, stage: ViewPage, screens: Sequence[ChartSlot], **context: Any
) -> str:
    return render_view(template, stage, screens, **context)
