"""Makes the README's animation from the real site: `python -m docs.images.animate`."""

import io
from collections.abc import Iterator
from pathlib import Path

from PIL import Image, ImageDraw
from playwright.sync_api import Page, ViewportSize, expect, sync_playwright

from tests.harness import chromium
from tests.harness.hands import Hands, Pixel
from tests.harness.site import fresh_site

TARGET = Path(__file__).with_name("drag.gif")
SCREEN = ViewportSize(width=1220, height=700)
TIMETABLE = """4 6 2
12 30 8 20
0 1 2 8 10
1 3 24 34 45
0 2 5 15 12
2 3 8 18 10
0 1 17 22 20
2 1 30 35 6
10 13
29 32
"""
TRAIN, DEPARTURES = 3, range(8, 21)  # it leaves too early to be caught, until it is dragged
ARROW = ((0, 0), (0, 19), (5, 15), (8, 22), (11, 21), (8, 14), (14, 14))
COLOURS = 160

Frame = tuple[Image.Image, int]  # and how many milliseconds it stays


def main() -> None:
    with fresh_site() as site, sync_playwright() as playwright:
        page = chromium.launch(playwright).new_page(viewport=SCREEN)
        page.goto(f"{site.url}{site.share('train', TIMETABLE)}/edit")
        pictures, durations = zip(*_frames(page), strict=True)
    palette = pictures[-2].quantize(COLOURS, Image.Quantize.FASTOCTREE)
    first, *rest = (each.quantize(palette=palette, dither=Image.Dither.NONE) for each in pictures)
    first.save(TARGET, save_all=True, append_images=rest, duration=durations, loop=0)
    print(f"{TARGET.name}: {len(pictures)} frames, {TARGET.stat().st_size // 1000} kB")


def _frames(page: Page) -> Iterator[Frame]:
    hands = Hands(page)
    x, y = hands.knob(f"train {TRAIN}")
    page.select_option("#edit-choice", "")
    for away in (90, 60, 35, 15):
        yield _picture(page, (x - away, y + away / 3)), 900 if away == 90 else 70
    page.mouse.move(x, y)
    yield _picture(page, (x, y)), 700
    page.mouse.down()
    unit, answer = hands.pixel((1, 0))[0] - hands.pixel((0, 0))[0], page.inner_text("#answer")
    for departure in DEPARTURES[1:]:
        x += unit
        page.mouse.move(x, y)
        expect(page.locator("#instance")).to_have_value(_with_departure(departure))
        hands.ready()
        before, answer = answer, page.inner_text("#answer")
        yield _picture(page, (x, y)), 140 if answer == before else 1100
    with page.expect_response("**/edit/preview"):
        page.mouse.up()
    page.mouse.move(0, 0)
    expect(page.locator(".ghost")).to_have_count(0)
    hands.ready()
    yield _picture(page, (x + 40, y + 30)), 2200


def _with_departure(departure: int) -> str:
    return TIMETABLE.replace("2 3 8 18", f"2 3 {departure} {departure + 10}")


def _picture(page: Page, pointer: Pixel) -> Image.Image:
    """From the headline down to the player. A screenshot has no pointer of its own."""
    picture = Image.open(io.BytesIO(page.screenshot())).convert("RGB")
    arrow = [(pointer[0] + x, pointer[1] + y) for x, y in ARROW]
    ImageDraw.Draw(picture).polygon(arrow, fill="black", outline="white")
    top, player = (page.locator(part).bounding_box() for part in ("#headline", "#player"))
    assert top and player
    return picture.crop((0, top["y"] - 6, picture.width, player["y"] + player["height"] + 6))


if __name__ == "__main__":
    main()
