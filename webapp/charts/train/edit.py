"""Edit's layer: where the trains, meals and planets can be dragged, and new ones drawn."""

import numpy as np

from solvers.train.instance import Instance
from solvers.train.story import Journey, route
from solvers.train.stranded import Stranded
from webapp.charts import palette
from webapp.charts.canvas import Canvas, Piece, PieceShape, Scale, Zone, stride
from webapp.charts.figure import ChartSubject, Style
from webapp.charts.marks import Point, lettering
from webapp.charts.tags import Tags
from webapp.charts.train import reach, rides, spending
from webapp.charts.train.timetable import Picture, assign_meal_rows, day, time_figure


def draw(subject: ChartSubject[Journey | Stranded], before: Instance) -> Canvas:
    story, instance = subject.story, subject.story.instance
    figure, times = time_figure(before, subject.screen), day(before)
    picture, meals = Picture(figure, instance), np.arange(instance.meals)
    held_still = before if before.meals == instance.meals else instance
    picture.open(meals, meal_row=assign_meal_rows(figure, held_still, meals), spare=1)
    spare = picture.meal_rows - 1
    if isinstance(story, Journey):
        tags = _journey(subject.telling(story), picture)
    else:
        tags = reach.lay_over(subject.telling(story), picture, np.arange(instance.trains))

    edge = round(figure.window.high - figure.pixel, 3)  # next to the diamond of a meal's price
    style: Style = lettering(palette.MUTED) | {"text": ["draw a meal here"], "yaxis": "y2"}
    figure.add("spare", [sum(times) / 2], [spare], **style)

    time = Scale(stride=stride(times.high - times.low))
    pieces = [
        *(_train(picture, train, time, tags.place_of(train)) for train in range(instance.trains)),
        *(_meal(story, meal, int(picture.meal_row[meal]), time) for meal in range(instance.meals)),
        *(
            Piece("planet", planet, f"a meal costs {price:,}", (PieceShape(((edge, planet),)),))
            for planet, price in enumerate(instance.meal_price.tolist())
        ),
    ]
    zones = [
        Zone("train", ((times.low, -0.3), (times.high, instance.goal + 0.3)), "y", time),
        Zone("meal", ((times.low, -0.49), (times.high, spare + 0.49)), "y2", time, level=0),
    ]
    hint = "Drag, draw or click a train or a meal, or click a meal price"
    return Canvas(hint, figure, pieces, zones)


def _journey(subject: ChartSubject[Journey], picture: Picture) -> Tags:
    story, trains = subject.story, np.arange(picture.instance.trains)
    picture.slopes("trains", trains, legend="train")
    rides.travelled(subject, picture, palette.BLUE, "best journey")
    spending.eaten(picture, story, np.arange(picture.instance.meals))
    picture.family()
    tags = picture.tag(trains)
    tags.draw(picture.describe)
    tags.fill("taken", story.trains, palette.BLUE, story.leg_step[1::2])
    return tags


def _train(picture: Picture, train: int, time: Scale, tag: Point | None) -> Piece:
    departure, origin, arrival, target = (int(end[0]) for end in picture.ends(np.array([train])))
    points = ((departure, origin), (arrival, target))
    shape = PieceShape(points, ("ride", "departure", "arrival"), "y", time, tag)
    return Piece("train", train, route(picture.instance, train), (shape,))


def _meal(story: Journey | Stranded, meal: int, meal_row: int, time: Scale) -> Piece:
    opens, closes = int(story.instance.opens[meal]), int(story.instance.closes[meal])
    fate = f", {story.meal_fate(meal)}" if isinstance(story, Journey) else ""
    shape = PieceShape(
        ((opens, meal_row), (closes, meal_row)), ("window", "start", "end"), "y2", time
    )
    return Piece("meal", meal, f"from {opens:,} to {closes:,}{fate}", (shape,))
