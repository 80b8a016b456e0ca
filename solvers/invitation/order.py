"""The exact order of invitation, ties included, in O(N log N).

The queue. A group is open once it holds an invited animal. The ranges of open groups wait by
falling level and then by their left end. The first uninvited animal of the top range is the
statement's choice: a lower animal at the same level would lie in a range that starts no earlier,
and so in the top range too. That order never changes, so the queue is just a set of ranks.

The blocks. All ends of ranges are sorted, and block i holds the animals from end i up to end i + 1.
They belong to the same groups, so only the first of them to be invited can open any. That
*enters* the block. The others follow at once, unless a better range has just opened.

The opening. Entering a block splits a stretch of blocks that nobody has entered. The ranges that
hold their first invited animal now are those with one end in each part, so a look through the
shorter part finds them all. An end lies in the shorter part at most log 4N times.
"""

from typing import NamedTuple

import numpy as np

from solvers.invitation.instance import Instance
from solvers.invitation.pieces import CLOSED, GuestRuns
from solvers.speed.arrays import INDEX_BITS, INDEX_MASK, Int32s, Ints, sorted_keys
from solvers.speed.bits import lowest_one
from solvers.speed.kernels import Kernel, inlined
from solvers.speed.structures import bit_tree
from solvers.speed.vectors import WIDTH, marks

# Group g's ends are numbered 4g to 4g + 3: where its dogs and its cats begin, and where they stop.
_STOPS = 2
# The rows of the table of runs.
_BEGIN, _END, _GROUP = range(3)


class Ends(NamedTuple):
    """Of all ranges, half-open, sorted by place."""

    place: Int32s
    other: Int32s  # the end of the same range; padded
    group: Int32s


class RangeQueue(NamedTuple):
    rank: Int32s  # [group, species]
    first_end: Int32s  # for each rank
    waiting: Ints  # a bit tree of the ranks of open ranges
    opener: Ints  # as in GuestRuns


class BlockSets(NamedTuple):
    """Two bit trees."""

    entered: Ints  # also block 0, which is empty
    uninvited: Ints  # those that still hold an animal


def invitation_order(instance: Instance) -> GuestRuns:
    """On failure, the runs up to that point."""
    steps, groups = 200 * instance.groups, instance.groups
    keys = sorted_keys(_places(instance).ravel())
    ends = Ends(*(np.zeros(len(keys) + extra, np.int32) for extra in (0, WIDTH, 0)))
    where = np.empty((groups + 1, 4), np.int32)
    _link.sized(steps)(keys, where.ravel(), ends)
    blocks = BlockSets(bit_tree.empty(len(keys) - 1), bit_tree.build(np.diff(ends.place) > 0))
    bit_tree.add(blocks.entered, 0)
    host = int(ends.place.searchsorted(np.int32(instance.host))) - 1
    queue, table = _queue(instance, where), np.empty((3, 2 * len(keys)), np.int32)
    count = _follow.sized(steps)(ends, queue, blocks, host, instance.dogs, table)
    begin, end, group = (row[1 : count + 1].astype(np.int64) for row in table)
    return GuestRuns(begin, end - begin, instance.level[group], group, queue.opener[:groups])


def _places(instance: Instance) -> Ints:
    """Each group's four ends, and those of an extra group that never opens.

    The extra group makes dog C a block of its own, and makes the empty block 0.
    """
    places = np.empty((instance.groups + 1, 4), np.int64)
    columns = (instance.first_dog, instance.first_cat, instance.last_dog, instance.last_cat)
    for end, offset in enumerate((-1, instance.dogs - 1, 0, instance.dogs)):
        np.add(columns[end], offset, out=places[:-1, end])
    places[-1] = instance.host - 1, -1, instance.host, -1
    return places


@Kernel
def _link(keys: Ints, where: Int32s, ends: Ends) -> None:
    """Fill in the sorted ends, and the place of each end among them."""
    for end in range(len(keys)):
        where[keys[end] & INDEX_MASK] = end
    for end in range(len(keys)):
        number = keys[end] & INDEX_MASK
        ends.place[end], ends.group[end] = keys[end] >> INDEX_BITS, number >> 2
        ends.other[end] = where[number ^ _STOPS]


def _queue(instance: Instance, where: Int32s) -> RangeQueue:
    first_ends = np.concatenate([where[:-1, 0], where[:-1, 1]])
    keys = np.tile(-instance.level << INDEX_BITS, 2) | first_ends
    keys.sort()
    first_end = (keys & INDEX_MASK).astype(np.int32)
    rank_at = np.empty(where.size, np.int32)
    rank_at[first_end] = np.arange(len(keys), dtype=np.int32)
    opener = np.append(np.full(instance.groups, CLOSED), 0)
    return RangeQueue(
        rank_at.take(where[:-1, :_STOPS]), first_end, bit_tree.empty(len(keys)), opener
    )


@Kernel
def _follow(
    ends: Ends, queue: RangeQueue, blocks: BlockSets, block: int, dogs: int, table: Int32s
) -> int:
    """Invite block after block, from dog C's. Invariant: `top` is the best waiting rank."""
    top, run, group = len(queue.first_end), -1, CLOSED
    while True:
        begin, end = int(ends.place[block]), int(ends.place[block + 1])
        entered = bit_tree.last_until(blocks.entered, block)
        if entered == block:
            begin += 1  # its first animal is in already
        else:
            opened = _enter(ends, queue, blocks, entered, block)
            top, end = min(top, opened), begin + 1 if opened < top else end
        if end == ends.place[block + 1]:
            bit_tree.remove(blocks.uninvited, block)
        run = _note(table, run, begin, end, group, begin == dogs)
        top, block = _choose(ends, queue, blocks, top)
        if top == len(queue.first_end):
            return run
        group = int(ends.group[queue.first_end[top]])


@inlined
def _note(table: Int32s, run: int, begin: int, end: int, group: int, is_first_cat: bool) -> int:
    """Lengthen this run if the animals continue it, or begin the next. Returns their run."""
    if run < 0 or (table[_END, run] != begin) | (table[_GROUP, run] != group) | is_first_cat:
        run += 1
        table[_BEGIN, run], table[_GROUP, run] = begin, group
    table[_END, run] = end
    return run


@inlined
def _enter(ends: Ends, queue: RangeQueue, blocks: BlockSets, before: int, block: int) -> int:
    """Open the groups that hold this block, and return the best rank among their ranges."""
    after, best = bit_tree.first_from(blocks.entered, block), len(queue.first_end)
    bit_tree.add(blocks.entered, block)
    near, far = (before + 1, block), (block + 1, after)  # the first and last end of each part
    if after - block < block - before:
        near, far = far, near
    for row in range(near[0], near[1] + 1, WIDTH):
        crossing = marks(ends.other, row, far[0], far[1]) & (2 << min(near[1] - row, WIDTH)) - 1
        while crossing:
            best = min(
                best, _open(queue, ends.group[row + lowest_one(crossing)], ends.place[block])
            )
            crossing &= crossing - 1
    return best


@inlined
def _open(queue: RangeQueue, group: int, place: int) -> int:
    """Queue a closed group's two ranges, and return the better rank."""
    if queue.opener[group] != CLOSED:
        return len(queue.first_end)
    queue.opener[group] = place
    dogs, cats = int(queue.rank[group, 0]), int(queue.rank[group, 1])
    bit_tree.add(queue.waiting, dogs)
    bit_tree.add(queue.waiting, cats)
    return dogs  # at one level, dogs go first


@inlined
def _choose(ends: Ends, queue: RangeQueue, blocks: BlockSets, top: int) -> tuple[int, int]:
    """The best waiting range that has an animal left, and its block. Drops the ranges before it."""
    while top < len(queue.first_end):
        first = int(queue.first_end[top])
        block = bit_tree.first_from(blocks.uninvited, first)
        if block < ends.other[first]:
            return top, block
        bit_tree.remove(queue.waiting, top)
        top = bit_tree.first_from(queue.waiting, top)
    return top, 0
