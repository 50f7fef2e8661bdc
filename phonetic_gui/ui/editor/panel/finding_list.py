"""The panel's list: every finding, in its sentence."""

from typing import Any

from PySide6.QtCore import QAbstractListModel, QModelIndex, QRect, QSize, Qt
from PySide6.QtGui import QColor, QFont, QFontMetrics, QPainter
from PySide6.QtWidgets import QListView, QStyle, QStyledItemDelegate, QStyleOptionViewItem

from phonetic_gui.dictionary.forms import MAX_WORD_LENGTH
from phonetic_gui.spelling.editing.marks import Mark, Marks
from phonetic_gui.spelling.text.line_breaks import on_one_line
from phonetic_gui.ui.widgets.basics import named, plain_tooltip
from phonetic_gui.ui.widgets.tables import Index
from phonetic_gui.ui.widgets.theme import colours
from phonetic_gui.ui.widgets.translation import tr

_ROLE = Qt.ItemDataRole
_NO_PARENT = QModelIndex()
_REACH = 160
_PADDING = 6
_TINT_OF_THE_CHOSEN = 0.16
_ONE_LINE = Qt.AlignmentFlag.AlignVCenter | Qt.TextFlag.TextSingleLine


def in_its_sentence(mark: Mark) -> tuple[str, str, str]:
    before, _, after = mark.excerpt.with_its_sentence(_REACH)
    return before, on_one_line(mark.word)[:MAX_WORD_LENGTH], after


class _Findings(QAbstractListModel):
    def __init__(self, view: QListView) -> None:
        super().__init__(view)
        self.marks = Marks()

    def rowCount(self, parent: Index = _NO_PARENT) -> int:
        return len(self.marks)

    def data(self, index: Index, role: int = _ROLE.DisplayRole) -> Any:
        if role not in (_ROLE.AccessibleTextRole, _ROLE.ToolTipRole):
            return None
        before, word, after = in_its_sentence(self.marks[index.row()])
        return plain_tooltip(before + word + after) if role == _ROLE.ToolTipRole else f"{word}: {before}{word}{after}"

    def show(self, marks: Marks) -> None:
        """Rows come and go at the end, since a reset would lose the place in the list."""
        old, new = len(self.marks), len(marks)
        if new > old:
            self.beginInsertRows(_NO_PARENT, old, new - 1)
            self.marks = marks
            self.endInsertRows()
        elif new < old:
            self.beginRemoveRows(_NO_PARENT, new, old - 1)
            self.marks = marks
            self.endRemoveRows()
        self.marks = marks


class _InSentence(QStyledItemDelegate):
    def __init__(self, view: QListView, findings: _Findings) -> None:
        super().__init__(view)
        self._findings = findings

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        return QSize(0, option.fontMetrics.height() + 2 * _PADDING)

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        mark, look, area = self._findings.marks[index.row()], colours(), option.rect.adjusted(_PADDING, 0, -_PADDING, 0)
        before, word, after = in_its_sentence(mark)
        bold, plain = QFont(option.font), option.fontMetrics
        bold.setBold(True)
        room = max(0, area.width() - (width := QFontMetrics(bold).horizontalAdvance(word)))
        before = plain.elidedText(
            before, Qt.TextElideMode.ElideLeft, max(room // 2, room - plain.horizontalAdvance(after))
        )
        if before.startswith("…") and " " in before:
            before = "… " + before.partition(" ")[2]
        left = area.left() + plain.horizontalAdvance(before)
        after = plain.elidedText(after, Qt.TextElideMode.ElideRight, area.right() - left - width + 2)
        painter.save()
        if option.state & QStyle.StateFlag.State_Selected:
            tint = QColor(look.accent)
            tint.setAlphaF(_TINT_OF_THE_CHOSEN)
            painter.fillRect(option.rect, tint)
        for text, start, font, colour in (
            (before, area.left(), option.font, look.quiet),
            (word, left, bold, look.wrong if mark.is_unknown else look.doubtful),
            (after, left + width, option.font, look.quiet),
        ):
            painter.setFont(font)
            painter.setPen(QColor(colour))
            painter.drawText(QRect(start, area.top(), area.width(), area.height()), _ONE_LINE, text)
        painter.restore()


class FindingList(QListView):
    def __init__(self) -> None:
        super().__init__(uniformItemSizes=True)
        named(self, tr("Misspelled words"))
        self._findings = _Findings(self)
        self.setModel(self._findings)
        self.setItemDelegate(_InSentence(self, self._findings))
        self.setEditTriggers(QListView.EditTrigger.NoEditTriggers)
        self.setLayoutMode(QListView.LayoutMode.Batched)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)

    def sizeHint(self) -> QSize:
        """It takes whatever room is left."""
        return self.minimumSizeHint()

    @property
    def marks(self) -> Marks:
        """As they were at the last check."""
        return self._findings.marks

    def show_marks(self, marks: Marks) -> None:
        self._findings.show(marks)
        self.viewport().update()
