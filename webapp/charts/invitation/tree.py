"""The lesson's figure: the invitations of the first sample grow a maximum spanning tree."""

import numpy as np

import solvers
from solvers.invitation.instance import EXAMPLES, Instance
from solvers.invitation.story import Party
from solvers.speed.arrays import Ints
from solvers.words import capital
from webapp.charts import palette
from webapp.charts.figure import Figure, Idea, Window, line, marker, ticks


def idea() -> Idea:
    story = solvers.solve("invitation", EXAMPLES[0].text).story()
    assert isinstance(story, Party)
    instance, runs = story.instance, story.runs
    figure = Figure("Animal number", Window(0.4, max(instance.dogs, instance.cats) + 0.6))
    figure.panel("", -1.5, 1.9, (0, 1), **ticks([1, -1], ["Dogs", "Cats"]))
    captions, total = [story.sentence(0)], 0
    for run in range(len(runs.size)):
        place, size, level, group = runs.at(run)
        for guest in range(place, place + size):
            friend, total = runs.opener[group], total + level
            _edge(figure, story, np.array([friend, guest]), run, step=len(captions))
            edge = f"an edge of weight {level} to {instance.name(friend)}, from group {group + 1}"
            captions.append(
                f"{capital(instance.name(guest))} joins by {edge}. Weight so far: {total}."
            )
    places = np.arange(instance.animals)
    x, y = position(instance, places)
    figure.add(
        "animals",
        x,
        y,
        hover=(capital(instance.name(place)) for place in places.tolist()),
        text=[f"{number}" for number in x],
        mode="markers+text",
        marker={
            **marker("circle", 28, palette.SURFACE, palette.INK),
            "symbol": np.where(y > 0, "circle", "square").tolist(),
        },
    )
    return Idea(figure, captions)


def position(instance: Instance, places: Ints) -> tuple[Ints, Ints]:
    """The dogs stand in a row above the cats, which leaves the edges room."""
    is_cat = places >= instance.dogs
    return places + 1 - is_cat * instance.dogs, 1 - 2 * is_cat


def _edge(figure: Figure, story: Party, ends: np.ndarray, run: int, step: int) -> None:
    """A straight line between the rows, or an arch within one."""
    (x0, x1), (y0, y1) = position(story.instance, ends)
    share = np.linspace(0, 1, 21)
    x = x0 + share * (x1 - x0)
    y = y0 + share * (y1 - y0) + (y0 == y1) * y0 * np.sin(np.pi * share) * 0.25 * abs(x1 - x0)
    level = int(story.runs.happiness[run])
    style = line(palette.BLUE, 1 + level / 10)
    figure.add(
        f"edge-{step}",
        x,
        y,
        steps=[step] * len(x),
        legend="edge, with its weight",
        mode="lines",
        line=style,
    )
    at = [10 if y0 == y1 else 16]
    where = {"steps": [step], "textposition": "top center" if y0 == y1 else "middle right"}
    figure.labels(f"weight-{step}", x[at], y[at], [f"  <b>{level}</b>  "], palette.INK, **where)
