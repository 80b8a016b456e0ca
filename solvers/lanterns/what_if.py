"""The best hike with a given lantern or without it, and how it differs from the best of all."""

from collections.abc import Iterable

import numpy as np

from solvers.lanterns import solver
from solvers.lanterns.instance import Instance
from solvers.questions.rows import margin, named
from solvers.story import IMPOSSIBLE


def purchases_given(instance: Instance, start: int, gifts: Iterable[int]) -> list[int] | None:
    """The best purchases if these lanterns cost nothing. A gift that is of no use is left out."""
    price = instance.price.copy()
    price[[lantern - 1 for lantern in gifts]] = 0
    return _purchases(instance._replace(price=price), start)


def purchases_using(instance: Instance, best: list[int], lantern: int) -> list[int]:
    """The best purchases with this lantern. If it saves nothing, John buys it last.

    He can always do that, because a hike passes every shop.
    """
    cheapest = purchases_given(instance, best[0], [lantern]) or best
    others = [bought for bought in cheapest if bought != lantern]
    return cheapest if price_of(instance, others) < price_of(instance, best) else [*best, lantern]


def purchases_without(instance: Instance, start: int, lantern: int) -> list[int] | None:
    kept = np.delete(np.arange(instance.lanterns), lantern - 1)
    cheapest = _purchases(instance.with_lanterns(kept), start - (start > lantern))
    return cheapest and [int(kept[bought - 1]) + 1 for bought in cheapest]


def price_of(instance: Instance, lanterns: list[int]) -> int:
    return int(instance.price[[lantern - 1 for lantern in lanterns]].sum())


def difference(instance: Instance, other: list[int], best: list[int]) -> str:
    """Needs other purchases that are not the best ones."""
    added, dropped = sorted(set(other) - set(best)), sorted(set(best) - set(other))
    paid, saved = price_of(instance, added), price_of(instance, dropped)
    buys = f"John pays {paid:,} for {named('lantern', added)}"
    if not dropped:
        return f"{buys}, and still needs all the lanterns of the best plan."
    in_place = f"instead of {saved:,} for {named('lantern', dropped)}"
    return f"{buys}, {in_place}. So this plan costs {margin(paid - saved)}."


def _purchases(instance: Instance, start: int) -> list[int] | None:
    answers, table = solver.cheapest_hikes(instance)
    return None if answers[start - 1] == IMPOSSIBLE else solver.purchases(instance, table, start)
