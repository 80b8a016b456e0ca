"""Train as the statement tells it: try every journey, and every instant for every meal.

Exponential in the number of trains and linear in the length of the windows, so tiny inputs only.
"""

from collections.abc import Iterator

from solvers.story import IMPOSSIBLE
from solvers.train.instance import Instance


def answers(instance: Instance) -> list[int]:
    costs = (_cost(instance, journey) for journey in _journeys(instance, [], planet=0, time=0))
    return [min(costs, default=IMPOSSIBLE)]


def _journeys(instance: Instance, taken: list[int], planet: int, time: int) -> Iterator[list[int]]:
    if planet == instance.goal:
        yield taken
    for train in range(instance.trains):
        if instance.origin[train] == planet and instance.departure[train] >= time:
            target, arrival = instance.target[train], instance.arrival[train]
            yield from _journeys(instance, [*taken, train], target, arrival)


def _cost(instance: Instance, journey: list[int]) -> int:
    total = sum(int(instance.fare[train]) for train in journey)
    for opens, closes in zip(instance.opens, instance.closes, strict=True):
        total += min(_meal_price(instance, journey, time) for time in range(opens, closes + 1))
    return total


def _meal_price(instance: Instance, journey: list[int], time: int) -> int:
    planet = 0
    for train in journey:
        if instance.departure[train] <= time <= instance.arrival[train]:
            return 0
        if instance.arrival[train] < time:
            planet = instance.target[train]
    return int(instance.meal_price[planet])
