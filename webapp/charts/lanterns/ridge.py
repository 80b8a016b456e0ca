"""The layer of Plan and Try it: John, his light, and the lanterns that he buys."""

from collections.abc import Iterator

import numpy as np

from solvers.lanterns.story import Hike
from solvers.speed.arrays import Ints
from webapp.charts import palette
from webapp.charts.asking import draw_ring, question_links
from webapp.charts.figure import NO_STEP, ChartSubject, Figure, StepUpdate, Window, mark, spread
from webapp.charts.lanterns import framing, offers, walk
from webapp.charts.lanterns.mountains import MAX_BARS, Picture, bar_style
from webapp.charts.marks import box, dots, points, stroke
from webapp.charts.tags import Tags

_MAX_TAGGED_PURCHASES = 12  # where the lanterns in view are too many for a tag each


def draw(subject: ChartSubject[Hike], window: Window | None) -> Figure:
    picture = Picture(subject.story.instance, subject.screen, window)
    walk_height = 0 if picture.is_tagged else picture.figure.plot_height / 3
    links = _links(subject, picture.in_view) if picture.has_bars else []
    below = picture.open(below=walk_height, links=links)
    lay_over(subject, picture)
    if walk_height:
        walk.draw(subject, picture.figure, below)
    return picture.figure


def lay_over(subject: ChartSubject[Hike], picture: Picture) -> Tags:
    story, figure, peaks = subject.story, picture.figure, picture.peaks
    height, reached = story.instance.height[peaks - 1], reach_steps(story, peaks)
    figure.add("reach", peaks, height, steps=reached, **picture.reach_style())
    if isinstance(subject.best, Hike):
        best = _bought(subject.best, picture)
        picture.draw_bars("best", best, palette.BLUE_WASH, 12, "bought in the best plan")
    bought, steps = _bought(story, picture), purchase_steps(story)
    more = {"steps": steps[bought], "links": _links(subject, bought)}
    picture.draw_bars("bought", bought, palette.ORANGE, 5, "bought", **more)
    offered = offers.of_hike(subject) if picture.has_bars else []
    offered = [offer for offer in offered if offer.lantern - 1 in picture.in_view]
    lanterns = np.array([offer.lantern - 1 for offer in offered], np.int64)
    when = {"steps": [o.first_step for o in offered], "until": [o.last_step for o in offered]}
    style = bar_style(palette.GREEN, 3) | when | {"links": _links(subject, lanterns)}
    figure.segments("offers", picture.bars(lanterns), legend="could be bought instead", **style)
    buyable = picture.in_view[can_buy(subject, picture.in_view)]
    links = _links(subject, buyable)
    picture.draw_bars("buyable", buyable, palette.GREEN, 3, "can be bought", links=links)
    if story.failed:
        _obstacles(story, picture)
    _john(subject, picture)

    tagged = picture.in_view
    if not picture.is_tagged:
        has_room = picture.has_bars and len(bought) <= _MAX_TAGGED_PURCHASES
        tagged = bought if has_room else bought[:0]
    longest_last = sorted(offered, key=lambda offer: len(offer.text))
    tags = picture.tag(tagged, {offer.lantern: offer.text for offer in longest_last})
    edge = np.where(can_buy(subject, tagged), palette.GREEN, palette.MUTED)
    tags.draw(picture.describe, _links(subject, tagged), edge=edge)
    tags.fill("bought-tags", bought + 1, palette.ORANGE, steps[bought])
    words, legend = [offer.text for offer in offered], "extra total if bought instead"
    tags.extend("extras", lanterns + 1, words, palette.PURPLE_WASH, legend, **when)
    _asked_about(subject, picture, tags)
    return tags


def step_updates(subject: ChartSubject[Hike], steps: range) -> Iterator[StepUpdate]:
    story, instance = subject.story, subject.story.instance
    views = framing.follow(story, least=max(8, subject.screen.width // 80))
    for step in steps:
        scene = story.scene(step)
        came_from = story.scene(max(0, step - 1)).peak
        marks = {
            "john": mark([scene.peak], [instance.height[scene.peak - 1]]),
            "walker": mark([scene.peak], [min(step, len(story.scenes) - 1)]),
        }
        if step > 0 and not story.dark:
            marks["band"] = points(box(-instance.peaks, 2 * instance.peaks, scene.low, scene.high))
        if step < len(story.scenes) and (before := _peak_before(story, step)):
            ends = np.array([before, scene.peak])
            marks["walk"] = mark(ends, instance.height[ends - 1])
        view = views[step] if story.finished else None
        focus = min(came_from, scene.peak), max(came_from, scene.peak)
        yield StepUpdate(marks, {"ridge": focus}, {"ridge": view} if view else {})


def _peak_before(story: Hike, step: int) -> int | None:
    """Where John's last walk began. It stays in the picture while he buys."""
    earlier = (story.scenes[each].peak for each in reversed(range(step)))
    return next((peak for peak in earlier if peak != story.scenes[step].peak), None)


def reach_steps(story: Hike, peaks: Ints) -> Ints:
    """The step from which each of these peaks is within John's reach."""
    left, right = np.array([(scene.left, scene.right) for scene in story.scenes]).T
    reached = np.maximum(np.searchsorted(-left, -peaks), np.searchsorted(right, peaks))
    return np.where(reached < len(left), reached, NO_STEP)


def purchase_steps(story: Hike) -> Ints:
    """For each lantern, the step that buys it."""
    step = np.full(story.instance.lanterns, NO_STEP)
    step[np.array(list(story.bought), np.int64) - 1] = list(story.bought.values())
    return step


def _bought(story: Hike, picture: Picture) -> Ints:
    """Those in view, or of very many, an even sample."""
    lanterns = picture.in_view[purchase_steps(story)[picture.in_view] < NO_STEP]
    if len(lanterns) <= MAX_BARS:
        return lanterns
    return spread(lanterns[np.argsort(picture.x[lanterns], kind="stable")], MAX_BARS)


def _links(subject: ChartSubject[Hike], lanterns: Ints) -> list[str]:
    if not (link := subject.move_link):
        return question_links(subject, lanterns + 1)
    return ["" if j in subject.story.bought else link(f"b{j}") for j in (lanterns + 1).tolist()]


def can_buy(subject: ChartSubject[Hike], lanterns: Ints) -> np.ndarray:
    """For each lantern, whether it can be bought as the next move in Try it."""
    story = subject.story
    if not subject.move_link:
        return np.zeros(len(lanterns), np.bool_)
    if not story.bought:
        return lanterns == story.start - 1
    return story.instance.shop[lanterns] == story.scenes[-1].peak


def _john(subject: ChartSubject[Hike], picture: Picture) -> None:
    """John, his last walk, and in Try it the peaks that can be clicked."""
    story, figure = subject.story, picture.figure
    figure.cursor("walk", legend="his last walk", **stroke(palette.BLUE, 2, "dot"))
    if link := subject.move_link:
        scene = story.scenes[-1]
        others = picture.peaks[picture.peaks != scene.peak]
        is_lit = (others >= scene.left) & (others <= scene.right)
        for uid, peaks, legend, style in (
            ("moves", others[is_lit], "click to walk", dots("circle", 14, palette.GREEN)),
            ("dark-peaks", others[~is_lit], "", dots("circle", 8, palette.FAINT)),
        ):
            style |= {
                "hover": picture.describe_peaks(peaks),
                "links": [link(f"w{p}") for p in peaks],
            }
            figure.add(uid, peaks, story.instance.height[peaks - 1], legend=legend, **style)
    star = dots("star", 21, palette.BLUE, palette.SURFACE)
    figure.cursor("john", legend="John", cliponaxis=False, **star)


def _asked_about(subject: ChartSubject[Hike], picture: Picture, tags: Tags) -> None:
    if other := subject.other:
        x, bottom, _, top = (column[0] for column in picture.bars(np.array([other.row - 1])))
        place = tags.place_of(other.row) or (x, (bottom + top) / 2)
        draw_ring(picture.figure, other, place)


def _obstacles(story: Hike, picture: Picture) -> None:
    """Why the answer is -1: the first lantern misses its own peak, or a slope stays dark."""
    figure, instance, scene = picture.figure, story.instance, story.scenes[-1]
    if story.dark:
        x, bottom, _, top = (column[0] for column in picture.bars(np.array([story.start - 1])))
        gaps = [(x, scene.low, x, min(max(scene.low, bottom), top))]
        legend, step = "dark at its own shop", 0
    else:
        gaps, legend, step = [], "this slope stays dark", len(story) - 1
        for direction, last in ((-1, scene.left), (1, scene.right)):
            if 1 <= last + direction <= instance.peaks:
                here, beyond = instance.height[last - 1], instance.height[last + direction - 1]
                limit = scene.high if beyond > scene.high else scene.low
                light_ends = last + direction * (limit - here) / (beyond - here)
                gaps.append((light_ends, limit, last + direction, beyond))
    x0, y0, x1, y1 = ends = list(np.reshape(gaps, (-1, 4)).T)
    steps, x, y = [step] * len(gaps), (x0 + x1) / 2, (y0 + y1) / 2
    figure.segments("dark", ends, steps=steps, **stroke(palette.RED, 3))
    cross = dots("x", 15, palette.RED, palette.SURFACE)
    figure.add("obstacles", x, y, legend=legend, steps=steps, **cross)
    picture.placer.occupy(x, y)
