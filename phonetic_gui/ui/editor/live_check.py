"""Keeping the marks up to date as the text, the language and the user's words change."""

from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QTextCursor

from phonetic_gui.dictionary.forms import key_of
from phonetic_gui.spelling.checker import Checker
from phonetic_gui.spelling.context.findings import Found, Why
from phonetic_gui.spelling.context.proofreading import without_names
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
    names: Marks

    @classmethod
    def of(cls, text: str, pieces: Sequence[Piece], found: Sequence[Found] | None, typing_at: int | None) -> "_Outcome":
        """`found` is None if sentences were not read."""
        skipped = Marks(text, [each for each in pieces if each[2]])
        if found is None:
            return cls(Marks(text, [each for each in pieces if not each[2]]), skipped, Marks())
        caret = -1 if typing_at is None else character_offset(text, typing_at)
        wrong = [each for each in without_names(found) if not _is_too_soon(each, caret)]
        return cls(Marks(text, wrong), skipped, Marks(text, [each for each in found if each[2].why is Why.NAME]))


def _is_too_soon(found: Found, caret: int) -> bool:
    """`I want to` is not `I want too` while the writer is still at it."""
    start, end, doubt = found
    return end <= caret <= start - doubt.start + len(doubt.sentence.text) + 1 and doubt.hangs_on_what_follows()


class LiveCheck(QObject):
    """Checks the whole text on a worker after each pause, the visible part first.

    The checker and the reader remember their verdicts, so a second pass costs little more than reading the text.
    """

    finished = Signal()
    state_changed = Signal()

    def __init__(self, text: TextEdit, workspace: Workspace) -> None:
        super().__init__(text)
        self._text = text
        self._workspace = workspace
        self.ignored: frozenset[str] = frozenset()
        self.markdown = False
        self._ignored_places: list[tuple[QTextCursor, str]] = []
        self._has_read = False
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

    def ignore_place(self, place: QTextCursor, word: str) -> None:
        """`place` is where the word starts, and moves with it."""
        self._ignored_places.append((place, word))
        self.check_now()

    def heed_place(self, place: QTextCursor) -> None:
        self._ignored_places = [each for each in self._ignored_places if each[0] is not place]
        self.check_now()

    def forget_ignored(self) -> None:
        self._ignored_places = []
        self.ignored = frozenset()
        self._new_checker()

    def read_as_markdown(self, markdown: bool) -> None:
        if markdown != self.markdown:
            self.markdown = markdown
            self.check_now()

    def _new_checker(self) -> None:
        self._checker = Checker(self._workspace.speller, self.ignored)
        self.check_now()

    def _forget_marks(self) -> None:
        self._has_read = False
        self._text.set_marks(Marks(), Marks(), Marks())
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
        # Until the models are first loaded, words are judged alone. Later that would make the marks flicker.
        waits = self._workspace.awaits_reader and self._has_read and not self._workspace.stalled
        if waits or not self._workspace.ready:
            return
        text, checker, (first, last) = self._text.text(), self._checker, self._text.visible_range()
        markdown, reader, typing_at = self.markdown, self._workspace.reader, self._text.typing_at

        def check(job: Job) -> _Outcome:
            if len(text) > _SHORT_TEXT:
                start, end = character_offset(text, first), character_offset(text, last)
                near = [] if reader else list(checker.review(text, start=start, end=end, markdown=markdown))
                seen = reader.glance(text, checker, start, end, markdown) if reader else None
                job.send(partial(self._show_stretch, first, last), _Outcome.of(text, near, seen, typing_at).wrong)
            pieces = list(checker.review(text, job.progress, markdown=markdown))
            return _Outcome.of(text, pieces, reader.read(text, pieces, job.progress) if reader else None, typing_at)

        self._worker.stream(check, self._show)

    def _without_ignored_places(self, marks: Marks) -> Marks:
        for place, word in self._ignored_places:
            marks.drop_at(place.position(), word)
        return marks

    def _show_stretch(self, first: int, last: int, marks: Marks) -> None:
        self._text.marks.take_stretch(self._without_ignored_places(marks), first, last)
        self._text.viewport().update()

    def _show(self, outcome: _Outcome) -> None:
        self._has_read = self._workspace.reader is not None
        self._text.set_marks(self._without_ignored_places(outcome.wrong), outcome.skipped, outcome.names)
        self._set_state(up_to_date=not self._workspace.awaits_reader, interrupted=self._workspace.stalled)
        self.finished.emit()
