"""The table of f(u, v), for a student to compare with their own."""

from collections.abc import Sequence

import numpy as np

from solvers.errors import InputError, check_number
from solvers.lanterns.instance import Instance
from solvers.lanterns.solver import NO_STATE
from solvers.questions.values import ValueColumn, Values
from solvers.speed.arrays import Int32s, Ints, bytes_in


class States(Values):
    title = "f(u, v) for every state"
    note = (
        "Each row is a state, sorted by u and then by v. A pair is a state if its light covers "
        "every peak from one shop to the other, and either u = v, or a[u] < a[v] and b[u] < b[v]. "
        "Starting with lantern j costs c[j] + f(j, j)."
    )
    columns = (
        ValueColumn("u", "The lantern that gives the bottom of the light."),
        ValueColumn("v", "The lantern that gives its top."),
        ValueColumn("lit_from", "The lowest lit height, a[u]."),
        ValueColumn("lit_to", "The highest lit height, b[v]."),
        ValueColumn(
            "f",
            "The least still to pay with that light, from u's shop; u and v are paid for already. "
            "-1 if John cannot finish.",
        ),
    )
    keys = 2

    def __init__(self, instance: Instance, visited: Int32s) -> None:
        """`visited` is the solver's table. Its pairs with an equal bottom or top are left out."""
        bottom, top = instance.bottom, instance.top
        is_pair = (bottom[:, None] < bottom) & (top[:, None] < top)
        np.fill_diagonal(is_pair, True)
        self._instance, self._cost = instance, visited
        self._is_state = is_pair & (visited != NO_STATE)
        self._first = np.append(0, np.cumsum(self._is_state.sum(axis=1)))  # of each u

    def __len__(self) -> int:
        return int(self._first[-1])

    @property
    def nbytes(self) -> int:
        return bytes_in(self._is_state, self._first)

    def rows(self, begin: int, end: int) -> Ints:
        lowest, beyond = self._first.searchsorted(begin, "right") - 1, self._first.searchsorted(end)
        floor, roof = np.nonzero(self._is_state[lowest:beyond])
        wanted = slice(begin - self._first[lowest], end - self._first[lowest])
        floor, roof = floor[wanted] + lowest, roof[wanted]
        light = self._instance.bottom[floor], self._instance.top[roof]
        return np.column_stack([floor + 1, roof + 1, *light, self._cost[floor, roof]])

    def find(self, key: Sequence[int]) -> int:
        for number in key:
            check_number("lantern", number, range(1, self._instance.lanterns + 1))
        floor = key[0] - 1
        roofs = np.flatnonzero(self._is_state[floor])
        if len(key) > 1 and key[1] - 1 not in roofs:
            raise InputError(f"({key[0]}, {key[1]}) is not a state: {self._flaw(*key)}")
        if not len(roofs):
            raise InputError(f"no state has u = {key[0]}: no light from there covers its shop")
        return int(self._first[floor] + (roofs.searchsorted(key[1] - 1) if len(key) > 1 else 0))

    def _flaw(self, u: int, v: int) -> str:
        floor, roof = self._instance.lantern(u), self._instance.lantern(v)
        if u != v and roof.bottom <= floor.bottom and roof.top >= floor.top:
            return f"lantern {v} gives all of their light, so see f({v}, {v})"
        if u != v and floor.top >= roof.top:
            if floor.bottom <= roof.bottom:
                return f"lantern {u} gives all of their light, so see f({u}, {u})"
            return f"lantern {v} is the lower one, so see f({v}, {u})"
        left, right = sorted((floor.shop, roof.shop))
        heights = self._instance.height[left - 1 : right]
        peak = left + np.argmax((heights < floor.bottom) | (heights > roof.top))
        return f"heights {floor.bottom} to {roof.top} leave peak {peak} dark"
