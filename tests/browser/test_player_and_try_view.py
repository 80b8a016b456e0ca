"""The player, and trying a task by hand."""

import re
import time

import pytest
from playwright.sync_api import expect

import solvers
from solvers.testing.transforms import with_rows
from solvers.verdicts.advice import hint
from tests.browser.tab import NAVIGATION, PHONE, PLACE_OF_LINK
from tests.harness.hands import Hands
from tests.instances import INVITATION, LANTERNS, TRAIN, generated


def test_play_runs_to_the_answer_and_everything_follows(tab):
    tab.show("invitation", INVITATION)("#speed").select_option("20")
    tab("#summary").click()
    tab.page.keyboard.press("Home")
    expect(tab("#total")).to_have_text("0")
    expect(tab.page).to_have_url(re.compile(r"\?step=0$"))
    tab.page.keyboard.press("Space")
    tab.at_step(7)
    expect(tab("#total")).to_have_text("280")
    expect(tab("#play")).to_have_text("Play")
    expect(tab.fold("steps")("tr[aria-current]")).to_have_attribute("data-step", "7")
    tab('tr[data-step="3"] td').first.click()
    expect(tab("#total")).to_have_text("180")


def test_a_clicker_steps_the_player_wherever_the_focus_is(tab):
    tab.show("train", TRAIN, "/solver")
    for step, place in enumerate(("#speed", "#step", ".program", "#toggle-code"), 1):
        tab(place).press("PageDown")
        tab.at_step(step)
    Hands(tab.visit(tab.site.share("train", TRAIN) + "/edit").page).ready()
    tab(".edit-layer").press("PageUp")
    tab.at_step(2)
    tab("#instance").press("PageUp")
    expect(tab("#step")).to_have_value("2")


def test_scrubbing_crosses_pages_of_steps(tab):
    text = generated("lanterns", "zigzag", "max")
    story = solvers.solve("lanterns", text).story(1)
    tab.show("lanterns", text)("#scrub").fill("1999")
    tab.page.keyboard.press("ArrowRight")
    expect(tab("#sentence")).to_have_text(story.sentence(2000))
    expect(tab("tr[aria-current]")).to_contain_text(story.sentence(2000))
    expect(tab.page).to_have_url(re.compile(r"\?start=1&step=2000$"))


def test_train_by_mouse_with_undo(tab):
    tab.show("train", TRAIN).mark_page()("text=Try it").click()
    expect(tab("#cost")).to_have_text("0")
    tab.click_link("moves=t0")
    expect(tab("#cost")).to_have_text("10")
    tab.click_link("moves=t0.t1")
    expect(tab("#cost")).to_have_text("45")
    tab("#undo").click()
    expect(tab("#cost")).to_have_text("10")
    tab(".moves >> text=Train 1 to planet 2").click()
    tab(".moves >> text=Finish here").click()
    expect(tab("#optimum")).to_have_text("40")
    expect(tab("#slip")).to_contain_text("first wrong move was move 1,")
    assert tab.is_same_page()
    tab.page.reload()
    assert tab.settle().lines("timetable", "rides") == [(1, 0, 15, 1), (20, 1, 30, 2)]


def test_a_double_click_or_tap_plays_one_move(new_tab):
    tab = new_tab(**PHONE).show("invitation", INVITATION, "/try")
    # The clock stands still, as the second press comes when the first has been answered.
    device, now = tab.page.context.new_cdp_session(tab.page), time.time()

    def click(x, y, count):
        for kind in ("mousePressed", "mouseReleased"):
            event = {"type": kind, "x": x, "y": y, "button": "left", "clickCount": count}
            device.send("Input.dispatchMouseEvent", event)

    def tap(x, y, count):
        for kind, points in (("touchStart", [{"x": x, "y": y}]), ("touchEnd", [])):
            event = {"type": kind, "touchPoints": points, "timestamp": now + count / 10}
            device.send("Input.dispatchTouchEvent", event)

    puzzle = tab.page.url
    for press in (click, tap):
        place = tab.visit(puzzle)(".main .plot").evaluate(PLACE_OF_LINK, "moves=d2")
        press(*place, 1)
        expect(tab("#cost")).to_have_text("20")
        tab.settle().page.route("**/try?*", lambda route: None)  # a view would stay on its way
        press(*place, 2)
        assert tab(".going").count() == 0
        tab.page.unroute_all()


def test_an_attempt_outlasts_a_visit_to_another_view_and_has_a_player_at_its_end(tab):
    tab.show("train", TRAIN, "/try")(".moves >> text=Train 2").dblclick()
    expect(tab("#undo")).to_be_visible()
    expect(tab(".controls")).to_be_hidden()
    tab("#tab-1").click()
    expect(tab("#answer")).to_have_text("40")
    tab.page.reload()
    tab.settle()("#tab-4").click()
    tab(".moves >> text=Finish here").click()
    expect(tab("#status")).to_contain_text("Right: your total is")
    expect(tab(".controls")).to_be_visible()


def test_invitation_says_why_the_rule_picks_another(tab):
    cat = tab.show("invitation", INVITATION, "/try")(".traceanimals .point").nth(4).bounding_box()
    tab.page.mouse.click(cat["x"] + cat["width"] / 2, cat["y"] + cat["height"] / 2)
    expect(tab("#status")).to_contain_text("dogs go first")
    tab.click_link("moves=d2")
    expect(tab("#cost")).to_have_text("20")
    tab("#restart").click()
    expect(tab("#cost")).to_have_text("0")


def test_lanterns_by_keyboard_as_the_light_grows(tab):
    tab.show("lanterns", LANTERNS, "/try")
    stretches = []
    moves = ("Buy lantern 1", "Walk to peak 1", "Buy lantern 2", "Walk to peak 4", "Buy lantern 3")
    for move in moves:
        before = tab.page.url
        for _ in tab(".moves a").all():
            if not tab.page.evaluate("document.activeElement.textContent").startswith(move):
                tab.page.keyboard.press("ArrowRight")
        expect(tab(".moves :focus")).to_contain_text(move)
        tab.page.keyboard.press("Enter")
        expect(tab.page).not_to_have_url(before)
        stretches.append(len(tab.settle().points("ridge", "reach")))
    assert stretches == [3, 3, 4, 4, 7]
    tab.page.keyboard.press("h")
    tab("#take-hint").press("Enter")
    expect(tab("#status")).to_contain_text("Right: your total is")


def play_by_clicks(tab, task, text):
    solution = solvers.solve(task.name, text)
    start, codes = solution.choose_start(None), []
    if not task.playable(solution.instance) or solution.answers[start - 1] == -1:
        return 0
    tab.visit(tab.site.share(task.name, text) + "/try")
    while move := hint(solution, start, codes).move:
        codes.append(move.code)
        tab.click_link(f"moves={'.'.join(codes)}")
    expect(tab("#status")).to_contain_text("Right: your total is")
    return 1


def test_every_best_plan_can_be_played_by_clicks_alone(tab, task):
    seeded = [generated(task.name, size=size, seed=2) for size in ("tiny", "small")]
    texts = [*(example.text for example in task.examples), *seeded]
    assert sum(play_by_clicks(tab, task, text) for text in texts) >= 3


def test_a_sample_can_be_played_by_taps_on_a_phone(new_tab, task):
    assert play_by_clicks(new_tab(**PHONE), task, task.examples[0].text)


def test_on_a_phone_a_hint_shows_with_the_chart(new_tab):
    tab = new_tab(**PHONE).show("train", TRAIN, "/try")
    tab("#hint").tap()
    for part in ("#take-hint", ".main .scroller"):
        expect(tab(part)).to_be_in_viewport(ratio=0.99)


# Every trace's SVG, apart from the order of styles and of attributes.
PICTURE = """(plot) => [...plot.querySelectorAll(".trace :is(path, text)")]
  .filter((node) => node.getAttribute("d") !== "M0,0Z")
  .map((node) => {
    const { stroke, fill, opacity, visibility, strokeWidth } = getComputedStyle(node);
    const geometry = ["d", "transform", "x", "y"].map((name) => node.getAttribute(name));
    return [node.textContent, ...geometry, stroke, fill, opacity, visibility, strokeWidth].join();
  })"""
REDRAW = """async ({ onView }) => {
  const { mainChart } = await new Promise(onView);
  await Plotly.react(mainChart.plot, [], {});
  mainChart.figure = { ...mainChart.figure };
  await mainChart.redraw();
}"""


@pytest.mark.parametrize("view", ["", "/solver"], ids=["plan", "solver"])
def test_stepping_leaves_the_picture_that_a_whole_drawing_would(tab, task, view):
    tab.show(task.name, generated(task.name), f"{view}?step=0")
    last = int(tab("#scrub").get_attribute("max"))
    for steps in ([1, 2, 3], [last, last // 2 + 1, last // 2]):
        for step in steps:
            tab("#scrub").fill(str(step))
            tab.at_step(step)
        stepped = tab.settle()(".main .plot").evaluate(PICTURE)
        tab.page.evaluate(f"{NAVIGATION}.then({REDRAW})")
        assert stepped == tab(".main .plot").evaluate(PICTURE) != []


def test_an_edit_leaves_the_picture_that_a_whole_drawing_would(tab, task):
    text, section = generated(task.name), task.format.sections[-1]
    solution = solvers.solve(task.name, text)
    *rows, one, other = range(task.format.header_of(solution.instance)[section.length])
    swapped = with_rows(solution.instance, section, [*rows, other, one])
    is_same = task.solve(swapped).story().answer == solution.story().answer
    tab.show(task.name, text, "/edit")
    before = tab(".main .plot").evaluate(PICTURE)
    tab(".main .plot").evaluate("(plot) => plot.on('plotly_react', () => (plot.isWhole = true))")
    tab("#instance").fill(task.format.write(swapped))
    expect(tab("#edit-undo")).to_be_enabled()
    expect(tab("#change")).to_contain_text("Still" if is_same else "→")
    edited = tab.settle()(".main .plot").evaluate(PICTURE)
    assert not tab(".main .plot").evaluate("(plot) => plot.isWhole")
    tab.page.evaluate(f"{NAVIGATION}.then({REDRAW})")
    assert before != edited == tab(".main .plot").evaluate(PICTURE)
