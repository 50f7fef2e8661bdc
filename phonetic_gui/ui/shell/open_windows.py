"""All the open windows, and what they share."""

from pathlib import Path
from typing import Any

from PySide6.QtCore import QObject, QPoint, Qt, QTimer, Signal
from PySide6.QtWidgets import QApplication

from phonetic_gui.dictionary.library import Library
from phonetic_gui.messages import PhoneticError
from phonetic_gui.ui.other_programs.dialog import OtherPrograms
from phonetic_gui.ui.other_programs.switch import ServerSwitch
from phonetic_gui.ui.other_programs.tray import Tray
from phonetic_gui.ui.shell.window import MainWindow
from phonetic_gui.ui.shell.workspace import Workspace
from phonetic_gui.ui.widgets import dialogs
from phonetic_gui.ui.widgets.theme import apply_theme
from phonetic_gui.ui.widgets.translation import said, tr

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
        self.server = ServerSwitch(self, self._library, self.settings)
        self.server.failed.connect(self._warn_of_the_server)
        self.server.changed.connect(self._follow_server)
        self.tray: Tray | None = None
        self.other_programs: OtherPrograms | None = None
        app.aboutToQuit.connect(self.server.close)
        if self.server.wanted.on:
            QTimer.singleShot(0, self, self.server.follow_settings)

    def _follow_server(self) -> None:
        if self.server.wanted.stays_in_tray and not self.tray:
            self.tray = Tray(self.server, self.show_a_window, self.quit)
        if self.tray:
            was_in_the_tray = self.tray.isVisible() and not self.windows
            self.tray.follow_switch()
            if was_in_the_tray and not self.tray.isVisible():
                self._app.quit()

    def _warn_of_the_server(self, problem: str) -> None:
        if self.windows and not self.other_programs:
            told = f"{tr('Spelling is not being checked for other programs.')} {said(problem)}"
            self.windows[-1].notice.tell(told, tr("Settings…"), self._open_other_programs)

    def _open_other_programs(self) -> None:
        def forget() -> None:
            self.other_programs = None

        if not self.other_programs:
            self.other_programs = OtherPrograms(self.windows[-1], self.server)
            self.other_programs.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
            self.other_programs.destroyed.connect(forget)
        self.other_programs.show()
        self.other_programs.activateWindow()

    def show_a_window(self) -> MainWindow:
        if not self.windows:
            self.new_window().begin()
        self.windows[-1].raise_()
        self.windows[-1].activateWindow()
        return self.windows[-1]

    def quit(self) -> None:
        """Unless the user keeps a window open, to save its text."""
        self._app.closeAllWindows()
        if not self.windows and not self._app.quitOnLastWindowClosed():
            self._app.quit()

    def warn(self, message: str) -> None:
        if self.windows:
            self.windows[-1].notice.tell(message)

    def follow_theme(self) -> None:
        apply_theme(self._app, self.settings.get("theme", "system"))

    def new_window(self) -> MainWindow:
        window = MainWindow(Workspace(self._library, self.settings))
        window.workspace.theme_changed.connect(self.follow_theme)
        window.workspace.other_programs_wanted.connect(self._open_other_programs)
        window.workspace.quit_wanted.connect(self.quit)
        window.files_wanted.connect(lambda paths: self.edit(paths, window))
        window.activated.connect(lambda: self.windows.sort(key=lambda each: each is window))
        window.closed.connect(lambda: self._forget(window))
        window.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose, bool(self.windows or self.tray))
        if self.windows:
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
