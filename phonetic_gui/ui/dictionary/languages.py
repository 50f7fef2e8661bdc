"""Languages added from Hunspell dictionaries."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QDialog, QDialogButtonBox, QListWidget, QWidget

from phonetic_gui.dictionary.added import adding
from phonetic_gui.dictionary.hunspell.sources import ARCHIVES, installed, sources_at
from phonetic_gui.dictionary.languages.added import title_of
from phonetic_gui.dictionary.languages.record import Language
from phonetic_gui.matching.catalogue import prepare_hybrid
from phonetic_gui.ui.shell.file_chooser import FileChooser, word_list_files
from phonetic_gui.ui.shell.workspace import Workspace
from phonetic_gui.ui.widgets import dialogs
from phonetic_gui.ui.widgets.basics import button, column, heading, hint, label, named, row
from phonetic_gui.ui.widgets.notice import Notice
from phonetic_gui.ui.widgets.translation import tr

_BUTTON = QDialogButtonBox.StandardButton
FROM_A_FILE = -1


class Picker(QDialog):
    """One of several dictionaries."""

    def __init__(self, parent: QWidget, question: str, names: Sequence[str], offers_a_file: bool) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Add a language"))
        self.list = QListWidget()
        self.list.addItems([f"{title_of(name.replace('_', '-'))}  ·  {name}" for name in names])
        self.list.setCurrentRow(0)
        self.list.itemActivated.connect(self.accept)
        buttons = QDialogButtonBox(_BUTTON.Cancel)
        buttons.addButton(tr("Add"), QDialogButtonBox.ButtonRole.AcceptRole).setDefault(True)
        if offers_a_file:
            self.file_button = buttons.addButton(tr("From a file…"), QDialogButtonBox.ButtonRole.ResetRole)
            self.file_button.clicked.connect(self._want_a_file)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        self.setLayout(column(label(question, buddy=self.list), self.list, buttons, margin=12))
        self.resize(420, 440)

    def _want_a_file(self) -> None:
        self.list.setCurrentRow(FROM_A_FILE)
        self.accept()

    def choice(self) -> int | None:
        place = self.list.currentRow() if self.exec() else None
        self.deleteLater()
        return place


class Languages(QWidget):
    def __init__(self, workspace: Workspace, notice: Notice) -> None:
        super().__init__()
        self._chooser = FileChooser(self, workspace, "word lists")
        self._workspace, self._notice = workspace, notice
        self._added: list[Language] = []
        self.list = named(QListWidget(), tr("Added languages"))
        self.add_button = button(tr("Add a language…"), self._choose)
        self.frequencies_button = button(tr("Frequencies…"), self._choose_frequencies)
        self.frequencies_button.setToolTip(tr("A list of words with their counts makes the suggestions better"))
        self.remove_button = named(button(tr("Remove"), self._remove), tr("Remove the language"))
        self.instructions = hint(tr("Any Hunspell dictionary, as LibreOffice and Firefox use."))
        buttons = row(self.add_button, self.frequencies_button, self.remove_button)
        self.setLayout(column(heading(tr("Added languages")), self.instructions, self.list, buttons))
        workspace.languages_changed.connect(self._list_added)
        self._list_added()

    def _list_added(self) -> None:
        self._added = [each for each in self._workspace.available if each.archive]
        self.list.clear()
        self.list.addItems([each.title for each in self._added])
        self.list.setCurrentRow(0)
        self.instructions.setHidden(bool(self._added))
        self.list.setVisible(bool(self._added))
        for each in (self.frequencies_button, self.remove_button):
            each.setEnabled(bool(self._added))

    def _choose(self) -> None:
        with dialogs.reporting_errors(self):
            paths = dialogs.wait_for(self, tr("Looking for dictionaries"), lambda _: installed())
            place = (
                Picker(self, tr("Dictionaries on this computer:"), [each.stem for each in paths], True).choice()
                if paths
                else FROM_A_FILE
            )
            kinds = f"{tr('Hunspell dictionaries')} (*.dic *.aff {' '.join('*' + each for each in ARCHIVES)})"
            if place is not None and (
                path := self._chooser.to_open(tr("Add a language"), kinds) if place == FROM_A_FILE else paths[place]
            ):
                self.add(path)

    def add(self, path: Path) -> None:
        workspace = self._workspace
        with dialogs.reporting_errors(self):
            sources = dialogs.wait_for(self, tr("Reading {name}", name=path.name), lambda _: sources_at(path))
            question = tr("It holds several dictionaries:")
            if (
                place := Picker(self, question, [each.name for each in sources], False).choice() if sources[1:] else 0
            ) is not None:
                work = partial(adding.add_language, sources[place], workspace.library, prepare_hybrid)
                added = dialogs.wait_for(self, tr("Adding {name}", name=sources[place].name), work)
                workspace.follow_languages()
                self.list.setCurrentRow(self._added.index(added))
                switch = partial(workspace.set_language, added)
                self._notice.tell(
                    tr("{name} was added.", name=added.title), tr("Switch to {language}", language=added.title), switch
                )

    def _choose_frequencies(self) -> None:
        language = self._added[self.list.currentRow()]
        if path := self._chooser.to_open(tr("Choose a list of words with their counts"), word_list_files()):
            with dialogs.reporting_errors(self):
                work = partial(adding.set_frequencies, language, path, self._workspace.library, prepare_hybrid)
                dialogs.wait_for(self, tr("Reading {name}", name=path.name), work)
                self._workspace.follow_languages()
                self._notice.tell(tr("{language} now ranks words by {name}.", language=language.title, name=path.name))

    def _remove(self) -> None:
        language = self._added[self.list.currentRow()]
        question = tr("Remove {name} from the app? Your own words for it are kept.", name=language.title)
        if dialogs.confirm(self, question, tr("Remove")):
            with dialogs.reporting_errors(self):
                adding.remove_language(language)
                self._workspace.follow_languages()
                self._notice.tell(tr("{name} was removed.", name=language.title))
