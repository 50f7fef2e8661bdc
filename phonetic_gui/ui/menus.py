"""The menu bar."""

from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QMainWindow

from phonetic_gui.ui.editor.tab import EditorTab
from phonetic_gui.ui.translation import tr
from phonetic_gui.ui.widgets import action

_KEY = QKeySequence.StandardKey


def add_menus(window: QMainWindow, editor: EditorTab) -> None:
    menu = window.menuBar().addMenu(tr("&File"))
    menu.addAction(action(window, tr("&Open…"), editor.filing.choose_and_open, _KEY.Open))
    menu.addAction(action(window, tr("&Save"), editor.filing.save, _KEY.Save))
    menu.addAction(action(window, tr("Save &As…"), editor.filing.save_as, _KEY.SaveAs, "Ctrl+Shift+S"))
    menu.addAction(action(window, tr("&Quit"), window.close, _KEY.Quit, "Ctrl+Q"))
    menu = window.menuBar().addMenu(tr("&Spelling"))
    menu.addAction(action(window, tr("&Suggestions"), editor.popup.open_at_caret, "Ctrl+."))
