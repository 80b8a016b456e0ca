"""Invitation, from the JOI 2012 spring camp: inviting dogs and cats, the happiest first."""

from solvers.invitation import (
    challenges,
    corners,
    edits,
    mistakes,
    naive,
    order,
    play,
    reductions,
    replay,
    shapes,
    solver,
)
from solvers.invitation.instance import EXAMPLES, FORMAT, SUBTASKS, Instance
from solvers.invitation.large import large_tests
from solvers.invitation.narrator import TEXTBOOK
from solvers.invitation.questions import InvitationQuestions
from solvers.invitation.rivals import OpenGroups
from solvers.invitation.story import Party
from solvers.task import Solved, Task


def _solve(instance: Instance) -> Solved[Party, OpenGroups]:
    def tell(start: int) -> Party:
        return Party(instance, order.invitation_order(instance))

    return Solved([solver.happiness_sum(instance)], tell, questions=InvitationQuestions(instance))


TASK = Task(
    name="invitation",
    title="Invitation",
    contest="JOI 2012 spring camp",
    format=FORMAT,
    subtasks=SUBTASKS,
    examples=EXAMPLES,
    solver=_solve,
    naive=naive.answers,
    replay=replay.replay,
    play=play.play,
    playable=play.playable,
    parameters=shapes.PARAMETERS,
    shapes=shapes.SHAPES,
    corners=corners.CORNERS,
    simpler=reductions.simpler,
    axes=reductions.AXES,
    editor=edits.EDITOR,
    textbook=TEXTBOOK,
    time_limit=3.0,
    memory_limit=128,
    mistakes=mistakes.MISTAKES,
    large_tests=large_tests,
    challenges=challenges.CHALLENGES,
    maximises=True,
)
