"""Released colours: a scale of five, those of heat maps, and those of a ridge at night."""

from webapp.charts import palette

SCALE = ("#b07600", "#cf4f1e", "#b8256a", "#74199c", "#232687")
palette.DARK |= zip(SCALE, ("#7f8ae6", "#b47be0", "#ee7aa8", "#f9a667", "#fbe064"), strict=True)

DENSITY = ("#e4e8f1", "#9aa6c0", "#39456a")
palette.DARK |= zip(DENSITY, ("#252d41", "#5c6a8e", "#ccd5ec"), strict=True)
HAZE = ("rgba(130,110,230,0)", "rgba(130,110,230,0.22)", "rgba(140,115,240,0.8)")

STRETCH = "rgba(255,205,40,0.2)"
palette.DARK[STRETCH] = "rgba(130,175,255,0.12)"

NIGHT = "#0d1530"
NIGHT_GRID = "#1c2748"
ROCK_EDGE = "#7583ad"
UNLIT = "#7f9bd1"
FLAME = "#ffc83d"
STARLIGHT = "#f4f6fc"
OFFER = "#5fe0c0"
RIVAL = "#4aa8ff"
THREAD = "#4a5c8f"
ALARM = "#ff6b81"
BAND_EDGE = "rgba(150,190,255,0.75)"
