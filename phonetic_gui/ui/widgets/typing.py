"""Getting typed keys to where the user is looking."""

from collections.abc import Callable
from typing import Any

from PySide6.QtCore import QCoreApplication, QEvent, QObject, Qt
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import QLineEdit, QWidget

ENTER_KEYS = (Qt.Key.Key_Return, Qt.Key.Key_Enter)
REDO_KEYS = "Ctrl+Y"
"""Besides the system's own."""
_MODIFIER = Qt.KeyboardModifier


def is_typing(event: QKeyEvent) -> bool:
    """A character and not a command. Windows reports AltGr as Ctrl and Alt together."""
    held = event.modifiers() & (_MODIFIER.ControlModifier | _MODIFIER.AltModifier | _MODIFIER.MetaModifier)
    plain = held in (_MODIFIER.NoModifier, _MODIFIER.ControlModifier | _MODIFIER.AltModifier)
    return plain and event.text().isprintable() and bool(event.text())


def is_redo(event: QKeyEvent) -> bool:
    return event.matches(QKeySequence.StandardKey.Redo) or QKeySequence(event.keyCombination()) == REDO_KEYS


def type_into(target: QWidget, event: QKeyEvent) -> None:
    target.setFocus()
    QCoreApplication.sendEvent(target, event)


class _Forwarder(QObject):
    def __init__(self, source: QWidget, target: Callable[[], QWidget]) -> None:
        super().__init__(source)
        self._target = target

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        pressed = isinstance(event, QKeyEvent) and event.type() == QEvent.Type.KeyPress and event
        if pressed and (is_typing(pressed) or pressed.key() == Qt.Key.Key_Backspace):
            type_into(self._target(), pressed)
            return True
        return False


def forward_typing(source: QWidget, target: Callable[[], QWidget]) -> None:
    """For a list, whose own type-ahead would take the keys unseen."""
    source.installEventFilter(_Forwarder(source, target))


class Field(QLineEdit):
    """A field that acts on a text. With no typing of its own to take back, Undo and Redo go to that text."""

    def __init__(self, undo: Callable[[], Any], redo: Callable[[], Any]) -> None:
        super().__init__()
        self._undo_beyond, self._redo_beyond = undo, redo

    def undo(self) -> None:
        (super().undo if self.isUndoAvailable() else self._undo_beyond)()

    def redo(self) -> None:
        (super().redo if self.isRedoAvailable() else self._redo_beyond)()

    def forget_typing(self) -> None:
        self.setText(self.text())

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Undo):
            self.undo()
        elif is_redo(event):
            self.redo()
        else:
            super().keyPressEvent(event)
