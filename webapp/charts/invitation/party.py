"""A small party in full: a row of dogs, a row of cats, and each group as a span beside both."""

from typing import NamedTuple

import numpy as np

from solvers.invitation.instance import Instance
from solvers.invitation.pieces import CLOSED
from solvers.invitation.play import move_for
from solvers.invitation.story import Party
from solvers.speed.arrays import Ints
from solvers.words import capital
from webapp.charts import palette
from webapp.charts.figure import NO_STEP, Figure, Subject, Window, lanes, line, mark, marker, ticks
from webapp.charts.invitation.shades import shades

MAX_ANIMALS = 60
ROWS = ticks([1, -1], ["<b>Dogs</b>", "<b>Cats</b>"])
_MAX_GROUPS = 16
_FIRST_LANE, _LANE = 2.2, 0.85


class Spans(NamedTuple):
    """The drawn groups' dog spans, followed by their cat spans."""

    group: Ints
    left: np.ndarray
    right: np.ndarray
    y: np.ndarray


def draw(subject: Subject[Party], window: Window | None) -> Figure:
    story = subject.story
    instance = story.instance
    longest = max(instance.dogs, instance.cats)
    figure = Figure("Animal number", Window(0.4, longest + 0.6), window)
    figure.layout["xaxis"] |= {"dtick": 1, "showgrid": False}
    figure.min_width = 70 + 32 * longest
    spans = lay_out(story)
    if instance.groups > _MAX_GROUPS:
        drawn = f"the {_MAX_GROUPS} that invite the most are drawn"
        figure.notes.append(f"Of the {instance.groups:,} groups, {drawn}.")
    figure.panel("", spans.y.min() - 0.7, spans.y.max() + 0.8, (0, 1), **ROWS)
    size = 36 if longest <= 8 else 27
    figure.cursor("inviter", mode="lines", line=line(palette.HIGHLIGHT, size + 16))
    figure.cursor("inviter-span", mode="lines", line=line(palette.HIGHLIGHT, 16))
    _groups(story, figure, spans)
    _waiting(subject, figure, size)
    _invited(story, figure, size)
    if story.failed:
        _left_out(story, figure, size)
    figure.cursor("guests", mode="markers", marker=marker("circle-open", size + 14, palette.INK))
    return figure


def marks(story: Party, spans: Spans, run: int) -> dict[str, dict[str, list[float]]]:
    """Light up the group that invites, and ring the animals that join."""
    instance, group = story.instance, story.runs.group[run]
    places = story.runs.place[run] + np.arange(story.runs.size[run])
    dogs = instance.first_dog[group] - 0.45, instance.last_dog[group] + 0.45
    cats = instance.first_cat[group] - 0.45, instance.last_cat[group] + 0.45
    x = [*dogs, None, *cats]
    found = {"inviter": mark(x, [1, 1, None, -1, -1]), "guests": mark(*position(instance, places))}
    if group in spans.group:
        above, below = spans.y[spans.group == group]
        found["inviter-span"] = mark(x, [above, above, None, below, below])
    return found


def position(instance: Instance, places: Ints) -> tuple[Ints, Ints]:
    is_cat = places >= instance.dogs
    return places + 1 - is_cat * instance.dogs, 1 - 2 * is_cat


def lay_out(story: Party) -> Spans:
    """Place the groups that invite the most."""
    instance = story.instance
    guests = np.bincount(story.runs.group, story.runs.size, minlength=instance.groups)
    groups = np.sort(np.argsort(-guests, kind="stable")[:_MAX_GROUPS])
    left = np.array([instance.first_dog[groups], instance.first_cat[groups]]) - 0.38
    right = np.array([instance.last_dog[groups], instance.last_cat[groups]]) + 0.38
    spare = np.maximum(0, max(instance.dogs, instance.cats) / 10 - (right - left)) / 2  # for labels
    dogs, cats = (
        _FIRST_LANE + _LANE * lanes(begin, end, _MAX_GROUPS)
        for begin, end in zip(left - spare, right + spare, strict=True)
    )
    return Spans(np.tile(groups, 2), left.ravel(), right.ravel(), np.concatenate([dogs, -cats]))


def _groups(story: Party, figure: Figure, spans: Spans) -> None:
    instance = story.instance
    groups, left, right, y = spans
    opened = np.array([_step_of(story, opener) for opener in story.runs.opener[groups]])
    style = line(palette.FAINT, 3, "dot")
    figure.segments("groups", (left, y, right, y), legend="group, not open", line=style)
    for number, (chosen, colour, _) in enumerate(shades(instance, instance.level[groups])):
        ends = (left[chosen], y[chosen], right[chosen], y[chosen])
        figure.segments(f"open-{number}", ends, steps=opened[chosen], line=line(colour, 5))
    texts = [f"group {g + 1:,}: <b>{instance.level[g]:,}</b>" for g in groups]
    hover = (
        f"Group {g + 1:,}, level {instance.level[g]:,}<br>"
        f"dogs {instance.first_dog[g]} to {instance.last_dog[g]}, "
        f"cats {instance.first_cat[g]} to {instance.last_cat[g]}"
        for g in groups
    )
    figure.labels("group-labels", (left + right) / 2, y + 0.06, texts, palette.INK, hover=hover)


def _step_of(story: Party, place: int) -> int:
    if place == CLOSED:
        return NO_STEP
    run = story.run_holding(place)
    return 0 if run is None else run + 1


def _body(instance: Instance, places: Ints, size: int, colour: str, edge: str) -> dict[str, object]:
    symbols = ["circle" if place < instance.dogs else "square" for place in places]
    return {**marker("circle", size, colour, edge), "symbol": symbols}


def _waiting(subject: Subject[Party], figure: Figure, size: int) -> None:
    instance, link = subject.story.instance, subject.move_link
    places = np.arange(instance.animals)
    figure.add(
        "animals",
        *position(instance, places),
        hover=(capital(instance.name(place)) for place in places.tolist()),
        links=(link(move_for(instance, place).code) for place in places.tolist()) if link else None,
        mode="markers",
        marker=_body(
            instance, places, size, palette.SURFACE, palette.BLUE if link else palette.FAINT
        ),
    )


def _invited(story: Party, figure: Figure, size: int) -> None:
    instance, runs = story.instance, story.runs
    run = np.repeat(np.arange(len(runs.size)), runs.size)
    turns = 1 + np.arange(len(run))
    places = runs.place[run] + turns - 1 - story.turns[run]

    def show(uid: str, guests: Ints, texts: list[str], steps: Ints, colour: str) -> None:
        figure.add(
            uid,
            *position(instance, guests),
            hover=(story.locate(*instance.animal(place))[1] for place in guests),
            steps=steps,
            text=texts,
            textfont={"color": palette.SURFACE, "size": size // 2 - 1, "weight": 700},
            mode="markers+text",
            marker=_body(instance, guests, size, colour, colour),
        )

    show("host", np.array([instance.host - 1]), ["★"], np.array([0]), palette.INK)
    for number, (chosen, colour, _) in enumerate(shades(instance, runs.happiness[run])):
        show(
            f"invited-{number}", places[chosen], [*map(str, turns[chosen])], run[chosen] + 1, colour
        )
    x, y = position(instance, places)
    texts = (f"+{happiness:,}" for happiness in runs.happiness[run])
    figure.labels(
        "gains", x, 0.3 * y, texts, palette.INK, steps=run + 1, textposition="middle center"
    )
    figure.cursor(
        "key-host", legend="invited first", mode="markers", marker=marker("star", 11, palette.INK)
    )
    key = marker("circle", 12, palette.SCALE[-1])
    figure.cursor("key-turn", legend="turn, and +happiness", mode="markers", marker=key)
    figure.cursor(
        "key-open", legend="open group: level", mode="lines", line=line(palette.SCALE[-1], 5)
    )


def _left_out(story: Party, figure: Figure, size: int) -> None:
    place, count, grouped = story.left_out
    places = np.concatenate([np.arange(p, p + n) for p, n in zip(place, count, strict=True)])
    grouped = np.repeat(grouped, count)
    for uid, chosen, symbol, legend in (
        ("ungrouped", places[~grouped], "x", "in no group"),
        ("unreached", places[grouped], "line-ew", "its groups never open"),
    ):
        figure.add(
            uid,
            *position(story.instance, chosen),
            legend=legend,
            hover=(story.locate(*story.instance.animal(place))[1] for place in chosen),
            steps=np.full(len(chosen), len(story) - 1),
            mode="markers",
            marker={
                **marker(symbol, size // 2, palette.RED),
                "line": {"color": palette.RED, "width": 4 * (uid == "unreached")},
            },
        )
