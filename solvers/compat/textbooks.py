"""The released names of Train's textbook program."""

from solvers.train.textbook import Windows


class Meals(Windows):
    closed = Windows.time_after
