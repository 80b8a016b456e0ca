"""What a program's arithmetic does to numbers that are too large for it.

Two programs with the same mistake need not print the same. Each `..._alike` tells whether a
printed number is as good as the one that our wrong solver gives.
"""

import math

LARGEST_INT = 2**31 - 1
_SPAN = 2**32
LEAST_INFINITY = 10**8


def wrapped(number: int) -> int:
    return (number + _SPAN // 2) % _SPAN - _SPAN // 2


def wrap_alike(one: int, other: int) -> bool:
    """Programs that overflow at different places print numbers that differ by multiples of 2^32."""
    return (one - other) % _SPAN == 0


def round_alike(printed: int, expected: int) -> bool:
    """Sums of doubles differ in their last few bits, depending on the order of the additions."""
    is_close = expected >= 2**53 and abs(printed - expected) <= 8 * math.ulp(expected)
    return printed == expected or (is_close and float(printed) == printed)


def infinity_alike(printed: int, expected: int) -> bool:
    """A program that finds no plan may print its own infinity, with prices added.

    If that sum wraps around, it is less than any cost, and can replace a real answer too.
    """
    return (
        printed == expected
        or printed <= -LEAST_INFINITY
        or (printed >= LEAST_INFINITY and expected < 0)
    )
