"""Invitation, from the JOI 2012 spring camp: inviting dogs and cats, the happiest first."""

from solvers.invitation import naive, order, play, reductions, replay, shapes, solver
from solvers.invitation.instance import EXAMPLES, FORMAT, SUBTASKS, Instance
from solvers.invitation.story import Party
from solvers.task import Solved, Task


def _solve(instance: Instance) -> Solved[Party]:
    answer = solver.happiness_sum(instance)
    return Solved([answer], lambda start: Party(instance, order.invitation_order(instance)))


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
    simpler=reductions.simpler,
    time_limit=3.0,
    memory_limit=128,
)
