"""A row of players whose scores are raised range by range, and who retire one by one.

Tells the leftmost player with the top score. A raise is noted on the O(log n) nodes that tile
its range and is never pushed down: a player's score is the largest note above it. O(log n).
"""

from typing import NamedTuple

import numpy as np

from solvers.speed.arrays import Int32s
from solvers.speed.kernels import inlined

RETIRED = -1


class Tournament(NamedTuple):
    """Node i has children 2i and 2i + 1, and the leaves come last."""

    note: Int32s
    reason: Int32s  # whatever the caller gave with the note
    best: Int32s  # the top score below a node, by the notes from there down; or RETIRED


def fresh(players: int) -> Tournament:
    """Everyone starts at 0."""
    width = 1 << players.bit_length()
    note, reason = np.zeros((2, 2 * width), np.int32)
    best = np.full(2 * width, RETIRED, np.int32)
    while width:
        best[width : width + players] = 0
        width, players = width // 2, (players + 1) // 2
    return Tournament(note, reason, best)


@inlined
def raise_range(tree: Tournament, begin: int, end: int, score: int, reason: int) -> None:
    """Lift the players in [begin, end) to at least this score. Needs begin < end."""
    width = len(tree.best) // 2
    left, right = begin + width, end + width
    while left < right:
        if left & 1:
            _note(tree, left, score, reason)
        if right & 1:
            _note(tree, right - 1, score, reason)
        left, right = (left + 1) >> 1, right >> 1
    _refresh_above(tree, begin + width)
    _refresh_above(tree, end + width - 1)


@inlined
def retire(tree: Tournament, player: int) -> None:
    leaf = player + len(tree.best) // 2
    tree.best[leaf] = RETIRED
    _refresh_above(tree, leaf)


@inlined
def leader(tree: Tournament) -> int:
    """Needs a player who has not retired."""
    width = len(tree.best) // 2
    node, from_above = 1, 0
    while node < width:
        from_above = max(from_above, int(tree.note[node]))
        left = tree.best[2 * node]
        node = 2 * node + int(left == RETIRED or max(from_above, left) < tree.best[1])
    return node - width


@inlined
def score_of(tree: Tournament, player: int) -> tuple[int, int]:
    """A player's score, and the reason that came with it."""
    node = strongest = player + len(tree.best) // 2
    while node > 1:
        node >>= 1
        if tree.note[node] > tree.note[strongest]:
            strongest = node
    return int(tree.note[strongest]), int(tree.reason[strongest])


@inlined
def _note(tree: Tournament, node: int, score: int, reason: int) -> None:
    if score > tree.note[node]:
        tree.note[node], tree.reason[node] = score, reason
        if tree.best[node] != RETIRED:
            tree.best[node] = max(tree.best[node], score)


@inlined
def _refresh_above(tree: Tournament, node: int) -> None:
    while node > 1:
        node >>= 1
        below = max(tree.best[2 * node], tree.best[2 * node + 1])
        tree.best[node] = RETIRED if below == RETIRED else max(below, tree.note[node])
