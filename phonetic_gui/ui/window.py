"""The main window: the selectors, the tabs and the status bar."""

from pathlib import Path

from PySide6.QtGui import QCloseEvent
from PySide6.QtWidgets import QMainWindow, QTabWidget

from phonetic_gui.ui.activity import Activity
from phonetic_gui.ui.editor.tab import EditorTab
from phonetic_gui.ui.menus import add_menus
from phonetic_gui.ui.notice import Notice
from phonetic_gui.ui.selectors import Selectors
from phonetic_gui.ui.translation import tr
from phonetic_gui.ui.widgets import column, holding, named
from phonetic_gui.ui.workspace import Workspace


class MainWindow(QMainWindow):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self.workspace = workspace
        workspace.setParent(self)
        self.notice = Notice()
        self.activity = Activity()
        workspace.warned.connect(self.notice.tell)
        workspace.worker_added.connect(self.activity.watch)
        self.activity.cancelled.connect(self._say_if_checking_is_off)

        self.selectors = Selectors(workspace)
        self.addToolBar(self.selectors)
        self.editor = EditorTab(workspace)
        self.tabs = named(QTabWidget(), tr("Sections"))
        self.tabs.addTab(self.editor, tr("Editor"))
        layout = column(self.notice, self.tabs)
        layout.setStretch(1, 1)
        self.setCentralWidget(holding(layout))
        self.statusBar().addWidget(self.editor.status)
        self.statusBar().addPermanentWidget(self.activity)
        add_menus(self, self.editor)

        self.editor.filing.changed.connect(self._show_title)
        self.editor.text.modificationChanged.connect(self.setWindowModified)
        self._show_title()
        self.resize(1100, 680)
        self.editor.text.setFocus()
        workspace.start()

    def begin(self, file: Path | None) -> None:
        if file:
            self.editor.filing.open(file)

    def _show_title(self) -> None:
        self.setWindowTitle(f"{self.editor.filing.name}[*] – Phonetic Toolkit")

    def _say_if_checking_is_off(self) -> None:
        if not self.workspace.ready:
            self.notice.tell(
                tr("Spelling is not checked until the dictionary is indexed."),
                tr("Resume"),
                self.workspace.prepare,
            )

    def closeEvent(self, event: QCloseEvent) -> None:
        if not self.editor.filing.may_discard():
            event.ignore()
            return
        self.workspace.close()
