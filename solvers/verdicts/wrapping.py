"""What 32-bit arithmetic does to a number that is too large for it."""

_SPAN = 2**32


def wrapped(number: int) -> int:
    return (number + _SPAN // 2) % _SPAN - _SPAN // 2


def wrap_alike(one: int, other: int) -> bool:
    """Where a program overflows decides its output only up to a multiple of 2^32."""
    return (one - other) % _SPAN == 0
