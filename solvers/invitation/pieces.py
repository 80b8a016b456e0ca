"""Cuts the axis of animals into pieces that are always invited whole.

Between two neighbouring range ends, all animals belong to the same groups. The first of them to
be invited can open better groups, so it is a piece of its own. The rest open nothing, and go
one after another at one happiness. That makes at most about 8N pieces.
"""

from typing import NamedTuple

import numpy as np

from solvers.invitation.instance import Instance
from solvers.speed.arrays import Ints, compress, ints
from solvers.speed.kernels import inlined
from solvers.speed.structures import range_pool

CLOSED = -1


class Pieces(NamedTuple):
    place: Ints  # where each piece begins, and last the end of the axis
    begin: Ints  # for each range, as Instance.ranges numbers them: its first piece
    end: Ints  # and the piece after its last
    level: Ints  # for each group
    host: int  # the piece that is dog C


class GuestRun(NamedTuple):
    place: int
    size: int
    happiness: int
    group: int


class GuestRuns(NamedTuple):
    """Stretches of animals with rising numbers, in the order of invitation, without dog C."""

    place: Ints
    size: Ints
    happiness: Ints
    group: Ints  # counted from 0
    opener: Ints  # for each group: the place of its first invited member, or CLOSED

    def at(self, run: int) -> GuestRun:
        columns = (self.place, self.size, self.happiness, self.group)
        return GuestRun(*(int(column[run]) for column in columns))


class Doors(NamedTuple):
    """Which groups are open: those that hold an invited animal."""

    unvisited: range_pool.RangePool
    opener: Ints  # as in GuestRuns


def cut(instance: Instance, also_at: Ints | None = None) -> Pieces:
    first, last = instance.ranges()
    fixed = [0, instance.dogs, instance.animals, instance.host, instance.host - 1]
    extra = ints([]) if also_at is None else also_at
    cuts, rank = compress(np.concatenate([first, last + 1, extra, fixed]))
    pieces_in_block = np.append(np.minimum(np.diff(cuts), 2), 1)
    first_piece = np.cumsum(pieces_in_block) - pieces_in_block
    place = np.repeat(cuts + 1, pieces_in_block)
    place[first_piece] = cuts
    begin, end = first_piece[rank[: 2 * len(first)]].reshape(2, -1)
    return Pieces(place, begin, end, instance.level, int(first_piece[rank[-1]]))


def to_runs(
    instance: Instance, pieces: Pieces, invited: Ints, group: Ints, opener: Ints
) -> GuestRuns:
    """Merge the pieces that follow each other on the axis and were invited by one group."""
    place = pieces.place[invited]
    begins_run = np.ones(len(invited), np.bool_)
    begins_run[1:] = (np.diff(invited) != 1) | (np.diff(group) != 0) | (place[1:] == instance.dogs)
    heads = np.flatnonzero(begins_run)
    tails = np.append(heads[1:], len(invited))[: len(heads)] - 1
    size = pieces.place[invited[tails] + 1] - place[heads]
    return GuestRuns(place[heads], size, instance.level[group[heads]], group[heads], opener)


@inlined
def group_of(pieces: Pieces, range_index: int) -> int:
    groups = len(pieces.level)
    return range_index - groups if range_index >= groups else range_index


def closed_doors(pieces: Pieces) -> Doors:
    opener = np.full(len(pieces.level), CLOSED, np.int64)
    return Doors(range_pool.build(pieces.begin, pieces.end), opener)


@inlined
def open_another(pieces: Pieces, doors: Doors, piece: int) -> int:
    """Open one more group that holds this piece and return it, or CLOSED if there is none."""
    while True:
        found = range_pool.take_containing(doors.unvisited, piece)
        if found == range_pool.NONE:
            return CLOSED
        group = group_of(pieces, found)
        if doors.opener[group] == CLOSED:
            doors.opener[group] = pieces.place[piece]
            return group
