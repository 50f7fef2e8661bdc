"""All the open windows, and what they share."""

from pathlib import Path
from typing import Any

from PySide6.QtCore import QObject, QPoint, Qt, QTimer, Signal
from PySide6.QtWidgets import QApplication

from phonetic_gui.dictionary.library import Library
from phonetic_gui.messages import PhoneticError
from phonetic_gui.ui.shell.window import MainWindow
from phonetic_gui.ui.shell.workspace import Workspace
from phonetic_gui.ui.widgets import dialogs
from phonetic_gui.ui.widgets.theme import apply_theme
from phonetic_gui.ui.widgets.translation import tr

_CASCADE = QPoint(32, 32)
_MOST_WINDOWS_UNASKED = 10


class OpenWindows(QObject):
    """Each window has its own language and algorithm. They share the settings, and the dictionaries' memory."""

    warned = Signal(object)

    def __init__(self, app: QApplication) -> None:
        super().__init__()
        self._app = app
        self._library = Library(self.warned.emit)
        self.windows: list[MainWindow] = []
        """The one that was last active comes last."""
        try:
            self.settings: dict[str, Any] = self._library.user_data.settings()
        except PhoneticError:
            self.settings = {}  # Making the speller reads the same file, and warns.
        self.warned.connect(self.warn)
        self.follow_theme()
        app.styleHints().colorSchemeChanged.connect(self.follow_theme)

    def warn(self, message: str) -> None:
        if self.windows:
            self.windows[-1].notice.tell(message)

    def follow_theme(self) -> None:
        apply_theme(self._app, self.settings.get("theme", "system"))

    def new_window(self) -> MainWindow:
        window = MainWindow(Workspace(self._library, self.settings))
        window.workspace.theme_changed.connect(self.follow_theme)
        window.files_wanted.connect(lambda paths: self.edit(paths, window))
        window.activated.connect(lambda: self.windows.sort(key=lambda each: each is window))
        window.closed.connect(lambda: self._forget(window))
        if self.windows:
            window.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
            window.move(self.windows[-1].pos() + _CASCADE)
        self.windows.append(window)
        window.show()
        return window

    def _forget(self, window: MainWindow) -> None:
        self.windows = [each for each in self.windows if each is not window]

    def edit(self, paths: list[Path], window: MainWindow, replacing: bool = True) -> None:
        """One file takes the place of the window's text, if `replacing`. Several only take that of an empty text."""
        paths = list(dict.fromkeys(paths))
        question = tr("Open {count} files, each in its own window?", count=len(paths))
        if len(paths) > _MOST_WINDOWS_UNASKED and not dialogs.ask(window, question, tr("Open")):
            return
        if len(paths) == 1 and replacing and window.editor.file.holds(paths[0]):
            window.open_in_editor(paths[0])
        else:
            self._open_each(paths, window, window.editor.file.is_blank or (replacing and len(paths) == 1))

    def _open_each(self, paths: list[Path], window: MainWindow, may_use_it: bool) -> None:
        """One in each turn of the event loop, so that the windows are painted as they come."""
        if not paths or window not in self.windows:
            return
        if holder := next((each for each in self.windows if each.editor.file.holds(paths[0])), None):
            holder.raise_()
            holder.activateWindow()
        elif may_use_it:
            may_use_it = not window.open_in_editor(paths[0])
        elif document := window.editor.file.read(paths[0]):
            self.new_window().editor.file.take(document)
        QTimer.singleShot(0, self, lambda: self._open_each(paths[1:], window, may_use_it))
