"""A drop-down list that changes only while it is open."""

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QFocusEvent, QKeyEvent, QWheelEvent
from PySide6.QtWidgets import QApplication, QComboBox, QWidget
from shiboken6 import isValid

from phonetic_gui.ui.widgets.typing import is_typing, type_into

_KEY = Qt.Key
_OPENING_KEYS = (_KEY.Key_Up, _KEY.Key_Down, _KEY.Key_PageUp, _KEY.Key_PageDown, _KEY.Key_Home, _KEY.Key_End)


class Choice(QComboBox):
    """Afterwards the keyboard goes back to where it was, so that typing on does not choose again."""

    def __init__(self) -> None:
        super().__init__(maxVisibleItems=30)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self._came_from: QWidget | None = None
        application = QApplication.instance()
        if isinstance(application, QApplication):
            application.focusChanged.connect(self._note_focus)

    def _note_focus(self, _: QWidget | None, now: QWidget | None) -> None:
        if now and now.window() is self.window() and not isinstance(now, QComboBox):
            self._came_from = now

    def _elsewhere(self) -> QWidget | None:
        widget = self._came_from
        return widget if widget and isValid(widget) and widget.isVisible() else None

    def focusInEvent(self, event: QFocusEvent) -> None:
        super().focusInEvent(event)
        if event.reason() == Qt.FocusReason.ShortcutFocusReason:
            QTimer.singleShot(0, self, self.showPopup)

    def hidePopup(self) -> None:
        was_open = self.view().isVisible()
        super().hidePopup()
        if was_open and self.window().focusWidget() is self and (widget := self._elsewhere()):
            widget.setFocus()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in _OPENING_KEYS:
            self.showPopup()
        elif not is_typing(event) or event.key() == _KEY.Key_Space:
            super().keyPressEvent(event)
        elif widget := self._elsewhere():
            type_into(widget, event)

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()
