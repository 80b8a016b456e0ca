"""Lanterns to edit: the ridge, with each lantern upright in the column of its shop."""

import numpy as np

from solvers.lanterns.instance import Instance
from solvers.lanterns.story import Hike
from solvers.story import IMPOSSIBLE
from solvers.words import span
from webapp.charts import palette
from webapp.charts.editing.canvas import Canvas, Piece, Shape, Zone
from webapp.charts.figure import Cue, Figure, Subject, Window, line, mark, marker, ticks
from webapp.charts.lanterns.ridge import reach_steps
from webapp.charts.lanterns.stock import place_in_shop
from webapp.charts.placing import badges

_COLUMN = 0.44  # from a peak to either side


def draw(subject: Subject[Hike], before: Instance) -> Canvas:
    story = subject.story
    instance, peaks = story.instance, story.instance.peaks
    figure = Figure("Peak", Window(0.5, peaks + 0.5))
    figure.layout["plot_bgcolor"] = palette.NIGHT
    figure.layout["legend"] |= {"bgcolor": palette.NIGHT, "font": {"color": palette.STARLIGHT}}
    figure.layout["xaxis"] |= {"showgrid": False, "dtick": 1}
    heights = Window(1, peaks).padded(0.09, least=0.6)
    named = ticks(range(1, peaks + 1, 1 + peaks // 16))
    figure.panel("Height", *heights, (0, 1), gridcolor=palette.NIGHT_GRID, **named)
    x = _beside_shops(instance)
    _ridge(figure, story, heights)
    _lanterns(figure, story, x, most_tags=8 if subject.narrow else 20)
    john = marker("star", 18, palette.STARLIGHT, palette.NIGHT)
    figure.cursor("john", legend="John", mode="markers", marker=john)

    pieces = [_lantern(subject, row + 1, across) for row, across in enumerate(x.tolist())]
    for peak, height in enumerate(instance.height.tolist(), 1):
        summit = Shape(((peak, height),), ("summit",))
        pieces.append(Piece("peak", peak, f"height {height}", (summit,)))
    sky = Zone("lantern", ((0.51, 0.51), (peaks + 0.49, peaks + 0.49)), upright=True)
    return Canvas("Drag a peak or a lantern, or draw a new lantern", figure, pieces, [sky])


def cue(subject: Subject[Hike], step: int) -> Cue:
    story = subject.story
    scene, beyond = story.scene(step), story.instance.peaks + 1
    marks = {"john": mark([scene.peak], [story.instance.height[scene.peak - 1]])}
    if step > 0 and not story.dark:
        marks["band"] = mark([0, beyond, beyond, 0], [scene.low, scene.low, scene.high, scene.high])
    return Cue(marks, {})


def _beside_shops(instance: Instance) -> np.ndarray:
    """Each lantern's place across: right and left of its peak in turn, and never on it."""
    shop, place = instance.shop, place_in_shop(instance)
    gap = np.minimum(0.24, 0.4 / ((np.bincount(shop)[shop] + 1) // 2))
    return (shop + (1 - 2 * (place % 2)) * (place // 2 + 1) * gap).round(3)


def _ridge(figure: Figure, story: Hike, heights: Window) -> None:
    instance = story.instance
    peaks, height = np.arange(1, instance.peaks + 1), instance.height
    solid = {"mode": "none", "fill": "toself"}
    rock = (
        [0.7, *peaks.tolist(), instance.peaks + 0.3],
        [heights.low, *height.tolist(), heights.low],
    )
    figure.add("rock", *rock, fillcolor=palette.ROCK, **solid)
    shops = np.unique(instance.shop).tolist()
    sides = (-_COLUMN, -_COLUMN, _COLUMN, _COLUMN, None)
    x = [side and shop + side for shop in shops for side in sides]
    y = [*heights, *heights[::-1], None] * len(shops)
    figure.add("stalls", x, y, fillcolor=palette.STALL, **solid)
    figure.cursor("band", fillcolor=palette.BAND, **solid)
    dots = marker("circle", 11, palette.ROCK_EDGE, palette.NIGHT)
    edge = line(palette.ROCK_EDGE, 2)
    figure.add("peaks", peaks, height, mode="lines+markers", line=edge, marker=dots)
    figure.add(
        "reach",
        peaks,
        height,
        legend="within reach",
        steps=reach_steps(story, peaks),
        mode="lines+markers",
        line=line(palette.STARLIGHT, 2.5),
        marker=marker("circle", 11, palette.STARLIGHT, palette.NIGHT),
    )


def _lanterns(figure: Figure, story: Hike, x: np.ndarray, most_tags: int) -> None:
    instance = story.instance
    lanterns, bought = np.arange(instance.lanterns), np.array(list(story.bought), np.int64) - 1
    steps, middle = list(story.bought.values()), (instance.bottom + instance.top) / 2
    for uid, rows, colour, width, shown in (
        ("for-sale", lanterns, palette.UNLIT, 2, None),
        ("bought", bought, palette.FLAME, 5, steps),
    ):
        ends = (x[rows], instance.bottom[rows], x[rows], instance.top[rows])
        caps = marker("line-ew", 10, colour, colour)
        style = line(colour, width)
        figure.segments(uid, ends, steps=shown, mode="lines+markers", line=style, marker=caps)
    figure.cursor("key-bought", legend="bought", mode="lines", line=line(palette.FLAME, 5))
    unlit = (palette.NIGHT, palette.UNLIT, palette.STARLIGHT)
    tagged = lanterns if instance.lanterns <= most_tags else bought
    badges(figure, "numbers", x[tagged], middle[tagged], tagged + 1, unlit, 18, "square")
    lit = (palette.FLAME, palette.FLAME, palette.NIGHT)
    badges(figure, "lit", x[bought], middle[bought], bought + 1, lit, 18, "square", steps=steps)
    first = np.append(bought, np.setdiff1d(lanterns, bought))  # of two that overlap, it stays
    reach = np.maximum(instance.top - middle, 0.035 * instance.peaks) + 0.012 * instance.peaks
    is_below = place_in_shop(instance) // 2 % 2 == 1  # neighbours' prices take turns
    y = np.where(is_below, middle - reach, middle + reach)[first]
    sides = np.where(is_below, "bottom center", "top center")[first].tolist()
    prices = (f"{price:,}" for price in instance.price[first])
    figure.labels("prices", x[first], y, prices, palette.STARLIGHT, textposition=sides)


def _lantern(subject: Subject[Hike], number: int, x: float) -> Piece:
    shop, price, bottom, top = subject.story.instance.lantern(number)
    answer = subject.solution.answers[number - 1]
    about = f"at peak {shop}, {span('height', bottom, top)}, price {price:,}"
    about += "; no hike starts with it" if answer == IMPOSSIBLE else f"; {answer:,} from here"
    light = Shape(((x, bottom), (x, top)), ("light", "bottom", "top"))
    return Piece("lantern", number, about, (light,))
