"""The panel's list: each marked word once, with its fix in sight."""

from typing import Any

from PySide6.QtCore import QAbstractListModel, QEvent, QModelIndex, QPoint, QRectF, QSize, Qt, Signal
from PySide6.QtGui import QKeyEvent, QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QListView, QStyle, QStyledItemDelegate, QStyleOptionViewItem

from phonetic_gui.spelling.editing.marks import Marks
from phonetic_gui.spelling.editing.repeats import Repeats
from phonetic_gui.ui.editor.checking.suggestion_text import shade_chosen
from phonetic_gui.ui.editor.panel.finding_row import FindingRow, row_height
from phonetic_gui.ui.editor.panel.first_fixes import FirstFixes
from phonetic_gui.ui.widgets.basics import delay, named, plain_tooltip
from phonetic_gui.ui.widgets.tables import Index
from phonetic_gui.ui.widgets.translation import tr
from phonetic_gui.ui.widgets.typing import ENTER_KEYS

_ROLE = Qt.ItemDataRole
_NO_PARENT = QModelIndex()
_SETTLING_MILLISECONDS = 40


class _Findings(QAbstractListModel):
    def __init__(self, view: QListView, fixes: FirstFixes) -> None:
        super().__init__(view)
        self._fixes = fixes
        self.groups = Repeats(Marks())

    def rowCount(self, parent: Index = _NO_PARENT) -> int:
        return len(self.groups)

    def row(self, number: int) -> FindingRow:
        return FindingRow(mark := self.groups.first(number), self._fixes.of(mark), self.groups.count(number))

    def data(self, index: Index, role: int = _ROLE.DisplayRole) -> Any:
        if role not in (_ROLE.AccessibleTextRole, _ROLE.ToolTipRole):
            return None
        row = self.row(index.row())
        if role == _ROLE.ToolTipRole:
            return plain_tooltip("".join(row.sentence))
        return f"{', '.join(filter(None, (row.title, row.repeats)))}: {''.join(row.sentence)}"

    def show(self, groups: Repeats) -> None:
        """Rows come and go at the end, since a reset would lose the place in the list."""
        old, new = len(self.groups), len(groups)
        if new > old:
            self.beginInsertRows(_NO_PARENT, old, new - 1)
            self.groups = groups
            self.endInsertRows()
        elif new < old:
            self.beginRemoveRows(_NO_PARENT, new, old - 1)
            self.groups = groups
            self.endRemoveRows()
        self.groups = groups


class _RowPainter(QStyledItemDelegate):
    def __init__(self, view: "FindingList") -> None:
        super().__init__(view)
        self._view = view

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        return QSize(0, row_height(self._view.font()))

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        view, area = self._view, QRectF(option.rect)
        painter.save()
        if option.state & QStyle.StateFlag.State_Selected:
            shade_chosen(painter, area)
        view.row(index.row()).paint(painter, area, view.font(), index.row() == view.fix_pointed_at)
        painter.restore()


class FindingList(QListView):
    fix_wanted = Signal(object)

    def __init__(self, fixes: FirstFixes) -> None:
        super().__init__(uniformItemSizes=True)
        self.setMouseTracking(True)
        named(self, tr("Misspelled words")).setAccessibleDescription(tr("Enter takes the fix."))
        self._fixes = fixes
        self._findings = _Findings(self, fixes)
        self.row = self._findings.row
        self.fix_pointed_at: int | None = None
        self.is_used_by_keys = False
        self.setModel(self._findings)
        self.setItemDelegate(_RowPainter(self))
        self.setEditTriggers(QListView.EditTrigger.NoEditTriggers)
        self.setLayoutMode(QListView.LayoutMode.Batched)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._settled = delay(self, _SETTLING_MILLISECONDS, self._look_up_fixes)
        fixes.found.connect(self.viewport().update)
        fixes.forgotten.connect(self.viewport().update)

    def sizeHint(self) -> QSize:
        """It takes whatever room is left."""
        return self.minimumSizeHint()

    @property
    def groups(self) -> Repeats:
        """As they were at the last check."""
        return self._findings.groups

    def show_marks(self, marks: Marks) -> None:
        self._findings.show(Repeats(marks))
        self.viewport().update()

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        self._settled.start()

    def _look_up_fixes(self) -> None:
        first = max(0, self.indexAt(QPoint(0, 0)).row())
        rows = range(first, min(len(self.groups), first + self.height() // row_height(self.font()) + 2))
        self._fixes.look_up([self.groups.first(row) for row in rows])

    def button_of(self, row: int) -> QRectF:
        return self.row(row).button(QRectF(self.visualRect(self._findings.index(row))), self.font())

    def _fix_at(self, point: QPoint) -> int | None:
        row = self.indexAt(point).row()
        return row if row >= 0 and self.button_of(row).contains(point) else None

    def _point_at(self, row: int | None) -> None:
        if row != self.fix_pointed_at:
            self.fix_pointed_at = row
            self.viewport().update()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        """Dragging chooses nothing: after a click on a fix, another row is under the pointer."""
        self._point_at(self._fix_at(event.position().toPoint()))

    def leaveEvent(self, event: QEvent) -> None:
        self._point_at(None)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        row, self.is_used_by_keys = self._fix_at(event.position().toPoint()), False
        if row is None or event.button() != Qt.MouseButton.LeftButton:
            super().mousePressEvent(event)
        else:
            self._point_at(None)
            self.fix_wanted.emit(self.row(row))

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        """Its second click would take the fix of the row that has moved up."""

    def keyPressEvent(self, event: QKeyEvent) -> None:
        self.is_used_by_keys = True
        if event.key() not in ENTER_KEYS:
            super().keyPressEvent(event)
        elif self.selectedIndexes():
            self.fix_wanted.emit(self.row(self.currentIndex().row()))
