import pytest
from playwright.sync_api import expect

import solvers
from tests.browser.tab import CLASSROOM
from tests.harness.site import Site
from tests.instances import PAST_2_TO_53, SAMPLES, TRAIN, generated

PASTE = """(area, text) => {
  const clipboardData = new DataTransfer();
  clipboardData.setData("text/plain", text);
  area.dispatchEvent(new ClipboardEvent("paste", { clipboardData, cancelable: true }));
}"""
DROP = """(body, text) => {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([text], "<b>big</b>.in"));
  body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
}"""


@pytest.mark.parametrize(("name", "text", "output"), SAMPLES, ids=lambda value: value[:8])
def test_paste_and_solve(tab, name, text, output):
    tab.open(f"/{name}").mark_page()("#instance").fill(text)
    tab.page.keyboard.press("Control+Enter")
    expect(tab("#answer")).to_have_text(output.split()[0])
    expect(tab(".main .plot .scatterlayer")).not_to_have_count(0)
    for part in ("#answer", "#summary", ".main .plot", ".player"):
        expect(tab(part)).to_be_in_viewport(ratio=1)
    assert tab.is_same_page()


@pytest.mark.parametrize("path", ["/train", "/train#generate"])
def test_back_from_a_result_returns_to_the_typed_text(tab, path):
    tab.open(path)("#instance").fill(TRAIN)
    tab("#solve").click()
    expect(tab("#answer")).to_have_text("40")
    tab.page.go_back()
    expect(tab("#generate")).to_be_visible()
    expect(tab("#instance")).to_have_value(TRAIN)
    tab.page.go_forward()
    expect(tab("#answer")).to_have_text("40")


def test_generate(tab, task):
    tab.open(f"/{task.name}")("[name=seed]").fill("12")
    tab("#generate button").click()
    expect(tab("#instance")).to_have_value(generated(task.name, seed=12))
    tab("text=Next seed").click()
    expect(tab(".view-page .notice")).to_contain_text("seed 13")
    expect(tab("#instance")).to_have_value(generated(task.name, seed=13))


def test_a_puzzle_keeps_its_seed_on_a_reload_and_its_form_on_the_way_back(tab):
    tab.open("/train")("[value=hub]").check()
    tab("[name=size]").select_option("tiny")
    tab("[name=seed]").fill("12")
    tab("text=Hide the answer").click()
    tab("text=Exact sizes").click()
    tab("[name=W]").fill("2")
    form = "(form) => [...new FormData(form)]"
    sent = tab("#generate").evaluate(form)
    tab("#generate button").click()
    expect(tab("#cost")).to_have_text("0")
    tab.page.reload()
    tab.settle()("#next-seed").click()
    expect(tab("#notices")).to_contain_text("--shape hub --size tiny --set W=2 --seed 13")
    expect(tab("#answer")).to_have_count(0)
    tab.page.go_back()
    expect(tab("#notices")).to_contain_text("--seed 12")
    tab.page.go_back()
    expect(tab("[name=W]")).to_have_value("2")
    assert tab("#generate").evaluate(form) == sent


def test_a_refusal_keeps_the_text_and_selects_the_line(tab):
    text = TRAIN.replace("20 30 5", "30 20 5")
    tab.open("/train")("#instance").fill(text)
    tab("#solve").click()
    expect(tab("#refusal")).to_contain_text("line 4: train 1 leaves at A = 30")
    expect(tab("#instance")).to_be_focused()
    expect(tab("#instance")).to_have_value(text)
    assert tab.page.evaluate("getSelection().toString()") == "1 2 30 20 5"


@pytest.mark.parametrize(
    ("target", "script"), [("#instance", PASTE), ("body", DROP)], ids=["paste", "drop"]
)
def test_seven_megabytes_never_enter_the_text_area(tab, target, script):
    text = generated("train", "extreme", "max")
    assert len(text) > 7_000_000
    tab.open("/train")(target).evaluate(script, text)
    expect(tab(".attached")).to_contain_text("MB")
    expect(tab(".attached b")).to_have_count(0)
    expect(tab("#instance")).to_have_value("")
    with tab.page.expect_request("**/train/1s*"):
        held = tab("#solve").evaluate(
            "b => (b.click(), b.form.querySelector('.working').innerText)"
        )
    assert "Uploading" in held
    expect(tab("#answer")).to_have_text(solvers.solve("train", text).output.strip())


def test_a_large_refused_paste_stays_attached(tab):
    tab.open("/train")("#instance").evaluate(PASTE, generated("train", size="max") + "7\n")
    tab("#solve").click()
    expect(tab("#refusal")).to_contain_text("line 200003")
    expect(tab(".attached")).to_be_visible()


def test_with_a_full_store_a_large_paste_still_gets_its_answer(tab, tmp_path):
    text = generated("train", "chain", "max")
    story = solvers.solve("train", text).story()
    with Site(tmp_path / "db", {"UPSOLVE_STORE_QUOTA_MB": "0"}) as full:
        tab.page.goto(f"{full.url}/train")
        tab("#instance").evaluate(PASTE, text)
        tab("#solve").click()
        expect(tab(".view-page [role=alert]")).to_contain_text("No link could be made")
        expect(tab("#answer")).to_have_text(str(story.answer))
        tab.settle().page.keyboard.press("Home")
        expect(tab("#sentence")).to_have_text(story.sentence(199_960))


def test_totals_past_2_to_the_53_keep_every_digit(tab):
    tab.show("invitation", PAST_2_TO_53, "?step=0").page.keyboard.press("End")
    for place in ("#answer", "#total", "tr[aria-current] td:last-child"):
        expect(tab(place)).to_have_text("1999999997000000001")


def test_a_link_copied_on_plain_http_opens_the_same_view(new_tab, site):
    tab, other = new_tab(), new_tab()
    tab.page.goto(f"http://{CLASSROOM}:{site.port}{site.share('train', TRAIN)}")
    assert tab.page.evaluate("navigator.clipboard") is None
    tab.settle()("#back").click()
    tab.at_step(2)
    tab("text=Copy link").click()
    expect(tab("[data-copy]")).to_have_text("Copied")
    tab.fold("compare")("#output").press("Control+V")
    other.page.goto(tab("#output").input_value())
    other.at_step(2)
    expect(other("#sentence")).to_contain_text("Take train 2")


def test_without_javascript(new_tab):
    tab = new_tab(java_script_enabled=False)
    tab.open("/train")("#instance").fill(TRAIN)
    tab("#solve").click()
    expect(tab("#answer")).to_have_text("40")
    tab.fold("steps")('tr[data-step="1"] a').click()
    expect(tab("tr[aria-current]")).to_be_visible()
    expect(tab("#sentence")).to_contain_text("Wait on planet 0 from time 0 to 18")
    tab("#row").fill("0")
    tab("#ask-using").click()
    expect(tab("#what-if")).to_have_text("45")
