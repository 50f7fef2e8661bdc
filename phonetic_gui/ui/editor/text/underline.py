"""Underlines, shading and dimming, painted over the text.

A syntax highlighter would make Qt lay out a whole paragraph again for each change of marks, and its own
wave is a hairline on dense screens.
"""

import math
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPalette, QPen, QPixmap
from PySide6.QtWidgets import QPlainTextEdit

from phonetic_gui.spelling.editing.marks import Mark
from phonetic_gui.ui.widgets.theme import colours

_SHADING_OPACITY = 0.2
_DIMMING_OPACITY = 0.5
_DOTS_OPACITY = 0.6


@lru_cache(maxsize=2)
def _wave(colour: str, height: int, density: float) -> QPixmap:
    """A few periods, to be tiled. Four are a whole number of pixels at the usual densities."""
    swing, period = 0.27 * height, round(1.25 * height)
    picture = QPixmap(math.ceil(4 * period * density), math.ceil(height * density))
    picture.setDevicePixelRatio(density)
    picture.fill(Qt.GlobalColor.transparent)
    with QPainter(picture) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(QPen(QColor(colour), 0.3 * height))
        painter.drawPolyline(
            [QPointF(x / 2, height / 2 + swing * math.sin(math.pi * x / period)) for x in range(-2, 8 * period + 3)]
        )
    return picture


@lru_cache(maxsize=2)
def _dots(colour: str, height: int, density: float) -> QPixmap:
    """Four, to be tiled. Each is a square of whole pixels, since so small a circle would be a blur."""
    period, side = height, max(2, round(0.3 * height * density))
    picture = QPixmap(math.ceil(4 * period * density), math.ceil(height * density))
    picture.fill(Qt.GlobalColor.transparent)
    with QPainter(picture) as painter:
        painter.setOpacity(_DOTS_OPACITY)
        for dot in range(4):
            painter.fillRect(round(dot * period * density), round(density), side, side, QColor(colour))
    picture.setDevicePixelRatio(density)
    return picture


def _boxes(edit: QPlainTextEdit, spans: Iterable[tuple[int, int]]) -> Iterator[tuple[QRectF, float]]:
    """The part of each line on the screen that a span covers, and the height of that line's baseline."""
    block_end = -1
    for start, end in spans:
        while start < end:
            if start >= block_end:
                block = edit.document().findBlock(start)
                block_start, block_end = block.position(), block.position() + block.length()
                corner = edit.blockBoundingGeometry(block).translated(edit.contentOffset()).topLeft()
                layout = block.layout()
            if not (line := layout.lineForTextPosition(start - block_start)).isValid():
                break
            stop = max(start + 1, min(end, block_start + line.textStart() + line.textLength()))
            left, right = sorted(line.cursorToX(at - block_start)[0] for at in (start, stop))  # type: ignore[index]
            top = corner.y() + line.y()
            yield QRectF(corner.x() + left, top, right - left, line.height()), top + line.ascent()
            start = stop


def draw_underlines(edit: QPlainTextEdit, marks: Sequence[Mark]) -> None:
    """A wave for an unknown word, faint dots for an unconfirmed one, and two lines for one wrong in its sentence."""
    viewport = edit.viewport()
    density, height = viewport.devicePixelRatioF(), max(5, edit.fontMetrics().height() // 5)
    wave, dots = _wave(colours().wrong, height, density), _dots(colours().quiet, height, density)
    with QPainter(viewport) as painter:
        for tile, unconfirmed in ((wave, False), (dots, True)):
            spans = (mark[:2] for mark in marks if mark.is_unknown and mark.is_unconfirmed == unconfirmed)
            for box, baseline in _boxes(edit, spans):
                painter.drawTiledPixmap(QRectF(round(box.left()), round(baseline) + 1, box.width(), height), tile)
        thickness, colour = max(1, round(height / 5)), QColor(colours().doubtful)
        for box, baseline in _boxes(edit, ((mark.start, mark.end) for mark in marks if not mark.is_unknown)):
            for top in (round(baseline) + 2, round(baseline) + 2 + 2 * thickness):
                painter.fillRect(QRectF(box.left(), top, box.width(), thickness), colour)


def draw_dimming(edit: QPlainTextEdit, spans: Sequence[tuple[int, int]]) -> None:
    """A veil in the colour of the page, over all but the selection."""
    veil, cursor = edit.palette().color(QPalette.ColorRole.Base), edit.textCursor()
    veil.setAlphaF(_DIMMING_OPACITY)
    first, last = cursor.selectionStart(), cursor.selectionEnd()
    parts = (part for start, end in spans for part in ((start, min(end, first)), (max(start, last), end)))
    with QPainter(edit.viewport()) as painter:
        for box, _ in _boxes(edit, parts):
            painter.fillRect(box, veil)


def draw_shading(edit: QPlainTextEdit, spans: Iterable[tuple[int, int]], colour: str) -> None:
    tint = QColor(colour)
    tint.setAlphaF(_SHADING_OPACITY)
    with QPainter(edit.viewport()) as painter:
        for box, _ in _boxes(edit, spans):
            painter.fillRect(box, tint)
