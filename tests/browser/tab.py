"""One browser tab, and ways to read back what Plotly has drawn in it."""

from urllib.parse import urlsplit

from playwright.sync_api import expect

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
_ON_SCREEN = """(plot, [x, y]) => {
  const { xaxis, yaxis } = plot._fullLayout, box = plot.getBoundingClientRect();
  return [box.left + xaxis._offset + xaxis.d2p(x), box.top + yaxis._offset + yaxis.d2p(y)];
}"""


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

    def show(self, name, text, tail=""):
        return self.open(self.site.share(name, text) + tail)

    def settle(self):
        expect(self('.plot[aria-busy="true"]:visible')).to_have_count(0)
        return self

    def at_step(self, step):
        expect(self(".plot").first).to_have_attribute("data-step", str(step))

    def plot(self, chart):
        return self(f'[data-chart="{chart}"] .plot')

    def lines(self, chart, uid):
        return self._drawn(chart, uid, "lines")

    def points(self, chart, uid):
        return self._drawn(chart, uid, "points")

    def position(self, chart, x, y):
        """Where a point of the first panel is on the screen."""
        return self.plot(chart).evaluate(_ON_SCREEN, [x, y])

    def point_at(self, chart, x, y):
        left, top = self.position(chart, x, y)
        self.page.mouse.move(left - 1, top)
        self.page.mouse.move(left, top)
        expect(self.plot(chart).locator(".hovertext").first).to_be_visible()

    def click(self, chart, x, y):
        self.point_at(chart, x, y)
        self.page.mouse.down()
        self.page.mouse.up()

    def _drawn(self, chart, uid, kind):
        shapes = self.plot(chart).evaluate(_DRAWN, [uid, kind])
        return [tuple(round(value) for value in shape) for shape in shapes]

    def _note_message(self, message):
        is_refusal = "status of 400" in message.text  # Chromium logs every error page
        if message.type == "error" and not is_refusal:
            self.problems.append(message.text)

    def _note_request(self, request):
        url = urlsplit(request.url)
        if url.scheme not in ("blob", "data") and url.hostname not in (LOOPBACK, CLASSROOM):
            self.problems.append(f"a request to {request.url}")
