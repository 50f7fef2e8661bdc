"""Setting up Qt and showing the window."""

import gc
import sys
from pathlib import Path

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QApplication

from phonetic_gui.ui.theme import apply_theme
from phonetic_gui.ui.window import MainWindow
from phonetic_gui.ui.worker import as_user_error
from phonetic_gui.ui.workspace import Workspace
from phonetic_gui.version import __version__


def open_window(app: QApplication) -> MainWindow:
    app.setApplicationName("Phonetic Toolkit")
    app.setApplicationVersion(__version__)
    app.setDesktopFileName("phonetic-toolkit")
    app.setStyle("Fusion")
    # Without this, a style sheet takes back the fonts that widgets have set.
    app.setAttribute(Qt.ApplicationAttribute.AA_UseStyleSheetPropagationInWidgetStyles)
    workspace = Workspace()
    apply_theme(app, workspace.setting("theme", "system"))
    window = MainWindow(workspace)
    window.show()
    return window


def favour_the_window() -> None:
    """Keep workers and the garbage collector from holding up the event loop."""
    sys.setswitchinterval(0.001)
    gc.freeze()


def run(file: Path | None) -> int:
    app = QApplication(sys.argv[:1])
    window = open_window(app)
    favour_the_window()
    sys.excepthook = lambda _kind, error, _trace: window.workspace.warned.emit(as_user_error(error).message)
    QTimer.singleShot(0, lambda: window.begin(file))
    return app.exec()
