"""Released parts of the kernels that today's kernels do without."""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from solvers.invitation.pieces import Doors
from solvers.speed.arrays import Int32s, Ints
from solvers.speed.kernels import inlined
from solvers.speed.structures.offers import Offers, cheapest
from solvers.speed.vectors import increment_after, min_from

Indices = NDArray[np.uint32]


class Process(NamedTuple):
    doors: Doors
    key: Ints
    open_ranges: Ints
    uninvited: Int32s


@inlined
def clear(offers: Offers, queue: int) -> None:
    cheapest(offers, queue, len(offers.reserve))  # on the day after the last, all have lapsed


@inlined
def least_from(values: NDArray[Any], place: int, lane: int, most: int) -> int:
    return min_from(values, place, lane, most)


@inlined
def bump_after(counts: NDArray[Any], place: int, lane: int) -> None:
    increment_after(counts, place, lane)
