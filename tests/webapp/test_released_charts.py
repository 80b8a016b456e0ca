"""The released chart names that are now wrappers still draw what they drew."""

import json
from importlib import import_module

import numpy as np
import pytest

import solvers
from tests.instances import INVITATION, LANTERNS, TRAIN_2, generated
from tests.pages import segments, traces
from webapp.charts.figure import ChartSubject, Figure, Window


def old(name):
    return import_module(f"webapp.charts.{name}")


def subject_of(name, text):
    solution = solvers.solve(name, text)
    return ChartSubject(solution, solution.story(1), 1, rivals=solution.rivals(solution.story(1)))


def drawn(figure):
    return traces(json.loads(figure.to_json()))


@pytest.mark.parametrize("narrow", [False, True])
@pytest.mark.parametrize(
    ("task_name", "name"), [("train", "Sweep"), ("invitation", "Forest"), ("lanterns", "Table")]
)
def test_the_edit_and_solver_tables_draw_for_either_screen(task_name, name, narrow):
    task = solvers.TASKS[task_name]
    subject = subject_of(task.name, task.examples[0].text)._replace(narrow=narrow, rivals=None)
    painter, instance = old("editing").PAINTERS[task.name], subject.solution.instance
    canvas = painter.draw(subject, instance)
    assert canvas.pieces
    assert painter.cue(subject, 1).marks.keys() & drawn(canvas.figure).keys()
    assert painter is old(f"editing.{task.name}")

    trace = task.textbook.trace(instance)
    made = getattr(old(f"solver.{task.name}"), name)(trace, narrow)
    assert made.marks(5) == old("solver").drawing(task, trace, narrow=narrow).marks(5)
    assert [figure.size.width < 500 for figure in (canvas.figure, made.figure())] == [narrow] * 2


def test_a_timetable_is_built_from_its_parts():
    subject, timetable = subject_of("train", TRAIN_2), old("train.timetable")
    rides, rivals, spending = old("train.rides"), old("train.rivals"), old("train.spending")
    story, routes, instance = subject.story, subject.rivals, subject.story.instance
    figure = timetable.time_axis(rides.latest(instance), None)
    table = timetable.Timetable(figure, instance, np.arange(3), np.arange(3), narrow=True)
    table.start_panel((0.5, 1), "planet {}".format)
    table.price_meals()
    others = table.faint(~routes.taken, "other")
    rides.travelled(subject, table, "blue", "best")
    rides.badges(subject, table, story.trains, "mine", "blue")
    rivals.labels(subject, table, routes, rivals.badges(subject, table, routes, others))
    rides.asked_about(subject._replace(other=subject.solution.what_if(using=3)), table)
    old("train.moves").draw(subject._replace(move_link=str), table)
    rivals.panel(subject, table, routes, (0.35, 0.5))
    spending.meals(figure, story, (0.2, 0.3))
    spending.cost(figure, story, (0, 0.15), narrow=True)

    parts = drawn(figure)
    assert figure.layout["yaxis"]["ticktext"] == ["planet 0", "planet 1", "planet 2"]
    assert (parts["mine"]["text"], parts["rival-badges"]["text"]) == (["0"], ["1", "2", "3", "4"])
    assert "+89" in parts["rival-labels"]["text"]
    assert parts["asked"]["x"] == parts["rival-badges"]["x"][2:3]
    assert parts["tags"]["meta"]["links"][1] == "t1"
    assert sum(parts["useful"]["y"]) == 4
    assert len(segments(parts["meals"])) == instance.meals
    assert parts["total"]["y"][-1] == story.answer


def test_a_party_is_built_from_its_parts():
    subject, party = subject_of("invitation", INVITATION), old("invitation.party")
    story, bids, spans = subject.story, old("invitation.bids"), party.lay_out(subject.story)
    figure = Figure("", Window(0, 14))
    figure.panel("", 0, 5, (0, 1), **party.ROWS)
    old("invitation.spans").draw(subject, figure, spans)
    whole = drawn(party.draw(subject, None))
    assert segments(drawn(figure)["groups"]) == segments(whole["groups"])
    assert spans.ends(spans.group == 1)[1].tolist() == [2, 2]
    assert not spans.crowded
    assert party.marks(story, spans, 0).keys() <= whole.keys()
    assert bids.in_the_party(subject, subject.rivals, spans, 2)["offers"]["text"][-1] == "40"
    assert bids.by_level(subject, subject.rivals, 2)["bids"]["y"][0] == 40
    assert party.caption(subject, spans, "1st", "far too long for one animal") == "1st"
    colours = old("invitation.shades").colours_of(story.instance, np.array([10, 40]))
    assert colours == [old("palette").SCALE[0], old("palette").SCALE[-1]]
    assert set(colours) <= old("palette").DARK.keys()


def test_a_ridge_is_built_from_its_parts():
    subject, stock = subject_of("lanterns", LANTERNS), old("lanterns.stock")
    shelf, offers = old("lanterns.shelf"), old("lanterns.offers")
    story, instance, window = subject.story, subject.story.instance, Window(0, 8)
    figure, lanterns = Figure("", window), stock.sold_in(instance, window)
    figure.panel("", 0, 8, (0.3, 1))
    tags = shelf.lay_out(instance, lanterns, window, narrow=False)
    shelf.hang(instance, figure, tags, window)
    stock.for_sale(subject, figure, lanterns, window)
    stock.bought(subject, figure, lanterns)
    offers.draw(subject, figure)
    shelf.draw(subject, figure, tags, (0, tags.pixels / old("placing").plot_size(narrow=False)[1]))

    parts = drawn(figure)
    assert [bar[1::2] for bar in segments(parts["for-sale"])] == [*zip(*instance[3:], strict=True)]
    assert len(segments(parts["bought"])) == len(story.bought)
    assert parts["tags"]["text"] == [str(j) for j in range(1, 9)]
    totals = offers.marks(subject, subject.rivals, story.bought[2], window)["offer-totals"]
    assert totals["text"][0] == f"#2 → <b>{story.answer}</b>"
    assert old("lanterns.framing").views(story, narrow=True) == [None] * len(story)

    trace = subject.solution.task.textbook.trace(instance)
    scene, figure = trace.events[trace.steps_of("takes")[0]].scene, Figure("", window)
    ridge = old("solver.ridge").Ridge(instance, window, 0.5, narrow=False)
    ridge.draw(figure)
    assert ridge.marks(scene).keys() <= drawn(figure).keys()
    assert ridge.marks(scene)["stretch"]["x"] == list(scene.stretch)


def test_places_keep_apart():
    assert old("solver.marks").apart([5, 5], 2, Window(0, 10)) == [4, 6]
    sheet = old("placing").Sheet(Window(0, 400), Window(0, 300), 400, 300)
    x, y = sheet.spots([[0, 0], [0, 0], [400, 400], [300, 300]])
    assert np.hypot(x[0] - x[1], y[0] - y[1]) >= old("placing").APART
    assert sheet.around(x, y, ["one", "<b>two</b>"]).text == ["one", "<b>two</b>"]


def test_a_shelf_marks_what_is_bought_and_what_can_be():
    subject, shelf, window = subject_of("lanterns", LANTERNS), old("lanterns.shelf"), Window(0, 8)
    instance, figure = subject.story.instance, Figure("", window)
    story = subject.solution.task.play(instance, 1, ["b1", "w1"]).story
    tags = shelf.lay_out(instance, np.arange(8), window, narrow=False)
    shelf.draw(
        subject._replace(story=story, best=subject.story, move_link=str), figure, tags, (0, 1)
    )
    parts = drawn(figure)
    is_green = np.equal(parts["tags"]["marker"]["line"]["color"], old("palette").GREEN)
    assert is_green.tolist() == (instance.shop == 1).tolist()
    assert parts["bought-tags"]["text"] == ["1"]
    assert len(parts["best-tags"]["x"]) == len(subject.story.bought)


def test_many_lanterns_for_sale_are_counted():
    subject, window = subject_of("lanterns", generated("lanterns", k=200)), Window(0, 20)
    figure = Figure("", window)
    figure.panel("", *window, (0, 1))
    old("lanterns.stock").for_sale(subject, figure, np.arange(200), window)
    assert list(drawn(figure)) == ["haze"]
