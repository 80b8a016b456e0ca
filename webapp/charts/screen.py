"""The room that a chart has on the user's screen, as the browser measured it.

Every length in a chart is in the pixels of a screen on which text is `FONT` high. Where the page's
text is larger, the browser reports a smaller box, and then enlarges all that it draws.
"""

import re
from typing import NamedTuple, Self

FONT = 12
LINE = 15  # from one line of text to the next
_SMALLEST, _LARGEST = 200, 4000


class Screen(NamedTuple):
    width: int
    height: int

    @classmethod
    def read(cls, text: str) -> Self | None:
        """From '974x412'. Any other text describes no screen."""
        if not (sides := re.fullmatch(r"([0-9]{1,5})x([0-9]{1,5})", text)):
            return None
        return cls(*(min(_LARGEST, max(_SMALLEST, int(side))) for side in sides.groups()))

    def __str__(self) -> str:
        return f"{self.width}x{self.height}"


# For a page that is asked for before the browser has measured anything.
LAPTOP = Screen(974, 412)
LAPTOP_BESIDE_CODE = Screen(694, 412)
PHONE = Screen(365, 290)


def text_width(text: str) -> float:
    """In the widest of the usual system fonts. The text has no markup."""
    return 7.7 * len(text) + 2.5 * text.count("+") - 3.8 * sum(map(text.count, ",. "))
