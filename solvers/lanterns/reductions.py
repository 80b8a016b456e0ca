"""Smaller relatives of a Lanterns instance, for the shrinker to try."""

from collections.abc import Iterator

import numpy as np

from solvers.lanterns.instance import Instance
from solvers.speed.arrays import Bools


def simpler(instance: Instance) -> Iterator[Instance]:
    peak = np.arange(instance.peaks)
    length = instance.peaks // 2
    while length:
        for block in range(min(-(-instance.peaks // length), 32)):
            yield _keeping(instance, peak // length != block)
        length //= 2
    yield instance._replace(height=np.sort(instance.height))


def _keeping(instance: Instance, kept: Bools) -> Instance:
    """Drop peaks. Their shops move to a neighbour, and the heights close ranks."""
    heights = np.sort(instance.height[kept])
    top = np.maximum(1, np.searchsorted(heights, instance.top, "right"))
    return Instance(
        height=np.searchsorted(heights, instance.height[kept]) + 1,
        shop=np.maximum(1, np.cumsum(kept)[instance.shop - 1]),
        price=instance.price,
        bottom=np.minimum(top, np.searchsorted(heights, instance.bottom) + 1),
        top=top,
    )
