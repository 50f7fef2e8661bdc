"""The list of what the check passed over, such as code and addresses."""

from PySide6.QtCore import QModelIndex

from phonetic_gui.spelling.editing.marks import Marks
from phonetic_gui.spelling.text.shortening import opening_words
from phonetic_gui.ui.editor.panel.collapsible_list import CollapsibleList
from phonetic_gui.ui.editor.text.text_edit import TextEdit
from phonetic_gui.ui.widgets.tables import Table
from phonetic_gui.ui.widgets.translation import tr
from phonetic_gui.ui.widgets.typing import forward_typing

_LONGEST_EXCERPT = 80


class SkippedList(CollapsibleList):
    def __init__(self, text: TextEdit) -> None:
        table = Table(tr("Not checked"), [tr("Text"), tr("Reason")], [16])
        super().__init__(tr("Not checked"), table)
        self.table = table
        self._text = text
        self._listed = Marks()
        table.selectionModel().currentRowChanged.connect(self._visit)
        forward_typing(table, lambda: text)
        self.toggled.connect(text.shade_skipped)
        self.toggled.connect(lambda: self.show_marks(self._listed))

    def show_marks(self, marks: Marks) -> None:
        self._listed = marks
        self.setVisible(bool(marks))
        self.summary.setText(tr("Not checked: {count}", count=len(marks)))
        if self.is_open:
            self.table.show_rows(len(marks), self._cells, from_the_top=False)

    def _cells(self, place: int) -> tuple[str, str]:
        if place >= len(self._listed):
            return "", ""  # An edit has taken it away, and the next check will say so.
        mark = self._listed[place]
        return opening_words(mark.excerpt.written[: 4 * _LONGEST_EXCERPT], _LONGEST_EXCERPT), mark.note.title

    def _visit(self, index: QModelIndex) -> None:
        if 0 <= index.row() < len(self._listed):
            self._text.show_selected(self._listed[index.row()].start, self._listed[index.row()].start)
