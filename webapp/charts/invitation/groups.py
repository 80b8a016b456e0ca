"""Invitation's base picture: dogs on the left, cats on the right, and a row for each group.

The groups are in the panel "y", at heights 1, 2 and so on. The animals are above them in "y2",
whose heights are pixels down from the middle of the first row of animals.
"""

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

import numpy as np

from solvers.invitation.instance import Instance
from solvers.speed.arrays import Ints
from solvers.words import capital, span
from webapp.charts import palette
from webapp.charts.figure import Column, Figure, Style, Window, ticks
from webapp.charts.marks import badges, bare_axis, dots, lettering, stroke, strokes, texts
from webapp.charts.scales import round_numbers, short, tick_text
from webapp.charts.screen import FONT, LINE, Screen, text_width

MAX_ANIMALS = 60  # that are drawn one by one; more are drawn as two strips
MAX_GROUPS = 20
HOST_Y = -24
_LEFT, _RIGHT, _EDGE = 44, 6, 2  # margins, and the room inside them
_APART = 23  # from one animal to the next in its row, enough for a finger
_LOWEST_ROW, _TALLEST_ROW = 17, 90  # pixels, for a group


class Side(NamedTuple):
    """One species' part of the horizontal axis. Its animal n is at `origin + unit * n`."""

    noun: str
    animals: int
    origin: float
    unit: float

    @property
    def ends(self) -> Window:
        return Window(self.origin + self.unit / 2, self.origin + self.unit * (self.animals + 0.5))


class Layout:
    """Where the animals and the groups go on one screen."""

    def __init__(
        self, instance: Instance, screen: Screen, groups: Ints, scrolls: bool = True
    ) -> None:
        """`groups` count from 0.

        Animals that are too many for the width become strips, unless the figure `scrolls`.
        """
        self.instance, self.screen, self.groups = instance, screen, groups
        self.row = np.zeros(instance.groups, np.int64)  # 0 for a group that is not drawn
        self.row[groups] = np.arange(1, len(groups) + 1)
        self.levels = [short(level) for level in instance.level[groups].tolist()]
        between = 8 + max(text_width("level"), *(1.15 * text_width(text) for text in self.levels))
        around = _LEFT + _RIGHT + between + 2 * _EDGE
        needed = round(around + _APART / 2 * instance.animals)
        self.one_by_one = instance.animals <= MAX_ANIMALS and (scrolls or needed <= screen.width)
        self.min_width = needed if self.one_by_one else 0

        dog_unit = cat_unit = 1.0
        if not self.one_by_one:  # the smaller species still gets a third of the width
            dog_unit = max(1, instance.cats / instance.dogs / 2)
            cat_unit = max(1, instance.dogs / instance.cats / 2)
        length = dog_unit * instance.dogs + cat_unit * instance.cats
        self.pixel = length / (max(screen.width, self.min_width) - around)
        self.dogs = Side("dog", instance.dogs, (1 - dog_unit) / 2, dog_unit)
        cats_begin = self.dogs.ends.high + between * self.pixel
        self.cats = Side("cat", instance.cats, cats_begin - cat_unit / 2, cat_unit)
        self.middle = round(cats_begin - between * self.pixel / 2, 3)

        self.tiers = 2 if self.one_by_one and 1 / self.pixel < _APART else 1  # rows of animals
        self.room = self.tiers / self.pixel if self.one_by_one else 0  # across, for each animal
        self.size = int(min(30, max(21, self.room - 5))) if self.tiers == 1 else 21

    def x(self, places: Ints) -> np.ndarray:
        dog = self.dogs.origin + self.dogs.unit * (places + 1)
        cat = self.cats.origin + self.cats.unit * (places + 1 - self.instance.dogs)
        return np.where(places < self.instance.dogs, dog, cat).round(3)

    def y(self, places: Ints) -> Ints:
        number = np.where(places < self.instance.dogs, places, places - self.instance.dogs)
        return number % self.tiers * self.size

    def caption_y(self, places: Ints, line: int = 0) -> np.ndarray:
        """For words under the animals."""
        below = self.size * (self.tiers - 0.5) + 0.7 * LINE
        return below + LINE * (self.y(places) // self.size + self.tiers * line)

    def fits(self, words: Iterable[str]) -> bool:
        """Whether the widest of these captions fits under an animal."""
        return all(text_width(text) + 3 <= self.room for text in words)

    def bars(self, first: Ints, last: Ints, y: Column | float) -> tuple[Column, ...]:
        """The ends of lines over these places, each a little past its outermost animals."""
        unit = np.where(first < self.instance.dogs, self.dogs.unit, self.cats.unit)
        past = np.maximum(0.46 * unit, 1.5 * self.pixel)
        heights = np.broadcast_to(y, len(first))
        return (self.x(first) - past).round(3), heights, (self.x(last) + past).round(3), heights

    def ranges(self, groups: Ints) -> tuple[Column, ...]:
        """The ends of these groups' dogs, and then of their cats."""
        instance = self.instance
        cats = instance.first_cat[groups] + instance.dogs, instance.last_cat[groups] + instance.dogs
        first = np.append(instance.first_dog[groups], cats[0]) - 1
        last = np.append(instance.last_dog[groups], cats[1]) - 1
        return self.bars(first, last, np.tile(self.row[groups], 2))


class Picture:
    """The axes. A view calls `draw_groups` and `draw_animals`, and draws under and over them."""

    def __init__(
        self, layout: Layout, window: Window | None = None, above: int = 0, captions: int = 1
    ) -> None:
        """A layer may ask for more room `above` the animals, and for lines of captions below."""
        self.layout, self.instance, rows = layout, layout.instance, len(layout.groups)
        whole = Window(layout.dogs.ends.low, layout.cats.ends.high).padded(0, _EDGE * layout.pixel)
        figure = self.figure = Figure("", whole, window, layout.screen)
        figure.min_width = layout.min_width
        figure.margin |= {"l": _LEFT, "r": _RIGHT, "b": 8 if layout.one_by_one else 26}
        self.top = HOST_Y - 26 - above
        bottom = layout.size * (layout.tiers - 0.5) + 4
        if layout.one_by_one:  # the last line is for the heading of the levels
            bottom += LINE * (layout.tiers * captions + 0.8)
        animals_at, groups_at = figure.stack([bottom - self.top, _LOWEST_ROW * (rows + 1)], grows=1)
        height = figure.height_of(groups_at)
        pitch = min(_TALLEST_ROW, height / (rows + 1))  # one row is spare, for Edit
        self.thickness = round(min(0.75 * pitch, 16 + pitch / 8))

        numbers = ticks(range(1, rows + 1), [str(group + 1) for group in layout.groups])
        used = max(0, groups_at[1] - pitch * (rows + 1) / figure.plot_height), groups_at[1]
        figure.panel("Group", rows + 1.5, 0.5, used, **numbers)
        figure.y_axis["tickfont"] |= {"color": palette.INK}
        figure.panel("", bottom, self.top, animals_at, **bare_axis())
        self._name_the_sides(bottom)
        figure.return_to("y")

    def draw_groups(self, links: Sequence[str] = (), until: Ints | None = None) -> None:
        """`until` has the last step at which each group is grey, if a layer then colours it."""
        layout, figure, groups = self.layout, self.figure, self.layout.groups
        hover = [describe(self.instance, group) for group in groups]
        style = stroke(palette.FAINT, self.thickness) | {"legend": "group"}
        if until is not None:
            style["until"] = np.tile(until, 2)
        strokes(figure, "groups", layout.ranges(groups), 2 * hover, links=2 * [*links], **style)
        levels = (f"<b>{level}</b>" for level in layout.levels)
        x, y = [layout.middle] * len(groups), layout.row[groups]
        figure.add("levels", x, y, text=list(levels), hover=hover, links=links, **lettering())

    def draw_animals(self, legend: str = "animal", **more: Any) -> None:
        """`more` may give `links` and `until`, for each animal that is drawn by itself."""
        layout, instance = self.layout, self.instance
        place, size = np.array([0, instance.dogs]), np.array([instance.dogs, instance.cats])
        hover = None
        if layout.one_by_one:
            hover = [capital(instance.name(each)) for each in range(instance.animals)]
        self.paint("animals", place, size, None, legend=legend, hover=hover, **more)

    def draw_first_dog(self) -> None:
        x = self.layout.x(np.array([self.instance.host - 1]))
        star: Style = dots("star", 16, palette.INK) | {"yaxis": "y2", "cliponaxis": False}
        hover = [f"Dog {self.instance.host} is invited first"]
        self.figure.add("host", x, [HOST_Y], legend="first dog", hover=hover, **star)

    def paint(
        self,
        uid: str,
        place: Ints,
        size: Ints,
        colour: str | None,
        steps: Ints | None = None,
        **more: Any,
    ) -> None:
        """Colour stretches of animals, each from its step on. Without a colour they are plain."""
        layout = self.layout
        if not layout.one_by_one:
            style = stroke(colour or palette.FAINT, 16) | {"legend": more["legend"], "yaxis": "y2"}
            self.figure.segments(uid, layout.bars(place, place + size - 1, 0), steps=steps, **style)
            return
        places = each_place(place, size)
        is_dog = places < self.instance.dogs
        numbers = np.where(is_dog, places + 1, places + 1 - self.instance.dogs)
        symbols = np.where(is_dog, "circle", "square").tolist()
        colours = (palette.SURFACE, palette.MUTED, palette.INK)
        if colour:
            colours = (colour, colour, palette.SURFACE)
        more |= {"yaxis": "y2", "steps": None if steps is None else np.repeat(steps, size)}
        more["textfont"] = {"color": colours[2], "size": max(FONT, layout.size // 2), "weight": 700}
        x, y = layout.x(places), layout.y(places)
        badges(self.figure, uid, x, y, numbers, colours, layout.size, symbols, **more)

    def _name_the_sides(self, bottom: float) -> None:
        layout, figure, window = self.layout, self.figure, self.figure.window
        words, x, numbers = [(layout.middle, bottom - LINE / 2, "level")], [], []
        for side in (layout.dogs, layout.cats):
            low, high = max(side.ends.low, window.low), min(side.ends.high, window.high)
            if low >= high:
                continue
            words.append(((low + high) / 2, self.top + LINE / 2, f"<b>{side.noun.title()}s</b>"))
            first, last = ((end - side.origin) / side.unit for end in (low, high))
            most = max(
                1, int((high - low) / figure.pixel / (25 + text_width(short(int(last))) * 1.5))
            )
            shown = round_numbers(first, last, most)
            x += [side.origin + side.unit * number for number in shown]
            numbers += [tick_text(number, narrow=True) for number in shown]
        figure.add("sides", **texts(words), **lettering())
        figure.layout["xaxis"] |= ticks(x, numbers) | {"visible": not layout.one_by_one}


def each_place(place: Ints, size: Ints) -> Ints:
    """The animals of these stretches, one by one."""
    return np.repeat(place - np.cumsum(size) + size, size) + np.arange(size.sum())


def describe(instance: Instance, group: int) -> str:
    """The group counts from 0."""
    return f"Group {group + 1}, level {instance.level[group]:,}<br>{members(instance, group)}"


def members(instance: Instance, group: int) -> str:
    dogs = span("dog", instance.first_dog[group], instance.last_dog[group])
    cats = span("cat", instance.first_cat[group], instance.last_cat[group])
    return f"{dogs}, {cats}"
