"""Chart colours. Figures are built with the light ones; the page swaps in the dark ones.

The accents follow Okabe and Ito's colour-blind-safe set. Every chart also tells things apart by
shape or label.
"""

DARK: dict[str, str] = {}


def _themed(light: str, dark: str) -> str:
    DARK[light] = dark
    return light


SURFACE = _themed("#ffffff", "#171c28")
INK = _themed("#1b2333", "#e8ecf4")
MUTED = _themed("#5a6478", "#a3adc2")
FAINT = _themed("#b4bccb", "#4d5872")
GRID = _themed("#e9ecf2", "#262d3f")
BLUE = _themed("#0068b0", "#62b6f0")
BLUE_WASH = _themed("#b9d9f0", "#21496b")
GREEN = _themed("#007a5a", "#3ecf9e")
GREEN_WASH = _themed("#c3ebdc", "#17503f")
ORANGE = _themed("#c25200", "#ffa257")
ORANGE_WASH = _themed("#f7cfae", "#6b4220")
PURPLE = _themed("#a8438a", "#e592cb")
PURPLE_WASH = _themed("#f1d3e8", "#5a2f4e")
RED = _themed("#c0264b", "#ff7d96")
HIGHLIGHT = _themed("rgba(255,196,0,0.45)", "rgba(255,214,80,0.35)")

STRIP = _themed("#d2d9e7", "#3a4460")
ROCK = _themed("#edf0f5", "#232b42")
STALL = _themed("rgba(70,100,160,0.07)", "rgba(255,255,255,0.05)")
BAND = _themed("rgba(255,205,40,0.16)", "rgba(255,214,80,0.17)")
