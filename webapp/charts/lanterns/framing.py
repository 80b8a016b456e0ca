"""Which peaks and heights are in view. On a long ridge, the view follows John."""

from collections.abc import Iterator

from solvers.lanterns.instance import Instance
from solvers.lanterns.story import Hike
from webapp.charts.figure import Window

_WHOLE = 20  # a ridge of so many peaks is always shown whole


def whole_ridge(instance: Instance) -> Window:
    return Window(1, instance.peaks).padded(0.035, least=0.6)


def on_the_ridge(instance: Instance, window: Window) -> Window:
    """The window, moved so that it does not reach far past the first or the last peak."""
    low = max(0, min(window.low, instance.peaks + 1 - (window.high - window.low)))
    return Window(low, low + window.high - window.low)


def heights_in(instance: Instance, window: Window) -> Window:
    """The heights of the peaks in a window, with room for labels above them."""
    seen = instance.height[max(0, int(window.low) - 1) : max(0, int(window.high))]
    if not len(seen):
        seen = instance.height
    low, high = Window(int(seen.min()), int(seen.max())).padded(0.08, least=0.7)
    return Window(low, high + 0.06 * (high - low))


def follow(story: Hike, least: int) -> list[tuple[int, int] | None]:
    """For each step, the peaks to show, or None for all. They change only when they must."""
    peaks = story.instance.peaks
    found: list[tuple[int, int] | None] = []
    low = high = 0
    for left, right in _needs(story):
        if not low < left <= right < high:
            width = max(least, 2 * (right - left + 1))
            low = max(0, min((left + right - width) // 2, peaks + 1 - width))
            high = low + width
        found.append((low, high) if peaks > _WHOLE and high - low < 0.7 * peaks else None)
    return found + [None] * (len(story) - len(found))


def _needs(story: Hike) -> Iterator[tuple[int, int]]:
    """The peaks that each step must show: all that John can reach, or of many, those it touches."""
    actions = []
    for before, scene in zip([story.scenes[0], *story.scenes], story.scenes, strict=False):
        fronts = ((before.left, scene.left), (before.right, scene.right))
        touched = [before.peak, scene.peak, *(new for old, new in fronts if new != old)]
        actions.append((min(touched), max(touched)))
    longest = max(right - left + 1 for left, right in actions)
    for scene, action in zip(story.scenes, actions, strict=True):
        yield (scene.left, scene.right) if scene.right - scene.left <= 3 * longest else action
