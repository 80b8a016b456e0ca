"""The whole output as bars. Each one, and each -1, links to its start."""

import numpy as np

from solvers.lanterns.story import Hike
from solvers.story import IMPOSSIBLE
from webapp.charts import palette
from webapp.charts.figure import Figure, Style, Subject, Window, marker, ticks

_MAX_LABELS = 16


def draw(subject: Subject[Hike], window: Window | None) -> Figure:
    answers, instance = np.array(subject.solution.answers), subject.story.instance
    starts = np.arange(1, len(answers) + 1)
    figure = Figure("Starting lantern", Window(1, len(answers)).padded(0.02, least=0.7), window)
    in_view = figure.window.meets(starts, starts)
    top = int(answers[in_view].max(initial=1))
    figure.panel("Least cost", -0.1 * top, 1.1 * top, (0, 1), **ticks(sorted({0, top // 2, top})))
    few, many = in_view.sum() <= _MAX_LABELS, in_view.sum() > 100
    shown: Style = {"x": [subject.start] * 2, "y": [-top, 2 * top], "mode": "lines", "zorder": -1}
    figure.add("shown", line={"color": palette.HIGHLIGHT, "width": 18 if few else 8}, **shown)

    solved = starts[in_view & (answers != IMPOSSIBLE)]
    costs = answers[solved - 1]
    figure.add(
        "costs",
        solved,
        costs,
        hover=(f"Lantern {j}: {cost:,}" for j, cost in zip(solved, costs, strict=True)),
        links=(f"?start={start}" for start in solved),
        type="bar",
        width=1 if many else 0.75,
        marker={
            "color": palette.BLUE,
            "line": {"color": palette.BLUE, "width": 0.3 if len(solved) > 50 else 2},
        },
    )
    dark = instance.dark_at_shop()
    for uid, chosen, symbol, colour, depth, why in (
        ("dark", dark, "circle-open", palette.MUTED, 0.07, "dark at its shop"),
        ("stuck", ~dark, "x", palette.RED, 0.03, "stuck"),
    ):
        failing = starts[in_view & (answers == IMPOSSIBLE) & chosen]
        figure.add(
            uid,
            failing,
            np.full(len(failing), -top * (0.05 if few else depth)),
            legend=f"-1: {why}",
            hover=(f"Lantern {start}: -1, {why}" for start in failing),
            links=(f"?start={start}" for start in failing),
            mode="markers",
            marker=marker(symbol, 4 if many else 10 if few else 6, colour),
        )
    if few:
        figure.labels("cost-labels", solved, costs, (f"{cost:,}" for cost in costs), palette.INK)
    figure.layout["hovermode"] = "x"
    return figure
