import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.harness import LONGEST
from tests.instances import TRAIN, generated

LOOKS = {
    "light desktop": {},
    "dark phone": {"color_scheme": "dark", "viewport": {"width": 375, "height": 700}},
}


def assert_accessible(tab):
    tab.page.evaluate("document.querySelectorAll('details').forEach((part) => (part.open = true))")
    violations = Axe().run(tab.settle().page).response["violations"]
    grave = [found for found in violations if found["impact"] in ("serious", "critical")]
    assert [(found["id"], found["nodes"][0]["html"][:200]) for found in grave] == [], tab.page.url
    assert tab.page.evaluate("document.documentElement.scrollWidth <= innerWidth"), tab.page.url


@pytest.mark.parametrize("look", LOOKS)
def test_a_tasks_pages_pass_axe_and_fit_the_screen(new_tab, site, task, look):
    tab, sample = new_tab(**LOOKS[look]), site.share(task.name, task.examples[0].text)
    largest = site.share(task.name, generated(task.name, LONGEST[task.name], "max"))
    attempts = (f"{sample}/try", f"{sample}/try?moves=none")
    for path in (f"/{task.name}", f"/{task.name}/learn", sample, largest, *attempts):
        assert_accessible(tab.open(path))


@pytest.mark.parametrize("look", LOOKS)
def test_the_other_pages_pass_axe_and_fit_the_screen(new_tab, look):
    tab = new_tab(**LOOKS[look])
    for path in ("/", "/train/1iAwMB"):
        assert_accessible(tab.open(path))
    tab.open("/train")("#solve").click()
    expect(tab("#refusal")).to_be_visible()
    assert_accessible(tab)


def test_the_theme_recolours_the_chart_and_is_remembered(tab):
    ride = tab.show("train", TRAIN)(".tracerides path.js-line")
    expect(ride).to_have_css("stroke", "rgb(0, 104, 176)")
    tab("#theme").click()
    expect(ride).to_have_css("stroke", "rgb(98, 182, 240)")
    tab.page.reload()
    expect(ride).to_have_css("stroke", "rgb(98, 182, 240)")
