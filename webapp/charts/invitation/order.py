"""The order at any size: turn across and animal number down, over happiness by turn."""

from typing import Any

import numpy as np

from solvers.invitation.story import Party
from solvers.speed.arrays import Ints
from solvers.words import capital, span
from webapp.charts import palette
from webapp.charts.asking import question_links
from webapp.charts.figure import Figure, Style, Subject, Window, line, mark, marker
from webapp.charts.invitation import happiness
from webapp.charts.invitation.shades import colours_of, shades
from webapp.charts.overview import Bins, density, note, tally
from webapp.charts.placing import strokes
from webapp.charts.scales import round_ticks

_MAX_RUNS = 300
_CLOSE_UP = 40  # runs


def draw(subject: Subject[Party], window: Window | None) -> Figure:
    story = subject.story
    best = subject.best if isinstance(subject.best, Party) else story
    last = int(max(3, story.turns[-1], best.turns[-1]))
    figure = Figure("Turn", Window(0, last).padded(0.012, least=0.6), window)
    runs = happiness.runs_in(story, figure.window)
    exact = len(runs) <= _MAX_RUNS
    if not exact:
        note(figure, f"the shading counts the animals of all {len(runs):,} runs")
    elif _names_shades(subject):
        figure.layout["legend"] |= {"title": {"text": "Happiness ", "font": {"size": 13}}}
    _species(subject, figure, "dog", runs, (0.69, 1), exact)
    _species(subject, figure, "cat", runs, (0.35, 0.66), exact)
    if story.without and story.turns[-1] == best.turns[-1]:
        happiness.against(subject, best, figure, (0, 0.31))
    else:
        happiness.draw(subject, figure, (0, 0.31))
    return figure


def marks(story: Party, run: int) -> dict[str, dict[str, list[Any]]]:
    species, first = story.instance.animal(story.runs.place[run])
    turns = story.turns[run] + 1, story.turns[run + 1]
    return {f"{species}-run": mark(turns, (first, first + story.runs.size[run] - 1))}


def frame(story: Party, run: int) -> dict[str, tuple[int, int]]:
    """An order too long to draw in full is followed some runs at a time."""
    if len(story.runs.size) <= _MAX_RUNS:
        return {}
    first = min(run - run % _CLOSE_UP, len(story.runs.size) - _CLOSE_UP)
    low, high = Window(story.turns[first], story.turns[first + _CLOSE_UP]).padded(0.02, least=1)
    return {"order": (int(low), int(high))}


def _names_shades(subject: Subject[Party]) -> bool:
    """Whether the legend has room for the levels that the colours stand for."""
    return not (subject.narrow or subject.best) and subject.story.instance.level.max() < 10**4


def _stretches(story: Party, species: str, runs: Ints, window: Window) -> tuple[Ints, ...]:
    """Those of the runs that are of this species, and their ends in view: x0, y0, x1, y1."""
    runs = runs[(story.runs.place[runs] >= story.instance.dogs) == (species == "cat")]
    first_turn = story.turns[runs] + 1
    begin = np.maximum(first_turn, int(np.ceil(window.low)))
    end = np.minimum(story.turns[runs + 1], int(window.high))
    offset = story.runs.place[runs] - story.instance.place(species, 0) - first_turn
    return runs, begin, begin + offset, end, end + offset


def _species(
    subject: Subject[Party],
    figure: Figure,
    species: str,
    runs: Ints,
    at: tuple[float, float],
    exact: bool,
) -> None:
    story, instance = subject.story, subject.story.instance
    runs, *ends = _stretches(story, species, runs, figure.window)
    numbers = Window(1, len(story.subjects[species]))
    if figure.window != figure.whole and len(runs):
        numbers = Window(int(ends[1].min()), int(ends[3].max()))
    low, high = numbers.padded(0.07, least=0.7)
    scale = round_ticks(*numbers, 4, narrow=subject.narrow)
    figure.panel(f"{species.title()}s", high, low, at, **scale)
    figure.frame()
    if not exact:
        _count(figure, species, ends, numbers)
    glow = {"line": line(palette.HIGHLIGHT, 18), "marker": marker("circle", 22, palette.HIGHLIGHT)}
    figure.cursor(f"{species}-run", mode="lines+markers", **glow)
    if isinstance(subject.best, Party) and story.without:
        _before(subject.best, figure, species, story.without)
    if exact:
        _runs(subject, figure, species, runs, ends)
    if species == "dog":
        style: Style = {"mode": "markers", "marker": marker("star", 13, palette.INK)}
        figure.add("host", [0], [instance.host], hover=[story.sentence(0)], **style)


def _runs(
    subject: Subject[Party], figure: Figure, species: str, runs: Ints, ends: list[Ints]
) -> None:
    story, instance = subject.story, subject.story.instance
    levels, links = story.runs.happiness[runs], question_links(subject, story.runs.group[runs] + 1)
    named = {trace["name"] for trace in figure.traces}
    for number, (chosen, colour, name) in enumerate(shades(instance, levels)):
        figure.segments(
            f"{species}s-{number}",
            [column[chosen] for column in ends],
            steps=runs[chosen] + 1,
            links=np.array(links)[chosen].tolist(),
            legend="" if name in named or not _names_shades(subject) else name,
            legendrank=number,
            line=line(colour, 4),
        )
    figure.add(
        f"{species}s",
        (ends[0] + ends[2]) / 2,
        (ends[1] + ends[3]) / 2,
        hover=(_describe(story, run) for run in runs.tolist()),
        links=links,
        steps=runs + 1,
        mode="markers",
        marker={"size": 9 if len(runs) <= 15 else 5, "color": colours_of(instance, levels)},
    )


def _before(best: Party, figure: Figure, species: str, group: int) -> None:
    """Where the missing group invited, while it was there."""
    runs = happiness.runs_in(best, figure.window)
    runs = runs[best.runs.group[runs] == group - 1]
    runs, *ends = _stretches(best, species, runs[:_MAX_RUNS], figure.window)
    legend = f"group {group:,} invited"
    strokes(
        figure,
        f"{species}s-before",
        ends,
        legend="" if any(trace["name"] == legend for trace in figure.traces) else legend,
        hover=[f"With group {group:,}: {_describe(best, run)}" for run in runs.tolist()],
        mode="lines+markers",
        line=line(palette.RED, 2, "dot"),
        marker=marker("x", 8, palette.RED),
    )


def _describe(story: Party, run: int) -> str:
    place, size, level, group = story.runs.at(run)
    turns = span("turn", int(story.turns[run]) + 1, int(story.turns[run + 1]))
    animals = capital(story.instance.name(place, size))
    return f"{animals}<br>{turns}<br>happiness {level:,}, group {group + 1:,}"


def _count(figure: Figure, species: str, ends: list[Ints], numbers: Window) -> None:
    """Exactly how many animals each cell holds, though a run may cross many cells."""
    begin, first, end, _ = ends
    if not len(begin):
        return
    across, down = Bins.over(figure.window, 50), Bins.over(numbers, 16)
    parts = across.of(end) - across.of(begin) + 1
    run = np.repeat(np.arange(len(begin)), parts)
    column = across.of(begin)[run] + np.arange(len(run)) - (np.cumsum(parts) - parts)[run]
    offset, shape = (first - begin)[run], (down.number, across.number)
    since = np.maximum(begin[run], across.edges[column]) + offset
    until = np.minimum(end[run] + 1, across.edges[column + 1]) + offset

    def from_on(number: Ints) -> Ints:
        """The counts if each part went on for ever from this number."""
        row = down.of(number)
        begun = tally(row, column, shape)
        own = tally(row, column, shape, down.edges[row + 1] - number)
        return own + down.width * (begun.cumsum(axis=0) - begun)

    counts = from_on(since) - from_on(until)
    density(figure, f"{species}-density", across.middles, down.middles, counts, f"{species}s")
