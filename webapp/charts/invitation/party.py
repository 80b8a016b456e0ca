"""A small party in full: a row of dogs, a row of cats, and each group as a span beside both."""

from typing import Any

import numpy as np

from solvers.invitation.instance import Instance
from solvers.invitation.play import move_for
from solvers.invitation.story import Party
from solvers.speed.arrays import Ints
from solvers.words import capital
from webapp.charts import palette
from webapp.charts.figure import Figure, Subject, Window, line, mark, marker, ticks
from webapp.charts.invitation import spans as groups
from webapp.charts.invitation.shades import colours_of
from webapp.charts.invitation.spans import Spans, lay_out
from webapp.charts.placing import APART, LETTER, badges, plot_size

__all__ = ["MAX_ANIMALS", "ROWS", "Spans", "draw", "lay_out", "marks", "position"]

MAX_ANIMALS = 60
ROWS = ticks([1, -1], ["<b>Dogs</b>", "<b>Cats</b>"])
CAPTIONS = 0.34  # how far from the middle line the words on each animal stand


def draw(subject: Subject[Party], window: Window | None) -> Figure:
    story, narrow = subject.story, subject.narrow
    longest = max(story.instance.dogs, story.instance.cats)
    zoom = window and window.padded(0, least=0.5)  # so that no animal stands on an edge
    figure = Figure("Animal number", Window(0.45, longest + 0.55), zoom)
    figure.layout["xaxis"]["visible"] = False
    figure.min_width = (15 if narrow else 60) + APART * longest
    spans = lay_out(story)
    rows = ROWS | {"showgrid": False, "tickangle": -90 if narrow else 0}
    figure.panel("", spans.y.min() - 0.3, spans.y.max() + 0.9, (0, 1), **rows)
    size = int(min(25 if narrow else 30, _pitch(subject) - 5))
    if subject.rivals and not subject.best:
        figure.cursor("bidding", legend="bidding", mode="lines", line=line(palette.BLUE_WASH, 12))
        for uid, colour in (("offers", palette.BLUE), ("tie-rule", palette.INK)):
            figure.cursor(
                uid, mode="text", textfont={"color": colour, "size": 10 if narrow else 12}
            )
    figure.cursor("inviter", mode="lines", line=line(palette.HIGHLIGHT, size + 7))
    figure.cursor("inviter-span", legend="invites", mode="lines", line=line(palette.HIGHLIGHT, 14))
    groups.draw(subject, figure, spans)
    _waiting(subject, figure, size)
    _invited(subject, figure, size)
    _captions(subject, figure, spans)
    if story.failed:
        _left_out(story, figure)
    figure.cursor("guests", mode="markers", marker=marker("circle-open", size + 11, palette.INK))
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


def caption(subject: Subject[Party], spans: Spans, *lines: str) -> str:
    """Those of the lines that fit the width of one animal; among crowded spans, the last."""
    letter = 0.95 * LETTER if subject.narrow else LETTER
    fitting = [text for text in lines if letter * len(text) <= _pitch(subject)]
    return "<br>".join(fitting[-1:] if spans.crowded else fitting)


def _pitch(subject: Subject[Party]) -> float:
    """The pixels from one animal to the next."""
    instance = subject.story.instance
    return max(APART, plot_size(narrow=subject.narrow)[0] / max(instance.dogs, instance.cats))


def _bodies(
    instance: Instance, figure: Figure, uid: str, places: Ints, size: int, colours: Any, **more: Any
) -> None:
    x, y = position(instance, places)
    symbols = np.where(y > 0, "circle", "square").tolist()
    badges(figure, uid, x, y, x, colours, size, symbols, **more)


def _waiting(subject: Subject[Party], figure: Figure, size: int) -> None:
    instance, link = subject.story.instance, subject.move_link
    places = np.arange(instance.animals)
    hover = (capital(instance.name(place)) for place in places.tolist())
    links = (link(move_for(instance, place).code) for place in places.tolist()) if link else None
    colours = palette.SURFACE, palette.BLUE if link else palette.FAINT, palette.INK
    _bodies(instance, figure, "animals", places, size, colours, hover=hover, links=links)


def _guests(story: Party) -> tuple[Ints, Ints]:
    """The animals in the order of their turns, from turn 1, and the run of each."""
    run = np.repeat(np.arange(len(story.runs.size)), story.runs.size)
    return story.runs.place[run] + np.arange(len(run)) - story.turns[run], run


def _invited(subject: Subject[Party], figure: Figure, size: int) -> None:
    story, instance = subject.story, subject.story.instance
    guests, run = _guests(story)
    places, steps = np.append(instance.host - 1, guests), np.append(0, run + 1)
    fill = [palette.INK, *colours_of(instance, story.runs.happiness[run])]
    hover = (story.locate(*instance.animal(place))[1] for place in places)
    colours = fill, fill, palette.SURFACE
    _bodies(instance, figure, "invited", places, size, colours, hover=hover, steps=steps)


def _captions(subject: Subject[Party], figure: Figure, spans: Spans) -> None:
    """Each guest's turn and happiness, or what that was in the party with every group."""
    story, instance = subject.story, subject.story.instance
    guests, run = _guests(story)
    happiness, steps = story.runs.happiness[run], np.append(0, run + 1)
    before = np.zeros(instance.animals, np.int64)
    if isinstance(subject.best, Party):
        best_guests, best_run = _guests(subject.best)
        before[best_guests] = subject.best.runs.happiness[best_run]
    changed = np.append(False, (before[guests] > 0) & (before[guests] != happiness))
    texts = [caption(subject, spans, "host") or "★"]
    for turn, (gain, was) in enumerate(zip(happiness, before[guests], strict=True), 1):
        if changed[turn]:
            texts.append(caption(subject, spans, f"+{gain:,}", f"was {was:,}") or "≠")
        else:
            texts.append(caption(subject, spans, _ordinal(turn), f"+{gain:,}"))
    x, y = position(instance, np.append(instance.host - 1, guests))
    for uid, chosen, colour in (
        ("gains", ~changed, palette.INK),
        ("changes", changed, palette.RED),
    ):
        figure.add(
            uid,
            x[chosen],
            CAPTIONS * y[chosen],
            steps=steps[chosen],
            text=np.array(texts)[chosen].tolist(),
            mode="text",
            textfont={
                "color": colour,
                "size": 10 if subject.narrow or _pitch(subject) < 36 else 12,
            },
        )


def _ordinal(number: int) -> str:
    ending = "th" if 10 < number % 100 < 14 else {1: "st", 2: "nd", 3: "rd"}.get(number % 10, "th")
    return f"{number}{ending}"


def _left_out(story: Party, figure: Figure) -> None:
    place, count, grouped = story.left_out
    places = np.concatenate([np.arange(p, p + n) for p, n in zip(place, count, strict=True)])
    grouped = np.repeat(grouped, count)
    for uid, chosen, symbol, legend in (
        ("ungrouped", places[~grouped], "x", "in no group"),
        ("unreached", places[grouped], "circle-x-open", "its groups never open"),
    ):
        x, y = position(story.instance, chosen)
        figure.add(
            uid,
            x,
            CAPTIONS * y,
            legend=legend,
            hover=(story.locate(*story.instance.animal(place))[1] for place in chosen),
            steps=np.full(len(chosen), len(story) - 1),
            mode="markers",
            marker=marker(symbol, 14, palette.RED, palette.RED if uid == "unreached" else None),
        )
