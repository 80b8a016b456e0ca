"""What is on the screen, against the explanation."""

from itertools import combinations

import pytest
from playwright.sync_api import expect

import solvers
from tests.browser.looks import SCREENS, assert_readable
from tests.browser.tab import PHONE
from tests.instances import INVITATION, LANTERNS, MISSED, SPLIT_PARTY, TRAIN_2, generated

STRETCH = "(plot) => plot.layout.xaxis.range"
HIDDEN_LABELS = ".main :is(.traceprices, .tracelevels) [style*=hidden]"
LINK_IN_VIEW = "(plot) => plot.data.find(({ uid }) => uid === 'bought').meta.links.at(120)"


def test_train_draws_the_journey_ride_by_ride(tab):
    text = generated("train", seed=3)
    solution = solvers.solve("train", text)
    instance, plan, story = solution.instance, solution.explain(), solution.story()
    columns = (instance.departure, instance.origin, instance.arrival, instance.target)
    rides = [tuple(column[train] for column in columns) for train in plan["trains"]]
    tab.show("train", text, "?step=0")
    ridden = 0
    for step in range(1, len(story)):
        tab.page.keyboard.press("ArrowRight")
        tab.at_step(step)
        ridden += story.sentence(step).startswith("Take train")
        assert tab.lines("timetable", "rides") == rides[:ridden]
    assert ridden == len(rides) > 1
    fates = ("ties", "trains", "dead-ends", "missed")
    assert sum(len(tab.lines("timetable", uid)) for uid in fates) == instance.trains - len(rides)
    for uid, aboard in (("free", True), ("paid", False)):
        times = [meal["time"] for meal in plan["meals"] if (meal["planet"] is None) == aboard]
        assert [x for x, _ in tab.points("timetable", uid)] == times


def test_train_draws_the_missed_connection(tab):
    tab.show("train", MISSED)
    assert tab.lines("timetable", "rides") == [(4, 0, 7, 2), (2, 0, 9, 1)]
    assert tab.points("timetable", "missed-departures") == [(8, 1)]


def test_invitation_writes_each_turn_under_its_animal_in_the_row_of_its_group(tab):
    party = tab.show("invitation", INVITATION).plot("party")

    def columns(uid):
        boxes = (
            (node.text_content(), node.bounding_box())
            for node in party.locator(f".trace{uid} text").all()
        )
        return [(text, round(box["x"] + box["width"] / 2), box["y"]) for text, box in boxes]

    turns, guests, levels = columns("turns"), columns("invited")[1:], columns("levels")
    runs = solvers.solve("invitation", INVITATION).explain()["runs"]
    told = [(n, run["group"]) for run in runs for n in range(run["first"], run["last"] + 1)]
    assert [int(text[:-2]) for text, _, _ in turns] == list(range(1, 11))
    for (number, group), turn, guest in zip(told, turns, guests, strict=True):
        assert guest[:2] == (str(number), pytest.approx(turn[1], abs=1))
        assert turn[2] == pytest.approx(levels[group - 1][2], abs=1)


def test_no_text_of_a_solver_is_lost_beyond_its_axes(tab, task):
    text = task.textbook.example
    last = len(task.textbook.trace(solvers.read(task.name, text)[0]).events) - 1
    for step in (last // 2, last):
        numbers = tab.show(task.name, text, f"/solver?step={step}")(".main .textpoint")
        assert numbers.count() > 5
        expect(tab(".main .textpoint:is([display=none], :has([display=none]))")).to_have_count(0)


def test_invitation_marks_who_is_left_out(tab):
    left_out = tab.show("invitation", SPLIT_PARTY)(".traceunreached text").all_text_contents()
    assert left_out == [str(number) for number in range(6, 11)] * 2


def test_lanterns_follows_john_and_his_purchases(tab):
    solution = solvers.solve("lanterns", LANTERNS)
    height, shop, _, bottom, top = solution.instance
    tab.show("lanterns", LANTERNS, "?step=0")
    peak, bought = shop[0], []
    for step, action in enumerate(solution.explain(1)["steps"], 1):
        tab("#forward").click()
        tab.at_step(step)
        peak = action.get("walk", peak)
        bought += [
            (shop[j - 1], bottom[j - 1], shop[j - 1], top[j - 1]) for j in [action.get("buy")] if j
        ]
        assert tab.points("ridge", "john") == [(peak, height[peak - 1])]
        assert tab.lines("ridge", "bought") == bought


def test_the_legend_lists_the_marks_of_this_step_and_never_moves_the_chart(tab):
    tab.show("train", TRAIN_2, "?step=0")
    listed, box = tab(".main [data-name]:visible"), tab(".main .plot").bounding_box()
    before = set(listed.evaluate_all("(all) => all.map((each) => each.dataset.name)"))
    assert {"train", "fare", "no way to the goal", "the family"} <= before
    assert not {"this step", "paid meal", "waiting", "gives the same total"} & before
    tab.page.keyboard.press("End")
    expect(listed.filter(has_text="paid meal")).to_be_visible()
    assert tab(".main .plot").bounding_box() == box


@pytest.mark.parametrize("source", ["default", pytest.param("examples", marks=pytest.mark.ci_only)])
def test_every_view_is_readable_on_every_screen(tab, site, task, source):
    texts = [generated(task.name)] if source == "default" else [each.text for each in task.examples]
    views = []
    for text in texts:
        link, instance = site.share(task.name, text), solvers.read(task.name, text)[0]
        step = len(task.textbook.trace(instance).events) // 2
        tails = ["", f"/solver?step={step}", "/edit", *["/try"] * task.playable(instance)]
        views += [link + tail for tail in tails]
    usual = tab.page.viewport_size
    try:
        for width, height in SCREENS:
            tab.page.set_viewport_size({"width": width, "height": height})
            for view in views:
                assert_readable(tab.visit(view), font=16 if width == 1920 else 12)
                expect(tab(HIDDEN_LABELS), f"{view} at {width}").to_have_count(0)
    finally:
        tab.page.set_viewport_size(usual)


def test_a_chart_in_a_fold_is_drawn_only_once_the_fold_is_open(tab):
    drawn = tab.show("invitation", INVITATION).settle()("[data-chart=order] .tracehappiness")
    expect(drawn).to_have_count(0)
    tab.fold("steps")
    expect(drawn).to_be_visible()


def test_clicking_a_bar_shows_that_start(tab):
    tab.show("lanterns", LANTERNS).click("answers", 5, 15)
    expect(tab("#answer")).to_have_text("30")
    assert tab.page.url.endswith("?start=5")


def test_hovers_are_exact(tab):
    tab.show("train", "2 1 0\n1 1\n0 1 123456789 987654321 999999999\n")
    tab.point_at("timetable", (123456789 + 987654321) / 2, 0.5)
    expect(tab(".hovertext")).to_contain_text("at time 987,654,321, fare 999,999,999")


def test_a_chart_is_drawn_even_in_a_box_too_narrow_for_a_letter(tab):
    plot = tab.show("invitation", INVITATION)(".main .plot")
    plot.evaluate("(plot) => (plot.parentElement.style.width = 0)")
    tab("#theme").click()
    expect(tab(".traceinvites .js-line").first).to_have_css("stroke", "rgb(98, 182, 240)")


def test_a_step_of_a_long_journey_fetches_the_exact_trains(tab):
    text = generated("train", "chain", "max")
    story = solvers.solve("train", text).story()
    tab.show("train", text)
    expect(tab(".main .chart-note")).to_contain_text(
        "99,999 trains of the journey are drawn as one"
    )
    tab("#step").fill("123456")
    tab("#step").press("Enter")
    expect(tab("#sentence")).to_have_text(story.sentence(123456))
    expect(tab(".main .chart-note")).to_be_empty()
    train = story.trains[story.legs[123455] // 2]
    times = story.instance.departure[train], story.instance.arrival[train]
    assert tab.settle().lines("timetable", "rides")[-1][::2] == pytest.approx(times, abs=5)


def test_dragging_zooms_a_question_keeps_that_and_the_button_shows_all(tab):
    tab.show("lanterns", generated("lanterns", "zigzag", "max"))
    tab.page.mouse.move(*tab.position("ridge", 960, 1500))
    tab.page.mouse.down()
    tab.page.mouse.move(*tab.position("ridge", 1040, 1500), steps=5)
    tab.page.mouse.up()
    expect(tab(".main .chart-note")).to_be_empty()
    assert len(tab.settle().lines("ridge", "bought")) == pytest.approx(80, abs=6)
    tab.click_link(tab(".main .plot").evaluate(LINK_IN_VIEW))
    assert tab.settle()(".main .plot").evaluate(STRETCH) == pytest.approx([960, 1040], abs=4)
    tab.page.go_back()
    expect(tab("#what-if")).to_have_count(0)
    assert tab.settle()(".main .plot").evaluate(STRETCH) == pytest.approx([960, 1040], abs=4)
    tab(".main [data-tool=all]").click()
    expect(tab(".main .chart-note")).to_contain_text("the 2,000 lanterns here")


def test_on_a_phone_a_hover_fits_the_screen_and_does_not_outlast_its_chart(new_tab):
    tab = new_tab(**PHONE).show("invitation", INVITATION)
    box = tab(".traceinvited .point").nth(5).bounding_box()
    x, y = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2
    # A tap sends one such event, but not in the headless shell.
    tab(".main .nsewdrag[data-subplot=xy2]").dispatch_event(
        "mousemove", {"clientX": x, "clientY": y}
    )
    expect(tab(".hovertext")).to_contain_text("group 2")
    expect(tab(".hovertext")).to_be_in_viewport(ratio=0.99)
    expect(tab.visit("?without=2")(".hovertext")).to_have_count(0)


def test_on_a_phone_marks_keep_apart_and_nothing_is_cut_off_unsaid(new_tab):
    tab = new_tab(**PHONE)
    for name, rows in (("train", 16), ("lanterns", 10), ("invitation", 21)):
        tab.show(name, generated(name), "/try")
        numbers = tab(".main :is(.tracetags, .traceanimals) .textpoint")
        expect(numbers).to_have_count(rows)
        boxes = [number.bounding_box() for number in numbers.all()]
        middles = [complex(box["x"] + box["width"] / 2, box["y"]) for box in boxes]
        assert min(abs(one - other) for one, other in combinations(middles, 2)) >= 20
    tab.show("invitation", generated("invitation", A=25, B=25, N=6), "/try")
    expect(tab(".main .chart-note")).to_contain_text("sideways")


@pytest.mark.parametrize(("kind", "mark"), [("png", b"\x89PNG"), ("svg", b"first dog")])
def test_export(tab, kind, mark):
    tab.show("invitation", INVITATION)
    tab(".main .menu summary").click()
    with tab.page.expect_download() as download:
        tab(f".main [data-tool={kind}]").click()
    assert download.value.suggested_filename == f"upsolve-party.{kind}"
    assert mark in download.value.path().read_bytes()
