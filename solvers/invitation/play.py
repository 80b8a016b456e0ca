"""Invitation by hand: "d2" invites dog 2, and "c4" cat 4."""

from collections.abc import Sequence

from solvers.inputs import move_codes
from solvers.invitation import replay
from solvers.invitation.instance import Instance
from solvers.invitation.story import Party
from solvers.task import Move, Position
from solvers.words import capital


def playable(instance: Instance) -> bool:
    return instance.animals <= 60 and instance.groups <= 16


def move_for(instance: Instance, place: int) -> Move:
    species, number = instance.animal(place)
    return Move(f"{species[0]}{number}", capital(instance.name(place)))


def play(instance: Instance, start: int, codes: Sequence[str]) -> Position[Party]:
    picks = (move_codes.parse(code, "dc") for code in codes)
    claims = [replay.Claim("dog" if kind == "d" else "cat", n, n) for kind, n in picks]
    runs, _ = replay.follow(instance, claims)
    finished = len(claims) == instance.animals - 1
    story = Party(instance, runs, finished=finished)
    offers = [
        move_for(instance, place)
        for place in range(instance.animals)
        if place != instance.host - 1 and story.run_holding(place) is None
    ]
    return Position(story, offers, finished)
