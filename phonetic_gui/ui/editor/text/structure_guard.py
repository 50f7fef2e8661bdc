"""Taking back, at once, an edit that could not be written into a Word or OpenDocument file."""

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QTextDocument
from PySide6.QtWidgets import QPlainTextEdit
from rapidfuzz.distance import Postfix, Prefix

from phonetic_gui.documents.content import StructuredText
from phonetic_gui.documents.office.office_text import FIXED
from phonetic_gui.spelling.editing.marks import utf16_length
from phonetic_gui.ui.editor.text.text_edit import TextEdit
from phonetic_gui.ui.widgets.basics import delay


def _units(text: str) -> bytes:
    return text.encode("utf-16-le", "surrogatepass")


class StructureGuard(QObject):
    """Text can change in too many ways to stop each beforehand, so every change is judged before it is painted."""

    refused = Signal(object)

    def __init__(self, text: TextEdit) -> None:
        super().__init__(text)
        self._text = text
        self._structured: StructuredText | None = None
        self._accepted = bytearray()
        """The last text that could be written back, in UTF-16 as Qt counts."""
        self._changes: list[tuple[int, int, int]] = []
        self._selection = 0, 0
        self._soon = delay(self, 0, self._check_changes)
        text.document().contentsChange.connect(self._note_change)
        text.cursorPositionChanged.connect(self._note_selection)
        text.selectionChanged.connect(self._note_selection)
        text.edit_ended.connect(self._check_changes)

    def watch(self, structured: StructuredText | None) -> None:
        self._structured, self._changes = structured, []
        self._accepted = bytearray(_units(self._text.text()) if structured else b"")
        self._note_selection()

    def _note_change(self, position: int, removed: int, added: int) -> None:
        if self._structured:
            self._changes.append((position, removed, added))
            self._soon.start()

    def _note_selection(self) -> None:
        if self._structured and not self._changes:
            self._selection = self._text.textCursor().anchor(), self._text.textCursor().position()

    def _was(self, start: int, end: int) -> str:
        return self._accepted[2 * max(0, start) : 2 * end].decode("utf-16-le", "surrogatepass")

    def _took_typing(self, position: int, removed: int, added: int) -> bool:
        """Most changes are to letters beside other letters, and need no look at the whole text."""
        if position + added >= self._text.document().characterCount() or 2 * (position + removed) > len(self._accepted):
            return False
        new, old = (
            self._text.selecting(position, position + added).selectedText(),
            self._was(position, position + removed),
        )
        if FIXED.search(old + new) or not (old or FIXED.sub("", self._was(position - 1, position + 1))):
            return False
        self._accepted[2 * position : 2 * (position + removed)] = _units(new)
        return True

    def _check_changes(self) -> None:
        if not self._structured or not self._changes:
            return
        obstacle = None
        if len(self._changes) > 1 or not self._took_typing(*self._changes[0]):
            if obstacle := self._structured.obstacle(text := self._text.text()):
                self._take_back()
            else:
                self._accepted = bytearray(_units(text))
        self._changes = []
        self._note_selection()
        if obstacle:
            self.refused.emit(obstacle)

    def _take_back(self) -> None:
        structured, self._structured, text, accepted = (
            self._structured,
            None,
            self._text,
            self._was(0, len(self._accepted)),
        )
        QPlainTextEdit.undo(text)
        text.document().clearUndoRedoStacks(QTextDocument.Stacks.RedoStack)
        # Qt may have joined the change to good typing before it.
        if (now := text.text()) != accepted:
            same = Prefix.similarity(now, accepted)
            same_end = Postfix.similarity(now[same:], accepted[same:])
            start, end = (utf16_length(now[:offset]) for offset in (same, len(now) - same_end))
            text.replace([(start, end, accepted[same : len(accepted) - same_end])])
        text.setTextCursor(text.selecting(*self._selection))
        self._structured = structured
