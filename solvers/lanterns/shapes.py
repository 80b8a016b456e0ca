"""Seeded Lanterns instances. Every shape honours its parameters exactly, however small."""

from typing import NamedTuple

import numpy as np

from solvers.lanterns.instance import MAX_PRICE, MAX_ROWS, ONE_SLOPE, Instance
from solvers.shapes import Parameter, Rng, Shape
from solvers.speed.arrays import Ints, ints, inverse

PARAMETERS = (
    Parameter("n", "peaks", 1, (5, 14, 60, MAX_ROWS)),
    Parameter("k", "lanterns", 1, (4, 10, 50, MAX_ROWS)),
    Parameter("price", "the highest price", 1, (9, 40, 1000, MAX_PRICE)),
)


class Lights(NamedTuple):
    shop: Ints
    bottom: Ints
    top: Ints


def rough(dice: Rng) -> Instance:
    return _trail_among_strays(dice, _rough_ridge(dice), dark_percent=10)


def slope(dice: Rng) -> Instance:
    return _trail_among_strays(dice, np.arange(1, dice["n"] + 1), dark_percent=0)


def dark(dice: Rng) -> Instance:
    return _trail_among_strays(dice, _rough_ridge(dice), dark_percent=70)


def zigzag(dice: Rng) -> Instance:
    """Heights alternate between the two sides of a valley, and so do the shops of the ladder."""
    rising = np.arange(1, dice["n"] + 1)
    height = _ridge(dice, np.concatenate([rising[1::2][::-1], rising[::2]]))
    return _assemble(dice, height, _ladder(dice, height))


def costly(dice: Rng) -> Instance:
    height = np.arange(1, dice["n"] + 1)
    instance = _assemble(dice, height, _ladder(dice, height))
    instance.price[:] = dice["price"]
    return instance


def meeting(dice: Rng) -> Instance:
    """Each needed lantern has a cheap copy whose range is one height shorter at both ends."""
    height = _rough_ridge(dice)
    trail = _trail(dice, height, (dice["k"] + 1) // 2)
    shop, bottom, top = (column[::-1][: dice["k"] // 2] for column in trail)
    bottom = np.minimum(bottom + (bottom > 1), top)
    twins = Lights(shop, bottom, np.maximum(top - (top < dice["n"]), bottom))
    price = _prices(dice)
    price[len(trail.shop) :] = 1 + (price[len(trail.shop) :] - 1) // 4
    return _assemble(dice, height, _join(trail, twins), price)


def fronts(dice: Rng) -> Instance:
    """Half the lanterns reach the ground and cost more the higher they go, so none is useless."""
    peaks, low = dice["n"], dice["k"] // 2
    high = dice["k"] - low
    grounded = Lights(np.full(low, peaks), np.ones(low, np.int64), dice.between(1, peaks, low))
    grounded.top[:1] = peaks
    hanging = Lights(np.full(high, peaks), dice.between(1, peaks, high), np.full(high, peaks))
    lights = _join(hanging, grounded)
    price = 1 + (lights.top - lights.bottom) * (dice["price"] - 1) // peaks
    return _assemble(dice, np.arange(1, peaks + 1), lights, price)


def squares(dice: Rng) -> Instance:
    """Short ranges priced by the square of their length, so the cheapest offer changes often."""
    instance = _trail_among_strays(dice, np.arange(1, dice["n"] + 1), dark_percent=0, share=30)
    return _priced_by_squares(dice, instance)


def mixed(dice: Rng) -> Instance:
    """The slowest kind that a search found: as `squares`, but with very short and long ranges."""
    peaks, count = dice["n"], dice["k"]
    instance = _trail_among_strays(dice, np.arange(1, peaks + 1), dark_percent=0, share=150)
    reach = dice.between(0, peaks // 2, count) * dice.chance(10, count)
    instance.bottom[:] = np.maximum(1, instance.bottom - reach)
    instance.top[:] = np.minimum(peaks, instance.top + reach)
    return _priced_by_squares(dice, instance)


def _priced_by_squares(dice: Rng, instance: Instance) -> Instance:
    length = instance.top - instance.bottom
    instance.price[:] = 1 + (dice["price"] - 1) * length**2 // max(1, length.max()) ** 2
    return instance


def _ridge(dice: Rng, height: Ints) -> Ints:
    return np.sort(height) if dice.subtask == ONE_SLOPE else height


def _rough_ridge(dice: Rng) -> Ints:
    """The ranks of a random walk: hills within hills."""
    walk = np.cumsum(dice.between(-100, 100, dice["n"]))
    return _ridge(dice, inverse(np.argsort(walk, kind="stable")) + 1)


def _ladder(dice: Rng, height: Ints) -> Lights:
    """Each range begins where the last one ends, and is sold there. All of them are needed."""
    rungs = min(dice["k"], dice["n"])
    top = np.append(dice.rising(1, dice["n"] - 1, rungs - 1), dice["n"])
    bottom = np.append(1, top[:-1])
    repeated = np.arange(dice["k"]) % rungs
    return Lights(inverse(height - 1)[bottom - 1][repeated] + 1, bottom[repeated], top[repeated])


def _trail(dice: Rng, height: Ints, count: int) -> Lights:
    """A chain of lanterns that lights the whole ridge. Each touches the light of those before."""
    peaks = dice["n"]
    left = right = dice.one(0, peaks - 1)
    low = high = int(height[left])
    rows: list[tuple[int, int, int]] = []
    for remaining in range(count, 0, -1):
        shop = dice.one(left, right) + 1
        below, above = low - 1, peaks - high
        growth = -(-(below + above) // remaining)
        if remaining == 1 or not rows:
            down = below * growth // max(1, below + above)
            rows.append((shop, low - down, min(peaks, high + growth - down)))
        elif dice.one(0, max(1, below + above) - 1) < below:
            rows.append((shop, max(1, low - growth), low))
        else:
            rows.append((shop, high, min(peaks, high + growth)))
        low, high = min(low, rows[-1][1]), max(high, rows[-1][2])
        while left > 0 and low <= height[left - 1] <= high:
            left -= 1
        while right < peaks - 1 and low <= height[right + 1] <= high:
            right += 1
    return Lights(*(ints(column) for column in zip(*rows, strict=True)))


def _trail_among_strays(dice: Rng, height: Ints, dark_percent: int, share: int = 6) -> Instance:
    """A trail, and random lanterns that each light up to n / share heights above and below."""
    peaks = dice["n"]
    trail = _trail(dice, height, min(dice["k"], round(1.5 * dice["k"] ** 0.5)))
    count = dice["k"] - len(trail.shop)
    shop = dice.between(1, peaks, count)
    middle = np.where(dice.chance(dark_percent, count), dice.between(1, peaks, count), 0)
    middle = np.where(middle > 0, middle, height[shop - 1])
    reach = 1 + peaks // share
    bottom = np.maximum(1, middle - dice.between(0, reach, count))
    top = np.minimum(peaks, middle + dice.between(0, reach, count))
    return _assemble(dice, height, _join(trail, Lights(shop, bottom, top)))


def _prices(dice: Rng) -> Ints:
    return dice.between(1 + dice["price"] // 10, dice["price"], dice["k"])


def _join(*parts: Lights) -> Lights:
    return Lights(*(np.concatenate(column) for column in zip(*parts, strict=True)))


def _assemble(dice: Rng, height: Ints, lights: Lights, price: Ints | None = None) -> Instance:
    """Shuffle all lanterns but the first, which is the start that the shape is about."""
    price = _prices(dice) if price is None else price
    order = np.append(0, 1 + dice.shuffled(dice["k"] - 1))
    shop, bottom, top = (column[order] for column in lights)
    return Instance(height, shop, price[order], bottom, top)


SHAPES = (
    Shape("rough", "Many hills. Does your program buy at a shop that John cannot reach?", rough),
    Shape(
        "slope",
        "The ridge only goes up. Does your program think that the cheapest lantern is always best?",
        slope,
    ),
    Shape(
        "zigzag",
        "The shops are on both sides of a valley. Does your program never let John walk back?",
        zigzag,
    ),
    Shape(
        "meeting",
        "Ranges touch, or almost touch. Does your program forget heights such as 1.5?",
        meeting,
    ),
    Shape(
        "dark", "Some lanterns are dark at their own shop. Does your program never buy them?", dark
    ),
    Shape(
        "costly",
        "The answer is up to 2·10^9. Is your number for infinity too small?",
        costly,
        ("price",),
    ),
    Shape("fronts", "Every lantern may be useful. Is your program too slow?", fronts),
    Shape(
        "squares", "Long ranges cost much more. Does your program always buy the longest?", squares
    ),
    Shape("mixed", "Very short and very long ranges. Is your program too slow?", mixed),
)
