"""What can be done about a misspelled word. The popup and the panel both act through this."""

from collections.abc import Callable
from functools import partial

from phonetic_gui.dictionary.forms import MAX_WORD_LENGTH
from phonetic_gui.spelling.marks import Mark, utf16_length
from phonetic_gui.spelling.surroundings import broken_like, unbroken
from phonetic_gui.ui.editor.live_check import LiveCheck
from phonetic_gui.ui.editor.text_edit import TextEdit
from phonetic_gui.ui.shell.workspace import Workspace
from phonetic_gui.ui.widgets.dialogs import reporting_errors
from phonetic_gui.ui.widgets.notice import Notice
from phonetic_gui.ui.widgets.translation import tr
from phonetic_gui.ui.widgets.worker import Worker


class Corrections:
    def __init__(self, text: TextEdit, check: LiveCheck, report: Notice, workspace: Workspace) -> None:
        self._text = text
        self._check = check
        self._report = report
        self._workspace = workspace
        # Its Undo is for the latest deed, so it goes when another follows.
        text.textChanged.connect(report.hide)
        text.history.moved.connect(report.hide)

    def look_up(self, mark: Mark, worker: Worker, show: Callable[[list[str]], None]) -> None:
        speller, algorithm = self._workspace.speller, self._workspace.algorithm
        worker.run(lambda progress: speller.suggest(mark.word, algorithm, progress=progress), show)

    def change(self, mark: Mark, new: str) -> None:
        if self._text.selecting(mark.start, mark.end).selectedText().replace("\u2029", "\n") != mark.word:
            return
        new = broken_like(mark.word, new)
        caret = self._text.textCursor()
        was_inside = caret.selectionStart() <= mark.end and caret.selectionEnd() >= mark.start
        self._text.replace([(mark.start, mark.end, new)])
        if was_inside:
            self._text.put_caret(mark.start + utf16_length(new))
        self._check.check_now()

    def change_all(self, mark: Mark, new: str) -> None:
        """Every marked copy of the word, each with its own capitals."""
        marks, respell = self._text.marks.of_any_case(mark.word), self._workspace.speller.respelling(mark.word, new)
        spellings = {word: broken_like(word, respell(word)) for word in {each.word for each in marks}}
        if self._text.replace_many([(each.start, each.end, spellings[each.word]) for each in marks]):
            self._check.check_now()
            self._tell(tr("“{word}” changed to “{new}”. Places: {count}.", word=mark.word, new=new, count=len(marks)))

    def ignore(self, mark: Mark) -> None:
        word = unbroken(mark.word)
        done = tr("“{word}” is ignored until you open another text.", word=word[:MAX_WORD_LENGTH])
        undone = tr("“{word}” is no longer ignored.", word=word[:MAX_WORD_LENGTH])
        self._do(mark, partial(self._check.ignore, word), done, partial(self._check.heed, word), undone)

    def add(self, mark: Mark) -> None:
        workspace, language, word = self._workspace, self._workspace.language, unbroken(mark.word)
        done = tr("“{word}” was added to your dictionary.", word=word[:MAX_WORD_LENGTH])
        undone = tr("“{word}” was taken out of your dictionary.", word=word[:MAX_WORD_LENGTH])
        add, remove = (partial(act, [word], language) for act in (workspace.add_words, workspace.remove_words))
        self._do(mark, add, done, remove, undone)

    def _do(self, mark: Mark, act: Callable[[], object], done: str, reverse: Callable[[], object], undone: str) -> None:
        """Something that clears a word's marks and leaves the text alone."""
        place = self._text.selecting(mark.end, mark.end)

        def do() -> bool:
            with reporting_errors(self._text):
                act()
                self._text.marks.drop_word(mark.word)
                self._text.viewport().update()
                self._tell(done)
                return True
            return False

        def undo() -> None:
            with reporting_errors(self._text):
                reverse()
                if not self._text.hasFocus():
                    self._text.setTextCursor(place)
                self._report.tell(undone)

        if do():
            self._text.history.record(undo, do)

    def _tell(self, what_was_done: str) -> None:
        self._report.tell(what_was_done, tr("Undo"), self._text.history.undo)
