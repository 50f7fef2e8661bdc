"""The list of what the check passed over, shown on request."""

from PySide6.QtCore import QModelIndex
from PySide6.QtWidgets import QWidget

from phonetic_gui.spelling.marks import Marks
from phonetic_gui.ui.editor.text_edit import TextEdit
from phonetic_gui.ui.widgets.basics import button, column, hint, row
from phonetic_gui.ui.widgets.tables import Table
from phonetic_gui.ui.widgets.translation import tr
from phonetic_gui.ui.widgets.typing import forward_typing

_LONGEST_EXCERPT = 80


class Unchecked(QWidget):
    def __init__(self, text: TextEdit) -> None:
        super().__init__()
        self._text = text
        self._listed = Marks()
        self.summary = hint()
        self.toggle = button(tr("Show"), self._toggle)
        self.table = Table(tr("Not checked"), [tr("Text"), tr("Reason")], [16])
        self.table.hide()
        self.table.selectionModel().currentRowChanged.connect(self._visit)
        forward_typing(self.table, lambda: text)
        top = row(self.summary, self.toggle)
        top.setStretch(0, 1)
        self.setLayout(column(top, self.table))

    def _toggle(self) -> None:
        showing = self.table.isHidden()
        self.table.setVisible(showing)
        self.toggle.setText(tr("Hide") if showing else tr("Show"))
        self._text.shade_skipped(showing)
        self.refresh()

    def refresh(self) -> None:
        self._listed = self._text.skipped
        self.setVisible(bool(self._listed))
        self.summary.setText(tr("Not checked: {count}", count=len(self._listed)))
        if not self.table.isHidden():
            self.table.show_rows(len(self._listed), self._cells, from_the_top=False)

    def _cells(self, place: int) -> tuple[str, str]:
        if place >= len(self._listed):
            return "", ""  # An edit has taken it away, and the next check will say so.
        mark = self._listed[place]
        return " ".join(mark.word[:_LONGEST_EXCERPT].split()), mark.note.title

    def _visit(self, index: QModelIndex) -> None:
        if 0 <= index.row() < len(self._listed):
            self._text.show_selected(self._listed[index.row()].start, self._listed[index.row()].start)
