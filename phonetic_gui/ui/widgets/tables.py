"""Tables whose cells are worked out only when they come into view."""

from collections.abc import Callable, Sequence
from itertools import islice
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QEvent, QModelIndex, QPersistentModelIndex, Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QTableView

from phonetic_gui.ui.widgets.basics import named, plain_tooltip
from phonetic_gui.ui.widgets.translation import said

Index = QModelIndex | QPersistentModelIndex

_ROLE = Qt.ItemDataRole
_DISPLAY, _TOOLTIP = int(_ROLE.DisplayRole), int(_ROLE.ToolTipRole)
_NO_PARENT = QModelIndex()
_MOST_ROWS_COPIED = 2000


class _Rows(QAbstractTableModel):
    def __init__(self, view: QTableView, header: Sequence[str]) -> None:
        super().__init__(view)
        self.header = header
        self.count = 0
        self.cell: Callable[[int, int], str] = lambda *_: ""

    def rowCount(self, parent: Index = _NO_PARENT) -> int:
        return self.count

    def columnCount(self, parent: Index = _NO_PARENT) -> int:
        return len(self.header)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _DISPLAY) -> Any:
        return said(self.header[section]) if role == _DISPLAY and orientation == Qt.Orientation.Horizontal else None

    def data(self, index: Index, role: int = _DISPLAY) -> Any:
        if role not in (_DISPLAY, _TOOLTIP):
            return None
        text = str(said(self.cell(index.row(), index.column())))
        return text if role == _DISPLAY else plain_tooltip(text)


def fit_rows_to_font(view: QTableView) -> None:
    view.verticalHeader().setDefaultSectionSize(view.fontMetrics().height() + 9)


def style_table(view: QTableView, name: str) -> None:
    named(view, name)
    view.setShowGrid(False)
    view.setWordWrap(False)
    view.setAlternatingRowColors(True)
    view.setTabKeyNavigation(False)
    view.setEditTriggers(QTableView.EditTrigger.NoEditTriggers)
    view.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
    view.verticalHeader().hide()
    fit_rows_to_font(view)
    view.horizontalHeader().setStretchLastSection(True)
    view.horizontalHeader().setHighlightSections(False)
    view.horizontalHeader().setDefaultAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter)


class Table(QTableView):
    def __init__(self, name: str, header: Sequence[str], widths: Sequence[int]) -> None:
        """`widths` are in characters, for all columns but the last."""
        super().__init__()
        self._rows = _Rows(self, header)
        self.setModel(self._rows)
        style_table(self, name)
        self.set_header(header, widths)

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.FontChange:
            fit_rows_to_font(self)

    def set_header(self, header: Sequence[str], widths: Sequence[int]) -> None:
        """It empties the table."""
        self._rows.beginResetModel()
        self._rows.header, self._rows.count = header, 0
        self._rows.endResetModel()
        for column, width in enumerate(widths):
            title = self.fontMetrics().size(0, said(header[column])).width() + 20
            self.setColumnWidth(column, max(title, width * self.fontMetrics().horizontalAdvance("n")))

    def show_rows(self, count: int, cells: Callable[[int], Sequence[str]], from_the_top: bool = True) -> None:
        self.show_cells(count, lambda row, column: cells(row)[column], from_the_top)

    def show_cells(self, count: int, cell: Callable[[int, int], str], from_the_top: bool = True) -> None:
        self._rows.beginResetModel()
        self._rows.count, self._rows.cell = count, cell
        self._rows.endResetModel()
        if from_the_top:
            self.scrollToTop()

    def show_list(self, rows: Sequence[Sequence[str]]) -> None:
        self.show_rows(len(rows), rows.__getitem__)


def copy_selected_rows(view: QTableView) -> None:
    """With tabs between the cells, as a spreadsheet pastes them."""
    model, stretches = view.model(), view.selectionModel().selection().toList()
    rows = islice((row for each in stretches for row in range(each.top(), each.bottom() + 1)), _MOST_ROWS_COPIED)
    columns = [column for column in range(model.columnCount()) if not view.isColumnHidden(column)]
    lines = ("\t".join((model.index(row, column).data() or "").split("\n")[0] for column in columns) for row in rows)
    QGuiApplication.clipboard().setText("\n".join(lines))
