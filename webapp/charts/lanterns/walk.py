"""The panel under a long ridge: where John is at each step, inside the stretch within his reach."""

import numpy as np

from solvers.lanterns.story import Hike
from solvers.speed.arrays import Ints
from solvers.words import count
from webapp.charts import palette
from webapp.charts.asking import question_links
from webapp.charts.figure import ChartSubject, Figure, Panel, Style, Window, spread
from webapp.charts.lanterns.mountains import describe
from webapp.charts.marks import dots, filled, stroke
from webapp.charts.overview import note
from webapp.charts.scales import round_ticks

_MAX_STEPS = 200
_STROKES = 16  # that a long walk is merged into; more could not be told apart


def draw(subject: ChartSubject[Hike], figure: Figure, at: Panel) -> None:
    story = subject.story
    steps = _steps_in(story, figure.window)
    best = subject.best if isinstance(subject.best, Hike) else story
    best_steps = _steps_in(best, figure.window)
    span = Window(min(steps[0], best_steps[0]), max(steps[-1], best_steps[-1]))
    low, high = span.padded(0.07, least=0.5)
    scale = round_ticks(*span, max(2, int(figure.height_of(at) / 30)))
    figure.panel("Step", high, low, at, **scale)
    _reach(story, figure, spread(steps, _MAX_STEPS))
    if best is not story:
        style = stroke(palette.BLUE_WASH, 5)
        figure.add("best-walk", *_strokes(best, best_steps), legend="the best walk", **style)
    peaks, kept = _strokes(story, steps)
    hover = (f"Step {step:,}: {story.sentence(step)}" for step in kept)
    figure.add("path", peaks, kept, hover=hover, legend="John's walk", **stroke(palette.BLUE, 1.5))
    if len(steps) <= _MAX_STEPS:
        _purchases(subject, figure, steps)
    else:
        note(figure, f"the walk, with its {_turns(story, steps)}, is drawn with fewer lines")
    figure.cursor("walker", cliponaxis=False, **dots("star", 12, palette.BLUE, palette.SURFACE))


def _peaks(story: Hike) -> Ints:
    return np.array([scene.peak for scene in story.scenes])


def _steps_in(story: Hike, window: Window) -> Ints:
    """All the steps of a short walk. Of a long one, from the first to the last in the window."""
    peak = _peaks(story)
    steps, stops = np.arange(len(peak)), np.flatnonzero(window.meets(peak, peak))
    if len(steps) <= _MAX_STEPS or not len(stops):
        return steps
    return steps[max(0, stops[0] - 1) : stops[-1] + 2]


def _reach(story: Hike, figure: Figure, steps: Ints) -> None:
    scenes = [story.scenes[step] for step in steps]
    across = [scene.left for scene in scenes] + [scene.right for scene in reversed(scenes)]
    style: Style = filled(palette.BLUE_WASH) | {"opacity": 0.4, "legend": "John can reach these"}
    figure.add("walk-reach", across, np.append(steps, steps[::-1]), **style)


def _purchases(subject: ChartSubject[Hike], figure: Figure, shown: Ints) -> None:
    story = subject.story
    lanterns = [j for j, step in story.bought.items() if shown[0] <= step <= shown[-1]]
    steps = [story.bought[lantern] for lantern in lanterns]
    figure.add(
        "purchases",
        [story.scenes[step].peak for step in steps],
        steps,
        legend="bought",
        hover=(describe(story.instance, lantern - 1) for lantern in lanterns),
        links=question_links(subject, lanterns),
        **dots("circle", 6, palette.ORANGE),
    )


def _strokes(story: Hike, steps: Ints) -> tuple[Ints, Ints]:
    """The peaks and steps to join. A long walk keeps only its far right and far left turns."""
    peak = _peaks(story)
    if len(steps) > _MAX_STEPS:
        parts = enumerate(np.array_split(steps, _STROKES))
        farthest = (part[np.argmax(peak[part] * (-1) ** number)] for number, part in parts)
        steps = np.unique([steps[0], *farthest, steps[-1]])
    return peak[steps], steps


def _turns(story: Hike, steps: Ints) -> str:
    directions = np.sign(np.diff(_peaks(story)[steps]))
    return count(int(np.count_nonzero(np.diff(directions[directions != 0]))), "turn")
