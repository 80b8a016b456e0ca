"""A lesson opens only what the reader asks for."""

import pytest
from playwright.sync_api import expect


def test_hints_open_one_at_a_time_and_the_figure_is_live(tab, task):
    chapter = f"#subtask-{task.subtasks[-1].number}"
    hints = tab.open(f"/{task.name}/learn")(f"{chapter} .hints summary:visible")
    for shown in (1, 2, 3):
        expect(hints).to_have_count(shown)
        hints.last.click()
    tab("details:has(#idea) > summary").click()
    finished = tab.settle()("#idea .plot .scatterlayer path").count()
    tab("#idea input").fill("0")
    expect(tab("#idea .plot")).to_have_attribute("data-step", "0")
    assert 0 < tab("#idea .plot .scatterlayer path").count() < finished
    expect(tab(".example .plot[data-step]")).to_have_count(1)
    expect(tab(".program:visible")).to_have_count(0)


@pytest.mark.parametrize("scripts", [True, False])
def test_a_link_opens_only_the_fold_that_it_leads_into(new_tab, scripts):
    tab = new_tab(java_script_enabled=scripts)
    for anchor, opened in (("one-arrival", 0), ("solution", 1)):
        expect(tab.open(f"/train/learn#{anchor}")(f"#{anchor}")).to_be_in_viewport(ratio=0.99)
        expect(tab("details[open]")).to_have_count(opened)
