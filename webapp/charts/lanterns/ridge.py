"""The ridge at night: the lit heights, the stretch within reach, the lanterns and John."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from solvers.lanterns.instance import Instance
from solvers.lanterns.replay import WALK, Scene
from solvers.lanterns.story import Hike
from solvers.speed.arrays import Ints, sort_with_order
from webapp.charts import palette
from webapp.charts.figure import (
    NO_STEP,
    Cue,
    Figure,
    Style,
    Subject,
    Window,
    line,
    mark,
    marker,
    ticks,
)

_MAX_FOR_SALE = 120
_MAX_BOUGHT = 300
_MAX_LABELS = 30


def draw(subject: Subject[Hike], window: Window | None) -> Figure:
    story = subject.story
    instance = story.instance
    figure = Figure("Peak", Window(1, instance.peaks).padded(0.02, least=0.6), window)
    figure.layout["plot_bgcolor"] = palette.NIGHT
    figure.layout["legend"] |= {"bgcolor": palette.NIGHT, "font": {"color": palette.STARLIGHT}}
    figure.layout["xaxis"]["gridcolor"] = palette.NIGHT_GRID
    heights = Window(1, instance.peaks).padded(0.09, least=0.7)
    heights = heights._replace(high=heights.high + 0.06 * instance.peaks)  # room for the prices
    figure.panel(
        "Height", *heights, (0, 1), gridcolor=palette.NIGHT_GRID, **_height_ticks(instance.peaks)
    )
    _ridge(subject, figure, ground=heights.low)
    _lanterns(subject, figure)
    if story.failed:
        _obstacles(story, figure)
    arrow = {"symbol": "arrow", "angleref": "previous", "size": [0, 13], "color": palette.STARLIGHT}
    figure.cursor(
        "walk", mode="lines+markers", line=line(palette.STARLIGHT, 2, "dot"), marker=arrow
    )
    john = marker("star", 20, palette.STARLIGHT, palette.NIGHT)
    figure.cursor("john", legend="John", mode="markers", marker=john)
    return figure


def cues(subject: Subject[Hike], steps: range) -> Iterator[Cue]:
    story = subject.story
    instance = story.instance
    for step in steps:
        scene = story.scene(step)
        came_from = story.scene(max(0, step - 1)).peak
        marks = {"john": mark([scene.peak], [instance.height[scene.peak - 1]])}
        if step > 0 and not story.dark:
            marks["band"] = _box(-instance.peaks, 2 * instance.peaks, scene)
            marks["stretch"] = _box(_edge(instance, scene, -1), _edge(instance, scene, 1), scene)
        if scene.action == WALK and came_from != scene.peak:
            marks["walk"] = mark([came_from, scene.peak], [1 - max(0.4, 0.05 * instance.peaks)] * 2)
        yield Cue(marks, {"ridge": (min(came_from, scene.peak), max(came_from, scene.peak))})


def _height_ticks(peaks: int) -> Style:
    gap = next(gap for gap in (1, 2, 5, 10, 20, 50, 100, 200, 500) if peaks <= 12 * gap)
    return ticks(sorted({1, *range(gap, peaks + 1, gap)}))


def _box(left: float, right: float, scene: Scene) -> dict[str, list[Any]]:
    return mark([left, right, right, left, left], [*[scene.low] * 2, *[scene.high] * 2, scene.low])


def _edge(instance: Instance, scene: Scene, direction: int) -> float:
    """Where the slope beyond the last reachable peak leaves the light."""
    last = scene.left if direction < 0 else scene.right
    if not 1 <= last + direction <= instance.peaks:
        return last
    here, beyond = instance.height[last - 1], instance.height[last + direction - 1]
    limit = scene.high if beyond > here else scene.low
    return last + direction * (limit - here) / (beyond - here)


def _ridge(subject: Subject[Hike], figure: Figure, ground: float) -> None:
    story = subject.story
    instance, link = story.instance, subject.move_link
    peaks = np.arange(1, instance.peaks + 1)
    peaks = peaks[figure.window.meets(peaks - 1, peaks + 1)]
    height = instance.height[peaks - 1]
    x = [*(peaks[:1] - 0.3).tolist(), *peaks.tolist(), *(peaks[-1:] + 0.3).tolist()]
    solid = {"mode": "none", "fill": "toself"}
    figure.add("rock", x, [ground, *height.tolist(), ground], fillcolor=palette.ROCK, **solid)
    edged: Style = {"mode": "lines", "fill": "toself", "line": line(palette.BAND_EDGE, 1)}
    figure.cursor("band", legend="lit heights", fillcolor=palette.BAND, **edged)
    figure.cursor("stretch", fillcolor=palette.STRETCH, **solid)
    few = len(peaks) <= 70
    figure.add(
        "peaks",
        peaks,
        height,
        hover=(
            f"Peak {p}, height {h}" for p, h in zip(peaks.tolist(), height.tolist(), strict=True)
        ),
        links=(link(f"w{peak}") for peak in peaks) if link else None,
        mode="lines+markers" if few else "lines",
        line=line(palette.ROCK_EDGE, 2 if few else 1),
        marker=marker("circle", 12 if link else 6, palette.ROCK_EDGE),
    )
    left, right = np.array([(scene.left, scene.right) for scene in story.scenes]).T
    reached = np.maximum(np.searchsorted(-left, -peaks), np.searchsorted(right, peaks))
    figure.add(
        "reach",
        peaks,
        height,
        legend="within reach",
        steps=np.where(reached < len(left), reached, NO_STEP),
        mode="lines+markers" if few else "lines",
        line=line(palette.STARLIGHT, 2.5 if few else 1.2),
        marker=marker("circle", 7, palette.STARLIGHT),
    )


def _lanterns(subject: Subject[Hike], figure: Figure) -> None:
    story = subject.story
    instance, link = story.instance, subject.move_link
    x = _side_by_side(instance)
    step = np.full(instance.lanterns, NO_STEP)
    step[np.array(list(story.bought), np.int64) - 1] = list(story.bought.values())
    in_view = figure.window.meets(instance.shop, instance.shop)
    bought = np.flatnonzero(in_view & (step < NO_STEP))
    bought = figure.thin(bought[np.argsort(step[bought])], _MAX_BOUGHT, "purchases")
    others = figure.thin(
        np.flatnonzero(in_view & (step == NO_STEP)), _MAX_FOR_SALE, "other lanterns"
    )
    if story.dark and in_view[story.start - 1]:
        others = np.union1d(others, [story.start - 1])
    shown = np.concatenate([bought, others])
    few = len(shown) <= _MAX_LABELS

    def ranges(uid: str, lanterns: Ints, colour: str, width: float, **more: Any) -> None:
        ends = (x[lanterns], instance.bottom[lanterns], x[lanterns], instance.top[lanterns])
        caps: Style = {"mode": "lines+markers", "marker": marker("line-ew", 8, colour, colour)}
        figure.segments(uid, ends, line=line(colour, width), **(caps if few else {}), **more)

    ranges("for-sale", shown, palette.UNLIT, 2 if few else 1, legend="for sale: #, price")
    width = 5 if len(bought) <= _MAX_LABELS else 1.5
    ranges("bought", bought, palette.FLAME, width, legend="bought, in order", steps=step[bought])
    middle = (instance.bottom + instance.top) / 2
    hover = [_describe(instance, lantern) for lantern in shown]
    if link:
        handle = marker("diamond", 13, palette.NIGHT, palette.FLAME)
        links = (link(f"b{lantern + 1}") for lantern in shown)
        figure.add(
            "moves",
            x[shown],
            middle[shown],
            hover=hover,
            links=links,
            mode="markers",
            marker=handle,
        )
    else:
        figure.hovers("lanterns-hover", x[shown], middle[shown], hover)
    _number_purchases(story, figure, bought, x[bought], middle[bought], step[bought])
    has_room = len(bought) <= _MAX_LABELS and in_view.sum() <= _MAX_FOR_SALE
    labelled = shown if few else bought if has_room else bought[:0]
    texts = (f"#{lantern + 1}<br><b>{instance.price[lantern]:,}</b>" for lantern in labelled)
    below = story.dark & (labelled == story.start - 1)  # clear of the cross between it and John
    below &= instance.top[labelled] < story.scenes[0].low
    y = np.where(below, instance.bottom[labelled], instance.top[labelled] + 0.012 * instance.peaks)
    where = np.where(below, "middle right", "top center").tolist()
    figure.labels(
        "prices", x[labelled] + 0.08 * below, y, texts, palette.STARLIGHT, textposition=where
    )


def _number_purchases(
    story: Hike, figure: Figure, bought: Ints, x: np.ndarray, y: np.ndarray, steps: Ints
) -> None:
    style: Style = {"mode": "markers", "marker": marker("circle", 4, palette.FLAME)}
    if len(bought) <= _MAX_LABELS:
        order = np.searchsorted(list(story.bought.values()), steps) + 1
        style = {
            "mode": "markers+text",
            "marker": marker(
                "circle", 14 + 6 * len(str(order.max(initial=1))), palette.FLAME, palette.NIGHT
            ),
            "text": [str(number) for number in order],
            "textfont": {"color": palette.NIGHT, "size": 12, "weight": 700},
        }
    figure.add("purchases", x, y, steps=steps, **style)


def _side_by_side(instance: Instance) -> np.ndarray:
    """Each lantern's place across: the lanterns of one shop stand in a row around its peak."""
    shops, order = sort_with_order(instance.shop)
    stock = np.bincount(shops)[shops]
    place = np.arange(len(shops)) - np.searchsorted(shops, shops)
    x = np.empty(len(shops))
    x[order] = shops + (place - (stock - 1) / 2) * np.minimum(0.36, 0.9 / stock)
    return x.round(4)


def _describe(instance: Instance, lantern: int) -> str:
    shop, price, bottom, top = instance.lantern(lantern + 1)
    return f"Lantern {lantern + 1}, price {price:,}<br>at peak {shop}, heights {bottom} to {top}"


def _obstacles(story: Hike, figure: Figure) -> None:
    instance, scene, last_step = story.instance, story.scenes[-1], len(story) - 1
    style: Style = {"mode": "markers", "marker": marker("x", 15, palette.ALARM, palette.NIGHT)}
    if story.dark:
        x, top = _side_by_side(instance)[story.start - 1], instance.top[story.start - 1]
        nearest = min(max(scene.low, instance.bottom[story.start - 1]), top)
        gap = line(palette.ALARM, 3, "dot")
        figure.add("gap", [x, x], [scene.low, nearest], mode="lines", line=gap)
        y, hover = [(scene.low + nearest) / 2], [story.summary()]
        figure.add("obstacles", [x], y, legend="light misses the shop", hover=hover, **style)
        return
    for direction, last in ((-1, scene.left), (1, scene.right)):
        if 1 <= last + direction <= instance.peaks:
            beyond = int(instance.height[last + direction - 1])
            x = [_edge(instance, scene, direction), last + direction]
            y = [scene.high if beyond > scene.high else scene.low, beyond]
            uid, dark = f"dark-{'left' if direction < 0 else 'right'}", line(palette.ALARM, 4)
            figure.add(uid, x, y, steps=[last_step] * 2, mode="lines", line=dark)
            figure.add(
                f"{uid}-cross",
                [sum(x) / 2],
                [sum(y) / 2],
                legend="dark slope" if direction < 0 or scene.left == 1 else "",
                hover=[f"The slope from peak {last} to peak {last + direction} stays dark"],
                steps=[last_step],
                **style,
            )
