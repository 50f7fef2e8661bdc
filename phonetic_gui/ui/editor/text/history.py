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


class _Consequence(NamedTuple):
    """What was done along with an edit, and is undone with it."""

    undo: Callable[[], Any]
    redo: Callable[[], Any]
    edits: int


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
        self._consequences: list[_Consequence] = []
        self._undone_consequences: list[_Consequence] = []
        edit.document().undoCommandAdded.connect(self._undone.clear)
        edit.document().undoCommandAdded.connect(self._undone_consequences.clear)
        # Qt's own context menu undoes without asking us.
        edit.document().contentsChanged.connect(self._follow_with_consequences)

    def record(self, undo: Callable[[], Any], redo: Callable[[], Any]) -> None:
        document = self._edit.document()
        self._done.append(_UndoStep(undo, redo, document.availableUndoSteps(), document.characterCount()))
        self._undone.clear()

    def attach(self, undo: Callable[[], Any], redo: Callable[[], Any]) -> None:
        """To the latest edit."""
        self._consequences.append(_Consequence(undo, redo, self._edit.document().availableUndoSteps()))

    def _follow_with_consequences(self) -> None:
        document, done, undone = self._edit.document(), self._consequences, self._undone_consequences
        while done and document.isRedoAvailable() and done[-1].edits > document.availableUndoSteps():
            undone.append(done.pop())
            undone[-1].undo()
        while undone and undone[-1].edits <= document.availableUndoSteps():
            done.append(undone.pop())
            done[-1].redo()

    def clear(self) -> None:
        for steps in (self._done, self._undone, self._consequences, self._undone_consequences):
            steps.clear()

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
