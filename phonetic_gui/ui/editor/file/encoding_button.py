"""The file's encoding in the status bar, and the menu that reopens the file in another."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QActionGroup
from PySide6.QtWidgets import QMenu, QPushButton

from phonetic_gui.files.kinds import FileKind
from phonetic_gui.files.text.encodings import TITLES, title_of
from phonetic_gui.ui.editor.file.current_file import CurrentFile
from phonetic_gui.ui.widgets.basics import action, named
from phonetic_gui.ui.widgets.translation import tr


class EncodingButton(QPushButton):
    def __init__(self, file: CurrentFile) -> None:
        super().__init__()
        self._current_file = file
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        named(self, tr("Encoding")).setToolTip(tr("If some letters look wrong, reopen the file in another encoding."))
        self.choices = QMenu(tr("Reopen in &Encoding"), self)
        group = QActionGroup(self)
        group.setExclusionPolicy(QActionGroup.ExclusionPolicy.ExclusiveOptional)
        self._actions = {name: action(group, title, partial(self._reopen, name)) for name, title in TITLES.items()}
        for each in self._actions.values():
            each.setCheckable(True)
            self.choices.addAction(each)
        self.setMenu(self.choices)
        file.changed.connect(self._show_encoding)
        self._show_encoding()

    def _reopen(self, encoding: str) -> None:
        if path := self._current_file.document.path:
            self._current_file.open(path, encoding)
        self._show_encoding()

    def _show_encoding(self) -> None:
        document = self._current_file.document
        self.setText(title_of(document.decoded.encoding))
        is_text_file = document.path is not None and document.format.kind is FileKind.TEXT
        self.setHidden(not is_text_file)
        self.choices.menuAction().setEnabled(is_text_file)
        for name, each in self._actions.items():
            each.setChecked(name == document.decoded.encoding)
