"""The page round the chart, on every kind of screen and on paper."""

import re
import shutil
import subprocess
from collections import Counter

import pytest
from playwright.sync_api import expect

import solvers
from tests.browser.looks import SCREENS, assert_page_has_room
from tests.instances import INVITATION, LANTERNS, TRAIN, generated


@pytest.fixture
def resizable(new_tab):
    tab = new_tab(viewport={"width": 1365, "height": 768})  # so that no other test gets it
    tab.resize = lambda width, height: tab.page.set_viewport_size(
        {"width": width, "height": height}
    )
    return tab


def pixels(tab, selector):
    return tab(selector).evaluate("(node) => parseFloat(getComputedStyle(node).fontSize)")


def test_a_tasks_page_has_room_on_every_screen(resizable, task):
    resizable.open(f"/{task.name}")
    for screen in SCREENS:
        resizable.resize(*screen)
        assert_page_has_room(resizable)


def test_under_the_fullest_headline_the_chart_keeps_its_size(resizable):
    tab = resizable.open("/lanterns")
    tab("[name=seed]").fill("1")
    tab("#generate button").click()
    tab.click_link("using=2")
    for width, height in SCREENS:
        tab.resize(width, height)
        assert_page_has_room(tab)
        assert tab(".main .scroller").bounding_box()["height"] >= (320 if width > 375 else 256)


def test_the_sentence_and_the_code_grow_with_the_screen(resizable):
    tab = resizable.show("train", TRAIN, "/solver")
    tab.resize(1920, 1080)
    assert pixels(tab, "#sentence") >= 22
    assert pixels(tab, ".program code") >= 16
    expect(tab(".folds summary").last).to_be_in_viewport(ratio=0.99)


def test_the_folds_stand_in_one_line_and_old_anchors_open_them(resizable):
    tab = resizable
    tab.resize(1024, 768)
    tab.show("invitation", INVITATION, "#look-up")
    expect(tab("#look-up")).to_be_in_viewport()
    tops = [title.bounding_box()["y"] for title in tab(".folds > details > summary").all()]
    assert tops == tops[:1] * 4
    tab(".folds > details").evaluate_all("(all) => all.map((fold) => fold.removeAttribute('name'))")
    expect(tab.fold("facts")("#judge-output")).to_be_visible()
    expect(tab("#look-up")).to_be_hidden()  # even where folds have no names, as in Chrome 109


def test_all_of_lanterns_answers_are_one_click_away(tab):
    tab.show("lanterns", LANTERNS)("#all-answers").click()
    expect(tab("#judge-output")).to_be_in_viewport(ratio=0.99)
    expect(tab("#judge-output")).to_have_text("7 -1 4 10 30 -1 -1 -1")


def printed(tab, folder):
    """The words on the one page that Chromium prints, and the share of it that is dark."""
    if not shutil.which("pdftotext"):
        pytest.skip("poppler-utils is not installed; .ci/run names its package")
    pdf = folder / "view.pdf"
    tab.page.pdf(path=pdf, format="A4", prefer_css_page_size=True, print_background=True)
    words = subprocess.check_output(["pdftotext", pdf, "-"], text=True)
    assert words.count("\f") == 1, tab.page.url
    image = subprocess.check_output(["pdftoppm", "-gray", "-r", "20", pdf]).split(b"\n", 3)[-1]
    return " ".join(words.split()), sum(grey < 100 for grey in image) / len(image)


def test_every_view_prints_on_one_light_page_without_controls(new_tab, site, task, tmp_path):
    tab, link = new_tab(color_scheme="dark"), site.share(task.name, generated(task.name))
    events = task.textbook.trace(solvers.read(task.name, generated(task.name))[0]).events
    for view in ("", f"/solver?step={min(20, len(events) - 1)}", "/edit", "/try"):
        ticks = tab.visit(link + view)(".main .xtick text").all_text_contents()
        rows = tab(".main :is(.tracetags, .tracelevels, .tracesides) text").all_text_contents()
        words, dark = printed(tab, tmp_path)
        assert dark < 0.05
        assert set(ticks[-1:]) <= set(words.split()), "the chart's right end"
        assert Counter() < Counter(rows) <= Counter(words.split()), "every row's label"
        assert not re.search("Copy|Play|Undo|Hint|Save|Zoom|Choose", words)
        if view != "/try":
            assert tab("#sentence").inner_text()[:30] in words
    rules = tab("#rules p").first.text_content()
    assert all(part in words for part in (rules[:20], "Your moves", "Your total"))
    expect(tab("html")).to_have_attribute("data-theme", "dark")


def test_the_longest_worksheet_takes_one_page_with_all_its_numbers(tab, tmp_path):
    text = generated("train", "extreme", N=20, M=60, W=30)
    words, _ = printed(tab.show("train", f"Sample 1\n{text}", "/try"), tmp_path)
    assert set(text.split()[3:]) <= set(re.findall(r"\d+", words))
