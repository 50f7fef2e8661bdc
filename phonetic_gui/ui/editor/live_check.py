"""Keeping the marks up to date as the text, the language and the user's words change."""

from collections.abc import Iterable
from typing import NamedTuple

from PySide6.QtCore import QObject, Signal

from phonetic_gui.dictionary.forms import key_of
from phonetic_gui.spelling.checker import Checker
from phonetic_gui.spelling.marks import Marks, character_offset
from phonetic_gui.spelling.words import Piece
from phonetic_gui.ui.editor.text_edit import TextEdit
from phonetic_gui.ui.shell.workspace import Workspace
from phonetic_gui.ui.widgets.basics import delay
from phonetic_gui.ui.widgets.worker import Job

_PAUSE_MILLISECONDS = 120
_SHORT_TEXT = 20_000


class _Outcome(NamedTuple):
    wrong: Marks
    skipped: Marks

    @classmethod
    def of(cls, text: str, pieces: Iterable[Piece]) -> "_Outcome":
        pieces = list(pieces)
        return cls(*(Marks(text, [each for each in pieces if bool(each[2]) == skipped]) for skipped in (False, True)))


class LiveCheck(QObject):
    """Checks the whole text on a worker after each pause, the visible part first.

    The checker remembers its verdicts, so after the first pass this costs little more than reading the text.
    """

    finished = Signal()
    state_changed = Signal()

    def __init__(self, text: TextEdit, workspace: Workspace) -> None:
        super().__init__(text)
        self._text = text
        self._workspace = workspace
        self.ignored: frozenset[str] = frozenset()
        self._markdown = False
        self._worker = workspace.worker()
        self._pause = delay(self, _PAUSE_MILLISECONDS, self.check_now)
        self.up_to_date = False
        self.interrupted = False
        """Whether the check was cancelled or failed, and none is under way."""
        self._new_checker()
        text.edited.connect(self._schedule)
        workspace.speller_changed.connect(self._new_checker)
        workspace.language_changed.connect(self._forget_marks)
        workspace.ready_changed.connect(self.check_now)
        self._worker.interrupted.connect(lambda: self._set_state(interrupted=True))
        workspace.preparation_stopped.connect(lambda: self._set_state(interrupted=True))

    def ignore(self, word: str) -> None:
        """Stop marking a word, in any case, until another text is opened."""
        self.ignored |= {key_of(word)}
        self._new_checker()

    def heed(self, word: str) -> None:
        self.ignored -= {key_of(word)}
        self._new_checker()

    def forget_ignored(self) -> None:
        self.ignored = frozenset()
        self._new_checker()

    def read_as_markdown(self, markdown: bool) -> None:
        if markdown != self._markdown:
            self._markdown = markdown
            self.check_now()

    def _new_checker(self) -> None:
        self._checker = Checker(self._workspace.speller, self.ignored)
        self.check_now()

    def _forget_marks(self) -> None:
        self._text.set_marks(Marks(), Marks())
        self.finished.emit()

    def _set_state(self, up_to_date: bool = False, interrupted: bool = False) -> None:
        if (up_to_date, interrupted) != (self.up_to_date, self.interrupted):
            self.up_to_date, self.interrupted = up_to_date, interrupted
            self.state_changed.emit()

    def _schedule(self) -> None:
        self._worker.cancel()
        self._set_state(interrupted=self._workspace.stalled)
        self._pause.start()

    def resume(self) -> None:
        if self._workspace.stalled:
            self._workspace.prepare()
        self.check_now()

    def check_now(self) -> None:
        self._pause.stop()
        self._worker.cancel()
        self._set_state(interrupted=self._workspace.stalled)
        if not self._workspace.ready:
            return
        text, checker, (first, last) = self._text.text(), self._checker, self._text.visible_range()
        markdown = self._markdown

        def check(job: Job) -> _Outcome:
            if len(text) > _SHORT_TEXT:
                start, end = character_offset(text, first), character_offset(text, last)
                visible = _Outcome.of(text, checker.review(text, start=start, end=end, markdown=markdown)).wrong
                job.send(lambda marks: self._show_stretch(marks, first, last), visible)
            return _Outcome.of(text, checker.review(text, job.progress, markdown=markdown))

        self._worker.stream(check, self._show)

    def _show_stretch(self, marks: Marks, first: int, last: int) -> None:
        self._text.marks.take_stretch(marks, first, last)
        self._text.viewport().update()

    def _show(self, outcome: _Outcome) -> None:
        self._text.set_marks(*outcome)
        self._set_state(up_to_date=True)
        self.finished.emit()
