"""Happiness as colour: the groups' levels in up to five bands."""

from collections.abc import Iterator

import numpy as np

from solvers.invitation.instance import Instance
from solvers.speed.arrays import Bools, Ints
from webapp.charts import palette


def shades(instance: Instance, happiness: Ints) -> Iterator[tuple[Bools, str, str]]:
    """For each band: which of the values fall into it, its colour and its name."""
    levels = np.sort(instance.level)
    levels = levels[np.diff(levels, prepend=0) > 0]
    bands = np.array_split(levels, min(len(levels), len(palette.SCALE)))
    colours = np.linspace(len(palette.SCALE) - 1, 0, len(bands)).round().astype(int)[::-1]
    for band, colour in zip(bands, colours, strict=True):
        name = f"{band[0]:,}" if len(band) == 1 else f"{band[0]:,} to {band[-1]:,}"
        yield (happiness >= band[0]) & (happiness <= band[-1]), palette.SCALE[colour], name


def colours_of(instance: Instance, happiness: Ints) -> list[str]:
    colours = np.empty(len(happiness), object)
    for chosen, colour, _ in shades(instance, happiness):
        colours[chosen] = colour
    return colours.tolist()
