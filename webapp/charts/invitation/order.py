"""The order at any size: turn across and animal number down, over happiness by turn."""

from typing import Any

import numpy as np

from solvers.invitation.story import Party
from solvers.speed.arrays import Ints
from solvers.words import capital, span
from webapp.charts import palette
from webapp.charts.figure import Figure, Subject, Window, line, mark, marker, ticks
from webapp.charts.invitation.shades import shades

_MAX_RUNS = 1000
_MAX_BARS = 250


def draw(subject: Subject[Party], window: Window | None) -> Figure:
    story = subject.story
    turns = story.turns
    figure = Figure("Turn", Window(0, max(3, int(turns[-1]))).padded(0.012, least=0.6), window)
    in_view = np.flatnonzero(figure.window.meets(turns[:-1] + 1, turns[1:]))
    drawn = in_view
    if len(in_view) > _MAX_RUNS:
        drawn = np.unique(np.searchsorted(turns, _even_turns(story, figure, _MAX_RUNS)[1:]) - 1)
        figure.notes.append(
            f"{len(drawn):,} of the {len(in_view):,} runs are drawn: those at evenly spaced turns."
        )
    is_cat = story.runs.place[drawn] >= story.instance.dogs
    named: set[str] = set()
    _species(story, figure, "dog", drawn[~is_cat], (0.66, 1), named)
    _species(story, figure, "cat", drawn[is_cat], (0.27, 0.61), named)
    _happiness(story, figure, in_view)
    figure.layout["legend"] |= {"title": {"text": "Happiness "}}
    return figure


def marks(story: Party, run: int) -> dict[str, dict[str, list[Any]]]:
    species, first = story.instance.animal(story.runs.place[run])
    turns = story.turns[run] + 1, story.turns[run + 1]
    return {f"{species}-run": mark(turns, (first, first + story.runs.size[run] - 1))}


def _even_turns(story: Party, figure: Figure, parts: int) -> Ints:
    """The edges of equal stretches of the turns in view. Stretch i is (edge i, edge i + 1]."""
    begin = max(0, int(figure.window.low) - 1)
    end = min(int(story.turns[-1]), int(figure.window.high))
    return np.unique(begin + np.arange(parts + 1) * (end - begin) // parts)


def _species(
    story: Party, figure: Figure, species: str, runs: Ints, at: tuple[float, float], named: set[str]
) -> None:
    instance = story.instance
    begin = np.maximum(story.turns[runs] + 1, int(figure.window.low))
    end = np.minimum(story.turns[runs + 1], int(figure.window.high) + 1)
    offset = story.runs.place[runs] - instance.place(species, 0) - (story.turns[runs] + 1)
    first, last = begin + offset, end + offset
    numbers = Window(1, len(story.subjects[species]))
    if figure.window != figure.whole and len(runs):
        numbers = Window(int(first.min()), int(last.max()))
    low, high = numbers.padded(0.07, least=0.7)
    values = np.unique(np.linspace(*numbers, 6 if high - low < 7 else 3).round().astype(np.int64))
    figure.panel(f"{species.title()} number", high, low, at, **ticks(values))
    figure.frame()
    glow = {"line": line(palette.HIGHLIGHT, 18), "marker": marker("circle", 22, palette.HIGHLIGHT)}
    figure.cursor(f"{species}-run", mode="lines+markers", **glow)
    dot = 9 if len(runs) <= 30 else 5
    for number, (chosen, colour, name) in enumerate(shades(instance, story.runs.happiness[runs])):
        uid, steps = f"{species}s-{number}", runs[chosen] + 1
        ends = (begin[chosen], first[chosen], end[chosen], last[chosen])
        figure.segments(uid, ends, steps=steps, line=line(colour, 4))
        figure.add(
            f"{uid}-dots",
            (begin + end)[chosen] / 2,
            (first + last)[chosen] / 2,
            legend="" if name in named else name,
            legendrank=number,
            hover=(_describe(story, run) for run in runs[chosen].tolist()),
            steps=steps,
            mode="markers",
            marker=marker("circle", dot, colour),
        )
        named.update([name] * bool(chosen.any()))
    if species == "dog":
        star = marker("star", 13, palette.INK)
        figure.add(
            "host", [0], [instance.host], hover=[story.sentence(0)], mode="markers", marker=star
        )


def _describe(story: Party, run: int) -> str:
    place, size, happiness, group = story.runs.at(run)
    turns = span("turn", int(story.turns[run]) + 1, int(story.turns[run + 1]))
    animals = capital(story.instance.name(place, size))
    return f"{animals}<br>{turns}<br>happiness {happiness:,}, group {group + 1:,}"


def _happiness(story: Party, figure: Figure, runs: Ints) -> None:
    """One bar a run; or, merged, each stretch's mean, which keeps the area exact."""
    edges = story.turns[np.append(runs[:1], runs + 1)]
    if len(runs) > _MAX_BARS:
        edges = _even_turns(story, figure, _MAX_BARS)
        figure.notes.append(f"Happiness is averaged over {len(edges) - 1} stretches of turns.")
    steps = np.searchsorted(story.turns, edges)
    unspent = (story.turns[steps] - edges) * np.append(0, story.runs.happiness)[steps]
    sums, widths = np.diff(story.totals[steps] - unspent), np.diff(edges)
    heights = sums / widths
    top = int(np.ceil(heights.max(initial=1)))
    figure.panel("Happiness", 0, 1.1 * top, (0, 0.21), **ticks([0, top]))
    middles = edges[:-1] + (widths + 1) / 2
    figure.add(
        "happiness",
        middles,
        heights,
        hover=(
            f"{span('Turn', begin + 1, begin + width)}<br>add {total:,}"
            for begin, width, total in zip(
                edges.tolist(), widths.tolist(), sums.tolist(), strict=False
            )
        ),
        steps=steps[1:],
        type="bar",
        width=widths.tolist(),
        marker={
            "color": palette.BLUE_WASH,
            "line": {"color": palette.BLUE, "width": int(len(sums) <= 80)},
        },
    )
    if len(sums) <= 24 and top < 10**4:
        texts = (f"{total:,}" for total in sums)
        where = {"steps": steps[1:], "textposition": "top center"}
        figure.labels("areas", middles, np.zeros(len(sums)), texts, palette.INK, **where)
