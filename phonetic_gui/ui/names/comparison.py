"""A group or a pair side by side, with its differences marked and the evidence in words."""

from PySide6.QtCore import QRect, Qt
from PySide6.QtGui import QColor, QPainter
from PySide6.QtWidgets import QHeaderView, QStyledItemDelegate, QStyleOptionViewItem, QTableView, QWidget

from phonetic_gui.names.matching.model import LinkageModel
from phonetic_gui.names.matching.outcome import Match
from phonetic_gui.names.results.explanation import explain, nearest
from phonetic_gui.names.results.side_by_side import Line, cell_of, lines_of, marked, place_of
from phonetic_gui.ui.widgets.basics import column, heading, hint, label, row
from phonetic_gui.ui.widgets.tables import Index, Table
from phonetic_gui.ui.widgets.theme import colours
from phonetic_gui.ui.widgets.translation import said, tr

_MARGIN = 4
_MOST_MEASURED, _WIDEST = 50, 26
_MOST_REASONS = 6


class _DifferenceDelegate(QStyledItemDelegate):
    """A difference has a tint and a line under it, so that it shows without colour."""

    def __init__(self, comparison: "Comparison") -> None:
        super().__init__(comparison)
        self._comparison = comparison

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        text, metrics, area = str(index.data()), option.fontMetrics, option.rect.adjusted(_MARGIN, 2, -_MARGIN, -2)
        painter.save()
        painter.setClipRect(area)
        for start, end in self._comparison.marked(index.row(), index.column()):
            left, right = (area.left() + metrics.horizontalAdvance(text[:place]) for place in (start, end))
            painter.fillRect(QRect(left, area.top(), right - left, area.height()), QColor(colours().difference))
            painter.fillRect(QRect(left, area.bottom() - 1, right - left, 2), QColor(colours().wrong))
        painter.setPen((option.palette.text() if index.column() else option.palette.placeholderText()).color())
        painter.drawText(
            area, Qt.AlignmentFlag.AlignVCenter, metrics.elidedText(text, Qt.TextElideMode.ElideRight, area.width())
        )
        painter.restore()
        if self._comparison.is_singled_out(index.column()):
            edge = option.rect
            painter.fillRect(QRect(edge.left(), edge.top(), 2, edge.height()), option.palette.highlight())


class Comparison(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._model: LinkageModel | None = None
        self._match = Match([], 0)
        self._lines: list[Line] = []
        self.chosen = self._partner = 0
        """The record that the evidence is about, and the one that it is compared with."""
        self.table = Table(tr("Side by side"), [], [])
        self.table.setItemDelegate(_DifferenceDelegate(self))
        self.table.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        self.table.setSelectionBehavior(QTableView.SelectionBehavior.SelectColumns)
        self.table.setMinimumHeight(5 * self.table.verticalHeader().defaultSectionSize())
        self.table.selectionModel().currentColumnChanged.connect(lambda index, _: self._choose(index.column() - 1))
        self.remarks, self.in_favour, self.against = hint(), label(wrap=True), label(wrap=True)
        sides = row()
        for title, reasons in ((tr("For"), self.in_favour), (tr("Against"), self.against)):
            reasons.setAlignment(Qt.AlignmentFlag.AlignTop)
            reasons.setMinimumHeight(_MOST_REASONS * self.fontMetrics().lineSpacing())
            sides.addLayout(column(heading(title), reasons), 1)
        layout = column(self.table, self.remarks, sides)
        layout.setStretch(0, 1)
        self.setLayout(layout)

    def show_match(self, model: LinkageModel, match: Match) -> None:
        records, lines = model.records, lines_of(model.records)
        self._model, self._match, self._lines = model, match, lines
        header, measured = self.table.horizontalHeader(), range(min(len(match.members), _MOST_MEASURED) + 1)
        header.setSectionResizeMode(QHeaderView.ResizeMode.Interactive)
        widths = [
            min(_WIDEST, max(len(said(self.text_at(line, at))) for line in range(len(lines)))) + 2 for at in measured
        ]
        self.table.set_header(["", *(place_of(records, record) for record in match.members)], widths)
        self.table.show_cells(len(lines), self.text_at)
        if len(match.members) == 2:
            header.setSectionResizeMode(1, QHeaderView.ResizeMode.Stretch)
        self._choose(1)

    def text_at(self, line: int, place: int) -> str:
        if not place or not self._model:
            return self._lines[line].title
        return cell_of(self._model.records, self._lines[line], self._match.members[place - 1])

    def is_singled_out(self, place: int) -> bool:
        return len(self._match.members) > 2 and place > 0 and self._match.members[place - 1] == self.chosen

    def marked(self, line: int, place: int) -> list[tuple[int, int]]:
        """Every row is set against the chosen one, and that against its partner."""
        if not place or not self._model:
            return []
        record = self._match.members[place - 1]
        return marked(
            self._model.records, self._lines[line], record, self._partner if record == self.chosen else self.chosen
        )

    def _choose(self, place: int) -> None:
        if place < 0 or not (model := self._model):
            return
        self.chosen = self._match.members[place]
        self._partner = nearest(model, self.chosen, self._match.members)
        explanation = explain(model, *sorted((self.chosen, self._partner)))
        self.in_favour.setText("\n".join(map(said, explanation.in_favour)) or "–")
        self.against.setText("\n".join(map(said, explanation.against)) or "–")
        remarks = [self._match.reason, *explanation.remarks]
        if len(self._match.members) > 2:
            own, other = (model.records.row_of(record) for record in (self.chosen, self._partner))
            remarks.insert(
                0,
                tr(
                    "Line {line} beside line {other}, the most like it:",
                    line=own[0].lines[own[1]],
                    other=other[0].lines[other[1]],
                ),
            )
        self.remarks.setText(" ".join(map(said, filter(None, remarks))))
        self.table.viewport().update()
