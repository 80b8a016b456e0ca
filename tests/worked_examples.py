"""The tables of the chapters' examples, worked out again from each example's instance."""

from itertools import combinations, pairwise

import numpy as np

from solvers import TASKS
from solvers.lanterns import naive
from solvers.lanterns.instance import Instance


def _values(name, instance):
    values = TASKS[name].solve(instance).values()
    return values.rows(0, len(values)).tolist()


def _costs(train):
    return [to_board for _, to_board, *_ in _values("train", train)]


def _arrivals(train, planet, time):
    """Each way to be on a planet by then: its name, its time, what it has paid, meals to buy."""
    ways = [("the start", 0, 0)] if planet == 0 else []
    for i, cost in enumerate(_costs(train)):
        if train.target[i] == planet and train.arrival[i] <= time:
            ways.append((f"train {i}", train.arrival[i], cost))
    return [(*way, sum((train.opens > way[1]) & (train.closes < time))) for way in ways]


def _totals(train, planet, time):
    price = train.meal_price[planet]
    return [paid + price * meals for *_, paid, meals in _arrivals(train, planet, time)]


def _train_1(train):
    for i, (planet, time) in enumerate(zip(train.origin, train.departure, strict=True)):
        for name, _, paid, meals in _arrivals(train, planet, time):
            yield i, name, paid, meals, paid + meals * train.meal_price[planet] + train.fare[i]


def _train_2(train):
    for i, cost in enumerate(_costs(train)):
        yield i, train.departure[i], min(_totals(train, train.origin[i], train.departure[i])), cost


def _train_3(train):
    for i in np.flatnonzero(train.origin == 1):
        time = train.departure[i]
        yield i, time, sum(train.closes < time), *_totals(train, 1, time), _costs(train)[i]


def _train_4(train):
    closes = train.closes[np.argsort(train.opens)]
    yield "L", *sorted(train.opens)
    yield "R", *closes
    yield "lows[i]", 0, *np.cumsum(closes <= (closes.min() + closes.max()) // 2)[:-1]
    times = range(train.arrival[1], train.departure[2] + 1)
    overtakes = next(time for time in times if np.diff(_totals(train, 1, time)) <= 0)
    for time in (overtakes - 1, overtakes, times[-1]):
        yield time, *_totals(train, 1, time)


def _guests(party):
    """The rules, animal by animal: each guest and its happiness. Cats come after dogs."""
    groups = [
        {*range(p, q + 1), *range(party.dogs + r, party.dogs + s + 1)}
        for p, q, r, s in zip(
            party.first_dog, party.last_dog, party.first_cat, party.last_cat, strict=True
        )
    ]
    guests, everyone = {party.host: 0}, range(1, party.animals + 1)

    def happiness(animal):
        levels = zip(groups, party.level, strict=True)
        return max(
            level * (animal in group and not group.isdisjoint(guests)) for group, level in levels
        )

    for _ in everyone[1:]:
        guest = max((animal for animal in everyone if animal not in guests), key=happiness)
        guests[guest] = happiness(guest)
    return guests


def _invitation_1(party):
    guests = _guests(party)
    for guest, total in list(zip(guests, np.cumsum(list(guests.values())), strict=True))[1:]:
        yield "{} {}".format(*party.animal(guest - 1)), guests[guest], total


def _invitation_2(party):
    guests = _guests(party)
    blocks = {first + 1: range(first + 1, end + 1) for first, end in pairwise(_cuts(party))}
    for block in (blocks[guest] for guest in guests if guest in blocks):
        species, number = party.animal(block[0] - 1)
        levels = [guests[animal] for animal in block]
        yield f"{species}s {_span(range(number, number + len(block)))}", *levels[:2], sum(levels)


def _cuts(party):
    dogs = [*party.first_dog - 1, *party.last_dog]
    cats = [*party.first_cat - 1, *party.last_cat]
    return sorted({0, party.animals, *dogs, *(party.dogs + cut for cut in cats)})


def _invitation_3(party):
    return [row[:4] for row in _values("invitation", party)]


def _span(numbers):
    return f"{numbers[0]}\N{EN DASH}{numbers[-1]}"


def _listed(numbers):
    return ", ".join(map(str, numbers)) or "none"


def _stretch(ridge, peak, low, high):
    def is_reached(other):
        between = ridge.height[min(peak, other) - 1 : max(peak, other)]
        return low <= between.min() and between.max() <= high

    return [other for other in range(1, ridge.peaks + 1) if is_reached(other)]


def _lanterns(ridge):
    return {j: ridge.lantern(j) for j in range(1, ridge.lanterns + 1)}


def _state(ridge, peak, low, high):
    """The light, the stretch, the lanterns to use, and what the naive solver still pays."""
    stretch = _stretch(ridge, peak, low, high)
    usable = [
        j
        for j, (shop, _, bottom, top) in _lanterns(ridge).items()
        if shop in stretch and bottom <= high and top >= low and (bottom < low or top > high)
    ]
    given = Instance(ridge.height, *np.array([(peak, 0, low, high), *_lanterns(ridge).values()]).T)
    return _span([low, high]), _span(stretch), _listed(usable), naive.answers(given)[0]


def _pair(ridge, u, v):
    lower, upper = ridge.lantern(u), ridge.lantern(v)
    return _listed([u, v]), *_state(ridge, lower.shop, lower.bottom, upper.top)


def _lanterns_1(ridge):
    """In this example, every lantern on sale touches the light."""
    lanterns, can_get = _lanterns(ridge), {(1,)}
    for owned in (each for size in lanterns for each in combinations(lanterns, size)):
        if owned in can_get:
            _, prices, bottoms, tops = zip(*map(lanterns.get, owned), strict=True)
            stretch = _stretch(ridge, lanterns[1].shop, min(bottoms), max(tops))
            can_get |= {tuple(sorted({*owned, j})) for j in lanterns if lanterns[j].shop in stretch}
            yield _listed(owned), sum(prices), _span(stretch)


def _lanterns_2(ridge):
    return [_state(ridge, 2, 1, high) for high in (4, 3, 2)]


def _lanterns_3(ridge):
    return [_state(ridge, 2, low, high) for low in (1, 2) for high in (4, 3)]


def _lanterns_4(ridge):
    return [_pair(ridge, u, v) for u, v in [(1, 3), (1, 1), (2, 4), (2, 2)]]


def _lanterns_5(ridge):
    for v in sorted(_lanterns(ridge), key=lambda j: -ridge.lantern(j).top):
        *cells, _, f = _pair(ridge, 1, v)
        yield *cells, f, f"lantern {v} for {ridge.lantern(v).price + f}"


TABLES = {
    "train": [_train_1, _train_2, _train_3, _train_4],
    "invitation": [_invitation_1, _invitation_2, _invitation_3],
    "lanterns": [_lanterns_1, _lanterns_2, _lanterns_3, _lanterns_4, _lanterns_5],
}


def _blocks_squared(party):
    return (len(_cuts(party)) - 1) ** 2


# No more than the steps of a chapter's program, on an instance that has an answer.
STEPS = {
    ("train", 1): lambda train: sum(cost != -1 for cost in _costs(train)) ** 2 // 2,
    ("invitation", 1): lambda party: party.animals**2,
    ("invitation", 2): _blocks_squared,
    ("lanterns", 1): lambda ridge: 2**ridge.lanterns,
    ("lanterns", 2): lambda ridge: ridge.peaks**3 // 2 * ridge.lanterns,
    ("lanterns", 4): lambda ridge: len(TASKS["lanterns"].solve(ridge).values()) * ridge.lanterns,
}
