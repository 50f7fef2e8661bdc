"""Keeping the marks up to date as the text, the language and the user's words change."""

from PySide6.QtCore import QObject, Signal

from phonetic_gui.spelling.checker import Checker
from phonetic_gui.spelling.marks import Marks, character_offset
from phonetic_gui.ui.editor.text_edit import TextEdit
from phonetic_gui.ui.shell.workspace import Workspace
from phonetic_gui.ui.widgets.basics import delay
from phonetic_gui.ui.widgets.worker import Job

_PAUSE_MILLISECONDS = 120
_SHORT_TEXT = 20_000


class LiveCheck(QObject):
    """Checks the whole text on a worker after each pause, the visible part first.

    The checker remembers its verdicts, so after the first pass this costs little more than reading the text.
    """

    finished = Signal()

    def __init__(self, text: TextEdit, workspace: Workspace) -> None:
        super().__init__(text)
        self._text = text
        self._workspace = workspace
        self._ignored: frozenset[str] = frozenset()
        self._worker = workspace.worker()
        self._pause = delay(self, _PAUSE_MILLISECONDS, self.check_now)
        self.up_to_date = False
        self._new_checker()
        text.edited.connect(self._schedule)
        workspace.speller_changed.connect(self._new_checker)
        workspace.language_changed.connect(self._forget_marks)
        workspace.ready_changed.connect(self.check_now)

    def ignore(self, word: str) -> None:
        """Stop marking a word, in any case, until another text is opened."""
        self._ignored |= {word.lower()}
        self._new_checker()

    def forget_ignored(self) -> None:
        self._ignored = frozenset()
        self._new_checker()

    def _new_checker(self) -> None:
        speller, ignored = self._workspace.speller, self._ignored
        self._checker = Checker(
            lambda words: speller.unknown_among([word for word in words if word.lower() not in ignored])
        )
        self.check_now()

    def _forget_marks(self) -> None:
        self._text.set_marks(Marks())
        self.finished.emit()

    def _schedule(self) -> None:
        self.up_to_date = False
        self._worker.cancel()
        self._pause.start()

    def check_now(self) -> None:
        self.up_to_date = False
        self._pause.stop()
        self._worker.cancel()
        if not self._workspace.ready:
            return
        text, checker, (first, last) = self._text.text(), self._checker, self._text.visible_range()

        def check(job: Job) -> Marks:
            if len(text) > _SHORT_TEXT:
                start, end = character_offset(text, first), character_offset(text, last)
                visible = Marks(text, checker.spans(text, start=start, end=end))
                job.send(lambda marks: self._show_stretch(marks, first, last), visible)
            return Marks(text, checker.spans(text, job.progress))

        self._worker.stream(check, self._show)

    def _show_stretch(self, marks: Marks, first: int, last: int) -> None:
        self._text.marks.take_stretch(marks, first, last)
        self._text.viewport().update()

    def _show(self, marks: Marks) -> None:
        self.up_to_date = True
        self._text.set_marks(marks)
        self.finished.emit()
