"""A journey told leg by leg: each wait with the meals that it costs, and each ride."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from solvers.questions.rows import named
from solvers.speed.arrays import Ints, bytes_in, sort_with_order
from solvers.story import Story
from solvers.train import replay
from solvers.train.instance import Instance
from solvers.words import count

NOT_YET = np.iinfo(np.int64).max
COLUMNS = ("kind", "number", "time", "until", "train", "planet", "cost")


class Journey(Story):
    """Step i, from 1, tells leg `legs[i - 1]`; a change that takes no time has no step."""

    def __init__(self, instance: Instance, trains: Ints, *, finished: bool = True) -> None:
        self.instance, self.trains, self.finished = instance, trains, finished
        self.subjects = {"meal": range(instance.meals), "train": range(instance.trains)}
        self.stops = replay.stops(instance, trains)
        self.eaten = replay.cheapest_meals(instance, trains)
        rides = np.column_stack([instance.departure[trains], instance.arrival[trains]])
        self.leg_begins = np.append(0, rides)
        is_step = np.append(np.diff(self.leg_begins) > 0, finished)
        self.legs = np.flatnonzero(is_step)
        self.leg_step = np.where(is_step, np.cumsum(is_step), NOT_YET)
        self.meal_step = self.leg_step[self.eaten.leg]
        self._sorted_legs, self._meals_by_leg = sort_with_order(self.eaten.leg)
        cost = np.zeros(len(is_step), np.int64)
        cost[1::2] = instance.fare[trains]
        np.add.at(cost, self.eaten.leg, self.eaten.price)
        self.totals = np.append(0, np.cumsum(cost[self.legs]))

    @property
    def nbytes(self) -> int:
        by_leg = (self.trains, self.stops, self.leg_begins, self.legs, self.leg_step, self.totals)
        return bytes_in(*by_leg, *self.eaten, self.meal_step, self._sorted_legs, self._meals_by_leg)

    def summary(self) -> str:
        fares = int(self.instance.fare[self.trains].sum())
        pays = f"The family pays {fares:,} for {count(len(self.trains), 'train')}"
        if not self.instance.meals:
            return f"{pays}. There are no meals."
        paid = int(np.count_nonzero(self.eaten.price))
        free = self.instance.meals - paid
        if paid:
            pays += f", and {self.answer - fares:,} for {count(paid, 'meal')} on planets"
        return f"{pays}." + f" They eat {count(free, 'meal')} for free on trains." * bool(free)

    def sentence(self, step: int) -> str:
        if step == 0:
            return f"Start on planet 0 at time 0. The goal is planet {self.instance.goal}."
        leg = self.legs[step - 1]
        return self._ride(leg) if leg % 2 else self._wait(leg)

    def explanation(self) -> dict[str, Any]:
        meals = [
            {"time": time, "train": train, "planet": planet}
            for time, train, planet in self._meal_places()
        ]
        return {"trains": self.trains.tolist(), "meals": meals}

    def records(self) -> Iterator[tuple[object, ...]]:
        yield COLUMNS
        instance = self.instance
        columns = (instance.departure, instance.arrival, instance.target, instance.fare)
        rows = zip(self.trains.tolist(), *(c[self.trains].tolist() for c in columns), strict=True)
        for train, departure, arrival, target, fare in rows:
            yield "train", train, departure, arrival, train, target, fare
        for meal, (time, aboard, planet) in enumerate(self._meal_places()):
            yield "meal", meal, time, time, aboard, planet, self.eaten.price[meal]

    def meal_fate(self, meal: int) -> str:
        leg, time = self.eaten.leg[meal], self.eaten.time[meal]
        if leg % 2:
            return f"eaten for free on train {self.trains[leg // 2]} at time {time:,}"
        price, planet = self.eaten.price[meal], self.stops[leg // 2]
        return f"eaten on planet {planet} at time {time:,}, and costs {price:,}"

    def _locate(self, subject: str, number: int) -> tuple[int, str]:
        if subject == "meal":
            return int(self.meal_step[number]), f"Meal {number} is {self.meal_fate(number)}."
        for ride in np.flatnonzero(self.trains == number).tolist():
            when = f"after {count(int(ride), 'other train')}" if ride else "first"
            return int(self.leg_step[2 * ride + 1]), f"The journey takes train {number} {when}."
        way = route(self.instance, number)
        return len(self) - 1, f"Train {number} is not taken. It goes {way}."

    def _meal_places(self) -> Iterator[tuple[int, int | None, int | None]]:
        trains, stops = self.trains.tolist(), self.stops.tolist()
        for time, leg in zip(self.eaten.time.tolist(), self.eaten.leg.tolist(), strict=True):
            yield (time, trains[leg // 2], None) if leg % 2 else (time, None, stops[leg // 2])

    def _ride(self, leg: int) -> str:
        train = self.trains[leg // 2]
        ride = f"Take train {train} {route(self.instance, train)}"
        meals = self._meals_on(leg)
        if not len(meals):
            return f"{ride}."
        return f"{ride}. On it, {_name(meals)} {'is' if len(meals) == 1 else 'are'} free."

    def _wait(self, leg: int) -> str:
        planet, begin = self.stops[leg // 2], self.leg_begins[leg]
        meals, price = self._meals_on(leg), self.instance.meal_price[planet]
        if leg == 2 * len(self.trains):
            wait = f"Finish on planet {planet} at time {begin:,}"
        else:
            wait = f"Wait on planet {planet} from time {begin:,} to {self.leg_begins[leg + 1]:,}"
        if not len(meals):
            return f"{wait}. No meal has to be bought here."
        each = f", which cost {price:,} each" if len(meals) > 1 else ""
        return f"{wait}. Pay {price * len(meals):,} for {_name(meals)}{each}."

    def _meals_on(self, leg: int) -> Ints:
        begin, end = np.searchsorted(self._sorted_legs, [leg, leg + 1])
        return self._meals_by_leg[begin:end]


def route(instance: Instance, train: int) -> str:
    return (
        f"from planet {instance.origin[train]} at time {instance.departure[train]:,} "
        f"to planet {instance.target[train]} at time {instance.arrival[train]:,}, "
        f"fare {instance.fare[train]:,}"
    )


def _name(meals: Ints) -> str:
    return named("meal", meals.tolist())
