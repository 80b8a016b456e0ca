"""The rivals of a purchase: the lanterns on offer, each with the best total after buying it."""

from typing import Any

import numpy as np

from solvers.lanterns.rivals import Shopping
from solvers.lanterns.story import Hike
from solvers.speed.arrays import Ints
from webapp.charts import palette
from webapp.charts.asking import question_links
from webapp.charts.figure import Figure, Subject, Window, line, mark, marker, spread
from webapp.charts.lanterns import framing, shelf, stock
from webapp.charts.placing import Sheet, lines_mark, plot_size

_MAX_PURCHASES = 100  # for the finished picture, which looks through the offers of them all


def draw(subject: Subject[Hike], figure: Figure) -> None:
    cap = marker("line-ew", 8, palette.OFFER, palette.OFFER)
    style = {"mode": "lines+markers", "line": line(palette.OFFER, 2.5), "marker": cap}
    legend = "on offer" if subject.narrow else "on offer → best total with it"
    figure.cursor("offer-leaders", mode="lines", line=line(palette.OFFER, 1, "2px,2px"))
    figure.cursor("offers", legend=legend, **style)
    figure.cursor("offer-totals", mode="text", textfont={"color": palette.OFFER, "size": 12})


def marks(
    subject: Subject[Hike], shopping: Shopping, step: int, window: Window
) -> dict[str, dict[str, Any]]:
    instance = subject.story.instance
    lanterns, totals = _offers(subject.story, shopping, step)
    crowded = len(stock.sold_in(instance, window)) > shelf.MAX_TAGS
    most = 3 if crowded else 12
    most = most // 2 if subject.narrow else most
    lanterns, totals = lanterns[:most], totals[:most]
    if not len(lanterns):
        return {}
    x, _, _, top = ends = stock.bars(instance, lanterns - 1)
    heights = framing.heights_in(instance, window)
    texts = [
        f"#{lantern:,} → <b>{total:,}</b>" for lantern, total in zip(lanterns, totals, strict=True)
    ]
    width, height = plot_size(narrow=subject.narrow)
    sheet = Sheet(window, heights, width, 0.7 * height)
    sky = np.full(len(x), heights.high - 0.06 * (heights.high - heights.low))
    if crowded:  # only the sky is clear; the first total leaves room for the others
        tips, side = sky, "middle left" if x[0] < np.mean(x) else "middle right"
    else:
        tips, side = np.minimum(top, sky), "top center"
        _note_ridge(sheet, subject.story, step, window)
        sheet.cross(ends)
    placed = sheet.around(x, tips, texts, gap=6, prefer=side, most_ink=np.inf)
    leaders = lines_mark([np.take(end, placed.of) for end in (x, top, x, np.maximum(top, tips))])
    links = np.array(question_links(subject, lanterns))
    words = {"text": placed.text, "textposition": placed.side}
    return {
        "offers": lines_mark(ends) | {"meta": {"links": links.repeat(3).tolist()}},
        "offer-totals": mark(placed.x, placed.y)
        | words
        | {"meta": {"links": links[placed.of].tolist()}},
        "offer-leaders": leaders,
    }


def _note_ridge(sheet: Sheet, story: Hike, step: int, window: Window) -> None:
    """The ridge and John, for the totals to keep clear of."""
    instance = story.instance
    peaks = np.arange(1, instance.peaks + 1)
    peaks = spread(peaks[window.meets(peaks, peaks)], 80)
    ridge, john = instance.height[peaks - 1], story.scene(step).peak
    sheet.cross((peaks[:-1], ridge[:-1], peaks[1:], ridge[1:]))
    sheet.occupy([john], [instance.height[john - 1]])


def _offers(story: Hike, shopping: Shopping, step: int) -> tuple[Ints, Ints]:
    """Cheapest first. The finished picture has those never bought, each at its best."""
    if step < len(story) - 1:
        offers = shopping.at(step)
        return (offers.lantern, offers.total) if offers else (np.zeros(0, np.int64),) * 2
    best: dict[int, int] = {}
    purchases = list(story.bought.values())
    for offers in filter(None, map(shopping.at, purchases * (len(purchases) <= _MAX_PURCHASES))):
        for lantern, total in zip(offers.lantern.tolist(), offers.total.tolist(), strict=True):
            if lantern not in story.bought:
                best[lantern] = min(total, best.get(lantern, total))
    lanterns = sorted(best, key=best.__getitem__)
    return np.array(lanterns, np.int64), np.array([best[j] for j in lanterns], np.int64)
