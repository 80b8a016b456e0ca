"""The panel of happiness by turn, or how far another party's sum falls behind."""

import numpy as np

from solvers.invitation.rivals import OpenGroups
from solvers.invitation.story import Party
from solvers.speed.arrays import Ints
from solvers.words import capital, span
from webapp.charts import palette
from webapp.charts.asking import question_links
from webapp.charts.figure import ChartSubject, Figure, Panel, Window, line, mark
from webapp.charts.marks import Marks, dots
from webapp.charts.overview import note
from webapp.charts.scales import fitted_ticks

_MAX_BARS = 120


def runs_in(story: Party, window: Window) -> Ints:
    first, last = np.ceil(window.low), np.floor(window.high)
    return np.flatnonzero(Window(first, last).meets(story.turns[:-1] + 1, story.turns[1:]))


def draw(subject: ChartSubject[Party], figure: Figure, at: Panel) -> None:
    """A bar for each run. Many runs are merged into bars of their mean, with the same area."""
    story = subject.story
    runs = runs_in(story, figure.window)
    merged = len(runs) > _MAX_BARS
    edges = story.turns[np.append(runs[:1], runs + 1)]
    if merged:
        edges = _even_turns(story, figure.window)
        note(figure, "each bar is the average of its turns")
    steps = np.searchsorted(story.turns, edges)[1:]
    sums, widths = np.diff(_sum_after(story, edges)), np.diff(edges)
    top = 1.1 * story.runs.happiness[runs].max(initial=1)
    figure.panel("Happiness", 0, top, at, **fitted_ticks(figure, 0, top, 5))
    middles = edges[:-1] + (widths + 1) / 2
    _bars(figure, edges, sums / widths, steps, apart=len(sums) <= 80)
    hover = [
        f"{span('Turn', begin + 1, begin + width)}<br>added to the total: {total:,}"
        for begin, width, total in zip(edges.tolist(), widths.tolist(), sums.tolist(), strict=False)
    ]
    links = None
    if merged:
        _least(story, figure, edges)
    else:
        hover = [f"{_guests(story, run)}<br>{text}" for run, text in zip(runs, hover, strict=True)]
        links = question_links(subject, story.runs.group[runs] + 1)
    figure.hovers("happiness-hover", middles, sums / widths / 2, hover, links=links)
    if len(sums) <= 24 and sums.max(initial=0) < 10**4:
        texts = (f"{total:,}" for total in sums)
        figure.labels(
            "areas",
            middles,
            np.zeros(len(sums)),
            texts,
            palette.INK,
            steps=steps,
            legend="added to the total",
        )
    if isinstance(subject.rivals, OpenGroups) and not subject.best:
        if not merged:
            _runners_up(story, subject.rivals, figure, runs)
        dot = dots("diamond", 9, palette.INK, palette.SURFACE)
        figure.cursor("bids", legend="level of an open group", hover=[""], **dot)


def offers(subject: ChartSubject[Party], open_groups: OpenGroups, step: int) -> Marks:
    """The best offers just before a step, one above another at the step's first turn."""
    story, offered = subject.story, open_groups.at(step, most=5)
    if offered is None:
        return {}
    hover = [
        f"Group {group} would give {story.instance.name(place)} happiness {level:,}"
        for group, level, place in zip(offered.group, offered.level, offered.place, strict=True)
    ]
    places = mark([story.turns[step - 1] + 1] * len(hover), offered.level)
    links = question_links(subject, offered.group)
    return {"bids": places | {"hovertext": hover, "meta": {"links": links}}}


def against(subject: ChartSubject[Party], best: Party, figure: Figure, at: Panel) -> None:
    """This party's running sum minus that of the party with every group."""
    story, window = subject.story, figure.window
    ends = np.concatenate([party.turns[runs_in(party, window) + 1] for party in (story, best)])
    turns = np.unique(ends) if len(ends) <= 4 * _MAX_BARS else _even_turns(story, window)
    turns = np.append(max(0, min(int(window.low), story.turns[-1])), turns)
    gap = _sum_after(story, turns) - _sum_after(best, turns)
    low, high = Window(min(0, int(gap.min())), max(0, int(gap.max()))).padded(0.12, least=1)
    scale = fitted_ticks(figure, low, high, 5)
    figure.panel("Change", low, high, at, zeroline=True, zerolinecolor=palette.MUTED, **scale)
    figure.add(
        "change",
        turns,
        gap,
        legend="change in the total",
        hover=(
            f"After turn {turn}, the total is changed by {change:+,}"
            for turn, change in zip(turns, gap, strict=True)
        ),
        steps=np.searchsorted(story.turns, turns),
        mode="lines",
        line=line(palette.PURPLE, 2.5),
    )


def _guests(story: Party, run: int) -> str:
    place, size, _, group = story.runs.at(run)
    return f"{capital(story.instance.name(place, size))}, from group {group + 1}"


def _bars(figure: Figure, edges: Ints, heights: np.ndarray, steps: Ints, *, apart: bool) -> None:
    """One filled outline, which a step redraws far faster than it would a bar trace."""
    ground = np.zeros(len(heights))
    figure.add(
        "happiness",
        np.column_stack([edges[:-1], edges[:-1], edges[1:], edges[1:]]).ravel() + 0.5,
        np.column_stack([ground, heights, heights, ground]).ravel(),
        legend="happiness",
        steps=np.repeat(steps, 4),
        mode="lines",
        line=line(palette.BLUE, int(apart)),
        fill="tozeroy",
        fillcolor=palette.BLUE_WASH,
    )


def _sum_after(story: Party, turns: Ints) -> Ints:
    steps = np.searchsorted(story.turns, turns)
    unspent = (story.turns[steps] - turns) * np.append(0, story.runs.happiness)[steps]
    return story.totals[steps] - unspent


def _even_turns(story: Party, window: Window) -> Ints:
    """The edges of equal stretches of the turns in view. Stretch i is (edge i, edge i + 1]."""
    begin, end = max(0, int(window.low) - 1), min(int(story.turns[-1]), int(window.high))
    return np.unique(begin + np.arange(_MAX_BARS + 1) * (end - begin) // _MAX_BARS)


def _least(story: Party, figure: Figure, edges: Ints) -> None:
    """A line at the lowest happiness in each merged bar, which the mean does not show."""
    first = np.searchsorted(story.turns, edges[:-1], "right") - 1
    last = np.searchsorted(story.turns, edges[1:])
    least = [story.runs.happiness[begin:end].min() for begin, end in zip(first, last, strict=True)]
    _staircase(figure, "least", edges, least, "lowest happiness")


def _runners_up(story: Party, open_groups: OpenGroups, figure: Figure, runs: Ints) -> None:
    contests = (open_groups.at(run + 1, most=2) for run in runs.tolist())
    levels = [offered.level[1] if offered and len(offered.level) > 1 else 0 for offered in contests]
    edges = story.turns[np.append(runs[:1], runs + 1)]
    _staircase(figure, "runner-up", edges, levels, "next best group")


def _staircase(figure: Figure, uid: str, edges: Ints, levels: list[int], legend: str) -> None:
    y = [int(level) for level in levels + levels[-1:]]
    hover = (f"{legend.capitalize()}: {level:,}" for level in y)
    style = {**line(palette.INK, 1.5), "shape": "hv"}
    figure.add(uid, edges + 0.5, y, legend=legend, hover=hover, mode="lines", line=style)
