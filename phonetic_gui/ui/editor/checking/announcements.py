"""Telling a screen reader of the marks in the text, which it cannot see, since they are only painted."""

from PySide6.QtCore import QObject
from PySide6.QtGui import QAccessible

from phonetic_gui.spelling.editing.marks import Mark
from phonetic_gui.ui.editor.checking.corrections import Corrections
from phonetic_gui.ui.editor.checking.live_check import LiveCheck
from phonetic_gui.ui.editor.checking.suggestion_text import spoken_finding
from phonetic_gui.ui.editor.text.text_edit import TextEdit
from phonetic_gui.ui.shell.workspace import Workspace
from phonetic_gui.ui.widgets.announcing import announce

# A quick typist is a few words further on by the time that a word is marked.
_JUST_TYPED = 30


class Announcements(QObject):
    """Of the mark at the caret, and of one that has just been typed."""

    def __init__(self, text: TextEdit, check: LiveCheck, corrections: Corrections, workspace: Workspace) -> None:
        super().__init__(text)
        self._text, self._corrections = text, corrections
        self._worker = workspace.worker(in_status_bar=False)
        self._told: tuple[int, str] | None = None
        text.cursorPositionChanged.connect(self._follow)
        text.paused.connect(self._follow)
        check.finished.connect(self._follow)

    def _mark_at_hand(self) -> Mark | None:
        text, caret = self._text, self._text.textCursor().position()
        near = text.marks.between(caret - _JUST_TYPED * (text.typing_at is not None), caret)
        return max((each for each in near if each != text.unfinished()), key=lambda each: each.start, default=None)

    def _follow(self) -> None:
        if not (QAccessible.isActive() and self._text.hasFocus()):
            return
        mark, told = self._mark_at_hand(), self._told
        self._told = (mark.start, mark.word) if mark else None
        if self._told != told:
            self._worker.cancel()
            announce(self._text, "")
            if mark:
                self._corrections.look_up(
                    mark, self._worker, lambda offered: announce(self._text, spoken_finding(mark.word, offered))
                )
