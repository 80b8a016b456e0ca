"""The exact order of invitation, ties included, in O(N log N).

A group is open once it holds an invited animal. The ranges of open groups wait in a heap, by
falling level and then by their left end. That key never changes, and the first uninvited piece
of the top range is the statement's choice: a lower animal at the same level would lie in a
range that starts no earlier, and so in the top range too.
"""

from typing import NamedTuple

import numpy as np

from solvers.invitation.instance import Instance
from solvers.invitation.pieces import (
    CLOSED,
    Doors,
    Pieces,
    Runs,
    closed_doors,
    cut,
    group_of,
    open_another,
    to_runs,
)
from solvers.speed.arrays import Int32s, Ints, inverse, zeros
from solvers.speed.kernels import Kernel, inlined
from solvers.speed.structures import heap
from solvers.speed.structures.disjoint_sets import find, singletons

_RANK_BITS = 20  # enough for the 2N ranges


class Process(NamedTuple):
    doors: Doors
    key: Ints  # for each range: minus its level, then its rank by left end
    open_ranges: Ints  # a heap of keys
    uninvited: Int32s  # find(uninvited, i) is the first uninvited piece from i on


def invitation_order(instance: Instance) -> Runs:
    """On failure, the runs up to that point."""
    pieces = cut(instance)
    doors = closed_doors(pieces)
    key = (-np.tile(instance.level, 2) << _RANK_BITS) + inverse(doors.unvisited.order)
    process = Process(doors, key, heap.empty(len(key)), singletons(len(pieces.place)))
    invited, group = zeros(len(pieces.place)), zeros(len(pieces.place))
    done = _follow.sized(200 * instance.groups)(pieces, process, invited, group)
    return to_runs(instance, pieces, invited[:done], group[:done], doors.opener)


@Kernel
def _follow(pieces: Pieces, process: Process, invited: Ints, group: Ints) -> int:
    _invite(pieces, process, pieces.host)
    done = 0
    while heap.size(process.open_ranges) > 0 and done < len(pieces.place) - 2:
        rank = heap.smallest(process.open_ranges) & ((1 << _RANK_BITS) - 1)
        top = process.doors.unvisited.order[rank]
        piece = find(process.uninvited, pieces.begin[top])
        if piece >= pieces.end[top]:
            heap.drop_smallest(process.open_ranges)
            continue
        invited[done], group[done] = piece, group_of(pieces, top)
        done += 1
        _invite(pieces, process, piece)
    return done


@inlined
def _invite(pieces: Pieces, process: Process, piece: int) -> None:
    process.uninvited[piece] = piece + 1
    group = open_another(pieces, process.doors, piece)
    while group != CLOSED:
        heap.push(process.open_ranges, process.key[group])
        heap.push(process.open_ranges, process.key[group + len(pieces.level)])
        group = open_another(pieces, process.doors, piece)
