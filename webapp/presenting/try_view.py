"""The Try it view. The link holds the moves, and the server replays them by the task's rules."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from flask import request

from solvers import InputError
from solvers.verdicts.advice import Hint, first_wrong_move, hint
from solvers.verdicts.playing import GIVE_UP, follow_moves
from webapp import charts
from webapp.presenting.cases import Case
from webapp.presenting.step_list import single_step, story_steps
from webapp.presenting.view_page import (
    ChartSlot,
    ViewPage,
    asked_start,
    asked_step,
    render_view,
    start_of,
    subject_of,
)

MAX_MOVES = 400  # with the longest key, this still fits gunicorn's request line


def render_try(case: Case) -> str:
    if not case.task.playable(case.solution.instance):
        return render_unplayable(case)
    best = subject_of(case)
    attempt = follow_moves(case.solution, best.start, _asked_moves())
    story = attempt.position.story

    def query(codes: Sequence[str]) -> dict[str, object]:
        return start_of(case, best.start) | {"moves": ".".join(codes) or None}

    def link(codes: Sequence[str]) -> str:
        return case.url("try.show", **query(codes))

    def move_link(code: str) -> str:
        return link([*attempt.played, code])

    if attempt.verdict:
        mine = best._replace(story=story, best=best.story)
        title = "Your plan, and a best one"
    else:
        mine = best._replace(story=story, move_link=move_link)
        title = "Click on the chart, or pick a move"
    step_list = replace(story_steps(mine, source=None), page_size=len(story))
    view = ViewPage(
        "try.show", case, best.start, step_list, asked_step(step_list), query(attempt.codes)
    )
    wants_hint = "hint" in request.args and not attempt.verdict
    asked = (case.solution, best.start, attempt.played)
    advice = hint(*asked) if wants_hint else None
    chart = charts.charts_for(mine)[0]
    return render_view(
        "views/try.html",
        view,
        [ChartSlot(chart.name, title, chart.draw(mine, None))],
        attempt=attempt,
        best=best.story,
        wrong_move=first_wrong_move(*asked) if wants_hint or attempt.verdict else None,
        hint=advice,
        hinted=link(_after(advice, attempt.played)) if advice else None,
        moves={move.label: move_link(move.code) for move in attempt.position.moves},
        undo=link(attempt.codes[:-1]) if attempt.codes else None,
        restart=link([]),
        give_up=move_link(GIVE_UP),
    )


def render_unplayable(case: Case, **context: Any) -> str:
    """For an instance that is too large to play, or that has no link to hold the moves."""
    start = asked_start(case)
    step_list = single_step("This input is too large to play by hand.")
    view = ViewPage("try.show", case, start, step_list, 0, start_of(case, start))
    return render_view("views/try_too_large.html", view, [], **context)


def _after(advice: Hint, played: list[str]) -> list[str]:
    """The moves after following the hint."""
    if advice.move:
        return [*played, advice.move.code]
    return [*played, GIVE_UP] if advice.keep is None else played[: advice.keep]


def _asked_moves() -> list[str]:
    codes = [code for code in request.args.get("moves", "").split(".") if code]
    if len(codes) > MAX_MOVES:
        raise InputError(f"an attempt can have at most {MAX_MOVES} moves")
    return codes
