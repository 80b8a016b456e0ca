"""Between views, starts and plans without a page load; and a view that fits the screen."""

import re

from playwright.sync_api import expect

import solvers
from tests.harness.hands import Hands
from tests.instances import LANTERNS, TRAIN, generated


def test_views_and_starts_load_no_page_and_back_retraces_them(tab):
    tab.show("lanterns", LANTERNS).mark_page()("#back").click()
    tab.at_step(6)
    tab("#start").fill("5")
    tab("#start").press("Enter")
    expect(tab("#answer")).to_have_text("30")
    views = ["Solver", "Edit", "Try it"]
    for view in views:
        tab(f".views >> text={view}").click()
        expect(tab(".views [aria-current]")).to_have_text(view)
        expect(tab.settle().page).to_have_url(re.compile(r"/\w+\?start=5$"))
    for view in ("Edit", "Solver", "Plan"):
        tab.page.go_back()
        expect(tab(".views [aria-current]")).to_have_text(view)
    tab.page.go_back()
    expect(tab("#answer")).to_have_text("7")
    tab.at_step(6)
    assert tab.is_same_page()


def test_another_view_is_drawn_in_one_pass(tab):
    count = "(plot) => { window.passes = 0; plot.on('plotly_beforeplot', () => { passes++ }) }"
    tab.show("lanterns", LANTERNS)(".main .plot").evaluate(count)
    tab.visit(tab.site.share("train", TRAIN) + "/edit")
    Hands(tab.page).ready()
    assert tab.page.evaluate("passes") == 1


def test_a_click_asks_why_not_and_the_other_plan_can_be_stepped_through(tab):
    tab.show("train", TRAIN).click_link("using=0")
    expect(tab("#what-if")).to_have_text("45")
    tab.page.keyboard.press("Home")
    tab.page.keyboard.press("ArrowRight")
    tab.page.keyboard.press("ArrowRight")
    expect(tab("#sentence")).to_contain_text("Take train 0")
    expect(tab.page).to_have_url(re.compile(r"\?using=0&step=2$"))
    tab("#row").fill("7")
    tab("#ask-without").click()
    expect(tab("#objection")).to_contain_text("no train 7")


def test_either_end_of_a_label_asks_about_its_row(tab, task):
    text = generated(task.name)
    solution = solvers.solve(task.name, text)
    column = task.editor.kind(solution.questions.noun).price.field
    values = getattr(solution.instance, column).tolist()
    # Two rows that their labels tell apart. The first lantern is the start, and takes no question.
    rows = [row for row in range(1, len(values)) if values.count(values[row]) == 1]
    link = tab.site.share(task.name, text)
    for share, row in ((0.1, rows[0]), (0.9, rows[-1])):
        labels = tab.visit(link)(".main :is(.traceprices, .tracelevels) .label")
        box = labels.filter(has_text=re.compile(f"^{values[row]}$")).bounding_box()
        tab.page.mouse.click(box["x"] + share * box["width"], box["y"] + box["height"] / 2)
        expect(tab(".other .eyebrow")).to_have_text(re.compile(f" {row + task.format.first}$"))


def test_a_slow_view_never_replaces_a_newer_one(tab):
    held = []
    tab.show("train", TRAIN).page.route("**/solver", lambda route: held.append(route))
    with tab.page.expect_request("**/solver"):
        tab(".views >> text=Solver").click()
    tab(".views >> text=Try it").click()
    expect(tab("#cost")).to_have_text("0")
    with tab.page.expect_request_finished():
        held[0].continue_()
    tab.click_link("moves=t0")
    expect(tab(".views [aria-current]")).to_have_text("Try it")


def test_without_a_connection_the_view_stays_and_says_so(tab):
    tab.show("train", TRAIN).page.route("**/try", lambda route: route.abort())
    tab(".views >> text=Try it").click()
    expect(tab("#complaint")).to_contain_text("cannot be reached")
    expect(tab("#answer")).to_have_text("40")
    tab.allow_aborted_requests()


def test_a_style_sheet_that_did_not_arrive_is_fetched_again(tab):
    tab.show("train", TRAIN).page.route("**/edit.css", lambda route: route.abort(), times=1)
    link = tab.page.url
    tab.visit(f"{link}/edit").visit(link).visit(f"{link}/edit")
    expect(tab(".edit-layer")).to_have_css("position", "absolute")
    tab.allow_aborted_requests()


def test_a_page_from_before_an_upgrade_loads_no_module_twice(tab):
    def upgraded(route):
        response = route.fetch()
        route.fulfill(
            response=response, body=re.sub(r"/assets/\w+", "/assets/new", response.text())
        )

    tab.show("train", TRAIN).page.route("**/edit", upgraded)
    tab(".views >> text=Edit").click()
    expect(tab(".edit-layer")).to_be_attached()
    fetched = tab.page.evaluate("performance.getEntriesByType('resource').map(({ name }) => name)")
    assert {name.rpartition(".")[2] for name in fetched if "/assets/new/" in name} == {"css"}
