import pytest
from playwright.sync_api import expect

from tests.browser.looks import LOOKS, assert_accessible, assert_one_screen
from tests.instances import LONGEST, TRAIN, generated


@pytest.mark.parametrize("look", LOOKS)
def test_a_tasks_pages_pass_axe_and_fit_the_screen(new_tab, site, task, look):
    tab, sample = new_tab(**LOOKS[look]), site.share(task.name, task.examples[0].text)
    largest = site.share(task.name, generated(task.name, LONGEST[task.name], "max"))
    for path in (f"/{task.name}/learn", f"/{task.name}"):
        assert_accessible(tab.open(path))
    for path in (sample, largest, f"{sample}/try?hint=1", f"{sample}/try?moves=none"):
        assert_one_screen(tab.visit(path))
        assert_accessible(tab)
    for view in ("?without=2", "/solver?step=3", "/edit"):
        assert_one_screen(tab.visit(sample + view))
    assert_one_screen(tab.visit(f"{largest}?without=2"))


@pytest.mark.parametrize("look", LOOKS)
def test_the_other_pages_pass_axe_and_fit_the_screen(new_tab, look):
    tab = new_tab(**LOOKS[look])
    for path in ("/", "/train/1iAwMB"):
        assert_accessible(tab.open(path))
    tab.open("/train")("#solve").click()
    expect(tab("#refusal")).to_be_visible()
    assert_accessible(tab)


def test_axe_finds_one_pale_text_among_many_and_a_picture_without_a_name(tab):
    tab.open("/train")(".shapes .hint").last.evaluate("(text) => (text.style.color = '#ddd')")
    tab(".brand img").evaluate("(picture) => picture.removeAttribute('alt')")
    with pytest.raises(AssertionError, match=r"(?s)color-contrast.*image-alt"):
        assert_accessible(tab)


def test_the_theme_recolours_the_chart_and_is_remembered(tab):
    ride = tab.show("train", TRAIN)(".tracerides path.js-line")
    expect(ride).to_have_css("stroke", "rgb(0, 104, 176)")
    tab("#theme").click()
    expect(ride).to_have_css("stroke", "rgb(98, 182, 240)")
    tab.page.reload()
    expect(ride).to_have_css("stroke", "rgb(98, 182, 240)")
