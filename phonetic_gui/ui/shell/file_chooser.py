"""Asking for a file, starting in the folder that was last used for the same purpose."""

import os
from pathlib import Path
from typing import Literal

from PySide6.QtCore import QStandardPaths
from PySide6.QtWidgets import QFileDialog, QWidget

from phonetic_gui.files.saving.atomic import unused_path
from phonetic_gui.ui.shell.workspace import Workspace
from phonetic_gui.ui.widgets.translation import tr

Purpose = Literal["documents", "people", "test files", "reports", "word lists"]


def _filters(kinds: str) -> str:
    return f"{kinds};;{tr('All files')} (*)"


def word_list_files() -> str:
    return f"{tr('Word lists')} (*.txt *.csv *.tsv *.dic *.pws *.xlsx *.gz)"


class FileChooser:
    def __init__(self, parent: QWidget, workspace: Workspace, purpose: Purpose) -> None:
        self._parent, self._workspace, self._setting = parent, workspace, f"folder of {purpose}"

    @property
    def folder(self) -> Path:
        documents = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation)
        return Path(next(filter(os.path.isdir, (self._workspace.setting(self._setting, ""), documents)), Path.home()))

    def _chosen(self, name: str) -> Path | None:
        if name:
            self._workspace.remember(**{self._setting: str(Path(name).parent)})
        return Path(name) if name else None

    def to_open(self, title: str, kinds: str, folder: Path | None = None) -> Path | None:
        name, _ = QFileDialog.getOpenFileName(self._parent, title, str(folder or self.folder), _filters(kinds))
        return self._chosen(name)

    def several_to_open(self, title: str, kinds: str, folder: Path | None = None) -> list[Path]:
        names, _ = QFileDialog.getOpenFileNames(self._parent, title, str(folder or self.folder), _filters(kinds))
        return list(filter(None, map(self._chosen, names)))

    def to_save(self, title: str, kinds: list[str], proposal: Path) -> Path | None:
        """A name with no ending gets that of the chosen kind, unless that is the first."""
        name, chosen = QFileDialog.getSaveFileName(self._parent, title, str(proposal), _filters(";;".join(kinds)))
        if (path := self._chosen(name)) and not path.suffix and chosen in kinds[1:]:
            return unused_path(path.with_suffix(chosen.partition("(*")[2].rstrip(")").split()[0]))
        return path

    def of_kind_to_save(self, title: str, kinds: dict[str, str], proposal: Path) -> Path | None:
        """`kinds` has a title for each ending. A name without one of them gets that of the chosen kind."""
        endings = {f"{kind} (*{ending})": ending for ending, kind in kinds.items()}
        name, chosen = QFileDialog.getSaveFileName(self._parent, title, str(proposal), ";;".join(endings))
        if not (path := self._chosen(name)) or path.suffix.lower() in kinds:
            return path
        return unused_path(Path(name + endings.get(chosen, proposal.suffix)))  # Nobody agreed to replace that one.

    def folder_to_use(self, title: str) -> Path | None:
        if name := QFileDialog.getExistingDirectory(self._parent, title, str(self.folder)):
            self._workspace.remember(**{self._setting: name})
        return Path(name) if name else None
