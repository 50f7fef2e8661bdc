"""Adding, removing, importing and exporting personal words."""

from functools import partial

from PySide6.QtCore import QStringListModel, Qt
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QLineEdit, QListView, QMenu, QPushButton, QWidget

from phonetic_gui.algorithms.letters import fold_accents
from phonetic_gui.dictionary.forms import MAX_WORD_LENGTH
from phonetic_gui.dictionary.personal import FORMATS, Format, read_personal_words
from phonetic_gui.files.saving import save_bytes
from phonetic_gui.messages import PhoneticError
from phonetic_gui.spelling.words import is_one_word
from phonetic_gui.ui.shell.workspace import Workspace
from phonetic_gui.ui.widgets import dialogs
from phonetic_gui.ui.widgets.basics import action, button, column, heading, hint, named, row
from phonetic_gui.ui.widgets.notice import Notice
from phonetic_gui.ui.widgets.translation import said, tr


class PersonalWords(QWidget):
    def __init__(self, workspace: Workspace, notice: Notice) -> None:
        super().__init__()
        self._workspace = workspace
        self._notice = notice
        self._words: list[str] = []
        self._model = QStringListModel(self)
        self.list = named(QListView(uniformItemSizes=True), tr("Personal words"))
        self.list.setModel(self._model)
        self.list.setEditTriggers(QListView.EditTrigger.NoEditTriggers)
        self.list.setSelectionMode(QListView.SelectionMode.ExtendedSelection)
        delete = action(self.list, tr("Remove"), self._remove, QKeySequence.StandardKey.Delete)
        delete.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        self.list.addAction(delete)
        self.advice = hint(tr("Add a word here, or with “Add to dictionary” in the editor."))
        self.entry = named(QLineEdit(maxLength=MAX_WORD_LENGTH, placeholderText=tr("New word")), tr("New word"))
        self.entry.returnPressed.connect(self._add)
        self.remove_button = button(tr("Remove"), self._remove)
        self.import_button = button(tr("Import…"), self._import)
        self.export_button = named(QPushButton(tr("Export")), tr("Export"))
        formats = QMenu(self)
        formats.addActions([action(self, f"{said(each.title)}…", partial(self._export, each)) for each in FORMATS])
        self.export_button.setMenu(formats)
        adding = row(self.entry, button(tr("Add"), self._add))
        others = row(self.remove_button, self.import_button, self.export_button)
        self.setLayout(column(heading(tr("Personal words")), self.advice, adding, self.list, others))
        self.list.selectionModel().selectionChanged.connect(self._enable_buttons)
        workspace.speller_changed.connect(self._list_words)
        self._list_words()

    def _list_words(self) -> None:
        try:
            words = self._workspace.library.user_data.personal_words(self._workspace.language.base)
        except PhoneticError:
            words = []  # Making the speller has warned of it.
        self._words = sorted(words, key=fold_accents)
        self._model.setStringList(self._words)
        self.advice.setVisible(not words)
        self._enable_buttons()

    def _enable_buttons(self) -> None:
        self.remove_button.setEnabled(self.list.selectionModel().hasSelection())
        self.export_button.setEnabled(bool(self._words))

    def _add(self) -> None:
        word = self.entry.text().strip()
        if not all(map(is_one_word, word.split("-"))):
            self._notice.tell(tr("Type one word, without spaces or punctuation."))
            return
        with dialogs.reporting_errors(self):
            self._workspace.add_words([word])
            self.entry.clear()
            self._notice.hide()
            self.list.keyboardSearch(word)

    def _remove(self) -> None:
        words = [self._words[index.row()] for index in self.list.selectionModel().selectedIndexes()]
        user_data, language = self._workspace.library.user_data, self._workspace.language.base

        def undo() -> None:
            with dialogs.reporting_errors(self):
                user_data.add_words(language, words)
                self._workspace.reload_words()

        if words:
            with dialogs.reporting_errors(self):
                user_data.remove_words(language, words)
                self._workspace.reload_words()
                self._notice.tell(tr("Words removed: {count}.", count=len(words)), tr("Undo"), undo)

    def _import(self) -> None:
        if path := dialogs.file_to_open(self, tr("Import personal words"), dialogs.word_list_files()):
            with dialogs.reporting_errors(self):
                found = dialogs.wait_for(self, tr("Reading {name}", name=path.name), partial(read_personal_words, path))
                added = self._workspace.add_words(found.counts)
                summary = tr("New words: {added} of {total}.", added=added, total=len(found.counts))
                self._notice.tell(" ".join([summary, *map(said, found.notes)]))

    def _export(self, form: Format) -> None:
        proposal = dialogs.documents_folder() / form.file_name
        if path := dialogs.file_to_save(
            self, tr("Export personal words"), f"{said(form.title)} (*{proposal.suffix})", proposal
        ):
            content = form.write(self._words, self._workspace.language.base)
            with dialogs.reporting_errors(self):
                dialogs.wait_for(self, tr("Saving {name}", name=path.name), lambda _: save_bytes(path, content))
                self._notice.tell(tr("Saved in {path}", path=str(path)))
