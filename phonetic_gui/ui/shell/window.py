"""The main window: the selectors, the tabs and the status bar."""

from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QByteArray, QEvent, QSize, QTimer, Signal
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QMainWindow, QTabWidget, QWidget

from phonetic_gui.ui.editor.tab import EditorTab
from phonetic_gui.ui.shell.menus import Menus
from phonetic_gui.ui.shell.selectors import Selector, Selectors
from phonetic_gui.ui.shell.workspace import Workspace
from phonetic_gui.ui.widgets.activity import Activity
from phonetic_gui.ui.widgets.basics import column, holding, named
from phonetic_gui.ui.widgets.dialogs import dropped_files
from phonetic_gui.ui.widgets.lazy_page import LazyPage
from phonetic_gui.ui.widgets.notice import Notice
from phonetic_gui.ui.widgets.translation import tr

if TYPE_CHECKING:
    from phonetic_gui.ui.compare.tab import CompareTab
    from phonetic_gui.ui.dictionary.tab import DictionaryTab
    from phonetic_gui.ui.evaluation.tab import EvaluationTab
    from phonetic_gui.ui.names.tab import NamesTab


def _checking_is_off() -> str:
    return tr("Spelling is not checked until the dictionary is indexed.")


class MainWindow(QMainWindow):
    files_wanted = Signal(object)
    """To be edited, here or in windows of their own."""
    activated = Signal()
    closed = Signal()

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self.workspace = workspace
        workspace.setParent(self)
        self.notice = Notice()
        self.activity = Activity()
        workspace.warned.connect(self.notice.tell)
        workspace.worker_added.connect(self.activity.watch)
        workspace.preparation_stopped.connect(self._say_that_checking_is_off)
        workspace.ready_changed.connect(self._take_back_that_checking_is_off)
        workspace.start()  # The dictionary loads while the widgets are made.

        self.selectors = Selectors(workspace)
        self.addToolBar(self.selectors)
        self.editor = EditorTab(workspace)
        self.tabs = named(QTabWidget(), tr("Sections"))
        self.tabs.addTab(self.editor, tr("Editor"))
        self.names = LazyPage(self._make_names)
        self.compare = LazyPage(self._make_compare)
        self.evaluation = LazyPage(self._make_evaluation)
        self.dictionary = LazyPage(self._make_dictionary)
        self.tabs.addTab(self.names, tr("Names"))
        self.tabs.addTab(self.compare, tr("Compare"))
        self.tabs.addTab(self.evaluation, tr("Evaluation"))
        self.tabs.addTab(self.dictionary, tr("Dictionary"))
        layout = column(self.notice, self.tabs)
        layout.setStretch(1, 1)
        self.setCentralWidget(holding(layout))
        self.statusBar().addWidget(self.editor.status)
        self.statusBar().addPermanentWidget(self.activity)
        self._menus = Menus(self, self.tabs, self.editor, workspace, self.choose_files, self.edit_files)

        self.editor.file.changed.connect(self._show_title)
        self.editor.text.modificationChanged.connect(self.setWindowModified)
        self.editor.text.files_dropped.connect(self.edit_files)
        self.setAcceptDrops(True)
        self._show_title()
        if not self.restoreGeometry(QByteArray.fromBase64(workspace.setting("window", "").encode())):
            self.resize(QSize(1180, 760).boundedTo(self.screen().availableSize() * 0.94))
        self.tabs.currentChanged.connect(self._enter_tab)
        self.editor.text.setFocus()

    # A tab's code is imported when it is first shown, or it would slow every launch.
    def _make_compare(self) -> "CompareTab":
        from phonetic_gui.ui.compare.tab import CompareTab

        return CompareTab(self.workspace)

    def _make_names(self) -> "NamesTab":
        from phonetic_gui.ui.names.tab import NamesTab

        return NamesTab(self.workspace)

    def _make_dictionary(self) -> "DictionaryTab":
        from phonetic_gui.ui.dictionary.tab import DictionaryTab

        return DictionaryTab(self.workspace, lambda path: self.edit_files([path]))

    def _make_evaluation(self) -> "EvaluationTab":
        from phonetic_gui.ui.evaluation.tab import EvaluationTab

        return EvaluationTab(self.workspace)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if dropped_files(event.mimeData()):
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        event.acceptProposedAction()
        self.take_files(dropped_files(event.mimeData()))

    def take_files(self, paths: list[Path]) -> None:
        """After the drop has ended: a dialog opened during it would freeze the program that it came from."""
        if self.tabs.currentWidget() is self.evaluation:
            QTimer.singleShot(0, self, lambda: self.evaluation.content().open_files(paths))
        elif self.tabs.currentWidget() is self.names:
            QTimer.singleShot(0, self, lambda: self.names.content().open_files(paths))
        elif self.tabs.currentWidget() is self.dictionary:
            QTimer.singleShot(0, self, lambda: self.dictionary.content().take_dropped(paths))
        else:
            self.edit_files(paths)

    def edit_files(self, paths: list[Path]) -> None:
        QTimer.singleShot(0, self, lambda: self.files_wanted.emit(paths))

    def open_in_editor(self, path: Path) -> bool:
        self.tabs.setCurrentWidget(self.editor)
        return self.editor.file.open(path)

    def choose_files(self) -> None:
        """For the tab that is showing."""
        if self.tabs.currentWidget() is self.evaluation:
            self.evaluation.content().choose_files()
        elif self.tabs.currentWidget() is self.names:
            self.names.content().choose_files()
        elif self.tabs.currentWidget() is self.dictionary:
            self.dictionary.content().lists.choose_file()
        else:
            self.files_wanted.emit(self.editor.file.choose_files())

    def begin(self, *files: Path) -> None:
        self.files_wanted.emit(list(files))
        self.editor.recovery.offer_drafts()
        if not files and self.editor.draft_offer.isHidden():
            self.editor.sample.show_if_first_launch()

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.ActivationChange and self.isActiveWindow():
            self.workspace.catch_up()
            self.activated.emit()

    def _enter_tab(self) -> None:
        self.editor.status.setVisible(self.tabs.currentWidget() is self.editor)
        used: dict[QWidget, list[Selector]] = {
            self.editor: list(Selector),
            self.compare: [Selector.LANGUAGE, Selector.ALGORITHM],
            self.evaluation: [Selector.LANGUAGE],
            self.dictionary: [Selector.LANGUAGE],
        }
        self.selectors.show_only(used.get(self.tabs.currentWidget(), []))

    def _show_title(self) -> None:
        self.setWindowTitle(f"{self.editor.file.name}[*] – Phonetic Toolkit")
        # Qt's last signal may be stale after a new text is set.
        self.setWindowModified(self.editor.text.document().isModified())

    def _say_that_checking_is_off(self) -> None:
        self.notice.tell(_checking_is_off(), tr("Resume"), self.editor.check.resume)

    def _take_back_that_checking_is_off(self) -> None:
        if self.notice.message.text() == _checking_is_off():
            self.notice.hide()

    def closeEvent(self, event: QCloseEvent) -> None:
        if not self.editor.file.may_discard():
            event.ignore()
            return
        geometry = bytes(self.saveGeometry().toBase64().data()).decode()
        self.workspace.remember(window=geometry)
        self.editor.reading_aloud.stop()
        self.editor.recovery.close()
        self.workspace.close()
        self.closed.emit()
