"""One row of the panel's list: a word and its fix, over the sentence that it first stands in."""

from typing import NamedTuple

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter

from phonetic_gui.dictionary.forms import MAX_WORD_LENGTH
from phonetic_gui.spelling.editing.marks import Mark
from phonetic_gui.spelling.text.line_breaks import on_one_line
from phonetic_gui.spelling.text.shortening import fitted
from phonetic_gui.ui.widgets.theme import colours
from phonetic_gui.ui.widgets.translation import tr

_REACH = 160
_SIDE, _ABOVE, _IN_THE_BUTTON, _RADIUS = 9, 4, 7, 5
_ARROW = " → "
_ONE_LINE = Qt.AlignmentFlag.AlignVCenter | Qt.TextFlag.TextSingleLine


def row_height(font: QFont) -> int:
    return round(2 * QFontMetricsF(font).height()) + 3 * _ABOVE + 2


class FindingRow(NamedTuple):
    mark: Mark
    fix: str | None
    times: int

    @property
    def word(self) -> str:
        return on_one_line(self.mark.word)[:MAX_WORD_LENGTH]

    @property
    def sentence(self) -> tuple[str, str, str]:
        before, _, after = self.mark.excerpt.with_its_sentence(_REACH)
        return before, self.word, after

    @property
    def title(self) -> str:
        return f"{self.word}{_ARROW}{self.fix}" if self.fix else self.word

    @property
    def repeats(self) -> str:
        return tr("{count} times", count=self.times) if self.times > 1 else ""

    def _pair(self, area: QRectF, font: QFont) -> tuple[str, str, QRectF]:
        """The word and the fix as they fit, and where the fix's button is."""
        metrics, fix = QFontMetricsF(font), self.fix or ""
        width = metrics.horizontalAdvance
        room = area.width() - 2 * _SIDE - (width(_ARROW) + 2 * _IN_THE_BUTTON) * bool(fix)
        fix = metrics.elidedText(fix, Qt.TextElideMode.ElideRight, max(0.6 * room, room - width(self.word)))
        word = metrics.elidedText(self.word, Qt.TextElideMode.ElideRight, room - width(fix) + 1)
        left, height = area.left() + _SIDE + width(word) + width(_ARROW), metrics.height() + _ABOVE
        return word, fix, QRectF(left, area.top() + _ABOVE, (width(fix) + 2 * _IN_THE_BUTTON) * bool(fix), height)

    def button(self, area: QRectF, font: QFont) -> QRectF:
        return self._pair(area, font)[2]

    def paint(self, painter: QPainter, area: QRectF, font: QFont, is_pointed_at: bool) -> None:
        look, width, left = colours(), QFontMetricsF(font).horizontalAdvance, area.left() + _SIDE
        word, fix, button = self._pair(area, font)
        painter.setFont(font)

        def write(text: str, start: float, top: float, colour: str) -> None:
            painter.setPen(QColor(colour))
            painter.drawText(QRectF(start, top, area.width(), button.height()), _ONE_LINE, text)

        write(word, left, button.top(), look.wrong if self.mark.is_unknown else look.doubtful)
        if fix:
            write(_ARROW, left + width(word), button.top(), look.quiet)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(QColor(look.accent if is_pointed_at else look.border))
            painter.setBrush(QColor(look.accent if is_pointed_at else look.button))
            painter.drawRoundedRect(button.toRect().toRectF().adjusted(0.5, 0.5, -0.5, -0.5), _RADIUS, _RADIUS)
            write(fix, button.left() + _IN_THE_BUTTON, button.top(), look.on_accent if is_pointed_at else look.text)
        room, top = area.width() - 2 * _SIDE, button.bottom() - 1
        if self.times > 1:
            times = f" ×{self.times}"
            if (start := area.right() - _SIDE - width(times)) >= button.right():
                write(times, start, button.top(), look.quiet)
            else:
                write(times, start, top, look.quiet)
                room -= width(times)
        write(fitted(*self.sentence, lambda text: width(text) <= room), left, top, look.quiet)
