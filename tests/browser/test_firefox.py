"""The main journeys, once more in Firefox."""

import pytest
from marionette_driver.keys import Keys

from tests.browser.firefox import firefox
from tests.harness.hands import ON_SCREEN
from tests.instances import LANTERNS, TRAIN, generated


@pytest.fixture(scope="module")
def fox(site, tmp_path_factory):
    with firefox(tmp_path_factory.mktemp("firefox"), site) as fox:
        yield fox


def test_paste_step_ask_watch_and_go_back(fox):
    fox.open("/train")
    fox("#instance").send_keys(TRAIN)
    fox("#solve").click()
    fox.expect("#answer", "40")
    fox("#back").send_keys(Keys.ARROW_LEFT)
    fox.expect('.main .plot[data-step="2"]')
    fox.expect("#sentence", "Ride train 2")
    fox.click_link("using=0")
    fox.expect("#what-if", "45")
    fox('.views [href$="/solver"]').click()
    fox.expect("#aside .lit")
    fox("#last").click()
    fox.expect("#sentence", "40")
    fox.run("history.back()")
    fox.expect("#what-if", "45")


def test_drag_a_train_and_undo(fox, site):
    fox.open(site.share("train", TRAIN) + "/edit")
    fox.expect('.edit-layer[aria-busy="false"]')
    ends = ((18, 0), (25, 0))
    fox.drag(*(fox.run(f"return ({ON_SCREEN})(...arguments)", fox(".plot"), end) for end in ends))
    fox.expect("#change", "40 → 45")
    fox("#edit-undo").click()
    fox.expect("#answer", "40")


def test_play_by_clicks(fox, site):
    fox.open(site.share("lanterns", LANTERNS) + "/try")
    fox.expect("#cost", "0")
    moves = ["b1", "w1", "b2", "w4", "b3", "w7"]
    for played in range(1, len(moves) + 1):
        fox.click_link(f"moves={'.'.join(moves[:played])}")
    fox.expect("#status", "Optimal")


def test_an_overview_at_the_limits_draws_and_fits_the_screen(fox, site):
    fox.open(site.share("invitation", generated("invitation", size="max")))
    fox.expect(".main .plot .heatmaplayer image")
    assert fox.run("return document.documentElement.scrollHeight <= innerHeight")
