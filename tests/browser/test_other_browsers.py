"""The main journeys, once more in Firefox and in WebKit."""

import pytest
from marionette_driver.keys import Keys

from tests.browser.other_browsers import firefox, webkit
from tests.harness.hands import ON_SCREEN
from tests.instances import LANTERNS, TRAIN, generated


@pytest.fixture(scope="module", params=[firefox, pytest.param(webkit, marks=pytest.mark.ci_only)])
def other(request, site, tmp_path_factory):
    with request.param(tmp_path_factory.mktemp("browser"), site) as other:
        yield other


def test_paste_step_ask_watch_and_go_back(other):
    other.open("/train")
    other("#instance").send_keys(TRAIN.replace("\n", Keys.RETURN))
    other("#solve").click()
    other.expect("#answer", "40")
    other("#back").send_keys(Keys.ARROW_LEFT)
    other.expect('.main .plot[data-step="2"]')
    other.expect("#sentence", "Take train 2")
    other.click_link("using=0")
    other.expect("#what-if", "45")
    other('.views [href$="/solver"]').click()
    other.expect("#aside .lit")
    other("#last").click()
    other.expect("#sentence", "40")
    other.run("history.back()")
    other.expect("#what-if", "45")


def test_drag_a_train_and_undo(other, site):
    other.open(site.share("train", TRAIN) + "/edit")
    other.expect('.edit-layer[aria-busy="false"]')
    ends = ((18, 0), (25, 0))
    other.drag(
        *(other.run(f"return ({ON_SCREEN})(...arguments)", other(".plot"), end) for end in ends)
    )
    other.expect("#change", "40 → 45")
    other("#edit-undo").click()
    other.expect("#answer", "40")


def test_play_by_clicks(other, site):
    other.open(site.share("lanterns", LANTERNS) + "/try")
    other.expect("#cost", "0")
    moves = ["b1", "w1", "b2", "w4", "b3", "w7"]
    for played in range(1, len(moves) + 1):
        other.click_link(f"moves={'.'.join(moves[:played])}")
    other.expect("#status", "Right: your total is")


def test_an_overview_at_the_limits_draws_and_fits_the_screen(other, site):
    other.open(site.share("invitation", generated("invitation", size="max")))
    other.expect(".main .plot .trace path")
    assert other.run("return document.documentElement.scrollHeight <= innerHeight")
