"""Seeded Train instances. Every shape honours its parameters exactly, however small."""

from typing import NamedTuple

import numpy as np

from solvers.errors import InputError
from solvers.shapes import Parameter, Rng, Shape
from solvers.speed.arrays import Ints, ints
from solvers.train.instance import DISJOINT_MEALS, MAX_ROWS, MAX_VALUE, Instance

PARAMETERS = (
    Parameter("N", "planets", 2, (3, 6, 16, MAX_ROWS)),
    Parameter("M", "trains", 0, (5, 16, 250, MAX_ROWS)),
    Parameter("W", "meals", 0, (3, 6, 60, MAX_ROWS)),
    Parameter("time", "the latest time", 2, (12, 100, 2000, MAX_VALUE)),
    Parameter("price", "the highest fare or meal price", 1, (9, 40, 1000, MAX_VALUE)),
)


class Trains(NamedTuple):
    origin: Ints
    target: Ints
    departure: Ints
    arrival: Ints
    fare: Ints


def timetable(dice: Rng) -> Instance:
    return assemble(dice, railway(dice), *short_meals(dice))


def touching(dice: Rng) -> Instance:
    hops = _hops(dice, round(dice["M"] ** 0.5) + 1)
    ticks = dice.rising(1, dice["time"], hops + 1)
    path = _path(dice, hops)
    through = Trains(path[:-1], path[1:], ticks[:-1], ticks[1:], _prices(dice, hops))
    count = dice["M"] - hops
    hop = dice.between(0, max(hops - 1, 0), count)
    ahead = np.minimum(hop + dice.between(1, 2, count), hops)
    departure = ticks[hop] + dice.between(-1, 1, count)
    arrival = ticks[ahead] - dice.between(0, 2, count)
    others = Trains(path[hop], path[ahead], departure, arrival, _prices(dice, count))
    opens = ticks[dice.between(0, hops, dice["W"])] + dice.between(-1, 1, dice["W"])
    return assemble(dice, _join(through, others), opens, opens + dice.between(0, 1, dice["W"]))


def hub(dice: Rng) -> Instance:
    """Each train into the hub costs a little less than the meals that it saves there."""
    time, meals, goal = dice["time"], dice["W"], dice["N"] - 1
    inbound = (dice["M"] + 1) // 2
    outbound = dice["M"] - inbound
    arrival = np.sort(dice.between(2, max(2, time // 2), inbound))
    opens = np.sort(dice.between(1, max(1, time // 2), meals))
    closes = dice.between(opens, time, meals)
    price = max(1, dice["price"] // max(2, meals))
    fare = 1 + np.searchsorted(opens, arrival, "right") * price * 2 // 3
    fare += dice.between(0, price // 2, inbound)
    first = np.ones(inbound, np.int64)
    into = Trains(0 * first, first, first, arrival, fare)
    departure = dice.between(max(2, time // 2), time, outbound)
    bargain = dice["price"] - departure * dice["price"] // time + dice.between(0, price, outbound)
    last = np.ones(outbound, np.int64)
    out = Trains(last, goal * last, departure, time * last, bargain)
    instance = assemble(dice, _join(into, out), opens, closes)
    instance.meal_price[1] = price
    return instance


def chain(dice: Rng) -> Instance:
    hops = _hops(dice, dice["M"])
    through = _route(dice, _path(dice, hops))
    count = dice["M"] - hops
    copied = dice.between(0, max(hops - 1, 0), count)
    spare = Trains(*(column[copied] for column in through))._replace(fare=_prices(dice, count))
    opens = dice.between(1, dice["time"], dice["W"])
    closes = opens + dice.between(0, dice["time"] // (3 * hops + 3), dice["W"])
    return assemble(dice, _join(through, spare), opens, closes)


def extreme(dice: Rng) -> Instance:
    instance = chain(dice)
    for prices in (instance.fare, instance.meal_price):
        prices[:] = np.maximum(1, dice["price"] - dice.between(0, 2, len(prices)))
    instance.closes[:] = instance.opens
    instance.arrival[instance.target == instance.goal] = dice["time"]
    return instance


def unreachable(dice: Rng) -> Instance:
    """Every train to the goal leaves just before the family can first get to its planet."""
    instance = timetable(dice)
    origin, target = instance.origin, instance.target
    departure, arrival = instance.departure, instance.arrival
    target[(origin == 0) & (target == instance.goal)] = 1
    if instance.goal == 1:
        origin[:], target[:] = 1, 0
    first_arrival = np.full(instance.planets, dice["time"])
    np.minimum.at(first_arrival, target, arrival)
    last_leg = target == instance.goal
    departure[last_leg] = np.minimum(departure, first_arrival[origin] - 1)[last_leg]
    return instance


def shuttle(dice: Rng) -> Instance:
    """Short hops among a few planets under nested windows, so that queues stay long and busy."""
    time, count = dice["time"], dice["M"]
    path = _path(dice, _hops(dice, 3))
    through = _route(dice, path)
    count -= len(path) - 1
    stop = dice.between(0, len(path) - 1, count)
    onward = (stop + dice.between(1, max(1, len(path) - 1), count)) % len(path)
    departure = dice.between(1, time, count)
    arrival = departure + dice.between(1, 1 + time // (count + 1), count)
    hops = Trains(path[stop], path[onward], departure, arrival, _prices(dice, count))
    middle = dice.between(1, time, dice["W"])
    reach = dice.between(0, time, dice["W"]) >> dice.between(2, 18, dice["W"])
    instance = assemble(dice, _join(through, hops), middle - reach, middle + reach)
    instance.meal_price[:] = 1 + (instance.meal_price - 1) // max(1, round(dice["W"] ** 0.5) // 2)
    return instance


def scattered(dice: Rng) -> Instance:
    through = _route(dice, _path(dice, _hops(dice, 4)))
    count = dice["M"] - len(through.fare)
    planets = [dice.between(0, dice["N"] - 1, count) for _ in range(2)]
    times = np.sort([dice.between(1, dice["time"], count) for _ in range(2)], axis=0)
    others = Trains(planets[0], planets[1], times[0], times[1], _prices(dice, count))
    opens, closes = np.sort([dice.between(1, dice["time"], dice["W"]) for _ in range(2)], axis=0)
    return assemble(dice, _join(through, others), opens, closes)


def railway(dice: Rng) -> Trains:
    """Local and express trains along one line of planets, and a few that run back.

    The first rows are a journey from planet 0 to the goal.
    """
    hops = _hops(dice, round(1.3 * dice["M"] ** 0.5))
    path = _path(dice, hops)
    count = dice["M"] - hops
    pace = max(1, dice["time"] // (hops + 2))
    stop = dice.between(0, max(hops - 1, 0), count)
    onward = np.minimum(stop + dice.between(1, 2, count), hops)
    departure = stop * pace + dice.between(1, 3 * pace, count)
    arrival = departure + (onward - stop) * dice.between(pace // 3, 2 * pace // 3 + 1, count)
    fare = (onward - stop) * dice.between(dice["price"] // 8, dice["price"] // 2, count)
    back = dice.chance(12, count)
    stop, onward = np.where(back, onward, stop), np.where(back, stop, onward)
    return _join(_route(dice, path), Trains(path[stop], path[onward], departure, arrival, fare))


def _hops(dice: Rng, wanted: int) -> int:
    """As many trains in a row as wanted, if the parameters leave room."""
    return min(wanted, dice["M"], dice["N"] - 1, dice["time"] - 1)


def _path(dice: Rng, hops: int) -> Ints:
    """Rising planets from 0 to the goal."""
    if hops == 0:
        return ints([0])
    return np.concatenate([[0], dice.rising(1, dice["N"] - 2, hops - 1), [dice["N"] - 1]])


def _route(dice: Rng, path: Ints) -> Trains:
    """Trains that connect along the path, spread over the whole time."""
    hops = len(path) - 1
    ticks = 1 + np.arange(hops + 1) * (dice["time"] - 1) // max(hops, 1)
    slack = (np.diff(ticks) - 1) // 3
    departure = ticks[:-1] + dice.between(0, slack, hops)
    arrival = ticks[1:] - dice.between(0, slack, hops)
    return Trains(path[:-1], path[1:], departure, arrival, _prices(dice, hops))


def short_meals(dice: Rng) -> tuple[Ints, Ints]:
    meals, time = dice["W"], dice["time"]
    gap = time // (meals + 1)
    opens = np.arange(meals) * time // max(meals, 1) + dice.between(1, 1 + gap, meals)
    return opens, opens + dice.between(gap // 6, gap // 2, meals)


def _prices(dice: Rng, count: int) -> Ints:
    return dice.between(1 + dice["price"] // 8, dice["price"], count)


def _join(*parts: Trains) -> Trains:
    return Trains(*(np.concatenate(column) for column in zip(*parts, strict=True)))


def assemble(dice: Rng, trains: Trains, opens: Ints, closes: Ints) -> Instance:
    """Shuffle the rows, and bring any value that a shape left out of range within its limits."""
    time = dice["time"]
    order = dice.shuffled(dice["M"])
    origin, target, departure, arrival, fare = (column[order] for column in trains)
    target = np.where(target == origin, (origin + 1) % dice["N"], target)
    departure = departure.clip(1, time - 1)
    opens = opens.clip(1, time)
    closes = closes.clip(opens, time)
    if dice.subtask == DISJOINT_MEALS:
        opens, closes = disjoint(opens, closes, time)
    order = dice.shuffled(dice["W"])
    return Instance(
        _prices(dice, dice["N"]),
        origin,
        target,
        departure,
        arrival.clip(departure + 1, time),
        fare.clip(1, dice["price"]),
        opens[order],
        closes[order],
    )


def disjoint(opens: Ints, closes: Ints, time: int) -> tuple[Ints, Ints]:
    """Nudge equal openings apart, then close each window before the next one opens."""
    meals = len(opens)
    if meals > time:
        raise InputError(f"W = {meals} windows that share no instant need time ≥ {meals}")
    order, ramp = np.argsort(opens, kind="stable"), np.arange(meals)
    opens = np.maximum.accumulate(opens[order] - ramp).clip(1, time - meals + 1) + ramp
    return opens, closes[order].clip(opens, np.append(opens[1:] - 1, time)[:meals])


SHAPES = (
    Shape(
        "timetable",
        "Planets along a line. Does your program forget the meals?",
        timetable,
    ),
    Shape("touching", "Many equal times. Does your program use < where it needs ≤?", touching),
    Shape("hub", "Many trains go to one planet. Does your program keep only one arrival?", hub),
    Shape(
        "chain",
        "One long journey. Is your recursion too deep, or are meals counted too slowly?",
        chain,
    ),
    Shape("extreme", "Numbers near 10^9. Does an int overflow?", extreme, ("time", "price")),
    Shape("shuttle", "Few planets and many trains. Is your program too slow?", shuttle),
    Shape(
        "scattered",
        "Random trains. Does your program use a train that the family cannot get to?",
        scattered,
    ),
    Shape(
        "unreachable",
        "The family misses the last train. Does your program forget to print -1?",
        unreachable,
        has_answer=False,
    ),
)
