"""What every page must pass: axe, and a view that fits one screen."""

from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.browser.tab import PHONE

SCREENS = [(1920, 1080), (1366, 768), (1024, 768), (683, 384), (375, 667)]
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
# How many texts show, the size of the smallest, and those that are cut off or run into another.
CRAMPED = """(plot) => {
  const frame = plot.getBoundingClientRect();
  const texts = [...plot.querySelectorAll("svg text")]
    .map((node) => [node.textContent, node.getBoundingClientRect(), getComputedStyle(node)])
    .filter(([text, box, style]) => text.trim() && box.width && style.visibility !== "hidden");
  const shared = (a, b) => Math.min(
    Math.min(a.right, b.right) - Math.max(a.left, b.left),
    Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top));
  const isCut = ({ left, right, bottom }) =>
    left < frame.left || right > frame.right || bottom > frame.bottom;
  // A mark that changes its colour is drawn again in the same place.
  const isSame = (a, b) => Math.hypot(a.x - b.x, a.y - b.y) < 0.5 && a.width === b.width;
  const collides = (box) =>
    texts.some(([, other]) => !isSame(box, other) && shared(box, other) > 4);
  const cramped = texts.filter(([, box]) => isCut(box) || collides(box));
  const smallest = Math.min(...texts.map(([, , style]) => parseFloat(style.fontSize)));
  return [texts.length, smallest, cramped.map(([text]) => text)];
}"""
# The texts and fields outside the plots that are cut off, or that run into another.
PAGE_CRAMPED = """() => {
  const boxes = [], cramped = [], player = document.querySelector("#player");
  const floating = player && getComputedStyle(player).position === "sticky" ? player : null;
  const fields = "input, select, textarea, .main .scroller";
  const walker = document.createTreeWalker(document.body);
  while (walker.nextNode()) {
    const node = walker.currentNode, isText = node.nodeType === Node.TEXT_NODE;
    const element = isText ? node.parentElement : node;
    if (isText ? !node.data.trim() : !node.matches?.(fields)) continue;
    if (isText && element.closest("select, textarea, .scroller")) continue;
    if (element.closest(".unseen, .skip") || !element.checkVisibility()) continue;
    const range = new Range();
    range.selectNode(node);
    const name = isText ? node.data.trim() : node.cloneNode().outerHTML;
    const layer = floating?.contains(node);
    for (let { left, right, top, bottom } of (isText ? range : node).getClientRects()) {
      for (let frame = element; frame; frame = frame.parentElement) {
        if (frame === node || getComputedStyle(frame).overflow === "visible") continue;
        const edge = frame.getBoundingClientRect();
        const isCut = right > edge.right + 1 && !frame.matches("pre:not(.program)")
          || bottom > edge.bottom + 3 && !frame.matches("pre, #aside");
        if (isCut) cramped.push(`cut off: ${name}`);
        [top, bottom] = [Math.max(top, edge.top), Math.min(bottom, edge.bottom)];
        right = Math.min(right, edge.right);
      }
      if (left < 0 || right > innerWidth) cramped.push(`off the screen: ${name}`);
      if (top < bottom && left < right) boxes.push({ name, layer, left, right, top, bottom });
    }
  }
  boxes.forEach((a, place) => boxes.slice(0, place).forEach((b) => {
    const across = Math.min(a.right, b.right) - Math.max(a.left, b.left);
    const down = Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);
    if (across > 2 && down > 4 && a.layer === b.layer) cramped.push(`${a.name} over ${b.name}`);
  }));
  return [boxes.length, cramped];
}"""


def assert_accessible(tab):
    tab.page.evaluate(UNFOLD)
    if not tab.page.evaluate("'axe' in window"):
        tab.page.evaluate(Axe().axe_script)
    violations = tab.settle().page.evaluate(AXE)
    grave = [found for found in violations if found["impact"] in ("serious", "critical")]
    faults = [(found["id"], found["nodes"][0]["html"][:200]) for found in grave]
    assert not faults, f"{tab.page.url}: {faults}"
    assert tab.page.evaluate("document.documentElement.scrollWidth <= innerWidth"), tab.page.url


def assert_page_has_room(tab):
    texts, cramped = tab.page.evaluate(PAGE_CRAMPED)
    assert texts > 10 and cramped == [], (tab.page.url, tab.page.viewport_size)


def assert_readable(tab, font=12):
    assert_page_has_room(tab)
    texts, smallest, cramped = tab(".main .plot").evaluate(CRAMPED)
    where = tab.page.url, tab.page.viewport_size
    assert texts and cramped == [], where
    assert smallest >= font, where


def assert_one_screen(tab):
    chart, player = tab(".main .scroller"), tab("#player")
    if player.evaluate("(player) => getComputedStyle(player).position") == "sticky":
        expect(player, tab.page.url).to_be_in_viewport(ratio=0.99)
        chart.evaluate("(chart) => chart.scrollIntoView()")
    for part in (chart, tab("#sentence"), player):
        expect(part, tab.page.url).to_be_in_viewport(ratio=0.99)
    assert_readable(tab)
    if tab.page.viewport_size["width"] > 1000:
        assert tab.page.evaluate("document.documentElement.scrollHeight <= innerHeight")
