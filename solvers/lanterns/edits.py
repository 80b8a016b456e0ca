"""Editing Lanterns: peaks move up and down, and lanterns between shops and heights."""

import numpy as np

from solvers.editing.editor import Editor, named
from solvers.editing.edits import Stroke
from solvers.editing.kinds import (
    DragRange,
    Handle,
    Kind,
    Price,
    between,
    clamp,
    close_up,
    drag_ranges,
    typical,
)
from solvers.lanterns.instance import FORMAT, MAX_PRICE, Instance
from solvers.lanterns.story import Hike


class _Lanterns(Kind[Instance]):
    noun = "lantern"
    fields = ("shop", "price", "bottom", "top")
    most = 30
    price = Price("price", "price", MAX_PRICE)

    def handles(self, instance: Instance, row: int) -> dict[str, Handle]:
        ends = ("bottom", "top")
        light, bottom, top = drag_ranges(instance, row, "height", ends, instance.peaks)
        shop = DragRange("peak", ("shop",), int(instance.shop[row]), 1, instance.peaks)
        return {"light": Handle(shop, light), "bottom": Handle(y=bottom), "top": Handle(y=top)}

    def add(self, instance: Instance, stroke: Stroke | None) -> tuple[Instance, int]:
        if stroke is None:  # at the peak that sells the fewest, and shining there
            emptiest = int(np.bincount(instance.shop - 1, minlength=instance.peaks).argmin())
            height = int(instance.height[emptiest])
            stroke = Stroke(emptiest + 1, height - 1, emptiest + 1, height + 1)
        shop = clamp(stroke.x0, 1, instance.peaks)
        light = between(stroke.y0, stroke.y1, instance.peaks)
        return self.with_row(instance, shop, typical(instance.price), *light)


class _Peaks(Kind[Instance]):
    noun = "peak"
    fields = ("height",)
    most = 30

    def handles(self, instance: Instance, row: int) -> dict[str, Handle]:
        height = DragRange("height", ("height",), int(instance.height[row]), 1, instance.peaks)
        return {"summit": Handle(y=height)}

    def move(self, instance: Instance, row: int, reach: DragRange, to: int) -> Instance:
        """The heights in between shift by one, so the heights stay a permutation."""
        height = instance.height - (instance.height > reach.at)
        height += height >= to
        height[row] = to
        return instance._replace(height=height)

    def add(self, instance: Instance, stroke: Stroke | None) -> tuple[Instance, int]:
        """The new peak is the last and the highest, so nothing else changes."""
        return self.with_row(instance, instance.peaks + 1)

    def delete(self, instance: Instance, row: int) -> Instance:
        """The peak's height is removed too, and its lanterns move to a neighbouring peak."""
        rest, gone = self.without(instance, row), int(instance.height[row])
        shop, _ = close_up(rest.shop, rest.shop, row + 1, rest.peaks)
        bottom, top = close_up(rest.bottom, rest.top, gone, rest.peaks)
        height = rest.height - (rest.height > gone)
        return rest._replace(height=height, shop=shop, bottom=bottom, top=top)


def _plan(story: Hike) -> str:
    if story.failed:
        return "the first lantern is dark at its own shop" if story.dark else "John gets stuck"
    return f"John buys {named('lantern', list(story.bought))}"


LANTERNS, PEAKS = _Lanterns(), _Peaks()
EDITOR = Editor(
    kinds=(LANTERNS, PEAKS),
    first=FORMAT.first,
    blank="5 1\n1 2 3 4 5\n1 10 1 2\n",
    size=f"{PEAKS.most} peaks and {LANTERNS.most} lanterns",
    plan=_plan,
)
