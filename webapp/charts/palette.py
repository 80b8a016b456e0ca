"""Chart colours. Figures are built with the light ones; the page swaps in the dark ones.

The accents follow Okabe and Ito's colour-blind-safe set, and the scale changes steadily in
lightness. Every chart also tells things apart by shape or label.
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
ORANGE = _themed("#c25200", "#ffa257")
ORANGE_WASH = _themed("#f7cfae", "#6b4220")
PURPLE = _themed("#a8438a", "#e592cb")
RED = _themed("#c0264b", "#ff7d96")
HIGHLIGHT = _themed("rgba(255,196,0,0.45)", "rgba(255,214,80,0.35)")
SCALE = (
    _themed("#b07600", "#7f8ae6"),
    _themed("#cf4f1e", "#b47be0"),
    _themed("#b8256a", "#ee7aa8"),
    _themed("#74199c", "#f9a667"),
    _themed("#232687", "#fbe064"),
)
DENSITY = (
    _themed("#e4e8f1", "#252d41"),
    _themed("#9aa6c0", "#5c6a8e"),
    _themed("#39456a", "#ccd5ec"),
)

# The ridge is drawn at night in both themes.
NIGHT = "#0d1530"
NIGHT_GRID = "#1c2748"
ROCK = "#232d4d"
ROCK_EDGE = "#7583ad"
UNLIT = "#7f9bd1"
FLAME = "#ffc83d"
STARLIGHT = "#f4f6fc"
OFFER = "#5fe0c0"
RIVAL = "#4aa8ff"
THREAD = "#4a5c8f"
STALL = "rgba(255,255,255,0.055)"
HAZE = ("rgba(170,150,255,0)", "rgba(170,150,255,0.2)", "rgba(190,170,255,0.75)")
ALARM = "#ff6b81"
BAND = "rgba(110,160,255,0.1)"
STRETCH = "rgba(90,150,255,0.13)"
BAND_EDGE = "rgba(150,190,255,0.75)"
