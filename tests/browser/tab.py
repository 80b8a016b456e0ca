"""One browser tab, and ways to read back what Plotly has drawn in it."""

from urllib.parse import urlsplit

from playwright.sync_api import expect

from tests.harness.hands import ON_SCREEN
from tests.harness.processes import LOOPBACK

CLASSROOM = "classroom.test"  # leads to loopback, but browsers treat it as plain, insecure http

# A trace's markers or lines, from the SVG on the screen back to the axes' units.
_DRAWN = """(plot, [uid, kind]) => {
  const group = [...plot.querySelectorAll(".scatterlayer .trace")]
    .find((node) => node.__data__[0].trace.uid === uid);
  if (!group) return [];
  const { xaxis, ["yaxis" + group.__data__[0].trace.yaxis.slice(1)]: yaxis } = plot._fullLayout;
  const units = ({ x, y }) => [xaxis.p2d(x), yaxis.p2d(y)];
  if (kind === "lines") {
    return [...group.querySelectorAll("path.js-line")].map((path) =>
      [0, path.getTotalLength()].flatMap((length) => units(path.getPointAtLength(length))));
  }
  return [...group.querySelectorAll("path.point")].map((path) => {
    const { e, f } = path.transform.baseVal.consolidate().matrix;
    return units({ x: e, y: f });
  });
}"""
PLACE_OF_LINK = """(plot, ending) => {
  const markersFirst = plot.data.toSorted((a, b) => /lines/.test(a.mode) - /lines/.test(b.mode));
  for (const trace of markersFirst) {
    const links = trace.meta?.links ?? [];
    const at = links.findIndex((link, i) => link?.endsWith(ending) && trace.y[i] !== null);
    if (at < 0) continue;
    const { xaxis, ["yaxis" + trace.yaxis.slice(1)]: yaxis } = plot._fullLayout;
    const x = xaxis._offset + xaxis.d2p(trace.x[at]), scroller = plot.parentElement;
    scroller.scrollLeft = x - scroller.clientWidth / 2;
    const box = plot.getBoundingClientRect();
    return [box.left + x, box.top + yaxis._offset + yaxis.d2p(trace.y[at])];
  }
}"""
NAVIGATION = "import(new URL('navigation.js', document.querySelector('[data-module=site]').src))"
PHONE = {"viewport": {"width": 375, "height": 667}, "has_touch": True}


class Tab:
    def __init__(self, page, site):
        self.page, self.site, self.problems = page, site, []
        page.on("pageerror", lambda error: self.problems.append(str(error)))
        page.on("console", self._note_message)
        page.on("request", self._note_request)

    def __call__(self, selector):
        return self.page.locator(selector)

    def open(self, path):
        self.page.goto(self.site.url + path)
        return self.settle()

    def wipe(self):
        """Leave nothing of one test to the next, but the browser's caches."""
        self.page.unroute_all(behavior="ignoreErrors")
        self.page.mouse.up()
        self.page.evaluate("location.host && (localStorage.clear(), sessionStorage.clear())")
        self.page.goto("about:blank")
        self.page.context.clear_cookies()
        self.problems.clear()
        return self

    def visit(self, path):
        """As `open`, but by the site's own navigation if a view is on show, which is quicker."""
        if not self("#stage").count():
            return self.open(path)
        self.page.evaluate(f"async (path) => (await {NAVIGATION}).go(path)", path)
        return self.settle()

    def show(self, name, text, tail=""):
        return self.open(self.site.share(name, text) + tail)

    def settle(self):
        expect(self('.going, .plot[aria-busy="true"]:visible')).to_have_count(0)
        return self

    def at_step(self, step):
        self._wait_for(self(".plot").first.and_(self(f'[data-step="{step}"]')))

    def plot(self, chart):
        return self(f'[data-chart="{chart}"] .plot')

    def lines(self, chart, uid):
        return self._drawn(chart, uid, "lines")

    def points(self, chart, uid):
        return self._drawn(chart, uid, "points")

    def position(self, chart, x, y):
        """Where a point of the first panel is on the screen."""
        return self.plot(chart).evaluate(ON_SCREEN, [x, y])

    def point_at(self, chart, x, y):
        left, top = self.position(chart, x, y)
        self.page.mouse.move(left - 1, top)
        self.page.mouse.move(left, top)
        expect(self.plot(chart).locator(".hovertext").first).to_be_visible()

    def click(self, chart, x, y):
        """At once: the pointer arrives and clicks in the same instant."""
        self.settle().page.mouse.click(*self.position(chart, x, y))

    def click_link(self, ending):
        """Click or tap the mark of the main chart whose link ends so, as a user would."""
        place = self.settle()(".main .plot").evaluate(PLACE_OF_LINK, ending)
        assert place, f"nothing on the chart leads to {ending}"
        is_touch = self.page.evaluate("navigator.maxTouchPoints")
        (self.page.touchscreen.tap if is_touch else self.page.mouse.click)(*place)
        arrived = self(f'#stage[data-link$="{ending}"]')
        self._wait_for(arrived.or_(self(".choice")))
        if self(".choice").count():
            self(f'.choice [data-link$="{ending}"]').click()
            self._wait_for(arrived)

    def fold(self, name):
        """Open the fold that has this id, or that holds what has it."""
        self(f":is(#{name}, .folds > :has(#{name})) > summary").click()
        return self

    def mark_page(self):
        """Call `is_same_page` later, to see that no page was loaded since."""
        self.page.evaluate("window.marked = true")
        return self

    def is_same_page(self):
        return self.page.evaluate("window.marked")

    def allow_aborted_requests(self):
        self.problems[:] = [problem for problem in self.problems if "ERR_FAILED" not in problem]

    def _wait_for(self, element):
        """By its count. Other expectations describe the whole page each time they look in vain."""
        expect(element, f"from {self.page.url}").to_have_count(1)

    def _drawn(self, chart, uid, kind):
        shapes = self.plot(chart).evaluate(_DRAWN, [uid, kind])
        return [tuple(round(value) for value in shape) for shape in shapes]

    def _note_message(self, message):
        is_refusal = "status of 400" in message.text  # Chromium logs every error page
        if message.type == "error" and not is_refusal:
            self.problems.append(f"{message.text} ({message.location['url']})")

    def _note_request(self, request):
        url = urlsplit(request.url)
        if url.scheme not in ("blob", "data") and url.hostname not in (LOOPBACK, CLASSROOM):
            self.problems.append(f"a request to {request.url}")
