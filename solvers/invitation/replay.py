"""Invitation's rules: everyone has a happiness, and the happiest goes next.

Unlike the solver, this keeps every waiting animal's happiness, so it can say why a choice is
wrong. O((N + runs) log N).
"""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from solvers.errors import InputError, RuleBroken
from solvers.inputs import plan_fields
from solvers.invitation.instance import Instance
from solvers.invitation.pieces import (
    CLOSED,
    Doors,
    GuestRuns,
    Pieces,
    closed_doors,
    cut,
    open_another,
    to_runs,
)
from solvers.speed.arrays import Ints, ints, zeros
from solvers.speed.kernels import Kernel, inlined
from solvers.speed.structures import tournament
from solvers.story import IMPOSSIBLE
from solvers.words import capital, count

UNSTATED = -(1 << 62)


class Claim(NamedTuple):
    """One run of a plan."""

    species: str
    first: int
    last: int
    happiness: int = UNSTATED
    group: int = UNSTATED


class Claims(NamedTuple):
    """A plan's runs as columns."""

    begin: Ints  # a place, or for the kernel a piece
    end: Ints
    happiness: Ints
    group: Ints


class Room(NamedTuple):
    doors: Doors
    waiting: tournament.Tournament  # a piece's score is its happiness, and the reason a group


class Log(NamedTuple):
    piece: Ints
    group: Ints


def replay(instance: Instance, plan: Any) -> int:
    """The sum of {"runs": [...]}, or -1 if the plan goes on until the process fails."""
    runs, due = follow(instance, [_claim(entry) for entry in plan_fields.entries(plan, "runs")])
    left = instance.animals - 1 - int(runs.size.sum())
    if due is not None:
        raise RuleBroken(f"The plan stops with {count(left, 'animal')} left, but {due} is next.")
    return IMPOSSIBLE if left else int(runs.size @ runs.happiness)


def follow(instance: Instance, claims: Sequence[Claim]) -> tuple[GuestRuns, str | None]:
    """Check the start of a plan. Returns its runs, and who is next if anyone can be."""
    table, refusal = _tabulate(instance, claims)
    pieces = cut(instance, also_at=np.concatenate([table.begin, table.end]))
    table = table._replace(
        begin=pieces.place.searchsorted(table.begin), end=pieces.place.searchsorted(table.end)
    )
    room = Room(closed_doors(pieces), tournament.fresh(len(pieces.place) - 1))
    log = Log(zeros(len(pieces.place)), zeros(len(pieces.place)))
    done, run, piece = _walk.sized(100 * len(pieces.place))(pieces, room, table, log)
    if run < len(table.begin):
        invited = piece == pieces.host or piece in log.piece[:done]
        raise RuleBroken(_objection(instance, pieces, room, claims[run], piece, invited))
    if refusal:
        raise RuleBroken(refusal)
    runs = to_runs(instance, pieces, log.piece[:done], log.group[:done], room.doors.opener)
    if room.waiting.best[1] <= 0:
        return runs, None
    return runs, instance.name(pieces.place[tournament.leader(room.waiting)])


def _claim(entry: Any) -> Claim:
    first, last = plan_fields.field(entry, "first"), plan_fields.field(entry, "last")
    if entry.get("species") not in ("dog", "cat"):
        raise InputError('in the plan, "species" must be "dog" or "cat"')
    stated = (plan_fields.optional_field(entry, key) for key in ("happiness", "group"))
    return Claim(entry["species"], first, last, *(UNSTATED if x is None else x for x in stated))


def _tabulate(instance: Instance, claims: Sequence[Claim]) -> tuple[Claims, str | None]:
    """The claims up to one that names no animals, and what is wrong with that one."""
    rows: list[int] = []
    refusal = None
    for species, first, last, happiness, group in claims:
        animals = instance.dogs if species == "dog" else instance.cats
        if not 1 <= first <= last <= animals:
            refusal = f"A run from {species} {first} to {last} must go up, within 1 to {animals}."
            break
        rows += instance.place(species, first), instance.place(species, last) + 1, happiness, group
    return Claims(*map(ints, ints(rows).reshape(-1, 4).T)), refusal


@Kernel
def _walk(pieces: Pieces, room: Room, claims: Claims, log: Log) -> tuple[int, int, int]:
    """Returns how many pieces were invited, and the claim and the piece that stopped the walk."""
    _admit(pieces, room, pieces.host)
    done = 0
    for run in range(len(claims.begin)):
        for piece in range(claims.begin[run], claims.end[run]):
            if room.waiting.best[1] <= 0 or tournament.leader(room.waiting) != piece:
                return done, run, piece
            happiness, group = tournament.score_of(room.waiting, piece)
            if claims.happiness[run] != UNSTATED and claims.happiness[run] != happiness:
                return done, run, piece
            if claims.group[run] != UNSTATED:
                group = claims.group[run] - 1
                if not _can_invite(pieces, room, group, piece, happiness):
                    return done, run, piece
            log.piece[done], log.group[done] = piece, group
            done += 1
            _admit(pieces, room, piece)
    return done, len(claims.begin), 0


@inlined
def _can_invite(pieces: Pieces, room: Room, group: int, piece: int, happiness: int) -> bool:
    if not 0 <= group < len(pieces.level) or room.doors.opener[group] == CLOSED:
        return False
    cats = group + len(pieces.level)
    holds_dog = pieces.begin[group] <= piece < pieces.end[group]
    holds_cat = pieces.begin[cats] <= piece < pieces.end[cats]
    return (holds_dog or holds_cat) and pieces.level[group] == happiness


@inlined
def _admit(pieces: Pieces, room: Room, piece: int) -> None:
    """Invite a piece. Each group that it opens raises the happiness of its other members."""
    tournament.retire(room.waiting, piece)
    group = open_another(pieces, room.doors, piece)
    while group != CLOSED:
        for index in range(group, len(pieces.begin), len(pieces.level)):
            begin, end = pieces.begin[index], pieces.end[index]
            tournament.raise_range(room.waiting, begin, end, pieces.level[group], group)
        group = open_another(pieces, room.doors, piece)


def _objection(
    instance: Instance, pieces: Pieces, room: Room, claim: Claim, piece: int, invited: bool
) -> str:
    name = capital(instance.name(pieces.place[piece]))
    if invited:
        return f"{name} is already invited."
    happiness = tournament.score_of(room.waiting, piece)[0]
    if happiness == 0:
        return f"{name} has happiness 0: none of its groups is open yet."
    leader = tournament.leader(room.waiting)
    best, group = tournament.score_of(room.waiting, leader)
    rival = instance.name(pieces.place[leader])
    if happiness < best:
        better = f"{rival} has happiness {best:,} from group {group + 1}"
        return f"{name} has happiness {happiness:,}, but {better}. The happiest goes first."
    if leader != piece:
        tie = "the lower number goes" if rival.startswith(claim.species) else "dogs go"
        return f"{name} and {rival} both have happiness {best:,}, so {tie} first."
    if claim.happiness not in (UNSTATED, happiness):
        return f"{name} has happiness {happiness:,}, not {claim.happiness:,}."
    return f"{name} gets its happiness from group {group + 1}, not from group {claim.group}."
