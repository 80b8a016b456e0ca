"""Train to edit: a row for each planet, and under them a lane for each meal."""

import numpy as np

from solvers.speed.arrays import Ints
from solvers.train.edits import latest
from solvers.train.instance import Instance
from solvers.train.story import Journey, route
from solvers.train.stranded import Stranded
from webapp.charts import palette
from webapp.charts.editing.canvas import Canvas, Piece, Point, Scale, Shape, Zone, stride
from webapp.charts.figure import Cue, Figure, Subject, Window, line, mark, marker, ticks
from webapp.charts.placing import Sheet, badges, plot_size
from webapp.charts.scales import round_numbers, round_ticks

_MEAL_MARKS = {
    "free": marker("circle", 11, palette.GREEN, palette.SURFACE),
    "paid": marker("diamond", 12, palette.ORANGE, palette.SURFACE),
}


def draw(subject: Subject[Journey | Stranded], before: Instance) -> Canvas:
    story, day, narrow = subject.story, _day(before), subject.narrow
    instance, time = story.instance, Scale(stride=stride(day.high - day.low))
    figure = Figure("Time", day.padded(0.02))
    figure.layout["xaxis"] |= round_ticks(*day, most=5 if narrow else 12, narrow=narrow)
    split = min(0.42, 0.1 + 0.035 * instance.meals)

    rows, edge = Window(instance.goal + 0.4, -0.4), figure.window.high
    names = ticks(
        range(instance.planets), [*map(str, range(instance.goal)), f"goal {instance.goal}"]
    )
    figure.panel("Planet", *rows, (split + 0.02, 1), **names)
    figure.cursor("leg", mode="lines", line=line(palette.HIGHLIGHT, 16))
    _trains(figure, story, day)
    width, height = plot_size(narrow=narrow)
    sheet = Sheet(figure.window, rows, width, height * (1 - split))
    if isinstance(story, Journey):
        whereabouts = _whereabouts(story, story.eaten.time)
        _meal_marks(figure, story, "on-the-way", whereabouts)
        sheet.occupy(story.eaten.time, whereabouts, small=True)
    tags = _tag_trains(figure, sheet, story, most=8 if narrow else 20)
    figure.cursor("family", mode="markers", marker=marker("circle", 12, palette.INK))
    _meals(figure, story, day, at=(0, split))
    _meal_prices(figure, instance)

    pieces = [
        *(_train(instance, train, time, tags.get(train)) for train in range(instance.trains)),
        *(_meal(story, meal, time) for meal in range(instance.meals)),
        *(
            Piece("planet", planet, f"a meal costs {price:,}", (Shape(((edge, planet),)),))
            for planet, price in enumerate(instance.meal_price.tolist())
        ),
    ]
    zones = [
        Zone("train", ((day.low, rows.high), (day.high, rows.low)), "y", time),
        Zone("meal", ((day.low, -0.49), (day.high, instance.meals + 0.49)), "y2", time, level=0),
    ]
    return Canvas("Drag a train or a meal, or draw a new one", figure, pieces, zones)


def cue(subject: Subject[Journey | Stranded], step: int) -> Cue:
    story = subject.story
    instance = story.instance
    if step == 0:
        return Cue({"family": mark([0], [0])}, {})
    if step == len(story) - 1:
        return Cue({}, {})
    if isinstance(story, Journey):
        leg = story.legs[step - 1]
        times = story.leg_begins[leg : leg + 2].tolist()
        planets = story.stops[[leg // 2, (leg + 1) // 2]].tolist()
    else:
        train = story.trains[step - 1]
        times = [instance.departure[train], instance.arrival[train]]
        planets = [instance.origin[train], instance.target[train]]
    return Cue({"leg": mark(times, planets), "family": mark(times[1:], planets[1:])}, {})


def _day(instance: Instance) -> Window:
    """Round ends with room to spare, so that few edits change them."""
    last = latest(instance)
    first = int(np.concatenate([instance.departure, instance.opens]).min(initial=last))
    if last < 100 or first < 0.8 * last:
        first = 0
    gap = np.diff(round_numbers(0, max(16, last - first), most=13)).item(0)
    return Window(max(0, first // gap - 1) * gap, (last // gap + 2) * gap)


def _ends(instance: Instance, trains: Ints) -> tuple[Ints, ...]:
    columns = (instance.departure, instance.origin, instance.arrival, instance.target)
    return tuple(column[trains] for column in columns)


def _meal_prices(figure: Figure, instance: Instance) -> None:
    """On an axis of their own, so that they cannot pass for the planets' names."""
    planets = np.arange(instance.planets)
    left, prices = figure.layout["yaxis"], [f" {price:,}" for price in instance.meal_price]
    right = {"overlaying": "y", "side": "right", "showgrid": False, **ticks(planets, prices)}
    title = left["title"] | {"text": "Price of a meal"}
    body = marker("circle", 9, palette.MUTED, palette.SURFACE)
    x = np.full(len(planets), figure.window.high)
    figure.layout["yaxis3"] = left | right | {"title": title}
    figure.add("planets", x, planets, yaxis="y3", mode="markers", marker=body, cliponaxis=False)


def _trains(figure: Figure, story: Journey | Stranded, day: Window) -> None:
    instance = story.instance
    everyone, dots = _ends(instance, np.arange(instance.trains)), marker("circle", 6, palette.MUTED)
    figure.segments(
        "trains", everyone, mode="lines+markers", line=line(palette.FAINT, 2), marker=dots
    )
    if isinstance(story, Journey):
        planets, since, waits = story.stops, story.leg_begins[::2], story.leg_step[::2]
        until = np.append(story.leg_begins[1::2], day.high)
    else:
        planets = np.append(0, instance.target[story.trains])
        since, until = story.earliest[planets], np.full(len(planets), day.high)
        waits = np.arange(len(planets))
        cross = marker("x", 14, palette.RED)
        figure.add("unreached", [day.high], [instance.goal], mode="markers", marker=cross)
    colour, rides = _taken(story)
    stays = (since, planets, until, planets)
    figure.segments("waits", stays, steps=waits, line=line(colour, 2.5, "dot"))
    figure.segments("rides", _ends(instance, story.trains), steps=rides, line=line(colour, 4))


def _taken(story: Journey | Stranded) -> tuple[str, Ints]:
    """The colour of the story's own trains, and the step of each."""
    if isinstance(story, Journey):
        return palette.BLUE, story.leg_step[1::2]
    return palette.MUTED, np.arange(1, len(story.trains) + 1)


def _tag_trains(
    figure: Figure, sheet: Sheet, story: Journey | Stranded, most: int
) -> dict[int, Point]:
    """Numbers and fares: of every train if they are few, or else of those taken."""
    instance, (colour, steps) = story.instance, _taken(story)
    trains = np.arange(instance.trains) if instance.trains <= most else np.sort(story.trains)
    ends = _ends(instance, trains)
    sheet.occupy(np.append(ends[0], ends[2]), np.append(ends[1], ends[3]), small=True)
    x, y = sheet.spots(ends)
    badges(figure, "numbers", x, y, trains)
    taken, filled = trains.searchsorted(story.trains), (colour, colour, palette.SURFACE)
    badges(figure, "taken", x[taken], y[taken], story.trains, filled, steps=steps)
    fares = [f"{fare:,}" for fare in instance.fare[trains]]
    sheet.around(x, y, fares).draw(figure, "fares", palette.INK)
    return dict(zip(trains.tolist(), zip(x.tolist(), y.tolist(), strict=True), strict=True))


def _whereabouts(story: Journey, times: Ints) -> np.ndarray:
    return np.interp(times, story.leg_begins, np.repeat(story.stops, 2)[:-1])


def _meals(figure: Figure, story: Journey | Stranded, day: Window, at: tuple[float, float]) -> None:
    instance, lanes = story.instance, np.arange(story.instance.meals)
    figure.panel("Meal", instance.meals + 0.5, -0.5, at, **ticks(lanes))
    figure.frame()
    caps = marker("line-ns", 10, palette.MUTED, palette.MUTED)
    ends = (instance.opens, lanes, instance.closes, lanes)
    figure.segments("windows", ends, mode="lines+markers", line=line(palette.FAINT, 6), marker=caps)
    if isinstance(story, Journey):
        _meal_marks(figure, story, "meals", lanes)
    spare = [sum(day) / 2], [instance.meals]
    figure.labels("spare", *spare, ["draw a meal"], palette.MUTED, textposition="middle center")
    figure.cursor("key-ride", legend="journey", mode="lines", line=line(palette.BLUE, 4))
    for name, style in _MEAL_MARKS.items():
        figure.cursor(f"key-{name}", legend=f"{name} meal", mode="markers", marker=style)


def _meal_marks(figure: Figure, story: Journey, uid: str, y: np.ndarray) -> None:
    for name, style in _MEAL_MARKS.items():
        meals = (story.eaten.price > 0) == (name == "paid")
        x, steps = story.eaten.time[meals], story.meal_step[meals]
        figure.add(f"{name}-{uid}", x, y[meals], steps=steps, mode="markers", marker=style)


def _train(instance: Instance, train: int, time: Scale, tag: Point | None) -> Piece:
    departure, origin, arrival, target = (int(end[0]) for end in _ends(instance, np.array([train])))
    points = ((departure, origin), (arrival, target))
    shape = Shape(points, ("ride", "departure", "arrival"), "y", time, tag)
    return Piece("train", train, route(instance, train), (shape,))


def _meal(story: Journey | Stranded, meal: int, time: Scale) -> Piece:
    opens, closes = int(story.instance.opens[meal]), int(story.instance.closes[meal])
    fate = f", {story.meal_fate(meal)}" if isinstance(story, Journey) else ""
    shape = Shape(((opens, meal), (closes, meal)), ("window", "start", "end"), "y2", time)
    return Piece("meal", meal, f"from {opens:,} to {closes:,}{fate}", (shape,))
