"""The whole output: a bar for each start, or many starts ranked by cost. Each links to its hike."""

from typing import Any

import numpy as np

from solvers.lanterns.story import Hike
from solvers.speed.arrays import Ints
from solvers.story import IMPOSSIBLE
from webapp.charts import palette
from webapp.charts.figure import ChartSubject, Figure, Style, Window, ticks
from webapp.charts.marks import dots, stroke
from webapp.charts.scales import round_ticks

_MAX_LABELS = 16
_MAX_IN_ORDER = 30
_MAX_BARS = 60
_LETTERS = 26  # that fit across this narrow chart


def draw(subject: ChartSubject[Hike], window: Window | None) -> Figure:
    answers, dark = np.array(subject.solution.answers), subject.story.instance.dark_at_shop()
    places = np.arange(1, len(answers) + 1)
    ranked = len(answers) > _MAX_IN_ORDER
    starts = np.lexsort((answers, dark, answers == IMPOSSIBLE)) + 1 if ranked else places
    answers, dark = answers[starts - 1], dark[starts - 1]
    title = "Starts, the cheapest first" if ranked else "Starting lantern"
    figure = Figure(title, Window(1, len(answers)).padded(0.02, least=0.7), window)
    in_view = figure.window.meets(places, places)
    few, many = in_view.sum() <= _MAX_LABELS, in_view.sum() > _MAX_BARS
    top = int(answers[in_view].max(initial=1))
    figure.panel("", -0.14 * top, 1.35 * top, (0, 1), **round_ticks(0, top, 4, narrow=True))
    figure.y_axis["visible"] = bool((answers[in_view] != IMPOSSIBLE).any())
    here = int(np.argmax(starts == subject.start)) + 1
    pointer = dots("triangle-down", 12, palette.INK)
    figure.add(
        "shown",
        [here],
        [(1.3 if (answers[in_view] > 0).any() else 0.25) * top],
        legend="this start",
        cliponaxis=False,
        **pointer,
    )

    def add(uid: str, chosen: np.ndarray, y: Ints, says: list[str], **style: Any) -> None:
        hover = (f"Lantern {j}: {text}" for j, text in zip(starts[chosen], says, strict=True))
        links = (f"?start={start}" for start in starts[chosen])
        figure.add(uid, places[chosen], y, hover=hover, links=links, **style)

    solved = in_view & (answers != IMPOSSIBLE)
    costs = [f"{cost:,}" for cost in answers[solved]]
    add("costs", solved, answers[solved], costs, **_cost_style(many))
    for uid, chosen, symbol, colour, why in (
        ("stuck", ~dark, "x", palette.RED, "John gets stuck"),
        ("dark", dark, "circle-open", palette.MUTED, "dark at its own shop"),
    ):
        failing = in_view & (answers == IMPOSSIBLE) & chosen
        number = int(failing.sum())
        style = dots(symbol, 10 if few else 6, colour)
        if not few and ranked and number > 3:
            style = stroke(colour, 8, "solid" if uid == "stuck" else "2px")
        legend = f"-1: {why}" + (f" ({number:,})" if ranked else "")
        y = np.full(number, -0.07 * top)
        add(uid, failing, y, [f"-1, {why}"] * number, legend=legend, **style)
    if few and in_view.sum() * len(f"{top:,}") <= _LETTERS:
        shown, words = answers[in_view], [f"{answer:,}" for answer in answers[in_view]]
        figure.labels("cost-labels", places[in_view], shown.clip(0), words, palette.INK)
    if few and ranked:
        named = places[in_view][:: 1 + in_view.sum() // 5]
        figure.layout["xaxis"] |= ticks(named, [str(j) for j in starts[named - 1]])
    figure.layout["hovermode"] = "x"
    return figure


def _cost_style(many: bool) -> Style:
    if many:
        return stroke(palette.BLUE, 2.5) | {"fill": "tozeroy", "fillcolor": palette.BLUE_WASH}
    return {"type": "bar", "width": 0.75, "marker": {"color": palette.BLUE}}
