"""Released parts of the kernels that today's kernels do without."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from solvers.invitation.pieces import Doors
from solvers.speed.arrays import Int32s, Ints
from solvers.speed.kernels import inlined
from solvers.speed.structures.offers import Offers, cheapest

Indices = NDArray[np.uint32]


class Process(NamedTuple):
    doors: Doors
    key: Ints
    open_ranges: Ints
    uninvited: Int32s


@inlined
def clear(offers: Offers, queue: int) -> None:
    cheapest(offers, queue, len(offers.reserve))  # on the day after the last, all have lapsed
