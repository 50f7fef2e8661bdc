"""The rows of unconfirmed words. The selection stays with its words as checks reorder them."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby

from PySide6.QtCore import QItemSelection, QItemSelectionModel, QSize, Qt, Signal
from PySide6.QtGui import QKeyEvent, QMouseEvent
from PySide6.QtWidgets import QHeaderView

from phonetic_gui.dictionary.forms import MAX_WORD_LENGTH
from phonetic_gui.messages import Message
from phonetic_gui.spelling.editing.unconfirmed import UnconfirmedWord
from phonetic_gui.spelling.findings import Cause
from phonetic_gui.ui.widgets.tables import Table
from phonetic_gui.ui.widgets.translation import tr
from phonetic_gui.ui.widgets.typing import ENTER_KEYS

_FLAG = QItemSelectionModel.SelectionFlag
_KINDS = {
    Cause.NAME: Message("a name"),
    Cause.TERM: Message("a term"),
    Cause.FOREIGN: Message("foreign"),
    Cause.PASSAGE: Message("foreign"),
}
_ROWS_ALWAYS_SEEN = 4


def _runs(rows: Iterable[int]) -> Iterator[tuple[int, int]]:
    """The first and last of each run of neighbours."""
    for _, pairs in groupby(enumerate(rows), lambda pair: pair[1] - pair[0]):
        run = list(pairs)
        yield run[0][1], run[-1][1]


class UnconfirmedTable(Table):
    chosen = Signal(object)
    """By a key or a click, and never because the list changed."""

    def __init__(self) -> None:
        super().__init__(tr("Unconfirmed words"), [tr("Word"), tr("Uses"), tr("Probably")], [0, 5, 11])
        self.words: Sequence[UnconfirmedWord] = []
        self.horizontalHeader().setStretchLastSection(False)
        self.horizontalHeader().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        self.horizontalHeader().setSectionsClickable(False)
        # A heading that shares the selection asks of every row whether its whole column is selected.
        self.horizontalHeader().setSelectionModel(QItemSelectionModel(self.model(), self))

    def sizeHint(self) -> QSize:
        return QSize(0, (_ROWS_ALWAYS_SEEN + 1) * self.verticalHeader().defaultSectionSize() + 2 * self.frameWidth())

    minimumSizeHint = sizeHint

    @property
    def current(self) -> UnconfirmedWord | None:
        return self.words[self.currentIndex().row()] if self.currentIndex().isValid() else None

    def selected(self) -> list[UnconfirmedWord]:
        stretches = self.selectionModel().selection().toList()
        rows = {row for each in stretches for row in range(each.top(), each.bottom() + 1)}
        return [self.words[row] for row in sorted(rows)]

    def show_words(self, words: Sequence[UnconfirmedWord]) -> None:
        if words is self.words or words == self.words:
            return  # As after most edits.
        selected, current, scrolled = {each.key for each in self.selected()}, self.current, self.verticalScrollBar()
        position, self.words = scrolled.value(), words
        self.show_cells(len(words), self._cell, from_the_top=False)
        if current:
            self.move_to(next((row for row, each in enumerate(words) if each.key == current.key), -1))
        if selected:
            self._select(row for row, each in enumerate(words) if each.key in selected)
        scrolled.setValue(position)

    def move_to(self, row: int) -> None:
        """Without selecting it."""
        self.selectionModel().setCurrentIndex(self.model().index(row, 0), _FLAG.NoUpdate)

    def _select(self, rows: Iterable[int]) -> None:
        model, selection = self.model(), QItemSelection()
        for first, last in _runs(rows):
            selection.select(model.index(first, 0), model.index(last, model.columnCount() - 1))
        self.selectionModel().select(selection, _FLAG.ClearAndSelect)

    def _cell(self, row: int, column: int) -> str:
        word = self.words[row]
        return (word.title[:MAX_WORD_LENGTH], f"{word.uses:d}", _KINDS[word.cause])[column]

    def keyPressEvent(self, event: QKeyEvent) -> None:
        before = self.current
        if event.key() not in ENTER_KEYS:
            super().keyPressEvent(event)
        if self.current and (self.current != before or event.key() in ENTER_KEYS):
            self.chosen.emit(self.current)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        """Quick clicks go through a word's uses as slow ones do."""
        self.mousePressEvent(event)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        """Not on the press, so that a drag over several rows moves the text only once."""
        super().mouseReleaseEvent(event)
        on_a_row = self.indexAt(event.position().toPoint()).isValid()
        if self.current and on_a_row and event.button() == Qt.MouseButton.LeftButton:
            self.chosen.emit(self.current)
