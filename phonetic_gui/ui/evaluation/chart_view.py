"""A report's chart on the screen, drawn for the room that it has and the theme in use."""

from functools import cache

from PySide6.QtCore import QEvent, QRectF
from PySide6.QtGui import QFontDatabase, QPainter, QPaintEvent
from PySide6.QtSvg import QSvgRenderer
from PySide6.QtWidgets import QWidget

from phonetic_gui.files.locations import bundled
from phonetic_gui.reporting.charts import Chart, ChartStyle, as_svg
from phonetic_gui.reporting.fonts import BOLD, REGULAR
from phonetic_gui.ui.widgets.basics import named
from phonetic_gui.ui.widgets.theme import colours
from phonetic_gui.ui.widgets.translation import said


@cache
def _load_fonts() -> None:
    """Charts are laid out for the reports' typeface, which the system may lack."""
    for name in (REGULAR, BOLD):
        QFontDatabase.addApplicationFont(str(bundled("resources", "fonts", f"{name}.ttf")))


class ChartView(QWidget):
    def __init__(self, name: str) -> None:
        super().__init__()
        named(self, name)
        _load_fonts()
        self._renderer = QSvgRenderer(self)
        self._chart: Chart | None = None
        self._drawn_for: object = None

    def show_chart(self, chart: Chart, height: int) -> None:
        self._chart = chart
        self.setMinimumHeight(height)
        self.update()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange:
            self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        if self._chart is None:
            return
        theme = colours()
        if self._drawn_for != (wanted := (self._chart, self.size(), theme)):
            self._drawn_for = wanted
            style = ChartStyle(theme.base, theme.text, theme.border, 11, said)
            self._renderer.load(as_svg(self._chart(self.width(), self.height(), style)))
        with QPainter(self) as painter:
            self._renderer.render(painter, QRectF(self.rect()))
