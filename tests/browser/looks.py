"""What every page must pass: axe, and a stage that fits one screen."""

from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.browser.tab import PHONE

LOOKS = {"light desktop": {}, "dark phone": {"color_scheme": "dark", **PHONE}}
# Folds open one at a time, over each other. Here they all stand open in a column.
UNFOLD = """() => {
  document.querySelector(".folds")?.removeAttribute("class");
  for (const part of document.querySelectorAll("details:not(.menu)")) {
    part.removeAttribute("name");
    part.open = true;
  }
}"""
# A chart counts as one picture with a label. Its thousands of nodes would be most of axe's time.
AXE = """async () => {
  const options = { resultTypes: ["violations"] };
  return (await axe.run({ exclude: [".plot svg"] }, options)).violations;
}"""
# The axes' texts that are cut off or run into another, and a legend that covers the chart.
CRAMPED = """(plot) => {
  const frame = plot.getBoundingClientRect();
  const texts = [...plot.querySelectorAll("[class$=tick] text, .infolayer [class$=title] text")]
    .map((node) => [node.textContent, node.getBoundingClientRect()])
    .filter(([, box]) => box.width);
  const shared = (a, b) => Math.min(
    Math.min(a.right, b.right) - Math.max(a.left, b.left),
    Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top));
  const isCut = ({ left, right, bottom }) =>
    left < frame.left || right > frame.right || bottom > frame.bottom;
  const collides = (box) => texts.some(([, other]) => other !== box && shared(box, other) > 4);
  const cramped = texts.filter(([, box]) => isCut(box) || collides(box));
  const legend = plot.querySelector(".legend")?.getBoundingClientRect();
  if (legend?.bottom > frame.top + plot._fullLayout._size.t + 2) cramped.push(["the legend"]);
  return [texts.length, cramped.map(([text]) => text)];
}"""


def assert_accessible(tab):
    tab.page.evaluate(UNFOLD)
    if not tab.page.evaluate("'axe' in window"):
        tab.page.evaluate(Axe().axe_script)
    violations = tab.settle().page.evaluate(AXE)
    grave = [found for found in violations if found["impact"] in ("serious", "critical")]
    assert [(found["id"], found["nodes"][0]["html"][:200]) for found in grave] == [], tab.page.url
    assert tab.page.evaluate("document.documentElement.scrollWidth <= innerWidth"), tab.page.url


def assert_one_screen(tab):
    for part in (".main .scroller", "#sentence", ".controls"):
        expect(tab(part), tab.page.url).to_be_in_viewport(ratio=0.99)
    texts, cramped = tab(".main .plot").evaluate(CRAMPED)
    assert texts and cramped == [], tab.page.url
    if tab.page.viewport_size["width"] > 1000:
        assert tab.page.evaluate("document.documentElement.scrollHeight <= innerHeight")
