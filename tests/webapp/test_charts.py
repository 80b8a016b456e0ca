"""Figures against explanations. tests/browser checks what Plotly makes of them."""

import json
from functools import cache
from itertools import combinations

import numpy as np
import pytest

import solvers
from solvers.verdicts.advice import hint
from tests.instances import (
    INVITATION,
    LANTERNS,
    LONGEST,
    PAST_2_TO_53,
    SHAPES,
    SMALLEST,
    TRAIN,
    TRAIN_2,
    generated,
    tiny,
)
from tests.pages import segments, share, traces
from webapp import charts
from webapp.charts.figure import ChartSubject, Figure, Window
from webapp.charts.scales import round_numbers, short, tick_text
from webapp.charts.screen import LAPTOP, PHONE

VALLEY = solvers.TASKS["lanterns"].examples[1].text


def subject_of(name, text, start=None):
    solution = solvers.solve(name, text)
    story = solution.story(start)
    return ChartSubject(
        solution, story, solution.choose_start(start), rivals=solution.rivals(story)
    )


@cache
def longest(name):
    return subject_of(name, generated(name, LONGEST[name], "max"))


def asking(subject, row):
    """The subject after a click on that row."""
    other = subject.solution.what_if(**{subject.rivals.question(row): row}, start=subject.start)
    return subject._replace(story=other.story, best=subject.story, other=other)


def askable(subject):
    return [row for row in subject.solution.questions.rows if subject.rivals.question(row)]


def draw(subject, name=None, window=None):
    chart = next(chart for chart in charts.charts_for(subject) if name in (None, chart.name))
    return json.loads(chart.draw(subject, window).to_json())


def update_at(subject, step):
    return charts.step_updates(subject, range(step, step + 1))[0]


def links_in(figure):
    return {link for trace in figure["data"] for link in trace["meta"].get("links", ()) if link}


def sums_in(drawn):
    texts = drawn["happiness-hover"]["hovertext"]
    return [int(text.split("added to the total: ")[1].replace(",", "")) for text in texts]


def assert_draws_everywhere(subject, zooms=4):
    for step in {0, len(subject.story) // 2, len(subject.story) - 1}:
        json.dumps(update_at(subject, step)._asdict())
    for chart in charts.charts_for(subject):
        whole = draw(subject, chart.name)
        low, high = map(int, whole["whole"])
        middle = (low + high) // 2
        windows = [(middle, middle + 4), (low, middle + 1), (-(10**10), -5), (high + 9, 10**10)]
        for figure in [
            whole,
            *(draw(subject, chart.name, Window(*ends)) for ends in windows[:zooms]),
        ]:
            assert len(traces(figure)) == len(figure["data"]), "names are unique"
            assert len(json.dumps(figure)) < 400_000
            assert len(figure["notes"]) <= 1
            for trace in figure["data"]:
                texts = [trace.get("hovertext"), trace.get("text")]
                per_point = [trace["y"], *trace["meta"].values(), *texts]
                assert {len(values) for values in per_point if values} == {len(trace["x"])}


@pytest.mark.parametrize("size", ["small", "medium", "max"])
@pytest.mark.parametrize(("name", "shape"), SHAPES)
def test_every_shape_draws_in_every_window(name, shape, size):
    subject = subject_of(name, generated(name, shape, size))
    assert_draws_everywhere(
        subject._replace(measured=PHONE if size == "medium" else LAPTOP), 1 if size == "max" else 4
    )
    if size == "small":
        assert_draws_everywhere(asking(subject, askable(subject)[-1]), zooms=1)


def test_tiny_and_odd_instances_draw_with_every_question(task):
    for number, text in enumerate([SMALLEST[task.name], *tiny(task.name, 12)]):
        subject = subject_of(task.name, text, start=1)._replace(
            measured=(LAPTOP, PHONE)[number % 2]
        )
        assert_draws_everywhere(subject, zooms=1)
        for other in (asking(subject, row) for row in askable(subject)):
            charts.step_updates(other, range(len(other.story)))
            assert draw(other)["data"]


@pytest.mark.parametrize(
    ("low", "high", "most", "ticks"),
    [
        (0, 4_104_155, 6, [0, 1_000_000, 2_000_000, 3_000_000, 4_000_000]),
        (0.3, 7.7, 10, [1, 2, 3, 4, 5, 6, 7]),
        (-130, 20, 3, [-100, -50, 0]),
        (0, 2 * 10**18, 3, [0, 10**18, 2 * 10**18]),
    ],
)
def test_ticks_are_round(low, high, most, ticks):
    assert round_numbers(low, high, most) == ticks


@pytest.mark.parametrize(
    ("good", "bad"),
    [
        ({"textposition": "top center"}, {"textposition": "center top"}),
        ({"marker": {"symbol": ["circle"]}}, {"marker": {"symbol": ["circle", "round"]}}),
        ({"line": {"color": "#0068b0"}}, {"line": {"color": "#0068b"}}),
        ({"line": {"width": 2}}, {"line": {"width": -2}}),
    ],
)
def test_these_tests_refuse_a_bad_attribute_that_follows_a_good_one(good, bad):
    figure = Figure("", Window(0, 1))
    figure.add("good", [0], [0], **good)
    figure.to_json()
    figure.add("bad", [0], [0], **bad)
    with pytest.raises(ValueError, match="Invalid"):
        figure.to_json()


def test_a_tick_is_never_shortened_by_rounding():
    values = (2500, 10**9, 25 * 10**8, 1_000_001)
    assert [tick_text(x, narrow=True) for x in values] == ["2,500", "10⁹", "2.5·10⁹", "1,000,001"]
    assert tick_text(10**9, narrow=False) == "1,000,000,000"


def test_long_numbers_are_rounded_to_a_few_letters():
    numbers = (9_999, 10_000, 99_499, 99_500, 958_598, 999_500, 1_234_567, 52_400_000_000)
    assert " ".join(map(short, numbers)) == "9,999 10k 99k 99.5k 959k 1M 1.2M 5.2e10"


@pytest.mark.parametrize(
    ("headers", "width"),
    [
        ({}, LAPTOP.width),
        ({"Upsolve-Screen": "1500x700"}, 1500),
        ({"Upsolve-Screen": "0x99999"}, 200),
        ({"Upsolve-Screen": "wide"}, LAPTOP.width),
        ({"Upsolve-Narrow": "1"}, PHONE.width),
    ],
)
def test_a_figure_is_laid_out_for_the_screen_that_a_request_describes(client, headers, width):
    link = share(client, "train", TRAIN_2)
    assert client.get(f"{link}/charts/timetable.json", headers=headers).json["size"][0] == width


def places_on_lines(drawn):
    """Where each tag is, or where its tail ends."""
    tails = drawn.get("tag-tails", {"x": [], "y": []})
    corners = list(zip(tails["x"], tails["y"], strict=True))
    ends = dict(zip(corners[2::5], corners[::5], strict=True))
    return [ends.get(at, at) for at in zip(drawn["tags"]["x"], drawn["tags"]["y"], strict=True)]


def four_views(task, text, screen):
    """The figures of Plan, Solver, Edit and Try it."""
    plan = subject_of(task.name, text)._replace(measured=screen)
    instance, plain = plan.solution.instance, plan._replace(rivals=None)
    playing = plain._replace(story=task.play(instance, plan.start, []).story, move_link=str)
    solver = charts.solver_drawing(task, task.textbook.trace(instance), screen).figure()
    others = (
        json.loads(each.to_json()) for each in (solver, charts.canvas(plain, instance).figure)
    )
    return [draw(plan), *others, draw(playing)]


@pytest.mark.parametrize("screen", [LAPTOP, PHONE], ids=str)
@pytest.mark.parametrize("seed", [1, 5])
def test_the_four_views_share_their_axes_and_label_every_row_alike(task, seed, screen):
    text = generated(task.name, seed=seed)
    rows = solvers.solve(task.name, text).questions.rows

    def base(figure):
        drawn, axis = traces(figure), figure["layout"]["yaxis"]
        if "tags" not in drawn:  # the rows are numbered on the axis
            return (
                axis["title"],
                axis["ticktext"],
                drawn["levels"]["text"],
                drawn["animals"]["text"],
            )
        tags = drawn["tags"]
        across = figure["layout"]["xaxis"]["range"]
        return axis["title"], tags["text"], tags["marker"]["symbol"], across, axis["range"]

    plan, *others = map(base, four_views(task, text, screen))
    assert plan[1] == [str(row) for row in rows]
    assert others == [plan] * 3


@pytest.mark.parametrize("screen", [LAPTOP, PHONE], ids=str)
@pytest.mark.parametrize("seed", range(1, 7))
def test_a_train_s_tag_is_on_its_line_or_tied_to_it(seed, screen):
    subject = subject_of("train", generated("train", seed=seed))._replace(measured=screen)
    drawn, instance = traces(draw(subject)), subject.solution.instance
    assert len(drawn["tags"]["x"]) == instance.trains
    for train, (x, y) in enumerate(places_on_lines(drawn)):
        times = instance.departure[train], instance.arrival[train]
        on_line = np.interp(x, times, (instance.origin[train], instance.target[train]))
        assert y == pytest.approx(on_line, abs=0.01)


def test_every_row_of_a_small_instance_links_to_its_question(task):
    subject = subject_of(task.name, generated(task.name))
    start = f"start={subject.start}&" if task.start_noun else ""
    wanted = {f"?{start}{subject.rivals.question(row)}={row}" for row in askable(subject)}
    assert links_in(draw(subject)) == wanted
    assert links_in(draw(asking(subject, askable(subject)[0]))) == wanted


def places_of_links(figure):
    """In pixels, for each link on a marker."""
    layout, (width, height) = figure["layout"], figure["size"]
    width -= layout["margin"]["l"] + layout["margin"]["r"]
    height -= layout["margin"]["t"] + layout["margin"]["b"]
    for trace in figure["data"]:
        axis = layout[trace["yaxis"].replace("y", "yaxis")]
        points = zip(trace["x"], trace["y"], trace["meta"].get("links", ()), strict=False)
        for x, y, link in points if trace.get("mode", "").startswith("markers") else ():
            up = np.interp(
                (y - axis["range"][0]) / np.diff(axis["range"])[0], [0, 1], axis["domain"]
            )
            yield link, complex(width * x / np.diff(layout["xaxis"]["range"])[0], height * up)


@pytest.mark.parametrize("screen", [LAPTOP, PHONE], ids=str)
def test_every_legal_move_has_a_mark_of_its_own(task, screen):
    texts = [example.text for example in task.examples]
    solutions = [solvers.solve(task.name, text) for text in [*texts, generated(task.name)]]
    for solution in (each for each in solutions if task.playable(each.instance)):
        start, codes = solution.choose_start(None), []
        while move := hint(solution, start, codes).move:
            position = task.play(solution.instance, start, codes)
            figure = draw(
                ChartSubject(solution, position.story, start, str)._replace(measured=screen)
            )
            assert len(traces(figure)) == len(figure["data"]), "names are unique"
            places = dict(places_of_links(figure))
            legal = [places[offer.code] for offer in position.moves]
            assert all(abs(one - other) >= 20 for one, other in combinations(legal, 2))
            codes.append(move.code)


def test_an_attempt_given_up_is_drawn_against_the_best_and_asks_nothing(task):
    subjects = [subject_of(task.name, example.text) for example in task.examples]
    for best in (each for each in subjects if task.playable(each.solution.instance)):
        story = task.play(best.solution.instance, best.start, []).story
        mine = best._replace(story=story, best=best.story, rivals=None)
        assert_draws_everywhere(mine, zooms=0)
        assert not links_in(draw(mine))


def test_a_finished_attempt_has_the_colours_of_any_other_journey():
    best = subject_of("train", TRAIN_2)
    other = asking(best, 3)
    mine, theirs = (traces(draw(each)) for each in (other._replace(other=None, rivals=None), other))
    assert mine["best"] == theirs["best"]
    assert mine["rides"]["line"] == theirs["rides"]["line"]
    assert mine["rides"]["name"] == "your plan"


def test_the_family_ends_where_and_when_the_sentence_says():
    subject = asking(subject_of("train", TRAIN), 0)
    last = len(subject.story) - 1
    assert " 30" in subject.story.sentence(last)
    assert charts.step_updates(subject, range(last, last + 1))[0].marks == {
        "family": {"x": [30], "y": [2]}
    }
    assert segments(traces(draw(subject))["waits"])[-1] == (30, 2, 30, 2)


def test_a_long_what_if_closes_on_its_detour():
    best = subject_of("train", generated("train", size="medium"))
    other, instance = asking(best, 4), best.solution.instance
    low, high = update_at(other, len(other.story) - 1).frame["timetable"]
    assert low < instance.departure[4] < instance.arrival[4] < high < instance.arrival.max() / 3


def test_a_lantern_s_tag_is_by_its_shop_and_has_its_price():
    subject = subject_of("lanterns", LANTERNS)
    drawn, instance = traces(draw(subject)), subject.solution.instance
    assert drawn["tags"]["text"] == [str(lantern) for lantern in range(1, 9)]
    assert [round(x) for x, _ in places_on_lines(drawn)] == instance.shop.tolist()
    assert drawn["prices"]["text"] == [str(price) for price in instance.price]
    assert drawn["prices"]["meta"]["links"] == drawn["tags"]["meta"]["links"]


def test_other_trains_are_drawn_by_their_fates():
    drawn = traces(draw(subject_of("train", TRAIN_2)))
    fates = {uid: set(drawn[uid]["meta"]["links"]) for uid in ("trains", "dead-ends")}
    assert fates == {"trains": {"?using=2", "?using=3", "?using=4"}, "dead-ends": {"?using=1"}}
    assert any("89" in hover for hover in drawn["trains-hover"]["hovertext"])


@pytest.mark.parametrize("screen", [LAPTOP, PHONE], ids=str)
@pytest.mark.parametrize("name", ["train", "lanterns"])
def test_a_price_is_always_right_of_its_number(name, screen):
    for figure in four_views(solvers.TASKS[name], generated(name), screen):
        tags, prices = (traces(figure)[uid] for uid in ("tags", "prices"))
        pixel = np.diff(figure["layout"]["xaxis"]["range"])[0] / figure["size"][0]
        for x, y in zip(prices["x"], prices["y"], strict=True):
            left = [x - at for at, row in zip(tags["x"], tags["y"], strict=True) if row == y]
            assert any(0 < gap < 45 * pixel for gap in left)


def test_a_small_timetable_has_most_of_the_height_in_every_view():
    for figure in four_views(solvers.TASKS["train"], generated("train"), LAPTOP):
        assert "total" not in traces(figure)
        assert np.diff(figure["layout"]["yaxis"]["domain"])[0] > 0.6


def test_another_journey_is_drawn_over_the_best():
    drawn = traces(draw(asking(subject_of("train", TRAIN_2), 3)))
    assert segments(drawn["rides"]) == [(6, 0, 7, 2)]
    assert drawn["best"]["x"][:3] == [0, 12, 16]
    assert (drawn["total"]["y"][-1], drawn["best-total"]["y"][-1]) == (286, 197)


def test_a_purchase_shows_the_other_offers_and_the_finished_hike_those_passed_over():
    subject = subject_of("lanterns", VALLEY)
    drawn = traces(draw(subject))
    extras = drawn["extras"]
    shown = list(zip(extras["text"], *extras["meta"].values(), strict=True))

    def at(step):
        return [text for text, first, last in shown if first <= step <= last]

    step = subject.story.bought[5]
    assert at(step) == [f"+{total - 14}" for total in subject.rivals.at(step).total[1:]] != []
    assert at(len(subject.story) - 1) == ["+2", "+8"]


def test_a_step_shows_how_happy_the_waiting_are_and_who_loses_a_tie():
    subject = subject_of("invitation", INVITATION)
    marks, x = update_at(subject, 2).marks, traces(draw(subject))["animals"]["x"]
    assert [x.index(at) for at in marks["offers"]["x"]] == [3, 5, 6, 7, 8]
    assert marks["offers"]["text"] == ["20", "20", "40", "40", "40"]
    assert marks["tied"]["x"] == [x[6]]


def test_a_party_without_a_group_says_what_changed():
    drawn = traces(draw(asking(subject_of("invitation", generated("invitation")), 5)))
    now = dict(zip(drawn["gains"]["x"], drawn["gains"]["text"], strict=True))
    assert drawn["changes"]["text"] == ["78"] * 7
    gains = [21, 38, 39, 39, 60, 60, 60]
    assert sorted(now[x] for x in drawn["changes"]["x"]) == [f"<b>{gain}</b>" for gain in gains]


def test_a_large_timetable_leads_with_the_journey_and_its_cost_and_counts_the_rest_below():
    subject = subject_of("train", generated("train", size="max"))
    figure, routes = draw(subject), subject.rivals
    panels = [axis for name, axis in figure["layout"].items() if "yaxis" in name]
    assert [axis["title"]["text"] for axis in panels if "overlaying" not in axis] == [
        "Planet",
        "Cost",
    ]
    assert {f"?using={train}" for train in routes.nearest(20)} <= links_in(figure)
    counts = {uid: sum(trace["y"]) for uid, trace in traces(draw(subject, "counts")).items()}
    assert counts.pop("free") + counts.pop("paid") == routes.instance.meals
    assert counts["useful"] == np.count_nonzero(routes.extra >= 0)
    assert sum(counts.values()) == routes.instance.trains


def test_a_small_edit_moves_no_axis_of_a_timetable():
    one, other = (
        draw(subject_of("train", "2 61 0\n1 1\n" + f"0 1 1 {late} {late}\n" * 61))["layout"]
        for late in (2001, 2020)
    )
    assert one == other
    assert one["yaxis2"]["range"] == [0, 2200]


def test_a_large_party_leads_with_its_happiness_and_counts_its_guests():
    subject = subject_of("invitation", generated("invitation", A=5000, B=7000, N=900))
    drawn = traces(draw(subject))
    assert sum(sums_in(drawn)) == subject.story.answer
    assert (drawn["dogs"]["y"][-1], drawn["cats"]["y"][-1]) == (5000, 7000)


def test_of_many_left_out_stretches_the_note_counts_all_and_a_zoom_marks_each():
    groups = "".join(f"1 1 {cat} {cat} 1\n" for cat in range(1, 3000, 7))
    subject = subject_of("invitation", f"1 3000 1\n429\n{groups}")
    figure = draw(subject)
    assert "of 429 ranges" in figure["notes"][0]
    end = traces(figure)["ungrouped-crosses"]["x"][-1]
    crosses = traces(draw(subject, window=Window(end - 7, end)))["ungrouped-crosses"]
    names = map(subject.story.instance.name, (2991, 2998), (6, 3))
    assert crosses["hovertext"] == [f"Never invited: {name}" for name in names]


@pytest.mark.parametrize(("size", "screen"), [("max", LAPTOP), ("medium", PHONE)], ids=str)
def test_of_too_many_lanterns_for_the_screen_only_those_bought_are_drawn(size, screen):
    subject = subject_of("lanterns", generated("lanterns", size=size))._replace(measured=screen)
    figure = draw(subject)
    assert len(segments(traces(figure)["bought"])) == len(subject.story.bought)
    assert not traces(figure).keys() & {"for-sale", "offers", "tags"}
    assert "only bought ones are drawn" in figure["notes"][0]


def test_john_s_last_walk_stays_while_he_buys():
    subject = subject_of("lanterns", LANTERNS)
    assert [scene.action for scene in subject.story.scenes[1:4]] == ["buy", "walk", "buy"]
    walks = [update_at(subject, step).marks.get("walk") for step in (1, 2, 3)]
    assert walks == [None, *[{"x": [3, 1], "y": [3, 4]}] * 2]


def test_the_walk_across_a_valley_turns_ever_farther_out():
    figure = draw(longest("lanterns"))
    swings = np.diff(traces(figure)["path"]["x"][1:-1])
    assert len(swings) > 10
    assert (swings[1:] * swings[:-1] < 0).all()
    assert (np.diff(abs(swings)) > 0).all()
    assert "1,998 turns" in figure["notes"][0]


@pytest.mark.parametrize("name", ["train", "lanterns"])
def test_the_view_follows_a_long_plan_and_seldom_moves(name):
    subject = subject_of(name, generated(name, size="medium"))
    chart, updates = (
        charts.charts_for(subject)[0].name,
        charts.step_updates(subject, range(len(subject.story))),
    )
    framed = [(update.frame[chart], update.focus[chart]) for update in updates if update.frame]
    assert len(framed) > len(updates) / 2 > len({frame for frame, _ in framed})
    assert all(low <= begin <= end <= high for (low, high), (begin, end) in framed)
    assert not updates[-1].frame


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
    subject = longest(task.name)
    name, middle = charts.charts_for(subject)[0].name, len(subject.story) // 2
    assert draw(subject, name)["notes"]
    begin, end = charts.step_updates(subject, range(middle + 1, middle + 2))[0].focus[name]
    assert draw(subject, name, Window(begin - 2, min(end, begin + 40) + 2))["notes"] == []


def test_a_zoom_into_a_long_journey_is_exact():
    subject = longest("train")
    instance, trains = subject.solution.instance, subject.story.trains[70_000:70_005]
    window = Window(int(instance.departure[trains[0]]), int(instance.arrival[trains[-1]]))
    rides = segments(traces(draw(subject, "timetable", window))["rides"])
    assert [ride[::2] for ride in rides] == [
        (instance.departure[train], instance.arrival[train]) for train in trains
    ]


@pytest.mark.parametrize("size", ["medium", "max"])
def test_the_area_under_happiness_is_the_answer(size):
    subject = subject_of("invitation", generated("invitation", size=size))
    drawn = traces(draw(subject, "order"))
    assert sum(sums_in(drawn)) == subject.story.answer
    area = np.trapezoid(drawn["happiness"]["y"], drawn["happiness"]["x"])
    assert area == pytest.approx(subject.story.answer)


def test_hovers_keep_every_digit():
    drawn = traces(draw(subject_of("invitation", PAST_2_TO_53), "order"))
    assert sum(sums_in(drawn)) == 1999999997000000001


def test_a_step_changes_only_scatter_traces_which_redraw_quickly(task):
    for subject in (subject_of(task.name, generated(task.name)), longest(task.name)):
        moved = update_at(subject, 3).marks
        for chart in charts.charts_for(subject):
            for trace in draw(subject, chart.name)["data"]:
                changes = "steps" in trace["meta"] or trace["uid"] in moved
                assert trace["type"] == "scatter" or not changes


def test_every_start_is_a_bar_or_a_reason():
    subject = subject_of("lanterns", generated("lanterns", "dark", "medium", k=30))
    drawn = traces(draw(subject, "answers"))
    shown = dict(zip(drawn["costs"]["x"], drawn["costs"]["y"], strict=True))
    for failure in ("dark", "stuck"):
        for start in drawn[failure]["x"]:
            assert subject.solution.explain(start)["failure"] == failure
            shown[start] = -1
    assert shown == dict(enumerate(subject.solution.answers, 1))
    labels = traces(draw(subject_of("lanterns", LANTERNS), "answers"))["cost-labels"]["text"]
    assert labels == ["7", "-1", "4", "10", "30", "-1", "-1", "-1"]


def test_many_starts_are_ranked_and_each_keeps_its_link():
    subject = subject_of("lanterns", generated("lanterns", "dark", "max"))
    figure = draw(subject, "answers")
    assert traces(figure)["costs"]["y"] == sorted(x for x in subject.solution.answers if x != -1)
    assert links_in(figure) == {f"?start={start}" for start in range(1, 2001)}


def test_a_zoom_at_either_end_of_a_plan_has_something_to_show():
    hike = longest("lanterns")
    for window, shown in ((Window(-7, 9), [0, 16]), (Window(1992, 2008), [1985, 2001])):
        assert draw(hike, window=window)["layout"]["xaxis"]["range"] == shown
    journey = subject_of("train", TRAIN_2)
    assert update_at(journey, len(journey.story) - 1).focus == {"timetable": (12, 16)}


def test_many_meals_on_few_trains_are_counted_and_said_to_be_left_out():
    subject = subject_of("train", generated("train", "chain", "medium", N=3, M=5, W=200))
    assert draw(subject)["notes"] == ["The 200 meals are not drawn."]
    assert "Meals" in json.dumps(draw(subject, "counts")["layout"])


def test_if_every_second_dog_is_left_out_no_long_range_is_painted_as_invited():
    groups = "".join(f"{dog} {dog} 1 1 {dog}\n" for dog in range(1, 1000, 2))
    figure = draw(subject_of("invitation", f"1000 1 1\n500\n{groups}"))
    *dogs, _cat = sorted(segments(traces(figure)["invited"]))
    low, high = figure["window"]
    assert max(right - left for left, _, right, _ in dogs) < (high - low) / 50
    assert "only 300 of 501 invited ranges" in figure["notes"][0]
