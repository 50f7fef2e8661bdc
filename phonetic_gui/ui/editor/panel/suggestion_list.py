"""The panel's suggestions for one word, each over its meaning."""

from PySide6.QtCore import QRectF, QSize, Qt
from PySide6.QtGui import QFont, QPainter
from PySide6.QtWidgets import QListWidget, QListWidgetItem, QStyle, QStyledItemDelegate, QStyleOptionViewItem

from phonetic_gui.spelling.suggestions.explained import ExplainedWord
from phonetic_gui.ui.editor.checking.suggestion_text import SetText, set_meaning, set_word, shade_chosen
from phonetic_gui.ui.widgets.basics import named
from phonetic_gui.ui.widgets.tables import Index
from phonetic_gui.ui.widgets.theme import colours
from phonetic_gui.ui.widgets.translation import tr

_LINES_ALWAYS_SEEN = 7
_SIDE, _ABOVE = 9, 3


class _OverItsMeaning(QStyledItemDelegate):
    def __init__(self, view: "SuggestionList") -> None:
        super().__init__(view)
        self._view = view

    def _parts(self, index: Index) -> tuple[SetText, SetText]:
        view, word = self._view, self._view.words[index.row()]
        # The same with or without a scroll bar, whose coming does not make Qt measure the rows again.
        width = view.contentsRect().width() - view.verticalScrollBar().sizeHint().width() - _SIDE - _ABOVE
        return set_word(word, view.word_font), set_meaning(word, view.font(), width)

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        return QSize(0, round(sum(each.height for each in self._parts(index))) + 2 * _ABOVE)

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        (word, meaning), left, top = self._parts(index), option.rect.left() + _SIDE, option.rect.top() + _ABOVE
        painter.save()
        if option.state & QStyle.StateFlag.State_Selected:
            shade_chosen(painter, QRectF(option.rect))
        word.draw(painter, left, top, colours().text)
        meaning.draw(painter, left, top + word.height, colours().quiet)
        painter.restore()


class SuggestionList(QListWidget):
    def __init__(self) -> None:
        super().__init__()
        named(self, tr("Suggestions"))
        self.words: list[ExplainedWord] = []
        self.word_font = self.font()
        self.setItemDelegate(_OverItsMeaning(self))
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setResizeMode(QListWidget.ResizeMode.Adjust)
        self.setVerticalScrollMode(QListWidget.ScrollMode.ScrollPerPixel)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)

    def sizeHint(self) -> QSize:
        return QSize(0, _LINES_ALWAYS_SEEN * (self.fontMetrics().height() + _ABOVE))

    minimumSizeHint = sizeHint

    def set_fonts(self, of_words: QFont, of_meanings: QFont) -> None:
        self.word_font = of_words
        self.setFont(of_meanings)
        self.scheduleDelayedItemsLayout()

    def show_words(self, words: list[ExplainedWord]) -> None:
        self.clear()
        self.words = words
        for word in words:
            item = QListWidgetItem(word.text)
            item.setData(Qt.ItemDataRole.AccessibleDescriptionRole, word.meaning)
            self.addItem(item)
