"""A party of any size, by turn: the happiness, and below it the dogs and cats invited so far."""

import numpy as np

from solvers.invitation.story import Party
from webapp.charts import palette
from webapp.charts.figure import ChartSubject, Figure, Panel, Window, mark, spread
from webapp.charts.invitation import happiness
from webapp.charts.marks import Marks, filled, stroke
from webapp.charts.scales import fitted_ticks

_MAX_RUNS = 300
_CLOSE_UP = 40  # runs


def draw(subject: ChartSubject[Party], window: Window | None) -> Figure:
    story = subject.story
    best = subject.best if isinstance(subject.best, Party) else story
    last = int(max(3, story.turns[-1], best.turns[-1]))
    figure = Figure("Turn", Window(0, last).padded(0.012, least=0.6), window, subject.screen)
    if story.without and story.turns[-1] == best.turns[-1]:
        happiness.against(subject, best, figure, (0.36, 1))
    else:
        happiness.draw(subject, figure, (0.36, 1))
    figure.cursor("run", legend="this step", **filled(palette.HIGHLIGHT))
    _invited(story, figure, (0, 0.3))
    return figure


def marks(story: Party, run: int) -> Marks:
    begin, end = story.turns[run : run + 2] + 0.5
    top = story.runs.happiness[run]
    return {"run": mark([begin, begin, end, end], [0, top, top, 0])}


def frame(story: Party, run: int) -> dict[str, tuple[int, int]]:
    """The turns to zoom to at this run, if the runs are too many to draw them all."""
    if len(story.runs.size) <= _MAX_RUNS:
        return {}
    first = min(run - run % _CLOSE_UP, len(story.runs.size) - _CLOSE_UP)
    low, high = Window(story.turns[first], story.turns[first + _CLOSE_UP]).padded(0.02, least=1)
    return {"order": (int(low), int(high))}


def _invited(story: Party, figure: Figure, at: Panel) -> None:
    """In a zoom, the lines count from the first turn in view."""
    runs = happiness.runs_in(story, figure.window)
    steps = spread(np.append(runs[:1], runs + 1), _MAX_RUNS)
    turns = story.turns[steps]
    cats = np.append(0, np.cumsum(story.runs.size * (story.runs.place >= story.instance.dogs)))
    counts = {"dog": turns + 1 - cats[steps], "cat": cats[steps]}
    is_zoomed = figure.window != figure.whole
    shown = {noun: count - count[:1] * is_zoomed for noun, count in counts.items()}
    top = 1.1 * max(count.max(initial=1) for count in shown.values())
    figure.panel("Invited", 0, top, at, **fitted_ticks(figure, 0, top, 3))
    for noun, style in (
        ("dog", stroke(palette.GREEN, 2)),
        ("cat", stroke(palette.ORANGE, 2, "dash")),
    ):
        hover = (
            f"{noun.capitalize()}s invited after turn {t}, in total {n:,}"
            for t, n in zip(turns, counts[noun], strict=True)
        )
        legend = f"{noun}s invited {'in these turns' if is_zoomed else 'so far'}"
        figure.add(f"{noun}s", turns, shown[noun], legend=legend, hover=hover, steps=steps, **style)
