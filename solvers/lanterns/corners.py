"""Lanterns' own corners: the ways to be left in the dark, and the symmetries of a ridge."""

import numpy as np

from solvers.lanterns.instance import ONE_SLOPE, Instance
from solvers.shapes import Corners, DeadEnd, Rng, Transform
from solvers.speed.arrays import Ints, inverse


def dark_start(dice: Rng, blocked: bool) -> Instance:
    valley, _ = _valley(dice)
    valley.shop[0] = _peak_at(valley.height, valley.top[0] + blocked)
    return valley


def dark_gap(dice: Rng, blocked: bool) -> Instance:
    valley, needed = _valley(dice)
    valley.bottom[needed] += blocked
    return valley


def dark_summit(dice: Rng, blocked: bool) -> Instance:
    valley, needed = _valley(dice)
    valley.bottom[:], valley.top[:] = np.minimum([valley.bottom, valley.top], valley.peaks - 1)
    valley.top[needed] = valley.peaks - blocked
    return valley


def far_shop(dice: Rng, blocked: bool) -> Instance:
    valley, needed = _valley(dice)
    valley.shop[needed] = _peak_at(valley.height, valley.bottom[needed] + blocked)
    return valley


def _valley(dice: Rng) -> tuple[Instance, int]:
    """A valley with a chain of lanterns from its lowest height to its highest, and random others.

    Also returns one lantern of the chain that every hike needs.
    """
    dice.require(n=3, k=2)
    peaks, lanterns = dice["n"], dice["k"]
    rising = np.arange(1, peaks + 1)
    on_left = dice.chance(0 if dice.subtask == ONE_SLOPE else 50, peaks)
    height = np.append(rising[on_left][::-1], rising[~on_left])
    rungs = min(peaks - 1, max(2, round(lanterns**0.5)))
    ticks = np.concatenate([[1], dice.rising(2, peaks - 1, rungs - 1), [peaks]])
    needed, strays = dice.one(1, rungs - 1), lanterns - rungs
    middle, cut = dice.between(1, peaks, strays), ticks[needed]
    bottom = dice.between(np.where(middle > cut, cut + 1, 1), middle, strays)
    top = dice.between(middle, np.where(middle > cut, peaks, cut), strays)
    shop = _peak_at(height, np.append(ticks[:-1], middle))
    price = dice.between(1, dice["price"], lanterns)
    bottom, top = np.append(ticks[:-1], bottom), np.append(ticks[1:], top)
    return Instance(height, shop, price, bottom, top), needed


def _peak_at(height: Ints, wanted: Ints | int) -> Ints:
    return inverse(height - 1)[wanted - 1] + 1


def _mirrored(instance: Instance, dice: Rng) -> Instance:
    shop = instance.peaks + 1 - instance.shop
    return instance._replace(height=instance.height[::-1].copy(), shop=shop)


def _upside_down(instance: Instance, dice: Rng) -> Instance:
    end = instance.peaks + 1
    return instance._replace(
        height=end - instance.height, bottom=end - instance.top, top=end - instance.bottom
    )


def _mend(instance: Instance) -> Instance:
    """Make the most expensive lantern light every height."""
    costs_most = np.arange(instance.lanterns) == instance.price.argmax()
    bottom = np.where(costs_most, 1, instance.bottom)
    return instance._replace(bottom=bottom, top=np.where(costs_most, instance.peaks, instance.top))


def _confine(instance: Instance, subtask: int | None) -> Instance:
    """For the subtask with one slope, sort the peaks. Each shop stays at its height."""
    if subtask != ONE_SLOPE:
        return instance
    shop = instance.height[instance.shop - 1]
    return instance._replace(height=np.sort(instance.height), shop=shop)


CORNERS = Corners(
    dead_ends=(
        DeadEnd("dark-start", "lantern 1 misses the height of its own shop by 1", dark_start),
        DeadEnd("dark-gap", "no lantern lights the part between two whole heights", dark_gap),
        DeadEnd("dark-summit", "no lantern lights the highest peak", dark_summit),
        DeadEnd("far-shop", "the next lantern is sold just beyond the light", far_shop),
    ),
    symmetries=(
        Transform("mirrored", "The ridge runs from right to left.", _mirrored),
        Transform("upside-down", "Valleys become hills.", _upside_down),
    ),
    mend=_mend,
    confine=_confine,
)
