"""The typeface of charts and reports. It is embedded, so Latin, Greek and Cyrillic text looks the same anywhere."""

from functools import cache

from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont

from phonetic_gui.files.locations import bundled

REGULAR = "DejaVuSans"
BOLD = "DejaVuSans-Bold"


@cache
def register_fonts() -> None:
    for name in (REGULAR, BOLD):
        pdfmetrics.registerFont(TTFont(name, bundled("resources", "fonts", f"{name}.ttf")))
