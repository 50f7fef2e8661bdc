"""Wavy underlines, painted over the text.

A syntax highlighter would make Qt lay out a whole paragraph again for each change of marks, and its own
wave is a hairline on dense screens.
"""

import math
from collections.abc import Iterable
from functools import lru_cache

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen, QPixmap
from PySide6.QtWidgets import QPlainTextEdit

from phonetic_gui.spelling.marks import Mark
from phonetic_gui.ui.widgets.theme import colours


@lru_cache(maxsize=2)
def _wave(colour: str, width: int, height: int, density: float) -> QPixmap:
    picture = QPixmap(math.ceil(width * density), math.ceil(height * density))
    picture.setDevicePixelRatio(density)
    picture.fill(Qt.GlobalColor.transparent)
    swing, period = 0.27 * height, 1.25 * height
    with QPainter(picture) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(QPen(QColor(colour), 0.3 * height))
        painter.drawPolyline(
            [QPointF(x / 2, height / 2 + swing * math.sin(math.pi * x / period)) for x in range(2 * width)]
        )
    return picture


def draw_underlines(edit: QPlainTextEdit, marks: Iterable[Mark]) -> None:
    viewport = edit.viewport()
    density, height = viewport.devicePixelRatioF(), max(5, edit.fontMetrics().height() // 5)
    wave = _wave(colours().wrong, 1024 * (viewport.width() // 1024 + 1), height, density)
    block_end = -1
    with QPainter(viewport) as painter:
        for mark in marks:
            if mark.start >= block_end:
                block = edit.document().findBlock(mark.start)
                block_start, block_end = block.position(), block.position() + block.length()
                corner = edit.blockBoundingGeometry(block).translated(edit.contentOffset()).topLeft()
                layout = block.layout()
            start, end = mark.start - block_start, mark.end - block_start
            # A word that is longer than the window is wide runs over several lines.
            while start < end and (line := layout.lineForTextPosition(start)).isValid():
                stop = max(start + 1, min(end, line.textStart() + line.textLength()))
                left, right = sorted(line.cursorToX(at)[0] for at in (start, stop))  # type: ignore[index]
                place = QPointF(corner.x() + left, round(corner.y() + line.y() + line.ascent()) + 1)
                painter.drawPixmap(place, wave, QRectF(0, 0, (right - left) * density, height * density))
                start = stop
