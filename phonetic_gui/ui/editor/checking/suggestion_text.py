"""Drawing a suggestion with its differing letters picked out and its meaning, and saying it to a screen reader."""

from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QColor, QFont, QPainter, QTextCharFormat, QTextLayout, QTextOption

from phonetic_gui.spelling.editing.marks import utf16_length
from phonetic_gui.spelling.suggestions.explained import ExplainedSuggestions, ExplainedWord
from phonetic_gui.ui.widgets.theme import colours
from phonetic_gui.ui.widgets.translation import said, tr

UNLIMITED = 1e6
_TINT_OF_THE_CHOSEN = 0.16


class SetText(NamedTuple):
    layout: QTextLayout
    width: float
    height: float

    def draw(self, painter: QPainter, left: float, top: float, colour: str) -> None:
        painter.setPen(QColor(colour))
        self.layout.draw(painter, QPointF(left, top))


def _set(layout: QTextLayout, width: float) -> SetText:
    options = QTextOption()
    options.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
    layout.setTextOption(options)
    widest = height = 0.0
    layout.beginLayout()
    while (line := layout.createLine()).isValid():
        line.setLineWidth(width)
        line.setPosition(QPointF(0, height))
        widest, height = max(widest, line.naturalTextWidth()), height + line.height()
    layout.endLayout()
    return SetText(layout, widest, height)


def set_word(word: ExplainedWord, font: QFont) -> SetText:
    """Bold as well as shaded, for those who cannot see the colour."""
    layout, picked_out, ranges = QTextLayout(word.text, font), QTextCharFormat(), []
    picked_out.setFontWeight(QFont.Weight.Bold)
    picked_out.setBackground(QColor(colours().difference))
    for start, end in word.differing:
        ranges.append(each := QTextLayout.FormatRange())
        each.start, each.length = utf16_length(word.text[:start]), utf16_length(word.text[start:end])
        each.format = picked_out
    layout.setFormats(ranges)
    return _set(layout, UNLIMITED)


def set_meaning(word: ExplainedWord, font: QFont, width: float) -> SetText:
    return _set(QTextLayout(word.meaning, font), width) if word.meaning else SetText(QTextLayout(), 0, 0)


def shade_chosen(painter: QPainter, area: QRectF) -> None:
    """Lightly, so that the letters that are picked out still show."""
    tint = QColor(colours().accent)
    tint.setAlphaF(_TINT_OF_THE_CHOSEN)
    painter.fillRect(area, tint)
    painter.fillRect(QRectF(area.left(), area.top(), 3, area.height()), QColor(colours().accent))


def spoken(word: ExplainedWord) -> str:
    """With its letters, since suggestions often sound alike."""
    return ". ".join(filter(None, (word.text, " ".join(word.text), word.meaning)))


def spoken_finding(word: str, offered: ExplainedSuggestions) -> str:
    first, others = next(iter(offered.suggestions), None), offered.suggestions[1:]
    parts = [
        tr("Marked: {word}.", word=spoken(offered.written) if offered.written else word),
        said(offered.remark),
        tr("First suggestion: {word}.", word=spoken(first)) if first else tr("No suggestions"),
        tr("Others: {words}.", words=", ".join(each.text for each in others)) if others else "",
    ]
    return " ".join(filter(None, parts))
