import re

import pytest
from playwright.sync_api import expect

from tests.browser.looks import LOOKS, assert_accessible
from tests.harness.hands import Hands

ROUNDED = "1000000000 1000000000 1\n1\n1 1000000000 1 1000000000 999999999\n"


def test_a_drag_wins_a_challenge_and_its_address_can_be_handed_in(tab):
    hands = Hands(tab.open("/train/break/no-instant-change").page)
    hands.ready()
    room, first = tab(".main .plot").bounding_box(), tab.page.url
    hands.hold((9, 1), (6, 1))
    expect(tab("#outcome")).to_have_text("You broke it!")
    assert tab(".main .plot").bounding_box() == room
    tab.page.mouse.up()
    won = tab.site.share("train", tab("#instance").input_value())
    expect(tab.page).to_have_url(f"{tab.site.url}{won}/edit?break=no-instant-change")
    expect(tab("#instance")).to_have_value(re.compile("1 2 6 13 3"))
    tab("#edit-undo").click()
    expect(tab.page).to_have_url(first)
    expect(tab("#why")).to_have_count(0)
    tab.page.go_back()
    expect(tab("#why")).to_contain_text("at time 6")
    tab.page.reload()
    expect(tab("#wrong-answer")).to_have_text("20")


@pytest.mark.parametrize("look", LOOKS)
def test_two_long_answers_fit_the_screen_and_pass_axe(new_tab, look):
    tab = new_tab(**LOOKS[look]).show("invitation", ROUNDED, "/edit?break=double-sum")
    for part in ("#wrong-idea", "#answer", "#wrong-answer", "#outcome", ".main .scroller"):
        expect(tab(part)).to_be_in_viewport(ratio=0.99)
    assert_accessible(tab)
