"""Lanterns by hand: "w4" walks to peak 4, and "b3" buys lantern 3."""

from collections.abc import Sequence

from solvers.inputs import move_codes
from solvers.lanterns.instance import Instance
from solvers.lanterns.replay import BUY, WALK, Hiker
from solvers.lanterns.story import Hike
from solvers.task import Move, Position


def playable(instance: Instance) -> bool:
    return instance.peaks <= 30 and instance.lanterns <= 30


def hiker_after(instance: Instance, start: int, codes: Sequence[str]) -> Hiker:
    hiker = Hiker(instance, start)
    for code in codes:
        letter, subject = move_codes.parse(code, "bw")
        hiker.act(BUY if letter == "b" else WALK, subject)
    return hiker


def play(instance: Instance, start: int, codes: Sequence[str]) -> Position[Hike]:
    hiker = hiker_after(instance, start, codes)
    story = Hike(hiker, finished=hiker.done)
    if hiker.done:
        return Position(story, [], finished=True)
    if not hiker.owned:
        return Position(story, [_purchase(instance, start)], finished=False)
    offers = [
        _purchase(instance, lantern)
        for lantern, shop in enumerate(instance.shop, 1)
        if shop == hiker.peak and lantern not in hiker.owned
    ]
    reach = range(hiker.left, hiker.right + 1)
    offers += [Move(f"w{peak}", f"Walk to peak {peak}") for peak in reach if peak != hiker.peak]
    return Position(story, offers, finished=False)


def _purchase(instance: Instance, lantern: int) -> Move:
    _, price, bottom, top = instance.lantern(lantern)
    return Move(f"b{lantern}", f"Buy lantern {lantern}: heights {bottom} to {top}, price {price:,}")
