"""Invitation to edit: dogs on the left, cats on the right, and a row across both for each group."""

from typing import NamedTuple

import numpy as np

from solvers.invitation.edits import AMONG_CATS, AMONG_DOGS
from solvers.invitation.instance import Instance
from solvers.invitation.story import Party
from solvers.speed.arrays import Ints
from solvers.words import span
from webapp.charts import palette
from webapp.charts.editing.canvas import Canvas, Piece, Scale, Shape, Zone, stride
from webapp.charts.figure import Cue, Figure, Subject, Window, line, mark, marker, ticks
from webapp.charts.placing import plot_size
from webapp.charts.scales import round_numbers, tick_text

_HOST_ROW, _ANIMAL_ROW = -0.9, 0  # group g has row g
_WIDTH, _GAP = 100, 14  # of both species together, and of the room between them for the levels
_FEW_ANIMALS = 60


class _Side(NamedTuple):
    """One species' part of the horizontal axis."""

    noun: str
    animals: int
    first: Ints  # for each group
    last: Ints
    left: float
    width: float

    @property
    def scale(self) -> Scale:
        unit = self.width / self.animals
        return Scale(self.left - unit / 2, unit, stride(2 * self.animals))

    def x(self, number: Ints | float) -> np.ndarray:
        return np.round(self.scale.origin + self.scale.unit * np.asarray(number), 3)

    def bar(self, first: Ints, last: Ints) -> tuple[np.ndarray, np.ndarray]:
        """The ends of ranges, each a little past its outermost animals."""
        overhang = max(0.25, 0.4 * self.scale.unit)
        return self.x(first) - overhang, self.x(last) + overhang


def draw(subject: Subject[Party], before: Instance) -> Canvas:
    story = subject.story
    instance, sides = story.instance, _sides(story.instance)
    dogs, cats = sides
    groups, spare = np.arange(1, instance.groups + 1), instance.groups + 1
    figure = Figure("", Window(-1.5, _WIDTH + _GAP + 1.5))
    _number_the_animals(figure, sides, most=6 if subject.narrow else 14)
    rows = ticks([_HOST_ROW, *groups.tolist()], ["host", *map(str, groups)])
    figure.panel("Group", spare + 0.5, _HOST_ROW - 0.6, (0, 1), **rows)
    figure.cursor("guests", mode="lines", line=line(palette.HIGHLIGHT, 24))
    for side in sides:
        left, right = side.bar(side.first, side.last)
        style = line(palette.FAINT, 10)
        figure.segments(f"{side.noun}-ranges", (left, groups, right, groups), line=style)
    _invitations(figure, story)
    room = plot_size(narrow=subject.narrow)[0] / (_WIDTH + _GAP) * min(s.scale.unit for s in sides)
    _animals(figure, story, dot=min(12, max(4, 0.75 * room)))
    middle = dogs.width + _GAP / 2
    levels = (f"<b>{tick_text(level, narrow=True)}</b>" for level in instance.level.tolist())
    centred = {"textposition": "middle center"}
    figure.labels("levels", [middle] * len(groups), groups, levels, palette.INK, **centred)
    x = [middle, *(side.left + side.width / 2 for side in sides)]
    words = ["level", "draw a group", "draw a group"]
    figure.labels("words", x, [_ANIMAL_ROW, spare, spare], words, palette.MUTED, **centred)

    host = Shape(((float(dogs.x(instance.host)), _HOST_ROW),), ("star",), across=dogs.scale)
    pieces = [_group(instance, sides, group, middle) for group in groups.tolist()]
    pieces.append(Piece("host", 1, f"dog {instance.host:,}", (host,)))
    for side in sides:
        few = instance.animals <= _FEW_ANIMALS
        for number in range(1 if few else side.animals, side.animals + 1):
            fate = story.locate(side.noun, number)[1].split(" is ", 1)[1].rstrip(".")
            body = Shape(((float(side.x(number)), _ANIMAL_ROW),))
            pieces.append(Piece(side.noun, number, fate, (body,)))
    zones = [
        Zone(
            "group",
            ((side.left, 0.51), (side.left + side.width, spare + 0.49)),
            across=side.scale,
            level=level,
        )
        for side, level in ((dogs, AMONG_DOGS), (cats, AMONG_CATS))
    ]
    return Canvas("Drag a range or the host, or draw a new group", figure, pieces, zones)


def cue(subject: Subject[Party], step: int) -> Cue:
    story = subject.story
    if not 1 <= step <= len(story.runs.size):
        return Cue({}, {})
    run = slice(step - 1, step)
    (left,), (right,) = _stretches(story.instance, story.runs.place[run], story.runs.size[run])
    row = story.runs.group[step - 1] + 1
    x, y = [left, right, None, left, right], [_ANIMAL_ROW, _ANIMAL_ROW, None, row, row]
    return Cue({"guests": mark(x, y)}, {})


def _sides(instance: Instance) -> tuple[_Side, _Side]:
    width = _WIDTH * min(0.7, max(0.3, instance.dogs / instance.animals))
    dogs = _Side("dog", instance.dogs, instance.first_dog, instance.last_dog, 0, width)
    ranges = instance.first_cat, instance.last_cat
    return dogs, _Side("cat", instance.cats, *ranges, width + _GAP, _WIDTH - width)


def _stretches(instance: Instance, place: Ints, size: Ints) -> tuple[np.ndarray, np.ndarray]:
    """Where runs of animals begin and end across the chart."""
    dogs, cats = _sides(instance)
    as_dogs = dogs.bar(place + 1, place + size)
    as_cats = cats.bar(place + 1 - instance.dogs, place + size - instance.dogs)
    left, right = np.where(place < instance.dogs, as_dogs, as_cats)
    return left, right


def _number_the_animals(figure: Figure, sides: tuple[_Side, _Side], most: int) -> None:
    x, texts = [], []
    for side in sides:
        numbers = round_numbers(1, side.animals, most if side.animals < 100 else most // 3)
        x += side.x(np.array(numbers)).tolist()
        texts += [tick_text(number, narrow=True) for number in numbers]
    figure.layout["xaxis"] |= ticks(x, texts)
    figure.layout["xaxis"]["title"]["text"] = "Dogs on the left, cats on the right"


def _invitations(figure: Figure, story: Party) -> None:
    """On each group's row, the animals that it invites."""
    runs, style = story.runs, line(palette.BLUE, 10)
    left, right = _stretches(story.instance, runs.place, runs.size)
    steps, rows = np.arange(1, len(left) + 1), runs.group + 1
    figure.segments("invites", (left, rows, right, rows), steps=steps, line=style)
    figure.cursor("key-holds", legend="holds", mode="lines", line=line(palette.FAINT, 10))
    figure.cursor("key-invites", legend="invites", mode="lines", line=style)
    figure.cursor("key-out", legend="left out", mode="markers", marker=marker("x", 10, palette.RED))


def _animals(figure: Figure, story: Party, dot: float) -> None:
    instance, runs, out = story.instance, story.runs, story.left_out
    host = np.array([instance.host - 1])
    star = marker("star", 18, palette.INK)
    x = np.mean(_stretches(instance, host, np.array([1])), axis=0)
    figure.add("host", x, [_HOST_ROW], mode="markers", marker=star)
    whole = np.array([0, instance.dogs]), np.array([instance.dogs, instance.cats])
    invited = np.append(host, runs.place), np.append(1, runs.size)
    last = np.full(len(out.size), len(story) - 1)
    for uid, (place, size), steps, colour in (
        ("waiting", whole, np.zeros(2, np.int64), palette.FAINT),
        ("invited", invited, np.arange(len(runs.size) + 1), palette.BLUE),
        ("left-out", (out.place, out.size), last, palette.RED),
    ):
        if instance.animals > _FEW_ANIMALS:
            left, right = _stretches(instance, place, size)
            y = np.full(len(left), _ANIMAL_ROW)
            figure.segments(uid, (left, y, right, y), steps=steps, line=line(colour, 14))
            continue
        places = np.repeat(place - np.cumsum(size) + size, size) + np.arange(size.sum())
        x = np.mean(_stretches(instance, places, np.ones_like(places)), axis=0)
        symbols = np.where(places < instance.dogs, "circle", "square").tolist()
        body = {
            **marker("x", round(dot), colour),
            **({} if colour == palette.RED else {"symbol": symbols}),
        }
        y = np.full(len(x), _ANIMAL_ROW)
        figure.add(uid, x, y, steps=np.repeat(steps, size), mode="markers", marker=body)


def _group(instance: Instance, sides: tuple[_Side, _Side], group: int, middle: float) -> Piece:
    shapes, ranges = [], []
    for side in sides:
        first, last = side.first[group - 1], side.last[group - 1]
        left, right = side.bar(first, last)
        grips = (f"{side.noun}s", f"first_{side.noun}", f"last_{side.noun}")
        shapes.append(Shape(((float(left), group), (float(right), group)), grips, "y", side.scale))
        ranges.append(span(side.noun, first, last))
    about = f"{', '.join(ranges)}, level {instance.level[group - 1]:,}"
    return Piece("group", group, about, (*shapes, Shape(((middle, group),))))
