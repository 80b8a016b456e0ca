"""The player, trying a task by hand, and the lessons."""

import re

from playwright.sync_api import expect

import solvers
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
    expect(tab("tr[aria-current]")).to_have_attribute("data-step", "7")
    tab('tr[data-step="3"] td').first.click()
    expect(tab("#total")).to_have_text("180")


def test_scrubbing_crosses_pages_of_steps(tab):
    text = generated("lanterns", "zigzag", "max")
    story = solvers.solve("lanterns", text).story(1)
    tab.show("lanterns", text)("#scrub").fill("1999")
    tab.page.keyboard.press("ArrowRight")
    expect(tab("#sentence")).to_have_text(story.sentence(2000))
    expect(tab("tr[aria-current]")).to_contain_text(story.sentence(2000))
    expect(tab.page).to_have_url(re.compile(r"\?start=1&step=2000$"))


def test_train_by_mouse_with_undo(tab):
    tab.show("train", TRAIN)("text=Try it").click()
    expect(tab("#cost")).to_have_text("0")
    tab.settle().click("board", 8, 0.5)
    expect(tab("#cost")).to_have_text("10")
    tab.settle().click("board", 25, 1.5)
    expect(tab("#cost")).to_have_text("45")
    tab("#undo").click()
    expect(tab("#cost")).to_have_text("10")
    tab("text=Train 1 to planet 2").click()
    tab("text=Finish here").click()
    expect(tab("#optimum")).to_have_text("40")
    tab.page.reload()
    assert tab.settle().lines("mine", "rides") == [(1, 0, 15, 1), (20, 1, 30, 2)]
    assert tab.lines("best", "rides") == [(18, 0, 40, 2)]


def test_invitation_says_why_the_rule_picks_another(tab):
    tab.show("invitation", INVITATION, "/try").click("board", 1, -1)
    expect(tab("#status")).to_contain_text("a tie goes to dogs")
    tab.settle().click("board", 2, 1)
    expect(tab("#cost")).to_have_text("20")
    tab("#restart").click()
    expect(tab("#cost")).to_have_text("0")


def test_lanterns_by_keyboard_as_the_light_grows(tab):
    tab.show("lanterns", LANTERNS, "/try")
    stretches = []
    for move in (
        "Buy lantern 1",
        "Walk to peak 1",
        "Buy lantern 2",
        "Walk to peak 4",
        "Buy lantern 3",
    ):
        before = tab.page.url
        while not tab.page.evaluate("document.activeElement.textContent").startswith(move):
            tab.page.keyboard.press("ArrowRight")
        tab.page.keyboard.press("Enter")
        expect(tab.page).not_to_have_url(before)
        stretches.append(len(tab.settle().points("board", "reach")))
    assert stretches == [3, 3, 4, 4, 7]
    tab.click("board", 7, 7)
    expect(tab("#status")).to_contain_text("Optimal")


def test_hints_open_one_at_a_time_and_the_figure_is_live(tab, task):
    tab.open(f"/{task.name}/learn")
    for shown in (1, 2, 3):
        expect(tab(".hints summary:visible")).to_have_count(shown)
        tab(".hints summary:visible").last.click()
    tab("#solution > summary").click()
    finished = tab.settle()(".plot .scatterlayer path").count()
    tab("#idea input").fill("0")
    tab.at_step(0)
    assert 0 < tab(".plot .scatterlayer path").count() < finished
