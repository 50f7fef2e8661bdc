"""The words that the writer gets wrong, from the fixes that they chose."""

from collections.abc import Callable

from PySide6.QtWidgets import QDialog, QDialogButtonBox, QWidget

from phonetic_gui.dictionary.languages.registry import coded
from phonetic_gui.files.user_data import CountedFix
from phonetic_gui.ui.shell.workspace import Workspace
from phonetic_gui.ui.widgets.basics import STRETCH, action, button, column, hint, row
from phonetic_gui.ui.widgets.dialogs import confirm, reporting_errors
from phonetic_gui.ui.widgets.tables import Table
from phonetic_gui.ui.widgets.translation import said, tr


class FrequentMistakes(QDialog):
    def __init__(self, parent: QWidget, workspace: Workspace, print_text: Callable[[str, str], None]) -> None:
        """`print_text` takes a text and its title."""
        super().__init__(parent)
        self.setWindowTitle(tr("Words I Get Wrong"))
        self._workspace, self._print_text = workspace, print_text
        self._fixes: list[CountedFix] = []
        self._forgotten: list[tuple[CountedFix, str | None]] = []
        """Each with the suggestion that came first."""
        self.about = hint()
        header = tr("You wrote"), tr("You meant"), tr("Times"), tr("Language")
        self.table = Table(self.windowTitle(), header, [18, 18, 6])
        self.table.setSelectionMode(Table.SelectionMode.SingleSelection)
        self.forget_button = button(tr("&Forget this word"), self._forget)
        self.undo_button = button(tr("Undo"), self._undo)
        self.forget_all_button = button(tr("Forget &all…"), self._forget_all)
        self.print_button = button(tr("&Print…"), self._print)
        self.addActions([action(self, "", self._forget, "Delete"), action(self, "", self._undo, "Ctrl+Z")])
        closing = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        closing.rejected.connect(self.reject)
        buttons = self.forget_button, self.undo_button, self.forget_all_button, self.print_button
        for each in buttons:
            each.setAutoDefault(False)
        self.setLayout(column(self.about, self.table, row(*buttons[:3], STRETCH, buttons[3], closing), margin=12))
        self.resize(640, 460)

    def open(self) -> None:
        self._forgotten = []
        self._list(0)
        super().open()

    def _cells(self, place: int) -> tuple[str, ...]:
        code, typed, fix, times = self._fixes[place]
        language = coded(code, self._workspace.available)
        return typed, fix, str(times), said(language.title) if language else code

    def _list(self, current: int) -> None:
        with reporting_errors(self):
            self._fixes = self._workspace.library.user_data.counted_fixes()
        self._workspace.reread_choices()
        self.table.show_rows(len(self._fixes), self._cells, from_the_top=False)
        self.table.selectRow(min(current, len(self._fixes) - 1))
        self.table.setFocus()
        for each in (self.forget_button, self.forget_all_button, self.print_button):
            each.setEnabled(bool(self._fixes))
        self.undo_button.setEnabled(bool(self._forgotten))
        self.about.setText(
            tr("The fixes that you chose, by frequency. Your last choice for a misspelling is offered first.")
            if self._fixes
            else tr("When you choose a fix for a word, it is listed here.")
        )

    def _forget(self) -> None:
        if (place := self.table.currentIndex().row()) >= 0:
            with reporting_errors(self):
                user_data, fix = self._workspace.library.user_data, self._fixes[place]
                first = user_data.chosen_fixes(fix.language).get(fix.typed)
                user_data.forget_fix(fix)
                self._forgotten.append((fix, first))
            self._list(place)

    def _undo(self) -> None:
        if self._forgotten:
            with reporting_errors(self):
                self._workspace.library.user_data.count_fix(*self._forgotten.pop())
            self._list(max(0, self.table.currentIndex().row()))

    def _forget_all(self) -> None:
        if confirm(self, tr("Forget all the fixes that you have chosen?"), tr("Forget")):
            with reporting_errors(self):
                self._workspace.library.user_data.forget_fixes()
            self._forgotten = []
            self._list(0)

    def _print(self) -> None:
        lines = (f"{typed} → {fix}" + f"  ×{times}" * (times > 1) for _, typed, fix, times in self._fixes)
        self._print_text("\n".join(lines), self.windowTitle())
