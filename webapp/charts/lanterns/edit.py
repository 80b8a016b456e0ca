"""Edit's layer: where the peaks and the lanterns can be dragged, and a new lantern drawn."""

from solvers.lanterns.instance import Instance
from solvers.lanterns.story import Hike
from solvers.story import IMPOSSIBLE
from solvers.words import span
from webapp.charts.canvas import Canvas, Piece, PieceShape, Zone
from webapp.charts.figure import ChartSubject
from webapp.charts.lanterns import ridge
from webapp.charts.lanterns.mountains import Picture
from webapp.charts.marks import Point


def draw(subject: ChartSubject[Hike], before: Instance) -> Canvas:
    """No drag changes the axes, so `before` is not needed."""
    instance = subject.story.instance
    picture = Picture(instance, subject.screen)
    picture.open()
    tags = ridge.lay_over(subject, picture)
    pieces = [
        _lantern(subject, number, x, tags.place_of(number))
        for number, x in enumerate(picture.x.tolist(), 1)
    ]
    for peak, height in enumerate(instance.height.tolist(), 1):
        pieces.append(
            Piece("peak", peak, f"height {height}", (PieceShape(((peak, height),), ("summit",)),))
        )
    far = instance.peaks + 0.49
    sky = Zone("lantern", ((0.51, 0.51), (far, far)), upright=True)
    hint = "Drag, draw or click a lantern, or drag a peak"
    return Canvas(hint, picture.figure, pieces, [sky])


def _lantern(subject: ChartSubject[Hike], number: int, x: float, tag: Point | None) -> Piece:
    shop, price, bottom, top = subject.story.instance.lantern(number)
    answer = subject.solution.answers[number - 1]
    about = f"at peak {shop}, {span('height', bottom, top)}, price {price:,}"
    about += "; its answer is -1" if answer == IMPOSSIBLE else f"; its answer is {answer:,}"
    light = PieceShape(((x, bottom), (x, top)), ("light", "bottom", "top"), tag=tag)
    return Piece("lantern", number, about, (light,))
