"""The lesson's usual mistakes, each as a solver that makes it. For small instances: O(M^2 W)."""

from collections import defaultdict
from collections.abc import Callable
from functools import partial

from solvers.story import IMPOSSIBLE
from solvers.task import Mistake
from solvers.train.instance import MAX_VALUE, Instance
from solvers.verdicts.wrapping import wrap_alike, wrapped


def _answers(
    instance: Instance,
    *,
    time_to_change: int = 0,
    pays_at_arrival: bool = False,
    arrivals_kept: int | None = None,
    money: Callable[[int], int] = int,
) -> list[int]:
    """Right with its defaults."""
    meals = list(zip(instance.opens.tolist(), instance.closes.tolist(), strict=True))
    arrivals: dict[int, list[tuple[int, int]]] = defaultdict(list, {0: [(0, 0)]})  # paid, time

    def least_paid(planet: int, time: int) -> int | None:
        totals = []
        in_time = [each for each in arrivals[planet] if each[1] + time_to_change <= time]
        for paid, since in sorted(in_time, key=lambda each: each[0])[:arrivals_kept]:
            eaten = sum(
                since - pays_at_arrival < opens and closes < time for opens, closes in meals
            )
            totals.append(money(paid + eaten * int(instance.meal_price[planet])))
        return min(totals, default=None)

    for train in instance.departure.argsort(kind="stable"):
        paid = least_paid(int(instance.origin[train]), int(instance.departure[train]))
        if paid is not None:
            arrival = money(paid + int(instance.fare[train])), int(instance.arrival[train])
            arrivals[int(instance.target[train])].append(arrival)
    total = least_paid(instance.goal, 2 * MAX_VALUE)
    return [IMPOSSIBLE if total is None else total]


MISTAKES = (
    Mistake(
        "no-instant-change", "Needing time to change trains", partial(_answers, time_to_change=1)
    ),
    Mistake(
        "pays-at-arrival",
        "Paying for a meal at the instant of arrival",
        partial(_answers, pays_at_arrival=True),
    ),
    Mistake("one-arrival", "Keeping only the cheapest arrival", partial(_answers, arrivals_kept=1)),
    Mistake("int-total", "Adding up in 32 bits", partial(_answers, money=wrapped), wrap_alike),
)
