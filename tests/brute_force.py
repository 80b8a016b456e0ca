"""Every plan of a tiny instance, found from the rules alone. Questions filter these lists."""

from itertools import product

import numpy as np

from solvers.lanterns import naive as lanterns_naive
from solvers.train import naive as train_naive


def least(costs):
    return min(costs, default=-1)


def journeys(instance):
    """From each journey's trains to its cost."""
    found = train_naive._journeys(instance, [], planet=0, time=0)
    return {tuple(trains): train_naive._cost(instance, trains) for trains in found}


def reach(instance, owned, peak):
    """The peaks that John can walk to with these lanterns, which count from 1."""
    lanterns, peaks = frozenset(lantern - 1 for lantern in owned), {peak}
    for direction in (-1, 1):
        here = peak
        while 1 <= here + direction <= instance.peaks and lanterns_naive._can_walk(
            instance, lanterns, here, here + direction
        ):
            here += direction
            peaks.add(here)
    return peaks


def baskets(instance, owned, peak):
    """From each set of lanterns with which John can end a hike to its whole price."""
    found, seen, waiting = {}, set(), [frozenset(owned)]
    while waiting:
        basket = waiting.pop()
        if basket not in seen:
            seen.add(basket)
            peaks = reach(instance, basket, peak)
            if len(peaks) == instance.peaks:
                found[basket] = sum(instance.lantern(lantern).price for lantern in basket)
            waiting += [basket | {j} for j, shop in enumerate(instance.shop, 1) if shop in peaks]
    return found


def hikes(instance, start):
    if instance.dark_at_shop()[start - 1]:
        return {}
    return baskets(instance, [start], instance.lantern(start).shop)


def members(instance, group):
    """The places of a group's animals. The group counts from 1."""
    first, last = instance.ranges()
    ranges = (group - 1, group - 1 + instance.groups)
    return {place for each in ranges for place in range(first[each], last[each] + 1)}


def starts_and_rows(solution):
    return product(range(1, len(solution.answers) + 1), solution.questions.rows)


def without_group(instance, group):
    kept = np.arange(instance.groups) != group - 1
    return type(instance)(*instance[:3], *(column[kept] for column in instance[3:]))
