"""The lesson's figure: on one planet, an arrival that has paid more overtakes an earlier one."""

import numpy as np

import solvers
from solvers.train.instance import Instance
from webapp.charts import palette
from webapp.charts.figure import Figure, Idea, Window, line, marker

# Trains 0 and 1 both run from planet 0 to planet 1, where a meal costs 10.
EXAMPLE = "3 3 4\n1 10 1\n0 1 1 2 5\n0 1 1 9 22\n1 2 19 20 1\n3 6\n5 11\n7 14\n12 17\n"


def idea() -> Idea:
    instance: Instance = solvers.read("train", EXAMPLE)[0]
    times = np.arange(instance.arrival[0], instance.departure[2] + 1)
    early, late = (_cost_of_waiting(instance, train, times) for train in (0, 1))
    here = times >= instance.arrival[1]
    figure = Figure("Time of leaving planet 1", Window(0, int(times[-1]) + 1))
    figure.panel("Paid so far", 0, early.max() + 5, (0.3, 1))
    steps = np.arange(len(times))
    for uid, cost, shown, colour, dash in (
        ("train 0", early, steps, palette.BLUE, "solid"),
        ("train 1", late, steps[here], palette.ORANGE, "dash"),
    ):
        figure.add(
            uid.replace(" ", "-"),
            times[shown],
            cost[shown],
            legend=f"came by {uid}",
            hover=(f"Came by {uid}, leaves at time {times[i]}, has paid {cost[i]}" for i in shown),
            steps=shown,
            mode="lines+markers",
            line={**line(colour, 3, dash), "shape": "hv"},
        )
    turn = np.flatnonzero(here & (late <= early))[:1]
    ring = marker("circle-open", 22, palette.INK)
    figure.add("turn", times[turn], late[turn], steps=turn, mode="markers", marker=ring)
    text, where = ["   train 1 overtakes"], {"textposition": "bottom right", "steps": turn}
    figure.labels("turn-label", times[turn], late[turn] - 3, text, palette.INK, **where)
    meal_row = np.arange(instance.meals)
    figure.panel("Meal", instance.meals - 0.5, -0.5, (0, 0.24), showgrid=False)
    figure.segments(
        "windows",
        (instance.opens, meal_row, instance.closes, meal_row),
        legend="meal's window",
        line=line(palette.FAINT, 6),
    )
    captions = [
        f"If you leave at time {time}, you have paid {first} by train 0"
        + (f", or {second} by train 1. Train {int(second <= first)} is better." if there else ".")
        for time, first, second, there in zip(times, early, late, here, strict=True)
    ]
    return Idea(figure, captions)


def _cost_of_waiting(instance: Instance, train: int, times: np.ndarray) -> np.ndarray:
    must_buy = (instance.opens > instance.arrival[train]) & (instance.closes < times[:, None])
    return instance.fare[train] + instance.meal_price[instance.target[train]] * must_buy.sum(axis=1)
