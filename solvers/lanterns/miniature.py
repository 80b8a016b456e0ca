"""A small Lanterns instance that looks like a large one: its ridge and its lanterns sampled."""

import numpy as np

from solvers.lanterns.instance import Instance
from solvers.lanterns.story import Hike
from solvers.lanterns.textbook import walk
from solvers.speed.arrays import ints, inverse
from solvers.tracing.sampling import evenly, modest, onto

PEAKS, LANTERNS = 10, 10


def miniature(instance: Instance, story: Hike) -> Instance:
    """Its first lantern is the story's start, and has an answer if that start has one."""
    heights = evenly(instance.height, PEAKS)
    shop, bottom, top = (
        np.array(onto(column, instance.peaks, PEAKS))
        for column in (instance.shop, instance.bottom, instance.top)
    )
    small = Instance(
        inverse(np.argsort(heights, kind="stable")) + 1, shop, modest(instance.price), bottom, top
    )
    kept = [story.start - 1] if story.failed else _mend_hike(small, list(story.bought))
    others = np.setdiff1d(np.arange(instance.lanterns), kept)
    others = evenly(
        others[np.argsort(instance.bottom[others], kind="stable")], LANTERNS - len(kept)
    )
    return small.with_lanterns(np.concatenate([ints(kept), others]))


def _mend_hike(small: Instance, bought: list[int]) -> list[int]:
    """The purchases that still widen the light. Their shops are moved to within John's reach."""
    first, heights = bought[0] - 1, small.height.tolist()
    low, high = int(small.bottom[first]), int(small.top[first])
    lit = np.flatnonzero((small.height >= low) & (small.height <= high)) + 1
    start = small.shop[first] = int(lit[abs(lit - small.shop[first]).argmin()])
    kept = [first]
    for number in bought[1:]:
        shop, _, bottom, top = small.lantern(number)
        if bottom < low or top > high:
            stretch = walk(heights, start, low, high)
            small.shop[number - 1] = min(max(shop, stretch[0]), stretch[-1])
            low, high = min(low, bottom), max(high, top)
            kept.append(number - 1)
    return kept
