"""The dialog that lists every text that can be had back."""

from collections.abc import Callable

from PySide6.QtCore import QDateTime, QLocale
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QWidget

from phonetic_gui.documents.drafts import DAYS_KEPT, Summary, delete
from phonetic_gui.ui.widgets import dialogs
from phonetic_gui.ui.widgets.basics import button, column, hint
from phonetic_gui.ui.widgets.tables import Table
from phonetic_gui.ui.widgets.translation import tr


def date_of(draft: Summary) -> str:
    return QLocale().toString(QDateTime.fromSecsSinceEpoch(int(draft.written)), QLocale.FormatType.ShortFormat)


class DraftList(QDialog):
    def __init__(self, parent: QWidget, find: Callable[[], list[Summary]], recover: Callable[[Summary], None]) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Recover Text"))
        self._find = find
        self._recover = recover
        self._drafts: list[Summary] = []
        self.instructions = hint()
        self.table = Table(tr("Unsaved texts"), [tr("When"), tr("File"), tr("How"), tr("Text")], [18, 16, 13])
        self.table.setSelectionMode(Table.SelectionMode.SingleSelection)
        self.table.activated.connect(self._accept)
        self.recover_button = button(tr("Recover"), self._accept, primary=True)
        self.delete_button = button(tr("Delete for good…"), self._delete)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        buttons.rejected.connect(self.reject)
        for each in (self.recover_button, self.delete_button):
            buttons.addButton(each, QDialogButtonBox.ButtonRole.ActionRole)
        self.setLayout(column(self.instructions, self.table, buttons, margin=12))
        self.resize(780, 380)

    def open(self) -> None:
        self._fill()
        super().open()
        self.table.setFocus()

    def _fill(self) -> None:
        self._drafts = self._find()
        kept = tr("Text that you discard or close without saving is kept here for {count} days.", count=DAYS_KEPT)
        self.instructions.setText(kept if self._drafts else f"{tr('There is nothing to recover.')} {kept}")
        self.table.show_list(
            [
                (date_of(each), each.name, tr("Discarded") if each.discarded else tr("Interrupted"), each.excerpt)
                for each in self._drafts
            ]
        )
        self.table.selectRow(0)
        for each in (self.recover_button, self.delete_button):
            each.setEnabled(bool(self._drafts))

    def _accept(self) -> None:
        if self._drafts and self.isVisible():
            self.accept()
            self._recover(self._drafts[self.table.currentIndex().row()])

    def _delete(self) -> None:
        draft = self._drafts[self.table.currentIndex().row()]
        question = f"{tr('Delete this text? It cannot be had back.')}\n\n“{draft.excerpt}”"
        if dialogs.confirm(self, question, tr("Delete")):
            delete(draft.file)
            self._fill()
