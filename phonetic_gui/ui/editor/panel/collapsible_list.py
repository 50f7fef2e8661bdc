"""The lists of what the check passed over, shown on request: skipped text, and probable names."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import QModelIndex, Signal
from PySide6.QtWidgets import QWidget

from phonetic_gui.spelling.editing.marks import Mark, Marks
from phonetic_gui.ui.editor.text.text_edit import TextEdit
from phonetic_gui.ui.widgets.basics import button, column, hint, row
from phonetic_gui.ui.widgets.tables import Table
from phonetic_gui.ui.widgets.translation import tr
from phonetic_gui.ui.widgets.typing import forward_typing

_LONGEST_EXCERPT = 80
_CHARACTERS_BEFORE_A_NAME = 12


def _excerpt(text: str) -> str:
    return " ".join(text[:_LONGEST_EXCERPT].split())


def _round_a_name(mark: Mark) -> str:
    before, word, after = mark.excerpt.with_its_sentence(_LONGEST_EXCERPT)
    return before[before.rfind(" ", 0, -_CHARACTERS_BEFORE_A_NAME) + 1 :] + word + after


class CollapsibleList(QWidget):
    toggled = Signal(bool)
    activated = Signal(object)

    def __init__(self, text: TextEdit, name: str, header: Sequence[str], describe: Callable[[Mark], str]) -> None:
        super().__init__()
        self._text = text
        self._describe = describe
        self._listed = Marks()
        self.summary = hint()
        self.toggle = button(tr("Show"), self._toggle)
        self.toggle.setAccessibleDescription(name)
        self.table = Table(name, header, [16])
        self.table.hide()
        self.table.selectionModel().currentRowChanged.connect(self._visit)
        self.table.activated.connect(self._activate)
        forward_typing(self.table, lambda: text)
        top = row(self.summary, self.toggle)
        top.setStretch(0, 1)
        self.setLayout(column(top, self.table))

    @classmethod
    def of_skipped(cls, text: TextEdit) -> "CollapsibleList":
        part = cls(text, tr("Not checked"), [tr("Text"), tr("Reason")], lambda mark: mark.note.title)
        part.toggled.connect(text.shade_skipped)
        return part

    @classmethod
    def of_names(cls, text: TextEdit) -> "CollapsibleList":
        return cls(text, tr("Probable names"), [tr("Name"), tr("Text")], _round_a_name)

    def _toggle(self) -> None:
        showing = self.table.isHidden()
        self.table.setVisible(showing)
        self.toggle.setText(tr("Hide") if showing else tr("Show"))
        self.toggled.emit(showing)
        self.show_marks(self._listed, self.summary.text())

    def show_marks(self, marks: Marks, summary: str) -> None:
        self._listed = marks
        self.setVisible(bool(marks))
        self.summary.setText(summary)
        if not self.table.isHidden():
            self.table.show_rows(len(marks), self._cells, from_the_top=False)

    def _cells(self, place: int) -> tuple[str, str]:
        if place >= len(self._listed):
            return "", ""  # An edit has taken it away, and the next check will say so.
        return _excerpt(self._listed[place].excerpt.written), self._describe(self._listed[place])

    def _visit(self, index: QModelIndex) -> None:
        if 0 <= index.row() < len(self._listed):
            self._text.show_selected(self._listed[index.row()].start, self._listed[index.row()].start)

    def _activate(self, index: QModelIndex) -> None:
        if index.row() < len(self._listed):
            self.activated.emit(self._listed[index.row()])
