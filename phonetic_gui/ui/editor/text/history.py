"""One order of undo for edits to the text and for what changes only its marks, such as Ignore."""

from collections.abc import Callable
from typing import Any, NamedTuple

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QPlainTextEdit


class _UndoStep(NamedTuple):
    undo: Callable[[], Any]
    redo: Callable[[], Any]
    edits_before: int
    characters: int
    """Qt joins typing to its last step of undo, so the count of steps alone may not show an edit."""


class History(QObject):
    moved = Signal()
    stepped = Signal()

    def __init__(self, edit: QPlainTextEdit) -> None:
        super().__init__(edit)
        self._edit = edit
        self.is_stepping = False
        """Whether the text is changing by an undo or a redo."""
        self._done: list[_UndoStep] = []
        self._undone: list[_UndoStep] = []
        edit.document().undoCommandAdded.connect(self._undone.clear)

    def record(self, undo: Callable[[], Any], redo: Callable[[], Any]) -> None:
        document = self._edit.document()
        self._done.append(_UndoStep(undo, redo, document.availableUndoSteps(), document.characterCount()))
        self._undone.clear()

    def clear(self) -> None:
        self._done.clear()
        self._undone.clear()

    def _is_latest(self, step: _UndoStep) -> bool:
        document = self._edit.document()
        edits = document.availableUndoSteps()
        return edits < step.edits_before or (edits, document.characterCount()) == (step.edits_before, step.characters)

    def _step(self, step: Callable[[QPlainTextEdit], None]) -> None:
        self.is_stepping = True
        step(self._edit)
        self.is_stepping = False
        self.stepped.emit()

    def undo(self) -> None:
        self.moved.emit()
        if self._done and self._is_latest(self._done[-1]):
            step = self._done.pop()
            self._undone.append(step._replace(edits_before=self._edit.document().availableUndoSteps()))
            step.undo()
        else:
            self._step(QPlainTextEdit.undo)

    def redo(self) -> None:
        self.moved.emit()
        if self._undone and self._undone[-1].edits_before == self._edit.document().availableUndoSteps():
            self._done.append(self._undone.pop())
            self._done[-1].redo()
        else:
            self._step(QPlainTextEdit.redo)
