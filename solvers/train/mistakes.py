"""The lesson's usual mistakes, each as a solver that makes it. For small instances: O(M^2 W)."""

from collections import defaultdict
from collections.abc import Callable
from typing import Any, NamedTuple

from solvers.story import IMPOSSIBLE
from solvers.task import Mistake
from solvers.train.instance import MAX_VALUE, Instance
from solvers.verdicts.wrapping import wrap_alike, wrapped

END_OF_TIME = 2 * MAX_VALUE


class Arrival(NamedTuple):
    paid: int
    time: int
    train: int | None  # None for the start


class Search:
    """Tries every arrival as the one before each train. It is right with its defaults."""

    def __init__(
        self,
        instance: Instance,
        *,
        time_to_change: int = 0,
        pays_at_arrival: bool = False,
        arrivals_kept: int | None = None,
        money: Callable[[int], int] = int,
    ) -> None:
        self._time_to_change, self._pays_at_arrival = time_to_change, pays_at_arrival
        self._arrivals_kept, self._money, self._price = arrivals_kept, money, instance.meal_price
        self._meals = list(zip(instance.opens.tolist(), instance.closes.tolist(), strict=True))
        self._arrivals: dict[int, list[Arrival]] = defaultdict(list, {0: [Arrival(0, 0, None)]})
        self.cost: dict[int, int] = {}  # of each train that can be boarded
        for train in instance.departure.argsort(kind="stable").tolist():
            paid = self.least_paid(int(instance.origin[train]), int(instance.departure[train]))
            if paid is not None:
                self.cost[train] = money(paid + int(instance.fare[train]))
                arrival = Arrival(self.cost[train], int(instance.arrival[train]), train)
                self._arrivals[int(instance.target[train])].append(arrival)

    def kept(self, planet: int, time: int) -> list[Arrival]:
        """The arrivals that it tries for a train that leaves then, the cheapest first."""
        latest = time - self._time_to_change
        in_time = [arrival for arrival in self._arrivals[planet] if arrival.time <= latest]
        return sorted(in_time, key=lambda arrival: arrival.paid)[: self._arrivals_kept]

    def least_paid(self, planet: int, time: int) -> int | None:
        totals = []
        for paid, arrived, _ in self.kept(planet, time):
            since = arrived - self._pays_at_arrival
            eaten = sum(since < opens and closes < time for opens, closes in self._meals)
            totals.append(self._money(paid + eaten * int(self._price[planet])))
        return min(totals, default=None)


def _solver(**mistake: Any) -> Callable[[Instance], list[int]]:
    def answers(instance: Instance) -> list[int]:
        total = Search(instance, **mistake).least_paid(instance.goal, END_OF_TIME)
        return [IMPOSSIBLE if total is None else total]

    return answers


NO_INSTANT_CHANGE = Mistake(
    "no-instant-change", "Not allowing a change of trains in zero time", _solver(time_to_change=1)
)
PAYS_AT_ARRIVAL = Mistake(
    "pays-at-arrival", "Paying for a meal at the instant of arrival", _solver(pays_at_arrival=True)
)
ONE_ARRIVAL = Mistake("one-arrival", "Keeping only the cheapest arrival", _solver(arrivals_kept=1))
INT_TOTAL = Mistake("int-total", "Adding up in 32 bits", _solver(money=wrapped), wrap_alike)
MISTAKES = (NO_INSTANT_CHANGE, PAYS_AT_ARRIVAL, ONE_ARRIVAL, INT_TOTAL)
