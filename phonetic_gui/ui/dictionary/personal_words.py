"""Adding, removing, importing and exporting personal words."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QStringListModel, Qt
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QLineEdit, QListView, QMenu, QPushButton, QWidget

from phonetic_gui.algorithms.letters import fold_accents
from phonetic_gui.dictionary.forms import MAX_WORD_LENGTH
from phonetic_gui.dictionary.word_lists.personal import FORMATS, Format, require_few_enough
from phonetic_gui.files.saving.atomic import save_bytes
from phonetic_gui.messages import PhoneticError
from phonetic_gui.spelling.text.words import is_addable
from phonetic_gui.ui.dictionary.importing import agreed_list
from phonetic_gui.ui.shell.file_chooser import FileChooser, word_list_files
from phonetic_gui.ui.shell.workspace import Workspace
from phonetic_gui.ui.widgets import dialogs
from phonetic_gui.ui.widgets.basics import action, button, column, heading, hint, named, row
from phonetic_gui.ui.widgets.notice import Notice
from phonetic_gui.ui.widgets.translation import said, tr

_LEFT_OUT_SHOWN = 10


class PersonalWords(QWidget):
    def __init__(self, workspace: Workspace, notice: Notice, edit: Callable[[Path], None]) -> None:
        super().__init__()
        self._chooser = FileChooser(self, workspace, "word lists")
        self._workspace = workspace
        self._notice = notice
        self._edit = edit
        self._words: list[str] = []
        self._model = QStringListModel(self)
        self.list = named(QListView(uniformItemSizes=True), tr("Personal words"))
        self.list.setModel(self._model)
        self.list.setEditTriggers(QListView.EditTrigger.NoEditTriggers)
        self.list.setSelectionMode(QListView.SelectionMode.ExtendedSelection)
        delete = action(self.list, tr("Remove"), self._remove, QKeySequence.StandardKey.Delete)
        delete.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        self.list.addAction(delete)
        self.instructions = hint(tr("Add a word here, or with “Add to dictionary” in the editor."))
        self.entry = named(QLineEdit(maxLength=MAX_WORD_LENGTH, placeholderText=tr("New word")), tr("New word"))
        self.entry.returnPressed.connect(self._add)
        self.remove_button = button(tr("Remove"), self._remove)
        self.import_button = button(tr("Import…"), self._import)
        self.export_button = named(QPushButton(tr("Export")), tr("Export"))
        self.export_button.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        formats = QMenu(self)
        formats.addActions([action(self, f"{said(each.title)}…", partial(self._export, each)) for each in FORMATS])
        self.export_button.setMenu(formats)
        adding = row(self.entry, button(tr("Add"), self._add))
        others = row(self.remove_button, self.import_button, self.export_button)
        self.setLayout(column(heading(tr("Personal words")), self.instructions, adding, self.list, others))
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
        self.instructions.setVisible(not words)
        self._enable_buttons()

    def _enable_buttons(self) -> None:
        self.remove_button.setEnabled(self.list.selectionModel().hasSelection())
        self.export_button.setEnabled(bool(self._words))

    def _add(self) -> None:
        word = self.entry.text().strip()
        if not is_addable(word):
            self._notice.tell(tr("Type one word, without spaces or punctuation."))
            return
        with dialogs.reporting_errors(self):
            self._workspace.add_words([word], self._workspace.language)
            self.entry.clear()
            self._notice.hide()
            self.list.keyboardSearch(word)

    def _tell(self, done: str, undo: Callable[[], object]) -> None:
        def undo_or_say_why() -> None:
            with dialogs.reporting_errors(self):
                undo()

        self._notice.tell(done, tr("Undo"), undo_or_say_why)

    def _remove(self) -> None:
        words = [self._words[index.row()] for index in self.list.selectionModel().selectedIndexes()]
        workspace, language = self._workspace, self._workspace.language
        if words:
            with dialogs.reporting_errors(self):
                workspace.remove_words(words, language)
                self._tell(
                    tr("Words removed: {count}.", count=len(words)), partial(workspace.add_words, words, language)
                )

    def _import(self) -> None:
        workspace, language = self._workspace, self._workspace.language
        path = self._chooser.to_open(tr("Import personal words"), word_list_files())
        with dialogs.reporting_errors(self):
            if path and (found := agreed_list(self, path, self._workspace.language, False, self._edit)):
                require_few_enough(found, path.name)
                new = workspace.add_words(found.counts, language)
                summary = tr("New words: {added} of {total}.", added=len(new), total=len(found.counts))
                self._tell(" ".join([summary, *map(said, found.notes)]), partial(workspace.remove_words, new, language))

    def _export(self, form: Format) -> None:
        proposal = self._chooser.folder / form.file_name
        if path := self._chooser.to_save(
            tr("Export personal words"), [f"{said(form.title)} (*{proposal.suffix})"], proposal
        ):
            content, left_out = form.write(self._words, self._workspace.language)
            with dialogs.reporting_errors(self):
                dialogs.wait_for(self, tr("Saving {name}", name=path.name), lambda _: save_bytes(path, content))
                saved = tr("Saved in {path}", path=str(path))
                words = ", ".join(left_out[:_LEFT_OUT_SHOWN]) + "…" * (len(left_out) > _LEFT_OUT_SHOWN)
                note = tr("Left out, since {checker} cannot hold them: {words}", checker=form.title, words=words)
                self._notice.tell(f"{saved}. {note}" if left_out else saved)
