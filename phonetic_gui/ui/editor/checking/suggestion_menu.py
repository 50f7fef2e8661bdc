"""A menu in which a word has its differing letters picked out, and its meaning beside it."""

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QAction, QColor, QFont, QFontMetricsF, QPainter, QPaintEvent, QPalette
from PySide6.QtWidgets import QMenu, QWidget

from phonetic_gui.spelling.suggestions.explained import ExplainedWord
from phonetic_gui.ui.editor.checking.suggestion_text import set_word, shade_chosen, spoken
from phonetic_gui.ui.widgets.announcing import announce
from phonetic_gui.ui.widgets.theme import colours

# Where the style starts the text of other items.
_LEFT = 28
_GAP = 16
_SHARE_OF_THE_SCREEN = 0.9


class SuggestionMenu(QMenu):
    """The words are ordinary actions, painted over, so that keys, the mouse and screen readers treat them as such."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.words: dict[QAction, ExplainedWord] = {}
        self._word_font = self._meaning_font = self.font()
        self._meanings_start = 0.0
        self.hovered.connect(self._announce)

    def set_fonts(self, of_words: QFont, of_meanings: QFont, of_the_rest: QFont) -> None:
        self._word_font, self._meaning_font = of_words, of_meanings
        self.setFont(of_the_rest)

    def clear(self) -> None:
        self.words = {}
        # What cannot be chosen here is still to be read.
        palette = QPalette()
        palette.setColor(QPalette.ColorGroup.Disabled, QPalette.ColorRole.Text, QColor(colours().quiet))
        self.setPalette(palette)
        self.setMinimumWidth(0)
        super().clear()

    def add_word(self, action: QAction, word: ExplainedWord) -> None:
        self.words[action] = word
        action.setFont(self._word_font)
        words, width = self.words.values(), QFontMetricsF(self._meaning_font).horizontalAdvance
        self._meanings_start = _LEFT + max(set_word(each, self._word_font).width for each in words) + _GAP
        wanted = self._meanings_start + max(width(each.meaning) for each in words) + _GAP + 2
        self.setMinimumWidth(round(min(wanted, _SHARE_OF_THE_SCREEN * self.screen().availableSize().width())))
        self.addAction(action)

    def _announce(self, action: QAction) -> None:
        if action in self.words:
            announce(self, spoken(self.words[action]))

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        inside = self.rect().adjusted(1, 1, -1, -1)
        with QPainter(self) as painter:
            for action, word in self.words.items():
                self._paint_word(
                    painter, QRectF(self.actionGeometry(action) & inside), word, action is self.activeAction()
                )

    def _paint_word(self, painter: QPainter, area: QRectF, word: ExplainedWord, is_chosen: bool) -> None:
        painter.fillRect(area, QColor(colours().base))
        if is_chosen:
            shade_chosen(painter, area)
        letters = set_word(word, self._word_font)
        letters.draw(painter, _LEFT, area.center().y() - letters.height / 2, colours().text)
        area.setLeft(self._meanings_start)
        painter.setFont(self._meaning_font)
        painter.setPen(QColor(colours().quiet))
        meaning = painter.fontMetrics().elidedText(word.meaning, Qt.TextElideMode.ElideRight, round(area.width()) - 4)
        painter.drawText(area, Qt.AlignmentFlag.AlignVCenter | Qt.TextFlag.TextSingleLine, meaning)
