"""Smaller relatives of a Lanterns instance, for the shrinker to try."""

from collections.abc import Iterator

import numpy as np

from solvers.lanterns.instance import Instance
from solvers.shapes import Axis
from solvers.speed.arrays import Bools, inverse

_FEW_PEAKS = 40


def simpler(instance: Instance) -> Iterator[Instance]:
    shop = instance.height[instance.shop - 1]
    yield instance._replace(height=np.sort(instance.height), shop=shop)
    yield instance._replace(height=np.sort(instance.height))
    if instance.peaks <= _FEW_PEAKS:  # removing a peak elsewhere rounds bottoms down, not up
        for peak, height in enumerate(instance.height):
            shorter = _keeping_peaks(instance, np.arange(instance.peaks) != peak)
            bottom = np.minimum(shorter.top, instance.bottom - (instance.bottom > height))
            yield shorter._replace(bottom=bottom)


def _keeping_peaks(instance: Instance, kept: Bools) -> Instance:
    """Keep only these peaks, and renumber the heights. Ranges that touched still touch.

    A shop on a removed peak moves to a neighbouring peak.
    """
    kept = kept if kept.any() else instance.height == 1
    rank = np.maximum(1, np.cumsum(kept[inverse(instance.height - 1)]))
    return Instance(
        height=rank[instance.height[kept] - 1],
        shop=np.maximum(1, np.cumsum(kept))[instance.shop - 1],
        price=instance.price,
        bottom=rank[instance.bottom - 1],
        top=rank[instance.top - 1],
    )


def _keeping_heights(instance: Instance, kept: Bools) -> Instance:
    """Keep only these heights, and the lanterns that light one. Shops move down to a kept one."""
    shorter = _keeping_peaks(instance, kept[instance.height - 1])
    level = np.maximum(1, np.cumsum(kept))[instance.height[instance.shop - 1] - 1]
    shorter = shorter._replace(shop=inverse(shorter.height - 1)[level - 1] + 1)
    is_lost = (shorter.bottom == shorter.top) & ~kept[instance.top - 1]
    return shorter.with_lanterns(np.flatnonzero(~is_lost))


AXES = (
    Axis(lambda instance: instance.peaks, _keeping_heights),
    Axis(lambda instance: instance.peaks, _keeping_peaks),
)
