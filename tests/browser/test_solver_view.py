import pytest
from playwright.sync_api import expect

import solvers
from tests.browser.looks import LOOKS, assert_accessible, assert_one_screen
from tests.instances import MISSED, generated


def test_code_sentence_and_chart_follow_the_keys_on_one_screen(tab):
    task = solvers.TASKS["train"]
    trace = task.textbook.trace(solvers.read("train", task.textbook.example)[0])
    step = trace.steps_of("joins")[0]
    tab.show("train", task.textbook.example, f"/solver?step={step + 1}").at_step(step + 1)
    tab.page.keyboard.press("ArrowLeft")
    tab.at_step(step)
    expect(tab("#sentence")).to_have_text(trace.events[step].sentence)
    expect(tab(".lit").last).to_have_text("queue.append(new)")
    expect(tab(".lit").last).to_be_in_viewport(ratio=0.9)
    expect(tab("#tables tbody tr").nth(1)).to_contain_text("from time 18")
    assert tab.page.evaluate("document.documentElement.scrollHeight <= innerHeight")


def test_the_code_can_be_hidden_and_the_tables_grow(tab):
    table = tab.show("train", MISSED, "/solver")("#tables table")
    before = table.bounding_box()["height"]
    tab("text=Hide code").click()
    assert table.bounding_box()["height"] > 1.2 * before
    tab.page.reload()
    expect(tab.settle()(".program")).to_be_hidden()
    tab("text=Show code").click()
    expect(tab(".program")).to_be_visible()


def test_a_step_keeps_what_it_does_not_move(tab):
    tab.show("train", MISSED, "/solver").at_step(0)
    tab.page.keyboard.press("End")
    expect(tab("#sentence")).to_contain_text("the answer is -1")
    tab.at_step(tab("#scrub").get_attribute("max"))
    assert tab.lines("solver", "meals") == [(3, 0, 6, 0)]


@pytest.mark.parametrize("look", LOOKS)
def test_a_miniature_opens_in_place_fits_the_screen_and_passes_axe(new_tab, look):
    text = generated("lanterns", size="medium")
    tab = new_tab(**LOOKS[look]).show("lanterns", text, "/solver")
    tab.mark_page()
    tab("#miniature").click()
    tab.at_step(0)
    tab.page.keyboard.press("End")
    expect(tab(".lit").filter(has_text="costs =")).to_have_count(1)
    assert tab.is_same_page()
    assert_one_screen(tab.settle())
    assert_accessible(tab)
    tab("#to-original").click()
    expect(tab("#all-answers")).to_have_text(
        f"All {len(solvers.solve('lanterns', text).answers)} answers"
    )
