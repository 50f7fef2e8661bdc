"""A message that stray typing cannot answer."""

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QKeyEvent, QShowEvent
from PySide6.QtWidgets import QMessageBox, QWidget

from phonetic_gui.ui.widgets.translation import said
from phonetic_gui.ui.widgets.typing import is_typing

_KEY = Qt.Key
_MOVING_KEYS = (_KEY.Key_Tab, _KEY.Key_Backtab, _KEY.Key_Left, _KEY.Key_Right, _KEY.Key_Up, _KEY.Key_Down)


class MessageBox(QMessageBox):
    """Qt's own lets a bare letter press a button. Here Space works only straight after moving to a button."""

    def __init__(self, parent: QWidget, icon: QMessageBox.Icon, text: str) -> None:
        super().__init__(icon, "Phonetic Toolkit", said(text), parent=parent)
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setOption(QMessageBox.Option.DontUseNativeDialog)
        self._just_moved = False

    def showEvent(self, event: QShowEvent) -> None:
        for widget in (self, *self.buttons()):
            widget.installEventFilter(self)
        super().showEvent(event)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not isinstance(event, QKeyEvent):
            return False
        if event.key() in _MOVING_KEYS:
            self._just_moved = True
        if not is_typing(event) or (event.key() == _KEY.Key_Space and self._just_moved):
            return False
        self._just_moved = False
        if self.defaultButton():
            self.defaultButton().setFocus()
        event.accept()
        return True
