"""The trains that the best journey leaves, shaded by how much more their best journeys cost."""

import numpy as np

from solvers.speed.arrays import Bools, Ints, least
from solvers.train.instance import Instance
from solvers.train.rivals import Routes
from webapp.charts import palette
from webapp.charts.asking import question_links
from webapp.charts.figure import Figure, Subject, Window, line, marker, ticks
from webapp.charts.overview import Bins, density, note, tally
from webapp.charts.scales import tick_text
from webapp.charts.train.timetable import MAX_FAINT, MAX_LABELS, Timetable, running

_NEAREST = 20
_BANDS = 20  # of extra cost, in the overview
_TIE, _DEAD_END, _NO_BOARDING = -4, _BANDS + 4, _BANDS + 8  # the overview's other rows


def chosen(instance: Instance, routes: Routes, window: Window) -> tuple[Ints, bool]:
    """The trains to draw, the nearest rivals first, and whether they are all those in view."""
    trains = np.flatnonzero(running(instance, window) & ~routes.taken)
    if len(trains) <= MAX_FAINT:
        return trains[np.argsort(routes.extra[trains].astype(np.uint64), kind="stable")], True
    return _nearest(routes, trains), False


def slopes(subject: Subject, table: Timetable, routes: Routes, trains: Ints) -> None:
    """Against another plan, the rest of the trains step back."""
    extra, thin = routes.extra[trains], 0.6 if len(trains) > 2 * MAX_LABELS else 1
    near = _near_misses(routes, trains)
    reach = f"up to +{extra[near].max(initial=0):,}"
    for uid, kind, legend, style in (
        ("unboardable", ~routes.boardable[trains], "no boarding", (palette.FAINT, 1.5, "2px,3px")),
        ("dead-ends", routes.dead_end[trains], "dead end", (palette.FAINT, 1.5, "7px,4px")),
        ("dearer", (extra > 0) & ~near, "dearer", (palette.MUTED, 1.1, "solid")),
        ("near", near, reach, (palette.PURPLE, 1.8 / thin, "solid")),
        ("ties", extra == 0, "tie", (palette.GREEN, 3 / thin, "solid")),
    ):
        colour, width, dash = style
        if subject.best:
            colour, width, legend = palette.FAINT, 1.2, ""
        if subject.narrow and dash == "solid":  # their labels say it
            legend = ""
        table.slopes(
            uid,
            trains[kind],
            remark=lambda train: _remark(routes, train),
            links=question_links(subject, trains[kind]),
            legend=legend,
            legendrank=1005 - ["unboardable", "dead-ends", "dearer", "near", "ties"].index(uid),
            line=line(colour, round(width * thin, 2), dash),
        )


def badges(subject: Subject, table: Timetable, routes: Routes, trains: Ints) -> Ints:
    """Mark them all if they are few, or else the nearest. Returns those marked."""
    near = _near_misses(routes, trains) | (routes.extra[trains] == 0)
    if len(trains) > (16 if subject.narrow else MAX_LABELS):
        kept = np.flatnonzero(near)[: 0 if subject.best else 2 if subject.narrow else 4]
        trains, near = trains[kept], near[kept]
    edge = np.where(
        near, palette.PURPLE, np.where(routes.extra[trains] > 0, palette.MUTED, palette.FAINT)
    )
    edge[routes.extra[trains] == 0] = palette.GREEN
    table.badges(
        "rival-badges",
        trains,
        palette.SURFACE,
        palette.FAINT if subject.best else edge.tolist(),
        hover=(table.describe(train) + _remark(routes, train) for train in trains.tolist()),
        links=question_links(subject, trains),
    )
    return trains


def labels(subject: Subject, table: Timetable, routes: Routes, trains: Ints) -> None:
    """What taking each would add, and its fare where there is room for that too."""
    with_fares = not subject.narrow and table.instance.trains <= MAX_LABELS
    if not with_fares:
        trains = trains[routes.extra[trains] >= 0]
    texts = []
    for extra, fare in zip(routes.extra[trains], table.instance.fare[trains], strict=True):
        verdict = [] if extra < 0 else [f"<b>{_verdict(extra)}</b>"]
        texts.append(" · ".join(verdict + [f"fare {fare:,}"] * with_fares))
    table.label("rival-labels", trains, texts, palette.MUTED, links=question_links(subject, trains))


def panel(subject: Subject, table: Timetable, routes: Routes, at: tuple[float, float]) -> None:
    """Every other train in view: when it leaves, against how much more its best journey costs."""
    figure, instance = table.figure, table.instance
    trains = table.in_view(~routes.taken)
    extra = routes.extra[trains]
    dearer = np.log10(extra[extra > 0]) if (extra > 0).any() else np.zeros(1)
    lowest, highest = int(dearer.min()), int(dearer.max()) + 1

    def height(trains: Ints) -> np.ndarray:
        extra = routes.extra[trains]
        scaled = (np.log10(np.maximum(extra, 1)) - lowest) / (highest - lowest) * _BANDS
        kinds = [extra > 0, extra == 0, routes.dead_end[trains]]
        return np.select(kinds, [scaled, _TIE + 0.5, _DEAD_END + 0.5], _NO_BOARDING + 0.5)

    powers = np.arange(lowest, highest + 1)[:: -(-(highest - lowest) // 2)]
    powers = powers if (extra > 0).any() else powers[:0]
    rows = [_TIE + 0.5, *(powers - lowest) / (highest - lowest) * _BANDS]
    names = ["tie", *(f"+{tick_text(10**p, narrow=subject.narrow)}" for p in powers.tolist())]
    axis = ticks([*rows, _DEAD_END + 0.5, _NO_BOARDING + 0.5], [*names, "dead end", "no boarding"])
    figure.panel("Extra cost", _TIE - 1.5, _NO_BOARDING + 2, at, **axis)
    _count(figure, instance.departure[trains], np.floor(height(trains)).astype(np.int64))
    nearest = _nearest(routes, trains)
    x, y = np.maximum(instance.departure[nearest], figure.window.low), height(nearest).round(2)
    figure.add(
        "nearest",
        x,
        y,
        hover=(table.describe(train) + _remark(routes, train) for train in nearest.tolist()),
        links=question_links(subject, nearest),
        mode="markers",
        marker=marker("circle", 8, palette.PURPLE, palette.SURFACE),
    )
    for train in nearest[:1]:
        side = "bottom left" if x[0] > sum(figure.window) / 2 else "bottom right"
        text = f" train {train:,}: <b>{_verdict(routes.extra[train])}</b> "
        figure.labels("closest", x[:1], y[:1] - 0.5, [text], palette.PURPLE, textposition=side)
    shading = f"the shading counts all {len(trains):,} other trains"
    note(figure, f"{shading}, of which {np.count_nonzero(extra >= 0):,} can be part of a journey")


def _count(figure: Figure, departure: Ints, band: Ints) -> None:
    bins = Bins.over(figure.window, 60)
    counts = tally(band - _TIE, bins.of(departure), (_NO_BOARDING - _TIE + 1, bins.number))
    bands = np.arange(_TIE, _NO_BOARDING + 1)
    graded = (bands >= 0) & (bands < _BANDS)
    for uid, rows in (("extras", graded), ("verdicts", ~graded)):
        density(figure, uid, bins.middles, bands + 0.5, counts * rows[:, None], "leave here")


def _nearest(routes: Routes, trains: Ints) -> Ints:
    """Those with the least extra cost."""
    trains = trains[routes.extra[trains] >= 0]
    return trains[least(routes.extra[trains], _NEAREST)]


def _near_misses(routes: Routes, trains: Ints) -> Bools:
    """The nearest third of the dearer trains, or fewer of many."""
    extra = routes.extra[trains]
    dearer = np.sort(extra[extra > 0])
    if not len(dearer):
        return extra > 0
    everyone = int((routes.extra > 0).sum())
    return (extra > 0) & (extra <= dearer[min(everyone // 3, _NEAREST, len(dearer) - 1)])


def _verdict(extra: int) -> str:
    return f"+{extra:,}" if extra else "tie"


def _remark(routes: Routes, train: int) -> str:
    return f"<br>{routes.fate(train)}"
