"""Figures against explanations. tests/browser checks what Plotly makes of them."""

import json

import numpy as np
import pytest

import solvers
from tests.harness import LONGEST
from tests.instances import PAST_2_TO_53, SHAPES, SMALLEST, generated, tiny
from tests.pages import segments, traces
from webapp import charts
from webapp.charts.figure import Subject, Window


def subject_of(name, text, start=None):
    solution = solvers.solve(name, text)
    return Subject(solution, solution.story(start), solution.choose_start(start))


def draw(subject, name, window=None):
    (chart,) = (chart for chart in charts.charts_for(subject) if chart.name == name)
    return json.loads(chart.draw(subject, window).to_json())


def assert_draws_everywhere(subject):
    steps = range(len(subject.story))
    assert len(charts.cues(subject, steps[:3])) == len(steps[:3])
    assert len(charts.cues(subject, steps[-1:])) == 1
    for chart in charts.charts_for(subject):
        low, high = map(int, draw(subject, chart.name)["whole"])
        middle = (low + high) // 2
        windows = [(low, middle + 1), (middle, middle + 4), (-(10**10), -5), (high + 9, 10**10)]
        for window in [None, *(Window(*ends) for ends in windows)]:
            figure = draw(subject, chart.name, window)
            assert len(traces(figure)) == len(figure["data"]), "names are unique"
            assert sum(len(trace["x"]) for trace in figure["data"]) < 15_000
            for trace in figure["data"]:
                per_point = [trace["y"], *trace["meta"].values(), trace.get("hovertext")]
                assert {len(values) for values in per_point if values} == {len(trace["x"])}


@pytest.mark.parametrize("size", ["small", "medium", "max"])
@pytest.mark.parametrize(("name", "shape"), SHAPES)
def test_every_shape_draws_in_every_window(name, shape, size):
    assert_draws_everywhere(subject_of(name, generated(name, shape, size)))


def test_tiny_and_odd_instances_draw(task):
    for text in [SMALLEST[task.name], *tiny(task.name, 25)]:
        assert_draws_everywhere(subject_of(task.name, text, start=1))


def test_the_bold_slopes_are_the_trains_taken():
    subject = subject_of("train", generated("train", size="medium"))
    instance, plan = subject.solution.instance, subject.solution.explain()
    drawn = traces(draw(subject, "timetable"))
    columns = (instance.departure, instance.origin, instance.arrival, instance.target)
    assert segments(drawn["rides"]) == [tuple(c[t] for c in columns) for t in plan["trains"]]
    for uid, aboard in (("free", True), ("paid", False)):
        times = [meal["time"] for meal in plan["meals"] if (meal["planet"] is None) == aboard]
        assert drawn[uid]["x"] == times
    assert drawn["total"]["y"][-1] == subject.story.answer
    assert drawn["fares"]["y"][-1] == instance.fare[plan["trains"]].sum()


def test_an_overview_says_what_it_leaves_out_and_a_zoom_leaves_out_nothing(task):
    subject = subject_of(task.name, generated(task.name, LONGEST[task.name], "max"))
    name, middle = charts.charts_for(subject)[0].name, len(subject.story) // 2
    assert draw(subject, name)["notes"]
    begin, end = charts.cues(subject, range(middle + 1, middle + 2))[0].focus[name]
    assert draw(subject, name, Window(begin - 2, min(end, begin + 50) + 2))["notes"] == []


def test_a_zoom_into_a_long_journey_is_exact():
    subject = subject_of("train", generated("train", "chain", "max"))
    instance, trains = subject.solution.instance, subject.story.trains[70_000:70_005]
    window = Window(int(instance.departure[trains[0]]), int(instance.arrival[trains[-1]]))
    rides = segments(traces(draw(subject, "timetable", window))["rides"])
    assert [ride[::2] for ride in rides] == [
        (instance.departure[train], instance.arrival[train]) for train in trains
    ]


@pytest.mark.parametrize("size", ["medium", "max"])
def test_the_area_under_happiness_is_the_answer(size):
    subject = subject_of("invitation", generated("invitation", size=size))
    bars = traces(draw(subject, "order"))["happiness"]
    exact = [int(text.split("add ")[1].replace(",", "")) for text in bars["hovertext"]]
    assert sum(exact) == subject.story.answer
    assert np.allclose(np.multiply(bars["y"], bars["width"]), exact)


def test_hovers_keep_every_digit():
    bars = traces(draw(subject_of("invitation", PAST_2_TO_53), "order"))["happiness"]
    exact = [int(text.split("add ")[1].replace(",", "")) for text in bars["hovertext"]]
    assert sum(exact) == 1999999997000000001


def test_every_start_is_a_bar_or_a_reason():
    subject = subject_of("lanterns", generated("lanterns", "dark", "medium"))
    drawn = traces(draw(subject, "answers"))
    shown = dict(zip(drawn["costs"]["x"], drawn["costs"]["y"], strict=True))
    for failure in ("dark", "stuck"):
        for start in drawn[failure]["x"]:
            assert subject.solution.explain(start)["failure"] == failure
            shown[start] = -1
    assert shown == dict(enumerate(subject.solution.answers, 1))
