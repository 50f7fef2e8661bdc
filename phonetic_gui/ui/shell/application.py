"""Setting up Qt and showing the window."""

import gc
import sys
from pathlib import Path

from PySide6.QtCore import QAbstractEventDispatcher, QEvent, Qt, QTimer, Signal
from PySide6.QtGui import QFileOpenEvent, QIcon
from PySide6.QtWidgets import QApplication

from phonetic_gui.files.locations import bundled
from phonetic_gui.ui.shell.memory import share_one_heap
from phonetic_gui.ui.shell.open_windows import OpenWindows
from phonetic_gui.ui.shell.window import MainWindow
from phonetic_gui.ui.widgets.translation import use_interface_language
from phonetic_gui.ui.widgets.worker import as_user_error, window_is_idle
from phonetic_gui.version import __version__


class _Application(QApplication):
    file_opened = Signal(object)

    def event(self, event: QEvent) -> bool:
        """macOS passes a double-clicked file as an event and not as an argument."""
        if isinstance(event, QFileOpenEvent):
            self.file_opened.emit(Path(event.file()))
        return super().event(event)


def set_up(app: QApplication) -> OpenWindows:
    share_one_heap()
    app.setApplicationName("Phonetic Toolkit")
    app.setApplicationVersion(__version__)
    app.setDesktopFileName("phonetic-toolkit")
    app.setWindowIcon(QIcon(str(bundled("resources", "icon.svg"))))
    app.setStyle("Fusion")
    # Without this, a style sheet takes back the fonts that widgets have set.
    app.setAttribute(Qt.ApplicationAttribute.AA_UseStyleSheetPropagationInWidgetStyles)
    open_windows = OpenWindows(app)
    use_interface_language(app, open_windows.settings.get("interface", "system"))
    return open_windows


def open_window(app: QApplication) -> MainWindow:
    return set_up(app).new_window()


def favour_the_window() -> None:
    """Keep workers and the garbage collector from holding up the event loop."""
    # Painting gives up the interpreter at each call into Qt, and waits this long to have it back.
    sys.setswitchinterval(0.0001)
    if dispatcher := QAbstractEventDispatcher.instance():
        dispatcher.awake.connect(window_is_idle.clear)
        dispatcher.aboutToBlock.connect(window_is_idle.set)
    gc.freeze()
    gc.enable()
    # A full collection goes through a long text's remembered verdicts, which hold no cycles, and takes 50 ms.
    gc.set_threshold(*gc.get_threshold()[:2], 2000)


def run(files: list[Path]) -> int:
    app = _Application(sys.argv[:1])
    open_windows = set_up(app)
    window = open_windows.new_window()
    # They come one by one, so none may take the place of the last.
    app.file_opened.connect(lambda path: open_windows.edit([path], open_windows.show_a_window(), replacing=False))
    favour_the_window()
    sys.excepthook = lambda _kind, error, _trace: open_windows.warned.emit(as_user_error(error).message)
    QTimer.singleShot(0, lambda: window.begin(*files))
    return app.exec()
