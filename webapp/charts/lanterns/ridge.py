"""The ridge at night: the lit heights, the stretch within reach, the lanterns and John."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from solvers.lanterns.instance import Instance
from solvers.lanterns.replay import WALK, Scene
from solvers.lanterns.rivals import Shopping
from solvers.lanterns.story import Hike
from solvers.speed.arrays import Ints
from webapp.charts import palette
from webapp.charts.figure import NO_STEP, Cue, Figure, Style, Subject, Window, line, mark, marker
from webapp.charts.lanterns import framing, offers, shelf, stock, walk
from webapp.charts.placing import plot_size
from webapp.charts.scales import round_ticks

_WALK_SHARE = 0.34  # of the figure's height


def draw(subject: Subject[Hike], window: Window | None) -> Figure:
    story, narrow = subject.story, subject.narrow
    instance = story.instance
    figure = _night(
        framing.whole_ridge(instance), window and framing.on_the_ridge(instance, window)
    )
    heights = framing.heights_in(instance, figure.window)
    in_view = stock.sold_in(instance, figure.window)
    tags, below = None, _WALK_SHARE
    if len(in_view) <= shelf.MAX_TAGS:
        tags = shelf.lay_out(instance, in_view, figure.window, narrow=narrow)
        below = tags.pixels / plot_size(narrow=narrow)[1]

    scale = round_ticks(max(1, heights.low), min(instance.peaks, heights.high), 7 if narrow else 10)
    at = (below + (0 if tags else 0.02), 1)
    figure.panel("Height", *heights, at, gridcolor=palette.NIGHT_GRID, **scale)
    _ridge(subject, figure, ground=heights.low)
    if tags:
        shelf.hang(instance, figure, tags, heights)
    stock.for_sale(subject, figure, in_view, heights)
    if _shopping(subject):
        offers.draw(subject, figure)
    stock.bought(subject, figure, in_view)
    if subject.other:
        _asked_about(instance, figure, subject.other.row, subject.other.kind)
    if story.failed:
        _obstacles(story, figure)
    _john(subject, figure)
    if tags:
        shelf.draw(subject, figure, tags, (0, below))
    else:
        walk.draw(subject, figure, (0, below))
    return figure


def cues(subject: Subject[Hike], steps: range) -> Iterator[Cue]:
    story = subject.story
    instance, views = story.instance, framing.views(story, narrow=subject.narrow)
    for step in steps:
        scene = story.scene(step)
        came_from = story.scene(max(0, step - 1)).peak
        marks = {
            "john": mark([scene.peak], [instance.height[scene.peak - 1]]),
            "walker": mark([scene.peak], [min(step, len(story.scenes) - 1)]),
        }
        if step > 0 and not story.dark:
            marks["band"] = _box(-instance.peaks, 2 * instance.peaks, scene)
            marks["stretch"] = _box(_edge(instance, scene, -1), _edge(instance, scene, 1), scene)
        if scene.action == WALK and came_from != scene.peak:
            ends = np.array([came_from, scene.peak])
            marks["walk"] = mark(ends, instance.height[ends - 1])
        view = views[step] if story.finished else None
        if shopping := _shopping(subject):
            window = Window(*view) if view else framing.whole_ridge(instance)
            marks |= offers.marks(subject, shopping, step, window)
        focus = min(came_from, scene.peak), max(came_from, scene.peak)
        yield Cue(marks, {"ridge": focus}, {"ridge": view} if view else {})


def reach_steps(story: Hike, peaks: Ints) -> Ints:
    """The step from which each of these peaks is within John's reach."""
    left, right = np.array([(scene.left, scene.right) for scene in story.scenes]).T
    reached = np.maximum(np.searchsorted(-left, -peaks), np.searchsorted(right, peaks))
    return np.where(reached < len(left), reached, NO_STEP)


def _shopping(subject: Subject[Hike]) -> Shopping | None:
    """Only the best hike has rivals, and only if it succeeds and has a choice to make."""
    has_rivals = not subject.best and not subject.story.failed and len(subject.story.bought) > 1
    return subject.rivals if has_rivals and isinstance(subject.rivals, Shopping) else None


def _night(whole: Window, window: Window | None) -> Figure:
    figure = Figure("Peak", whole, window)
    figure.layout["plot_bgcolor"] = palette.NIGHT
    figure.layout["legend"] |= {"bgcolor": palette.NIGHT, "font": {"color": palette.STARLIGHT}}
    figure.layout["xaxis"]["showgrid"] = False
    return figure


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
    instance = story.instance
    peaks = np.arange(1, instance.peaks + 1)
    peaks = peaks[figure.window.meets(peaks - 1, peaks + 1)]
    height = instance.height[peaks - 1]
    x = [*(peaks[:1] - 0.3).tolist(), *peaks.tolist(), *(peaks[-1:] + 0.3).tolist()]
    solid = {"mode": "none", "fill": "toself"}
    if len(peaks) <= stock.MAX_BARS:  # or the rock would hide the haze of lanterns
        figure.add("rock", x, [ground, *height.tolist(), ground], fillcolor=palette.ROCK, **solid)
    edged: Style = {"mode": "lines", "fill": "toself", "line": line(palette.BAND_EDGE, 1)}
    legend = "" if subject.narrow and subject.best else "lit"  # a second hike needs the room
    figure.cursor("band", legend=legend, fillcolor=palette.BAND, **edged)
    figure.cursor("stretch", fillcolor=palette.STRETCH, **solid)
    few = len(peaks) <= (35 if subject.narrow else 70)
    mode = "lines+markers" if few else "lines"
    figure.add(
        "peaks",
        peaks,
        height,
        hover=_describe(instance, peaks),
        mode=mode,
        line=line(palette.ROCK_EDGE, 2 if few else 1),
        marker=marker("circle", 6, palette.ROCK_EDGE),
    )
    figure.add(
        "reach",
        peaks,
        height,
        legend="" if subject.narrow else "within reach",
        steps=reach_steps(story, peaks),
        mode=mode,
        line=line(palette.STARLIGHT, 2.5 if few else 1.2),
        marker=marker("circle", 7, palette.STARLIGHT),
    )


def _describe(instance: Instance, peaks: Ints) -> list[str]:
    rows = zip(peaks.tolist(), instance.height[peaks - 1].tolist(), strict=True)
    return [f"Peak {peak:,}, height {height:,}" for peak, height in rows]


def _john(subject: Subject[Hike], figure: Figure) -> None:
    """He, the walk that brought him, and for a learner the peaks to walk to."""
    story, instance = subject.story, subject.story.instance
    figure.cursor("walk", mode="lines", line=line(palette.STARLIGHT, 2, "dot"))
    if link := subject.move_link:
        scene, peaks = story.scenes[-1], np.arange(1, instance.peaks + 1)
        peaks = peaks[peaks != scene.peak]
        is_lit = (peaks >= scene.left) & (peaks <= scene.right)
        edge = np.where(is_lit, palette.OFFER, palette.ROCK_EDGE).tolist()
        figure.add(
            "moves",
            peaks,
            instance.height[peaks - 1],
            hover=_describe(instance, peaks),
            links=(link(f"w{peak}") for peak in peaks),
            mode="markers",
            marker={**marker("circle", 13, palette.NIGHT), "line": {"color": edge, "width": 2.5}},
        )
    star = marker("star", 20, palette.STARLIGHT, palette.NIGHT)
    legend = "" if subject.narrow and subject.best else "John"
    figure.cursor("john", legend=legend, mode="markers", marker=star, cliponaxis=False)


def _asked_about(instance: Instance, figure: Figure, lantern: int, kind: str) -> None:
    x, bottom, _, top = stock.bars(instance, np.array([lantern - 1]))
    symbol, colour = ("x", palette.ALARM) if kind == "without" else ("diamond", palette.OFFER)
    style: Style = {"mode": "markers", "marker": marker(symbol, 14, colour, palette.NIGHT)}
    legend = f"{'without' if kind == 'without' else 'with'} #{lantern:,}"
    figure.add("asked", x, np.add(bottom, top) / 2, legend=legend, **style)


def _obstacles(story: Hike, figure: Figure) -> None:
    instance, scene, last_step = story.instance, story.scenes[-1], len(story) - 1
    style: Style = {"mode": "markers", "marker": marker("x", 15, palette.ALARM, palette.NIGHT)}
    if story.dark:
        x, top = stock.side_by_side(instance)[story.start - 1], instance.top[story.start - 1]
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
                hover=[f"The slope from peak {last:,} to peak {last + direction:,} stays dark"],
                steps=[last_step],
                **style,
            )
