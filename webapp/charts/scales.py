"""Round ticks, and short ways to write long numbers."""

import math

from webapp.charts.figure import Figure, Style, ticks
from webapp.charts.screen import text_width

_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


def round_numbers(low: float, high: float, most: int) -> list[int]:
    """At most so many multiples of 1, 2 or 5 times a power of ten, from low to high."""
    first, last = math.ceil(low), math.floor(high)
    gaps = (digit * 10**power for power in range(20) for digit in (1, 2, 5))
    rows = (range(-(-first // gap) * gap, last + 1, gap) for gap in gaps)
    return list(next(row for row in rows if row.start + most * row.step > last))


def rounded_up(length: float) -> int:
    """To two digits and zeros. An axis of this length holds still under most edits."""
    unit = 10 ** max(0, len(str(int(length))) - 2)
    return math.ceil(length / unit) * unit


def round_ticks(low: float, high: float, most: int, *, narrow: bool = False) -> Style:
    values = round_numbers(low, high, most)
    return ticks(values, [tick_text(value, narrow=narrow) for value in values])


def fitted_ticks(figure: Figure, low: float, high: float, most: int) -> Style:
    """Round ticks, which are shortened if in full they would take much of the figure's width."""
    in_full = text_width(f"{round(max(-low, high)):,}")
    return round_ticks(low, high, most, narrow=in_full > figure.size.width / 12)


def tick_text(value: int, *, narrow: bool) -> str:
    """'2,000,000', or where there is little room '2·10⁶'."""
    if value < 0:
        return f"-{tick_text(-value, narrow=narrow)}"
    digits = str(value).rstrip("0")
    if not narrow or value < 10**5 or len(digits) > 3:
        return f"{value:,}"
    power = "10" + str(len(str(value)) - 1).translate(_RAISED)
    return power if digits == "1" else f"{digits[0]}.{digits[1:]}".rstrip(".") + f"·{power}"


def short(number: int) -> str:
    """A long number, rounded: '959k', '1.2M', '5.2e10'. A hover has it in full."""
    if number < 10_000:
        return f"{number:,}"
    for unit, letter in ((10**3, "k"), (10**6, "M")):
        if (units := number / unit) < 999.5:
            return f"{units:.{2 if units < 99.5 else 3}g}{letter}"
    digits, power = f"{number:.1e}".split("e")
    return f"{digits.removesuffix('.0')}e{int(power)}"
