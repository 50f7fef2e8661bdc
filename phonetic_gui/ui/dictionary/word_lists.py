"""Imported word lists, such as surnames or drug names."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QListWidget, QListWidgetItem, QWidget

from phonetic_gui.files.user_data import StoredList
from phonetic_gui.ui.dictionary.importing import agreed_list
from phonetic_gui.ui.shell.file_chooser import FileChooser, word_list_files
from phonetic_gui.ui.shell.workspace import Workspace
from phonetic_gui.ui.widgets import dialogs
from phonetic_gui.ui.widgets.basics import button, column, heading, hint, named, row
from phonetic_gui.ui.widgets.notice import Notice
from phonetic_gui.ui.widgets.translation import said, tr


class WordLists(QWidget):
    def __init__(self, workspace: Workspace, notice: Notice, edit: Callable[[Path], None]) -> None:
        super().__init__()
        self._chooser = FileChooser(self, workspace, "word lists")
        self._workspace = workspace
        self._notice = notice
        self._edit = edit
        self._lists: list[StoredList] = []
        self.list = named(QListWidget(), tr("Word lists"))
        self.import_button = button(tr("Import a list…"), self.choose_file)
        self.remove_button = button(tr("Remove list"), self._remove)
        instructions = hint(
            tr("Surnames, drug names or any other words. The editor uses ticked lists; Evaluation can use any.")
        )
        self.setLayout(
            column(heading(tr("Word lists")), instructions, self.list, row(self.import_button, self.remove_button))
        )
        self.list.itemChanged.connect(self._switch)
        self.list.currentRowChanged.connect(lambda place: self.remove_button.setEnabled(place >= 0))
        workspace.speller_changed.connect(self._show_lists)
        self._show_lists()

    def _show_lists(self) -> None:
        place, self._lists = self.list.currentRow(), self._workspace.word_lists()
        self.list.clear()
        for stored in self._lists:
            item = QListWidgetItem(tr("{name}, {count} words", name=stored.name, count=stored.size))
            item.setCheckState(Qt.CheckState.Checked if stored.enabled else Qt.CheckState.Unchecked)
            self.list.addItem(item)
        self.list.setCurrentRow(place)
        self.remove_button.setEnabled(self.list.currentRow() >= 0)

    def _switch(self, item: QListWidgetItem) -> None:
        stored, enabled = self._lists[self.list.row(item)], item.checkState() == Qt.CheckState.Checked
        with dialogs.reporting_errors(self):
            self._workspace.library.user_data.enable_word_list(stored, enabled)
        # Reloading deletes the item, which Qt is still using.
        QTimer.singleShot(0, self, self._workspace.reload_words)

    def choose_file(self) -> None:
        if path := self._chooser.to_open(tr("Import a word list"), word_list_files()):
            self._import(path, dropped=False)

    def take_dropped(self, paths: list[Path]) -> None:
        for path in paths:
            self._import(path, dropped=True)

    def _import(self, path: Path, dropped: bool) -> None:
        with dialogs.reporting_errors(self):
            if found := agreed_list(self, path, self._workspace.language, dropped, self._edit):
                work = partial(self._workspace.library.import_list, found, path.name, self._workspace.language)
                stored = dialogs.wait_for(self, tr("Reading {name}", name=path.name), work)
                self._workspace.reload_words()
                summary = tr("Words imported from {name}: {count}.", name=path.name, count=len(found.counts))
                self._notice.tell(" ".join([summary, *map(said, found.notes)]), tr("Undo"), partial(self._drop, stored))

    def _remove(self) -> None:
        stored = self._lists[self.list.currentRow()]
        question = tr("Remove {name} from the app? The file that it came from is not touched.", name=stored.name)
        if dialogs.confirm(self, question, tr("Remove")):
            self._drop(stored)

    def _drop(self, stored: StoredList) -> None:
        user_data = self._workspace.library.user_data

        def undo() -> None:
            with dialogs.reporting_errors(self):
                user_data.add_word_list(stored, content)
                self._workspace.reload_words()

        with dialogs.reporting_errors(self):
            content = user_data.word_list_content(stored)
            user_data.remove_word_list(stored)
            self._workspace.reload_words()
            self._notice.tell(tr("{name} was removed.", name=stored.name), tr("Undo"), undo)
