"""What can be done about a misspelled word. The popup and the panel both act through this."""

from collections.abc import Callable

from phonetic_gui.spelling.marks import Mark, utf16_length
from phonetic_gui.ui.editor.live_check import LiveCheck
from phonetic_gui.ui.editor.text_edit import TextEdit
from phonetic_gui.ui.shell.workspace import Workspace
from phonetic_gui.ui.widgets.dialogs import reporting_errors
from phonetic_gui.ui.widgets.worker import Worker


class Corrections:
    def __init__(self, text: TextEdit, check: LiveCheck, workspace: Workspace) -> None:
        self._text = text
        self._check = check
        self._workspace = workspace

    def look_up(self, word: str, worker: Worker, show: Callable[[list[str]], None]) -> None:
        speller, algorithm = self._workspace.speller, self._workspace.algorithm
        worker.run(lambda progress: speller.suggest(word, algorithm, progress=progress), show)

    def change(self, mark: Mark, new: str) -> None:
        if self._text.selecting(mark.start, mark.end).selectedText() == mark.word:
            self._text.replace([(mark.start, mark.end, new)])
            end = mark.start + utf16_length(new)
            self._text.setTextCursor(self._text.selecting(end, end))
            self._check.check_now()

    def change_all(self, word: str, new: str) -> None:
        self._text.replace([(mark.start, mark.end, new) for mark in self._text.marks.of_word(word)])
        self._check.check_now()

    def ignore(self, word: str) -> None:
        self._clear(word)
        self._check.ignore(word)

    def add(self, word: str) -> None:
        with reporting_errors(self._text):
            self._workspace.add_words([word])
            self._clear(word)

    def _clear(self, word: str) -> None:
        self._text.marks.drop_word(word)
        self._text.viewport().update()
