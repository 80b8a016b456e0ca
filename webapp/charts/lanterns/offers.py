"""The lanterns that John could buy instead, and how much more the hike would then cost."""

from itertools import pairwise
from typing import NamedTuple

import numpy as np

from solvers.lanterns.rivals import PurchaseOptions
from solvers.lanterns.story import Hike
from webapp.charts.figure import ChartSubject
from webapp.charts.scales import short

_MAX_PURCHASES = 100  # later purchases get no offers
_MAX_AT_ONCE = 12


class Alternative(NamedTuple):
    lantern: int  # counted from 1
    extra: int
    first_step: int
    last_step: int

    @property
    def text(self) -> str:
        return f"+{short(self.extra)}"


def of_hike(subject: ChartSubject[Hike]) -> list[Alternative]:
    """The offers at each purchase. The last step has the best one of each lantern not bought."""
    story, options = subject.story, subject.rivals
    if not isinstance(options, PurchaseOptions) or subject.best or story.failed:
        return []
    steps, end = list(story.bought.values()), len(story) - 1
    found: list[Alternative] = []
    for before, step in pairwise(steps[:_MAX_PURCHASES]):
        if offers := options.at(step):
            others = np.column_stack([offers.lantern, offers.total - story.answer])[1:]
            found += [
                Alternative(j, extra, before + 1, step)
                for j, extra in others[:_MAX_AT_ONCE].tolist()
            ]
    cheapest_last = sorted(found, key=lambda offer: -offer.extra)
    best = {offer.lantern: offer for offer in cheapest_last if offer.lantern not in story.bought}
    if len(steps) > _MAX_PURCHASES:
        return found
    passed_over = sorted(best.values(), key=lambda offer: offer.extra)[:_MAX_AT_ONCE]
    return found + [offer._replace(first_step=end, last_step=end) for offer in passed_over]
