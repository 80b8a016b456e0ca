"""The lesson's figure: purchase by purchase, the useful light is one interval that only widens."""

import numpy as np

import solvers
from solvers.lanterns.instance import EXAMPLES
from solvers.lanterns.story import Hike
from solvers.words import span
from webapp.charts import palette
from webapp.charts.figure import Figure, Idea, Window, line


def idea() -> Idea:
    story = solvers.solve("lanterns", EXAMPLES[1].text).story(1)
    assert isinstance(story, Hike)
    instance, lanterns = story.instance, np.array(list(story.bought)) - 1
    scenes = [story.scene(step) for step in story.bought.values()]
    steps = np.arange(len(scenes))
    low, high = np.array([(scene.low, scene.high) for scene in scenes]).T
    figure = Figure("Purchase", Window(0.5, len(scenes) + 0.5))
    figure.panel("Height", 0.3, instance.peaks + 1, (0, 1))
    x, bottom, top = steps + 1, instance.bottom[lanterns], instance.top[lanterns]
    light, new = line(palette.ORANGE_WASH, 44), line(palette.ORANGE, 8)
    figure.segments("light", (x, low, x, high), steps=steps, legend="lit heights", line=light)
    figure.segments("new", (x, bottom, x, top), steps=steps, legend="lantern just bought", line=new)
    pairs = [
        (lanterns[bottom[: i + 1].argmin()] + 1, lanterns[top[: i + 1].argmax()] + 1) for i in steps
    ]
    texts = (f"({floor}, {roof})" for floor, roof in pairs)
    figure.labels("states", x, high, texts, palette.INK, steps=steps)
    captions = [
        f"After lantern {scene.subject} the state is ({floor}, {roof}): lantern {floor} gives the "
        f"bottom, {scene.low}, and lantern {roof} the top, {scene.high}. "
        f"John can reach {span('peak', scene.left, scene.right)}."
        for scene, (floor, roof) in zip(scenes, pairs, strict=True)
    ]
    return Idea(figure, captions)
