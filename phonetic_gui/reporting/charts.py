"""Each chart, drawn once for both the PDF and the screen."""

import math
from collections.abc import Callable, Mapping, Sequence
from itertools import pairwise
from typing import Literal, NamedTuple

from reportlab.graphics import renderSVG
from reportlab.graphics.shapes import Circle, Drawing, Line, Rect, String
from reportlab.lib.colors import Color, HexColor
from reportlab.pdfbase.pdfmetrics import stringWidth

from phonetic_gui.messages import Figures
from phonetic_gui.reporting.fonts import BOLD, REGULAR, register_fonts

# The first seven are Okabe and Ito's, which readers with any colour vision can tell apart.
_SERIES = (
    *("#0072b2", "#d55e00", "#009e73", "#e69f00", "#cc79a7", "#56b4e9", "#8c8c8c", "#7b4fc9", "#a6761d", "#66a61e"),
    *("#e7298a", "#17a2b8", "#b22222", "#6b8e8e", "#b5b500", "#4b5fd6", "#ff8f80", "#3d7a52", "#a05a9c", "#c9a26b"),
)
_TITLE_HEIGHT = 26
_AXIS_HEIGHT = 20


class ChartStyle(NamedTuple):
    background: str = "#ffffff"
    text: str = "#1b2028"
    grid: str = "#d9dde3"
    font_size: float = 8
    say: Callable[[str], str] = str
    """Translates a `Message`."""


Chart = Callable[[float, float, ChartStyle], Drawing]
"""Takes a width and a height."""
Whiskered = tuple[float, float, float]
"""A value, and the low and high ends of its whisker."""


def _colour(place: int) -> Color:
    return HexColor(_SERIES[place % len(_SERIES)])


def _ticks(highest: float) -> list[float]:
    """Round numbers from 0 to at least `highest`."""
    scale = 10.0 ** math.floor(math.log10(max(highest, 1e-4) / 5))
    step = next(scale * factor for factor in (1, 2, 5, 10) if 5 * scale * factor >= highest - 1e-9)
    return [step * count for count in range(max(1, math.ceil(highest / step - 1e-9)) + 1)]


class _Canvas:
    def __init__(self, width: float, height: float, style: ChartStyle, title: str) -> None:
        register_fonts()
        self.style = style
        self.drawing = Drawing(width, height, initialFontName=REGULAR)
        self.box(0, 0, width, height, HexColor(style.background))
        self.text(4, height - style.font_size - 6, title, font=BOLD)

    def width_of(self, text: str) -> float:
        return stringWidth(self.style.say(text), REGULAR, self.style.font_size)

    def text(
        self, x: float, y: float, text: str, anchor: Literal["start", "middle", "end"] = "start", font: str = REGULAR
    ) -> None:
        """`y` is the middle of the line."""
        size, colour = self.style.font_size, HexColor(self.style.text)
        self.drawing.add(
            String(
                x,
                y - 0.35 * size,
                self.style.say(text),
                fontName=font,
                fontSize=size,
                fillColor=colour,
                textAnchor=anchor,
            )
        )

    def box(self, x: float, y: float, width: float, height: float, colour: Color) -> None:
        box = Rect(x, y, width, height)
        box.fillColor, box.strokeColor = colour, None
        self.drawing.add(box)

    def line(self, x1: float, y1: float, x2: float, y2: float, faint: bool = False) -> None:
        colour = HexColor(self.style.grid if faint else self.style.text)
        self.drawing.add(Line(x1, y1, x2, y2, strokeColor=colour, strokeWidth=0.5 if faint else 0.8))

    def legend(self, names: Sequence[str]) -> float:
        """Down the right side. Returns where the plot must end."""
        left = self.drawing.width - max(map(self.width_of, names)) - 20
        step = min(1.7 * self.style.font_size, (self.drawing.height - _TITLE_HEIGHT - 4) / len(names))
        for place, name in enumerate(names):
            y = self.drawing.height - _TITLE_HEIGHT - step * (place + 0.5)
            self.box(left, y - 4, 8, 8, _colour(place))
            self.text(left + 12, y, name)
        return left - 14

    def value_axis(self, highest: float, right: float, bottom: float) -> tuple[float, Callable[[float], float]]:
        """Upright, from 0. Returns its x, and the height of each value."""
        ticks = _ticks(highest)
        left, top = max(self.width_of(f"{tick:g}") for tick in ticks) + 10, self.drawing.height - _TITLE_HEIGHT - 4

        def y_of(value: float) -> float:
            return bottom + (top - bottom) * value / ticks[-1]

        for tick in ticks:
            self.line(left, y_of(tick), right, y_of(tick), faint=True)
            self.text(left - 4, y_of(tick), Figures(f"{tick:g}"), "end")
        return left, y_of


def bars(title: str, names: Sequence[str], estimates: Sequence[Whiskered], best_first: bool = False) -> Chart:
    """A level bar for each name. It keeps its colour if they are sorted."""
    order = sorted(range(len(names)), key=lambda place: -estimates[place][0] * best_first)

    def draw(width: float, height: float, style: ChartStyle) -> Drawing:
        canvas = _Canvas(width, height, style, title)
        ticks = _ticks(max(high for _, _, high in estimates))
        left, top = max(map(canvas.width_of, names)) + 10, height - _TITLE_HEIGHT
        scale = (width - left - canvas.width_of("0.000") - 12) / ticks[-1]
        for tick in ticks:
            canvas.line(left + tick * scale, _AXIS_HEIGHT, left + tick * scale, top, faint=True)
            canvas.text(left + tick * scale, _AXIS_HEIGHT / 2, Figures(f"{tick:g}"), "middle")
        step = (top - _AXIS_HEIGHT) / len(names)
        thickness = min(0.68 * step, 3 * style.font_size)
        for row, place in enumerate(order):
            name, (value, low, high), y = names[place], estimates[place], top - step * (row + 0.5)
            canvas.text(left - 5, y, name, "end")
            canvas.box(left, y - thickness / 2, value * scale, thickness, _colour(place))
            canvas.line(left + low * scale, y, left + high * scale, y)
            for end in (low, high):
                canvas.line(left + end * scale, y - thickness / 4, left + end * scale, y + thickness / 4)
            canvas.text(width - 4, y, Figures(f"{value:.3f}"), "end")
        return canvas.drawing

    return draw


def curves(title: str, names: Sequence[str], shares: Sequence[Sequence[float]]) -> Chart:
    """For each name, a line through its shares at 1, 2, 3 and so on."""

    def draw(width: float, height: float, style: ChartStyle) -> Drawing:
        canvas = _Canvas(width, height, style, title)
        right, count = canvas.legend(names), len(shares[0])
        left, y_of = canvas.value_axis(1, right, _AXIS_HEIGHT)
        places = [left + 6 + (right - left - 12) * k / (count - 1) for k in range(count)]
        for k, x in enumerate(places, 1):
            canvas.text(x, _AXIS_HEIGHT / 2, str(k), "middle")
        for place, curve in enumerate(shares):
            points = [(x, y_of(value)) for x, value in zip(places, curve, strict=True)]
            for start, end in pairwise(points):
                canvas.drawing.add(Line(*start, *end, strokeColor=_colour(place), strokeWidth=1.4))
            for x, y in points:
                canvas.drawing.add(Circle(x, y, 1.8, fillColor=_colour(place), strokeColor=None))
        return canvas.drawing

    return draw


def grouped_bars(title: str, names: Sequence[str], groups: Mapping[str, Sequence[Whiskered]], highest: float) -> Chart:
    """In each group, an upright bar for each name. The axis reaches `highest`, so that charts can share a scale."""

    def draw(width: float, height: float, style: ChartStyle) -> Drawing:
        canvas = _Canvas(width, height, style, title)
        right = canvas.legend(names)
        left, y_of = canvas.value_axis(highest, right, _AXIS_HEIGHT)
        group = (right - left) / len(groups)
        step = 0.84 * group / len(names)
        for number, (name, estimates) in enumerate(groups.items()):
            canvas.text(left + group * (number + 0.5), _AXIS_HEIGHT / 2, name, "middle")
            for place, (value, low, high) in enumerate(estimates):
                x = left + group * (number + 0.08) + step * (place + 0.5)
                canvas.box(x - 0.44 * step, y_of(0), 0.88 * step, y_of(value) - y_of(0), _colour(place))
                canvas.line(x, y_of(low), x, y_of(high))
                for end in (low, high):
                    canvas.line(x - step / 5, y_of(end), x + step / 5, y_of(end))
        return canvas.drawing

    return draw


def as_svg(drawing: Drawing) -> bytes:
    svg: str = renderSVG.drawToString(drawing)
    bold = svg.replace(f"font-family: {BOLD}", f"font-weight: bold; font-family: {REGULAR}")
    return bold.replace(f"font-family: {REGULAR}", "font-family: DejaVu Sans").encode()
