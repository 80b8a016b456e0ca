"""Train's base picture: time across, a row for each planet, a line for each train, meals below."""

from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

from solvers.speed.arrays import Bools, Ints, inverse
from solvers.train.instance import Instance
from solvers.train.story import route
from webapp.charts import palette
from webapp.charts.figure import (
    Column,
    Figure,
    Panel,
    StepUpdate,
    Style,
    Window,
    mark,
    pack_rows,
    ticks,
)
from webapp.charts.marks import bare_axis, capped, dots, lettering, stroke, strokes
from webapp.charts.placing import Placer
from webapp.charts.scales import rounded_up, short
from webapp.charts.screen import LINE, Screen, text_width
from webapp.charts.tags import TagKind, Tags, height_for

FEW_PLANETS = 20
MAX_FAINT = 400  # trains in view that are all drawn
MAX_BOLD = 250
MAX_LABELS = 24
MAX_TAGS = 60
MAX_MEALS = 150
_MAX_NUMBERED_MEALS = 40
_ROOM_FOR_A_WORD = 70  # pixels for each meal
_MOST_MEAL_ROWS = 12
_TRAIN = TagKind("train", "fare", "circle")


def latest(instance: Instance) -> int:
    return int(max(instance.arrival.max(initial=0), instance.closes.max(initial=0)))


def day(instance: Instance) -> Window:
    """The times in view, with room at the end. A timetable that begins late does not show 0."""
    last = max(10, latest(instance)) if instance.trains else max(16, latest(instance))
    first = int(min(instance.departure.min(initial=last), instance.opens.min(initial=last)))
    if last < 100 or first < 0.8 * last:
        first = 0
    spare = 3 + (last - first) // 14
    low = max(0, first - spare)
    return Window(low, low + rounded_up(last + spare - low))


def time_figure(instance: Instance, screen: Screen, window: Window | None = None) -> Figure:
    return Figure("Time", day(instance).padded(0.02), window, screen)


def assign_rows(instance: Instance, visited: Ints) -> Ints:
    """Each planet's row. Many are sorted by their trains' times, and visited ones by the visits."""
    if instance.planets <= FEW_PLANETS:
        return np.arange(instance.planets)
    ends = np.append(instance.origin, instance.target)
    calls = np.bincount(ends, minlength=instance.planets)
    times = np.bincount(ends, np.append(instance.departure, instance.arrival), instance.planets)
    usual_time = times / np.maximum(calls, 1)
    usual_time[[0, -1]] = -1, np.inf
    calls[[0, -1]] = 1
    served = np.flatnonzero(calls)
    row = np.zeros(instance.planets, np.int64)
    row[served] = inverse(np.argsort(usual_time[served], kind="stable"))
    in_order = visited[np.sort(np.unique(visited, return_index=True)[1])]
    row[in_order] = np.sort(row[in_order])
    return row


class Picture:
    """A view draws its trains with `slopes`, and ends with `tag`."""

    def __init__(
        self,
        figure: Figure,
        instance: Instance,
        row: Ints | None = None,
        planets: Ints | None = None,
    ) -> None:
        """`row` is each planet's row. In a zoom, the rows shown are those of the `planets`."""
        self.figure, self.instance = figure, instance
        self.y = np.arange(instance.planets) if row is None else row
        if planets is None or not len(planets) or figure.window == figure.whole:
            planets = np.append([] if planets is None else planets, [0, instance.goal]).astype(int)
        self.planets = np.flatnonzero(np.bincount(planets))
        if instance.planets <= FEW_PLANETS:
            self.planets = np.arange(self.planets[0], self.planets[-1] + 1)
        self.planets = self.planets[np.argsort(self.y[self.planets], kind="stable")]
        self.named = self.planets if len(self.planets) <= FEW_PLANETS else self.planets[[0, -1]]
        goal = planet_name(instance, instance.goal)
        figure.margin["l"] = round(28 + max(map(text_width, goal.split("<br>"))))
        figure.margin["r"] = round(4 + max(map(text_width, self._prices())))

    def open(
        self, meals: Ints, below: float = 0, meal_row: Ints | None = None, spare: int = 0
    ) -> Panel:
        """Draw the axes and these meals. Returns the room that was asked for `below` them.

        `meal_row` fixes the meals' rows, and `spare` adds empty ones.
        """
        figure, instance = self.figure, self.instance
        self.meal_row = assign_meal_rows(figure, instance, meals) if meal_row is None else meal_row
        self.meal_rows = int(self.meal_row[meals].max(initial=-1)) + 1 + spare
        pitch = LINE + 1 if len(meals) <= _MAX_NUMBERED_MEALS else 5
        trains = int(running(instance, figure.window).sum())
        least = max(
            100,
            LINE * (len(self.named) + min(5, len(self.named))),
            height_for(figure, trains if trains <= MAX_TAGS else 0),
        )
        meal_height = max(32, pitch * self.meal_rows) + 10 * spare if self.meal_rows else 0
        rows, meal_panel, rest = figure.stack([least, meal_height, below])
        self.open_rows(rows)
        self.show_prices()
        if self.meal_rows:
            draw_meals(figure, instance, meals, self.meal_row, self.meal_rows, meal_panel)
        figure.return_to("y")
        return rest

    def open_rows(self, at: Panel) -> None:
        figure, instance = self.figure, self.instance
        first, last = self.y[self.planets[[0, -1]]].tolist()
        top, bottom = Window(first, last).padded(0.05, least=0.35)
        apart = LINE * (bottom - top) / figure.height_of(at)
        self.named = self.named[np.diff(self.y[self.named], append=np.inf) >= 0.9 * apart]
        y, names = self.y[self.named], [planet_name(instance, planet) for planet in self.named]
        figure.panel("Planet", bottom, top, at, **ticks(y, names))
        self.placer = Placer.of(figure)
        figure.cursor("leg", legend="this step", **stroke(palette.HIGHLIGHT, 14))

    def show_prices(self) -> None:
        """A meal's price on each planet, right of its row."""
        x, y = np.full(len(self.named), self.figure.window.high), self.y[self.named]
        style: Style = lettering(palette.ORANGE, "middle right") | {"legendrank": 4}
        legend = "meal price"
        self.figure.add("meal-prices", x, y, text=self._prices(), legend=legend, **style)
        self.placer.occupy(x, y)

    def _prices(self) -> list[str]:
        return [f"\xa0◆ {short(price)}" for price in self.instance.meal_price[self.named].tolist()]

    def ends(self, trains: Ints) -> tuple[Ints, Ints, Ints, Ints]:
        instance = self.instance
        origin, target = self.y[instance.origin[trains]], self.y[instance.target[trains]]
        return instance.departure[trains], origin, instance.arrival[trains], target

    def describe(self, train: int) -> str:
        return f"Train {train}<br>{route(self.instance, train)}"

    def slopes(
        self,
        uid: str,
        trains: Ints,
        steps: Column | None = None,
        remark: Callable[[int], str] = lambda train: "",
        **style: Any,
    ) -> None:
        """Trains as lines. Without a style, they look as any train does."""
        hover = [self.describe(train) + remark(train) for train in trains.tolist()]
        plain = stroke(palette.MUTED, 1.2 if len(trains) <= MAX_TAGS else 0.5)
        strokes(self.figure, uid, self.ends(trains), hover, steps, **plain | style)

    def family(self) -> None:
        style = dots("circle", 13, palette.INK, palette.SURFACE)
        self.figure.cursor("family", legend="the family", **style)

    def tag(self, trains: Ints, extras: Mapping[int, str] = {}) -> Tags:
        """Find places for these trains' tags. An extra will take the place of the fare."""
        ends = self.ends(trains)
        self.placer.cross(ends)
        fares = self.instance.fare[trains]
        return Tags(self.figure, self.placer, _TRAIN, trains, ends, fares, extras, replace=True)


def meals_in(instance: Instance, window: Window) -> Ints:
    return np.flatnonzero(window.meets(instance.opens, instance.closes))


def assign_meal_rows(figure: Figure, instance: Instance, meals: Ints) -> Ints:
    """For each meal, a row in which its line and its number have room."""
    room = 4 + max(map(text_width, _meal_names(figure, meals)), default=0)
    meal_row = np.zeros(instance.meals, np.int64)
    until = instance.closes[meals] + (room + 8) * figure.pixel
    meal_row[meals] = pack_rows(instance.opens[meals], until, _MOST_MEAL_ROWS)
    return meal_row


def draw_meals(
    figure: Figure, instance: Instance, meals: Ints, meal_row: Ints, count: int, at: Panel
) -> None:
    """A panel of so many rows, with a line for the times at which each meal can be eaten."""
    figure.panel("Meals", count - 0.4, -0.6, at, **bare_axis())
    opens, closes, y = instance.opens[meals], instance.closes[meals], meal_row[meals]
    is_numbered = len(meals) <= _MAX_NUMBERED_MEALS
    style = capped(palette.FAINT, *((5, "line-ns", 10) if is_numbered else (2, "line-ns", 3)))
    hover = (f"Meal {m}, from time {instance.opens[m]:,} to {instance.closes[m]:,}" for m in meals)
    strokes(figure, "meals", (opens, y, closes, y), hover, legend="meal window", **style)
    if is_numbered:
        x = (np.minimum(closes, figure.window.high) + 7 * figure.pixel).round(3)
        numbers = _meal_names(figure, meals)
        figure.labels("meal-numbers", x, y, numbers, palette.INK, textposition="middle right")


def _meal_names(figure: Figure, meals: Ints) -> list[str]:
    """With the word if there is room, since a bare number looks like a price."""
    word = "meal " if figure.plot_width >= _ROOM_FOR_A_WORD * len(meals) else ""
    return [f"{word}{meal}" for meal in meals] if len(meals) <= _MAX_NUMBERED_MEALS else []


def running(instance: Instance, window: Window) -> Bools:
    return window.meets(instance.departure, instance.arrival)


def planets_of(instance: Instance, trains: Ints) -> Ints:
    return np.append(instance.origin[trains], instance.target[trains])


def planet_name(instance: Instance, planet: int) -> str:
    """Where the rows are few, the goal's name takes two lines, and leaves the chart more width."""
    if planet != instance.goal:
        return str(planet)
    return f"{planet}<br>goal" if instance.planets <= 8 else f"goal {planet}"


def step_update(
    times: tuple[int, int], rows: tuple[int, int], *, highlight: bool = True
) -> StepUpdate:
    """The family moves along one straight line."""
    marks = {"family": mark(times[1:], rows[1:])}
    if highlight:
        marks["leg"] = mark(times, rows)
    return StepUpdate(marks, {"timetable": (int(times[0]), int(times[1]))})
