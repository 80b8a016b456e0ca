"""Works a chart in the Edit view as a user would, by the chart's own numbers."""

from typing import TypeAlias

from playwright.sync_api import Page

Place: TypeAlias = tuple[float, float] | tuple[float, float, str]  # x, y and perhaps a panel
Pixel: TypeAlias = tuple[float, float]

ON_SCREEN = """(plot, [x, y, panel = "y"]) => {
  const { xaxis, ["yaxis" + panel.slice(1)]: yaxis } = plot._fullLayout;
  const box = plot.getBoundingClientRect();
  return [box.left + xaxis._offset + xaxis.l2p(x), box.top + yaxis._offset + yaxis.l2p(y)];
}"""


class Hands:
    def __init__(self, page: Page) -> None:
        self.page = page

    def ready(self) -> None:
        """Wait until the layer lies over a chart that has been drawn."""
        self.page.locator('html:not(.going) .edit-layer[aria-busy="false"]').wait_for()

    def pixel(self, place: Place) -> Pixel:
        x, y = self.page.locator(".main .plot").evaluate(ON_SCREEN, place)
        return x, y

    def knob(self, row: str, index: int = 0) -> Pixel:
        """Choose a row, such as "train 2", and find one of its handles."""
        self.ready()
        self.page.select_option("#edit-choice", row)
        box = self.page.locator(".knobs circle").nth(index).bounding_box()
        assert box
        return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2

    def hold(self, begin: Place, end: Place) -> None:
        """Press the mouse and move it, without letting go."""
        self.ready()
        self.page.mouse.move(*self.pixel(begin))
        self.page.mouse.down()
        self.page.mouse.move(*self.pixel(end), steps=2)

    def drag(self, begin: Place, end: Place) -> None:
        self.hold(begin, end)
        self.page.mouse.up()

    def swipe(self, begin: Place, end: Place) -> None:
        """With a finger, through the browser's own handling of touches and of scrolling."""
        self.ready()
        (x0, y0), (x1, y1) = self.pixel(begin), self.pixel(end)
        screen = self.page.context.new_cdp_session(self.page)
        for part in range(5):
            point = {"x": x0 + (x1 - x0) * part / 4, "y": y0 + (y1 - y0) * part / 4}
            kind = "touchMove" if part else "touchStart"
            screen.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": [point]})
        screen.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
        screen.detach()
