import re

import pytest
from playwright.sync_api import expect

from tests.browser.looks import assert_accessible
from tests.browser.tab import PHONE
from tests.harness.hands import Hands
from tests.instances import INVITATION, LANTERNS, TRAIN, generated

PREVIEW = "**/edit/preview"
DEARER = TRAIN.replace("18 40 40", "18 40 43")


@pytest.fixture
def hands(tab):
    """On Train's first sample."""
    hands = Hands(tab.show("train", TRAIN, "/edit").mark_page().page)
    hands.ready()
    return hands


def expect_line(tab, line):
    expect(tab("#instance")).to_have_value(re.compile(f"^{line}$", re.MULTILINE))


def expect_answer(tab, answer):
    expect(tab("#answer")).to_have_text(str(answer))


def expect_address(tab, name, text):
    expect(tab.page).to_have_url(re.compile(f"{tab.site.share(name, text)}/edit"))


def test_the_answer_follows_a_drag_on_still_axes_and_undo_and_back_return(tab, hands):
    far_end, address = hands.pixel((40, 2)), tab.page.url
    hands.hold((18, 0), (25, 0))
    expect(tab("#change")).to_have_text("40 → 45. Now the journey takes trains 0 and 1.")
    expect(tab(".ghost")).to_have_count(1)
    assert tab.page.url == address
    tab.page.keyboard.press("Escape")
    tab.page.mouse.up()
    expect(tab("#instance")).to_have_value(TRAIN)
    expect_answer(tab, 40)

    hands.hold((40, 2), (22, 2))
    expect_line(tab, "0 2 18 22 40")
    hands.ready()
    assert hands.pixel((40, 2)) == far_end
    assert (18, 0, 22, 2) in tab.lines("edit", "rides")
    tab.page.mouse.up()
    shorter = TRAIN.replace("18 40", "18 22")
    expect_address(tab, "train", shorter)

    hands.drag((20, 1, "y2"), (26, 1, "y2"))  # in the spare row
    expect_line(tab, "20 26")
    tab.page.go_back()
    expect(tab("#instance")).to_have_value(shorter)
    tab("#edit-undo").click()
    expect_address(tab, "train", TRAIN)
    tab.page.keyboard.press("Control+Shift+Z")
    expect_address(tab, "train", shorter)
    assert tab.is_same_page()


def test_an_empty_timetable_is_drawn_on_and_taken_to_the_plan(tab):
    hands = Hands(tab.open("/train/edit").page)
    hands.drag((3, 0), (9, 2))
    expect(tab("#change")).to_have_text("-1 → 10. Now the journey takes train 0.")
    tab("#edit-price").fill("7")
    tab("#tab-1").click()  # before the answer
    expect(tab("#stage")).to_have_attribute("data-view", "plan.show")
    expect_answer(tab, 7)
    expect(tab(".edit-layer, .edit-tools")).to_have_count(0)


def test_a_tab_that_is_pressed_while_an_edit_is_answered_still_opens(tab, hands):
    tab("#tab-1").hover()
    tab.page.mouse.down()
    tab("#instance").fill(DEARER)
    expect_answer(tab, 43)
    tab.page.mouse.up()
    expect(tab("#stage")).to_have_attribute("data-view", "plan.show")
    expect_answer(tab, 43)


def test_a_finger_drags_deletes_and_draws_on_one_screen(new_tab):
    tab = new_tab(**PHONE, color_scheme="dark").show("lanterns", LANTERNS, "/edit")
    hands = Hands(tab.page)
    hands.swipe((5, 5), (5, 2))
    expect_line(tab, "5 3 4 1 2 6 7")
    assert tab.page.evaluate("scrollY") == 0
    hands.ready()
    tab.page.touchscreen.tap(*hands.pixel((4.24, 4)))
    expect(tab("#edit-choice")).to_have_value("lantern 3")
    tab("#edit-delete").tap()
    expect(tab("#summary")).to_contain_text("Deleted lantern 3.")
    hands.swipe((2, 5), (2, 7))
    expect_line(tab, r"2 \d+ 5 7")
    for part in (".main .plot", "#sentence", "#play"):
        expect(tab(part)).to_be_in_viewport(ratio=1)
    assert_accessible(tab)


def test_on_any_screen_the_handles_lie_on_their_rows_and_resizing_keeps_undo(new_tab):
    tab = new_tab(viewport={"width": 700, "height": 900})
    hands = Hands(tab.show("invitation", INVITATION, "/edit").page)

    def assert_on_the_last_group(size):
        expect(tab("#stage")).to_have_attribute("data-screen", re.compile(size))
        tab.settle()
        x, _ = hands.knob("group 4", 5)  # the right end of its cats
        bar = tab(".main .traceopen .js-line").last
        assert x == pytest.approx(bar.evaluate("(bar) => bar.getBoundingClientRect().right"), abs=1)

    assert_on_the_last_group("^6")
    tab("#edit-price").fill("11")
    tab("#edit-price").press("Enter")
    expect_address(tab, "invitation", INVITATION.replace("6 10", "6 11"))
    tab.page.set_viewport_size({"width": 500, "height": 900})
    assert_on_the_last_group("^4")
    tab.page.set_viewport_size({"width": 700, "height": 900})
    assert_on_the_last_group("^6")
    tab("#edit-undo").click()
    expect(tab("#instance")).to_have_value(INVITATION)


def test_the_keyboard_alone_moves_reprices_deletes_and_adds(tab):
    Hands(tab.show("invitation", INVITATION, "/edit").page).ready()
    keys = tab.page.keyboard
    tab("#edit-choice").focus()
    for presses, line in (
        ("Tab ArrowRight", "3 5 1 3 20"),
        ("Tab ArrowLeft ArrowLeft ArrowLeft", "1 5 1 3 20"),
        ("n + +", "1 2 2 4 42"),
        ("Enter 7 Enter", "1 2 2 4 7"),
        ("p p Delete", "5 5 3"),
    ):
        for key in presses.split():
            keys.press(key)
        expect_line(tab, line)
    tab('[data-add="group"]').press("Enter")
    expect(tab(".knob:focus")).to_have_attribute("aria-label", re.compile("^Group 5, dogs"))
    assert tab.page.evaluate("document.documentElement.scrollHeight <= innerHeight")
    assert_accessible(tab)


def test_half_typed_text_keeps_the_chart_and_a_slow_reply_never_wins(tab, hands):
    text = tab("#instance")
    text.fill(TRAIN.replace("18 40 40", "18 40"))
    expect(tab("#refusal")).to_contain_text("line 5: this line has 4 numbers")
    expect(text).to_have_css("--row", "5")
    assert tab.lines("edit", "rides") == [(18, 0, 40, 2)]

    held = []
    tab.page.route(PREVIEW, lambda route: held.append(route), times=1)
    with tab.page.expect_request(PREVIEW):
        text.fill(TRAIN.replace("18 40 40", "18 40 4"))
    text.fill(DEARER)
    expect(tab("#change")).to_have_text("40 → 43. As before, the journey takes train 2.")
    held[0].fulfill(response=held[0].fetch())
    tab('[data-add="planet"]').click()  # answered after the slow one
    expect(tab("#change")).to_have_text("Still 43. As before, the journey takes train 2.")
    expect(tab("#refusal")).to_be_hidden()


def test_a_link_opened_in_a_new_tab_does_not_stop_an_edit(tab, hands):
    held = []
    tab.page.route(PREVIEW, lambda route: held.append(route), times=1)
    with tab.page.expect_request(PREVIEW):
        tab("#instance").fill(DEARER)
    link = tab("text=Start with an empty chart")
    link.evaluate("(link) => (link.onclick = () => false)")  # the new tab itself is not needed
    link.dispatch_event("click", {"ctrlKey": True})
    held[0].continue_()
    expect_answer(tab, 43)


def test_a_complaint_leaves_the_line_being_typed_in_view(tab):
    Hands(tab.show("train", generated("train"), "/edit").page).ready()
    tab("#instance").press("Control+End")
    tab.page.keyboard.type("1 2")
    expect(tab("#refusal")).to_be_visible()
    unseen = "(area) => area.scrollHeight - area.scrollTop - area.clientHeight"
    assert tab("#instance").evaluate(unseen) <= 1


def test_half_typed_text_survives_another_view_and_then_a_reload(tab, hands):
    tab("#instance").fill(f"{TRAIN}1 2")
    tab("#tab-1").click()
    expect(tab("#stage")).to_have_attribute("data-view", "plan.show")
    tab.page.go_back()
    expect(tab("#refusal")).to_contain_text('"1" comes after')
    tab("#instance").fill(f"{TRAIN}7 2")
    expect(tab("#refusal")).to_contain_text('"7" comes after')
    tab.page.reload()
    expect(tab("#instance")).to_have_value(f"{TRAIN}7 2")


def test_a_lost_connection_loses_no_edit(tab, hands):
    tab.page.route(PREVIEW, lambda route: route.abort())
    hands.drag((18, 0), (25, 0))
    expect(tab("#edit-trouble")).to_contain_text("Your edits are kept")
    hands.drag((25, 0), (27, 0))  # from where its ghost is
    tab("#instance").fill(TRAIN.replace("15 10", "15 11"))
    tab.page.reload()
    expect(tab("#edit-trouble")).to_be_visible()
    tab.page.unroute(PREVIEW)
    expect_address(tab, "train", TRAIN.replace("15 10", "15 11").replace("18 40", "27 40"))
    expect_answer(tab, 46)
    expect(tab("#edit-trouble")).to_be_hidden()
    tab.allow_aborted_requests()


def test_a_state_too_large_for_a_link_is_stored_only_when_it_is_taken_along(tab, hands):
    large = generated("train", size="medium", seed=77)
    tab("#instance").fill(large)
    expect(tab.page).to_have_url(re.compile("/train/edit$"))
    answer, link = tab("#answer").inner_text(), tab("#tab-1").get_attribute("data-store")
    tab.page.reload()
    expect_answer(tab, answer)
    expect(tab(".edit-layer, #change")).to_have_count(0)
    assert tab.site.get(link).status_code == 404
    tab("#tab-1").click()
    expect(tab.page).to_have_url(tab.site.url + link)
    tab.page.go_back()
    expect(tab("#stage")).to_have_attribute("data-view", "edit.show")
    expect(tab("#instance")).to_have_value(large)
    expect_answer(tab, answer)
