"""Try it yourself. The link holds the moves, and the server replays them by the task's rules."""

from typing import Any

from flask import Blueprint, render_template, request

from solvers import InputError, RuleBroken
from solvers.story import IMPOSSIBLE
from solvers.task import Position, Task
from solvers.verdicts.plans import appraise
from webapp import charts
from webapp.charts.figure import Subject
from webapp.presenting.cases import open_case
from webapp.views.results import start_query, subject_of

blueprint = Blueprint("attempts", __name__)

GIVE_UP = "none"  # the closing move that claims that the answer is -1
MAX_MOVES = 400  # with the longest key, this still fits gunicorn's request line


@blueprint.get("/<task:task>/<key:key>/try")
def show(task: Task[Any], key: str) -> str:
    case = open_case(task, key)
    if not task.playable(case.solution.instance):
        raise InputError("this instance is too large to play by hand; try an example")
    best = subject_of(case)
    moves = [code for code in request.args.get("moves", "").split(".") if code]
    if len(moves) > MAX_MOVES:
        raise InputError(f"an attempt can have at most {MAX_MOVES} moves")
    gave_up = moves[-1:] == [GIVE_UP]
    played, position, objection = _replay(best, moves[:-1] if gave_up else moves)
    gave_up = gave_up and not objection and not position.finished
    cost = IMPOSSIBLE if gave_up else position.story.answer
    over = gave_up or position.finished

    def link(*codes: str) -> str:
        return case.url("attempts.show", **start_query(best), moves=".".join(codes) or None)

    def move_link(code: str) -> str:
        return link(*played, code)

    mine = Subject(best.solution, position.story, best.start, None if over else move_link)
    return render_template(
        "attempt.html",
        task=task,
        case=case,
        best=best,
        mine=mine,
        query=start_query(best),
        picture=_picture,
        position=position,
        objection=objection,
        verdict=appraise(cost, best.story.answer) if over else None,
        cost=cost,
        here=link(*played, *[GIVE_UP] * gave_up),
        undo=link(*played[: len(played) - (not gave_up)]) if played or gave_up else None,
        restart=link(),
        give_up=move_link(GIVE_UP),
    )


def _picture(subject: Subject) -> dict[str, Any]:
    """The main chart, at the story's last step."""
    last = len(subject.story) - 1
    cue = {"number": last} | charts.cues(subject, range(last, last + 1))[0]._asdict()
    return {"figure": charts.charts_for(subject)[0].draw(subject, None), "cue": cue}


def _replay(best: Subject, moves: list[str]) -> tuple[list[str], Position, str | None]:
    """The moves that stand, where they lead, and what is wrong with the last one, if anything."""
    task, instance = best.solution.task, best.solution.instance
    try:
        return moves, task.play(instance, best.start, moves), None
    except RuleBroken as broken:
        try:
            return moves[:-1], task.play(instance, best.start, moves[:-1]), str(broken)
        except RuleBroken:
            raise InputError(f"this attempt breaks a rule before its last move. {broken}") from None
