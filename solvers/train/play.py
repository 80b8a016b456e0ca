"""Train by hand: "t3" boards train 3, and a closing "end" stays on the last planet for good."""

from collections.abc import Sequence
from contextlib import suppress

import numpy as np

from solvers.errors import RuleBroken
from solvers.inputs import move_codes
from solvers.task import Move, Position
from solvers.train import replay
from solvers.train.instance import Instance
from solvers.train.story import Journey

END = "end"


def playable(instance: Instance) -> bool:
    return instance.planets <= 20 and instance.trains <= 60 and instance.meals <= 30


def play(instance: Instance, start: int, codes: Sequence[str]) -> Position[Journey]:
    finished = bool(codes) and codes[-1] == END
    taken = [move_codes.parse(code, "t")[1] for code in (codes[:-1] if finished else codes)]
    story = Journey(instance, replay.board(instance, taken), finished=finished)
    if finished:
        replay.check_finished(instance, story.trains)
        return Position(story, [], finished=True)
    offers = []
    for train in np.argsort(instance.departure, kind="stable").tolist():
        with suppress(RuleBroken):
            after = Journey(instance, replay.board(instance, [*taken, train]), finished=False)
            offers.append(_offer(instance, train, after.answer - story.answer))
    with suppress(RuleBroken):
        replay.check_finished(instance, story.trains)
        meals = Journey(instance, story.trains).answer - story.answer
        offers.insert(0, Move(END, f"Finish here, and pay {meals:,} for the meals that are left"))
    return Position(story, offers, finished=False)


def _offer(instance: Instance, train: int, cost: int) -> Move:
    fare = instance.fare[train]
    times = f"time {instance.departure[train]:,} to {instance.arrival[train]:,}"
    label = f"Train {train} to planet {instance.target[train]}, {times}: fare {fare:,}"
    return Move(f"t{train}", label + (f", plus {cost - fare:,} for meals" if cost > fare else ""))
